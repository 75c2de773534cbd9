import { closeSync, openSync, readSync } from 'node:fs';
import { UsageFailure } from '../errors/failure.ts';
import { codeOf, systemFailure } from '../errors/system.ts';
import { isTerminal, whenReady } from '../os/descriptors.ts';
import { hideProgress } from '../progress/progress.ts';

const CHUNK_BYTES = 1 << 16;

/** Stops a command that would sit waiting for a terminal, as if it had hung. */
export function requireInput(paths: readonly string[] | undefined, advice: string): void {
  if (paths === undefined && isTerminal(0)) throw new UsageFailure(advice);
}

/** The bytes of a file, or of standard input where the path is missing or `-`, as soon as they come. */
export function* readChunks(path: string | undefined): Generator<Buffer> {
  const isStandard = path === undefined || path === '-';
  let descriptor = 0;
  try {
    if (!isStandard) descriptor = openSync(path, 'r');
    const isTyped = isTerminal(descriptor);
    const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
    for (;;) {
      if (isTyped) hideProgress();
      const count = whenReady(() => readSync(descriptor, buffer));
      if (count === 0) return;
      yield Buffer.from(buffer.subarray(0, count));
    }
  } catch (error) {
    // Windows reports the end of a pipe as an error.
    if (codeOf(error) !== 'EOF') throw systemFailure(`read ${isStandard ? 'standard input' : path}`, error);
  } finally {
    if (descriptor !== 0) closeSync(descriptor);
  }
}
