// Reads the bytes of a file or of standard input.
import { closeSync, openSync, readSync } from 'node:fs';
import { UsageFailure } from '../errors/failure.ts';
import { codeOf, systemFailure } from '../errors/system.ts';
import { isTerminal, whenReady } from '../os/descriptors.ts';
import { hideProgress } from '../progress/progress.ts';

const CHUNK_BYTES = 1 << 16;

/** Throws a usage error if the input would be a terminal, where the command would wait and seem to hang. */
export function requireInput(paths: readonly string[] | undefined, advice: string): void {
  if (paths === undefined && isTerminal(0)) throw new UsageFailure(advice);
}

/** Yields the bytes of a file as they arrive. It reads standard input if the path is undefined or `-`. */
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
