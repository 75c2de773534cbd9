// Reads the bytes of a file or of standard input.
import { closeSync, openSync, readSync } from 'node:fs';
import { UsageFailure } from '../errors/failure.ts';
import { codeOf, systemFailure } from '../errors/system.ts';
import { isTerminal, retryUntilReady } from '../os/descriptors.ts';
import { hideProgress } from '../progress/progress.ts';

const CHUNK_BYTES = 1 << 16;

/** Throws a usage error if the input would be a terminal, where the command would wait and seem to hang. */
export function requireInput(paths: readonly string[] | undefined, advice: string): void {
  if (paths === undefined && isTerminal(0)) throw new UsageFailure(advice);
}

/** Yields the bytes of a file as they arrive. It reads standard input if the path is undefined or `-`. */
export function* readChunks(path: string | undefined): Generator<Buffer> {
  const isStandardInput = path === undefined || path === '-';
  let descriptor = 0;
  try {
    if (!isStandardInput) descriptor = openSync(path, 'r');
    const isFromTerminal = isTerminal(descriptor);
    const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
    for (;;) {
      if (isFromTerminal) hideProgress();
      const bytesRead = retryUntilReady(() => readSync(descriptor, buffer));
      if (bytesRead === 0) return;
      yield Buffer.from(buffer.subarray(0, bytesRead));
    }
  } catch (error) {
    // Windows reports the end of a pipe as an error.
    if (codeOf(error) !== 'EOF') throw systemFailure(`read ${isStandardInput ? 'standard input' : path}`, error);
  } finally {
    if (descriptor !== 0) closeSync(descriptor);
  }
}
