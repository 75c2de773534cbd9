// The interactive prompt: line editing, Ctrl-C and printing.
import { createInterface, type Interface } from 'node:readline';
import { setImmediate } from 'node:timers/promises';
import type { CalcFlags } from '../calc/calc-command.ts';
import { loadVariables } from '../calc/load.ts';
import { isQuit } from '../calc/session.ts';
import { checkSettings, type Settings } from '../calc/settings.ts';
import { ClosedPipe } from '../errors/failure.ts';
import { readVersion } from '../os/installation.ts';
import { Notes } from '../output/notes.ts';
import { print } from '../output/output.ts';
import { ReadableResults } from '../output/readable.ts';
import { report } from '../output/report.ts';
import { hideProgress, showProgress } from '../progress/progress.ts';
import { ERASE_LINE } from '../progress/shared-state.ts';
import { complete } from './completer.ts';
import { appendToHistory, HISTORY_SIZE, loadHistory } from './history.ts';
import { SessionThread } from './session-thread.ts';

const SLICE_BYTES = 1 << 14;

function promptFor({ base, to = base, bits, signed }: Settings): string {
  const from = typeof base === 'number' ? `base ${base}` : base;
  const word = bits === undefined ? '' : `, ${bits} bits${signed ? ' signed' : ''}`;
  return `${from}${to === base ? '' : ` to ${to}`}${word}> `;
}

/** A terminal is slow to show millions of digits, so the text is printed in slices and Ctrl-C can stop it. */
async function printInterruptibly(text: string, signal: AbortSignal): Promise<void> {
  const bytes = Buffer.from(text);
  for (let at = 0; at < bytes.length && !signal.aborted; at += SLICE_BYTES) {
    if (at > 0) await setImmediate();
    print(bytes.subarray(at, at + SLICE_BYTES));
  }
  print(signal.aborted ? '…\n' : '\n');
}

class Prompt {
  private readonly session: SessionThread;
  private readonly screen = process.stdout.isTTY ? process.stdout : process.stderr;
  private readonly editor: Interface;
  /** Lines that were typed or pasted during a computation. */
  private readonly pendingLines: string[] = [];
  private runningLine: AbortController | undefined;
  private hasEnded = false;
  private onInput: (() => void) | undefined;

  constructor(
    session: SessionThread,
    private readonly flags: CalcFlags,
  ) {
    this.session = session;
    this.editor = createInterface({
      input: process.stdin,
      output: this.screen,
      history: loadHistory(),
      historySize: HISTORY_SIZE,
      completer: (line: string): [string[], string] => complete(line, session.variableNames),
    });
    this.editor.on('SIGINT', () => this.interrupt());
    // readline pauses itself when the process resumes after Ctrl-Z.
    this.editor.on('SIGCONT', () => this.editor.resume());
    this.editor.on('line', (line) => {
      this.pendingLines.push(line);
      this.onInput?.();
    });
    this.editor.on('close', () => {
      this.hasEnded = true;
      this.onInput?.();
    });
  }

  async run(): Promise<void> {
    this.screen.write(`BXC ${readVersion()}. Type an expression, or :help. Ctrl-D exits.\n`);
    // If the output is not a terminal, readline does not see Ctrl-C, which arrives as a signal instead.
    process.on('SIGINT', () => this.interrupt());
    try {
      for (
        let line = await this.read();
        line !== undefined && !isQuit(line, this.session.settings);
        line = await this.read()
      ) {
        appendToHistory(line);
        await this.runLine(line);
      }
    } finally {
      this.editor.close();
      this.session.close();
    }
  }

  private async read(): Promise<string | undefined> {
    if (this.pendingLines.length === 0 && !this.hasEnded) {
      this.editor.setPrompt(promptFor(this.session.settings));
      this.editor.prompt(true);
      await new Promise<void>((resolve) => {
        this.onInput = resolve;
      });
      if (this.pendingLines.length === 0) this.screen.write('\n');
    }
    return this.pendingLines.shift();
  }

  private async runLine(line: string): Promise<void> {
    this.runningLine = new AbortController();
    const { signal } = this.runningLine;
    try {
      showProgress();
      const { text, readable, notes = [] } = await this.session.run(line, signal).finally(() => this.clearLine());
      const printNotes = (): void => new Notes(this.flags).addAll(notes, { text: line });
      if (this.flags.strict) printNotes();
      const results = new ReadableResults(this.flags, ':exact');
      if (text !== undefined) await printInterruptibly(results.present(text, readable), signal);
      if (!this.flags.strict) printNotes();
    } catch (error) {
      if (error instanceof ClosedPipe) throw error;
      await report(error);
    } finally {
      this.runningLine = undefined;
    }
  }

  /** Erases any text typed during the computation, to make room for the answer. The next prompt shows it again. */
  private clearLine(): void {
    hideProgress();
    if (this.editor.terminal && this.editor.line !== '') this.screen.write(ERASE_LINE);
  }

  private interrupt(): void {
    if (this.runningLine) {
      this.pendingLines.length = 0;
      this.runningLine.abort();
    } else if (this.editor.line === '') {
      this.screen.write('\nTo exit, press Ctrl-D or type :quit.\n');
      this.editor.prompt();
    } else {
      this.editor.write(null, { ctrl: true, name: 'e' });
      this.editor.write(null, { ctrl: true, name: 'u' });
    }
  }
}

export async function runPrompt(flags: CalcFlags): Promise<void> {
  checkSettings(flags);
  const notes = new Notes(flags);
  const loaded = Object.entries(await loadVariables(flags, notes)).map(([name, value]) => [name, value.toJSON()]);
  return new Prompt(new SessionThread({ ...flags }, Object.fromEntries(loaded)), flags).run();
}
