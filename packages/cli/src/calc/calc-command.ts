import { Failure, failureIn, UsageFailure } from '../errors/failure.ts';
import { BadLines } from '../input/bad-lines.ts';
import { isTerminal } from '../os/descriptors.ts';
import { type NoteFlags, Notes } from '../output/notes.ts';
import { type Write, withOutput } from '../output/output.ts';
import { showProgress } from '../progress/progress.ts';
import { isQuit, Session, type Settings } from './session.ts';

export interface CalcFlags extends Settings, NoteFlags {
  readonly file?: readonly string[];
  readonly encoding?: string;
  readonly keepGoing?: boolean;
  readonly output?: string;
}

function evaluateWords(session: Session, words: readonly string[]): string {
  const expression = words.join(' ');
  try {
    return session.evaluate(expression).text;
  } catch (error) {
    const failure = failureIn(expression, error);
    if (!/^[a-z]{3,}$/.test(words[0]) || (failure.place?.position ?? Infinity) > words[0].length + 1) throw failure;
    throw new Failure(`${failure.message} If you meant a command, "bxc help" lists them.`, failure.place);
  }
}

async function evaluateLines(session: Session, flags: CalcFlags, notes: Notes, write: Write): Promise<void> {
  const { readLines } = await import('../input/lines.ts');
  const badLines = new BadLines(flags);
  reading: for await (const { file, firstLine, texts } of readLines(flags, notes)) {
    for (const [index, line] of texts.entries()) {
      if (isQuit(line)) break reading;
      showProgress(firstLine + index);
      let result: string | undefined;
      try {
        result = session.run(line).text;
      } catch (error) {
        await badLines.add(firstLine + index, failureIn(line, error), file);
      }
      if (result !== undefined) write(`${result}\n`);
    }
  }
  badLines.finish();
}

export function settingsOf({ base, to, places, rounding }: CalcFlags): Settings {
  return { base, to, places, rounding };
}

export function wantsPrompt(words: readonly string[], { file, output }: CalcFlags): boolean {
  if (words.length > 0 || file !== undefined || !isTerminal(0)) return false;
  if (output !== undefined) throw new UsageFailure('--output needs an expression, --file or a pipe.');
  return true;
}

export async function runCalc(words: readonly string[], flags: CalcFlags): Promise<void> {
  if (words.length > 0 && flags.file !== undefined) throw new UsageFailure('Give an expression or --file, not both.');
  const session = new Session(settingsOf(flags));
  const notes = new Notes(flags);
  await withOutput(flags, (write) => {
    if (words.length === 0) return evaluateLines(session, flags, notes, write);
    showProgress();
    return write(`${evaluateWords(session, words)}\n`);
  });
}
