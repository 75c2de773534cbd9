import { ClosedPipe, UsageFailure } from '../errors/failure.ts';
import { isClosedPipe, systemFailure } from '../errors/system.ts';
import { isRegularFile, isTerminal, writeAll } from '../os/descriptors.ts';
import { hideProgress } from '../progress/progress.ts';
import { isStandardOutput } from './destination.ts';
import type { OutputTask } from './spool.ts';

export type { Write } from './spool.ts';

export interface OutputFlags {
  readonly output?: string;
  readonly strict?: boolean;
  /** True where the output is not text of our making, so that no ending can promise the wrong thing. */
  readonly takesAnyName?: boolean;
}

const NOT_TEXT = /\.(?:xl[st][xmb]?|f?od[st]|numbers|docx?|pptx?|pdf|parquet|sqlite|zip|gz|bz2|xz|zst|7z)$/i;

const goesToFile = isRegularFile(1);
let isErrorPipeClosed = false;

function writeStandard(descriptor: 1 | 2, data: string | Uint8Array): void {
  // Only Node's own stream knows how to give Unicode to a Windows console.
  if (process.platform !== 'win32' || !isTerminal(descriptor)) writeAll(descriptor, data);
  else (descriptor === 1 ? process.stdout : process.stderr).write(data);
}

/** Writes to standard output. It waits for a slow reader, so nothing piles up in memory. */
export function print(data: string | Uint8Array): void {
  if (data.length === 0) return;
  // What goes down a pipe may well come out on the same terminal.
  if (!goesToFile) hideProgress();
  try {
    writeStandard(1, data);
  } catch (error) {
    throw isClosedPipe(error) ? new ClosedPipe() : systemFailure('write the output', error);
  }
}

export function writeDiagnostic(text: string): void {
  try {
    hideProgress();
    writeStandard(2, text);
  } catch (error) {
    // There is nowhere left to say so, and the exit status still tells.
    isErrorPipeClosed ||= isClosedPipe(error);
  }
}

/** Whether the reader of standard error has been found to be gone. */
export function areDiagnosticsUnread(): boolean {
  return isErrorPipeClosed;
}

/**
 * Runs `work` with a way to write: to a file that appears whole or not at all, or else to standard output.
 * Under `--strict` a late note must leave nothing written, so streams wait for the end too.
 */
export async function withOutput(
  { output, strict = false, takesAnyName }: OutputFlags,
  work: OutputTask,
): Promise<void> {
  const ending = takesAnyName ? undefined : NOT_TEXT.exec(output ?? '')?.[0];
  if (ending) {
    throw new UsageFailure(
      `A ${ending} file is not text, and bxc writes text. Give --output a name such as out.csv or out.txt.`,
    );
  }
  if (!isStandardOutput(output)) {
    return (await import('./whole-file.ts')).writeWholeFile(output, work, strict);
  }
  return strict ? (await import('./spool.ts')).writeOnSuccess(work, print) : work(print);
}
