// Writes to standard output, standard error and the file that `--output` names.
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
  /**
   * Skips the check for extensions such as .xlsx. It is set for decoded bytes and for a file that is rewritten in
   * place.
   */
  readonly allowsAnyExtension?: boolean;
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
  // Output to a pipe may end up on the same terminal as the progress line.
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
    // This error cannot be reported anywhere, but the exit status still shows that the command failed.
    isErrorPipeClosed ||= isClosedPipe(error);
  }
}

/** Whether a write to standard error has found its pipe closed. */
export function isStandardErrorClosed(): boolean {
  return isErrorPipeClosed;
}

/**
 * Runs `work` with a function that writes to standard output, or to a file that changes only if the work succeeds. With
 * `--strict`, a late note must leave nothing written, so output to a stream is also held until the end.
 */
export async function withOutput(
  { output, strict = false, allowsAnyExtension }: OutputFlags,
  work: OutputTask,
): Promise<void> {
  const extension = allowsAnyExtension ? undefined : NOT_TEXT.exec(output ?? '')?.[0];
  if (extension) {
    throw new UsageFailure(
      `A ${extension} file is not text, and bxc writes text. Give --output a name such as out.csv or out.txt.`,
    );
  }
  if (!isStandardOutput(output)) {
    return (await import('./whole-file.ts')).writeWholeFile(output, work, strict);
  }
  return strict ? (await import('./spool.ts')).writeOnSuccess(work, print) : work(print);
}
