// Runs `bxc calc` on an expression in the arguments, or on the lines of a pipe or file.
import { FUNCTION_NAMES } from '@bxc/calculator/syntax';
import { type Failure, failureIn, UsageFailure } from '../errors/failure.ts';
import { BadLines } from '../input/bad-lines.ts';
import { checkNotStreamingToInput } from '../input/in-place.ts';
import { isTerminal } from '../os/descriptors.ts';
import { type NoteFlags, Notes } from '../output/notes.ts';
import { type Write, withOutput } from '../output/output.ts';
import { type ReadableFlags, ReadableResults } from '../output/readable.ts';
import { showProgress } from '../progress/progress.ts';
import { bcOptionFailure } from './bc-advice.ts';
import { type LoadFlags, loadVariables } from './load.ts';
import { isQuit, type Outcome, Session } from './session.ts';
import { checkSettings } from './settings.ts';

export interface CalcFlags extends LoadFlags, NoteFlags, ReadableFlags {
  readonly file?: readonly string[];
  readonly keepGoing?: boolean;
}

const MAX_BUFFERED_LENGTH = 1 << 16;

function mayBeMistypedCommand(word: string, { place, suggestion }: Failure): boolean {
  const isUnknown = /^[a-z]{3,}$/.test(word) && word !== 'ans' && !FUNCTION_NAMES.includes(word);
  return isUnknown && suggestion === undefined && place !== undefined && place.position <= word.length + 1;
}

async function evaluateWords(
  session: Session,
  words: readonly string[],
  flags: CalcFlags,
  notes: Notes,
  write: Write,
): Promise<void> {
  const expression = words.join(' ');
  let outcome: Outcome;
  try {
    outcome = session.evaluate(expression);
  } catch (error) {
    const failure =
      (await bcOptionFailure(words, (line) => session.runIfQuick(line)?.text)) ?? failureIn(expression, error);
    if (!mayBeMistypedCommand(words[0], failure)) throw failure;
    throw failure.withAdvice('If you meant a command, "bxc help" lists them.');
  }
  // The result can be written before the notes, because --strict holds all output back until the end.
  if (outcome.text !== undefined) write(`${new ReadableResults(flags).present(outcome.text, outcome.readable)}\n`);
  notes.addAll(outcome.notes ?? [], { text: expression });
}

async function evaluateLines(session: Session, flags: CalcFlags, notes: Notes, write: Write): Promise<void> {
  const { readLines } = await import('../input/lines.ts');
  const badLines = new BadLines(flags);
  const results = new ReadableResults(flags);
  // A write costs more than a quick line, so results are buffered. The buffer is flushed before anything that the user
  // could see first or wait for: a message, a slow line, or more input.
  let buffer = '';
  const flush = (): void => {
    if (buffer !== '') write(buffer);
    buffer = '';
  };
  const run = (text: string): Outcome => {
    const quickOutcome = session.runIfQuick(text);
    if (quickOutcome) return quickOutcome;
    flush();
    return session.run(text);
  };
  reading: for await (const { file, firstLine, texts } of readLines(flags, notes)) {
    for (let index = 0; index < texts.length; index++) {
      const subject = { text: texts[index], line: firstLine + index, file };
      if (isQuit(subject.text, session.settings)) break reading;
      showProgress(subject.line);
      let outcome: Outcome = {};
      try {
        outcome = run(subject.text);
      } catch (error) {
        flush();
        await badLines.add(subject.line, failureIn(subject.text, error), file);
      }
      if (outcome.notes?.length || results.mayPrintMessage(outcome.readable) || buffer.length > MAX_BUFFERED_LENGTH)
        flush();
      if (outcome.notes) notes.addAll(outcome.notes, subject);
      if (outcome.text !== undefined) buffer += `${results.present(outcome.text, outcome.readable, subject)}\n`;
    }
    flush();
  }
  flush();
  badLines.finish();
}

export function wantsPrompt(words: readonly string[], { file, output }: CalcFlags): boolean {
  if (words.length > 0 || file !== undefined || !isTerminal(0)) return false;
  if (output !== undefined) throw new UsageFailure('--output needs an expression, --file or a pipe.');
  return true;
}

export async function runCalc(words: readonly string[], flags: CalcFlags): Promise<void> {
  if (words.length > 0 && flags.file !== undefined) throw new UsageFailure('Give an expression or --file, not both.');
  checkSettings(flags);
  if (words.length === 0) checkNotStreamingToInput(flags);
  const notes = new Notes(flags);
  const showWorking = words.length === 0 ? (await import('./working.ts')).showWorking : undefined;
  const session = new Session({ ...flags }, await loadVariables(flags, notes), showWorking);
  await withOutput(flags, (write) => {
    if (words.length === 0) return evaluateLines(session, flags, notes, write);
    showProgress();
    return evaluateWords(session, words, flags, notes, write);
  });
}
