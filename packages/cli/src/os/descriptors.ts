// Synchronous operations on files and file descriptors.
import { type BigIntStats, closeSync, fstatSync, openSync, statSync, writeSync } from 'node:fs';
import { codeOf } from '../errors/system.ts';

const PAUSE_MS = 1;
const ENCODE_BUFFER_BYTES = 1 << 20;

/**
 * Options for every `stat`. A `stat` of a pipe without `bigint` makes Node 20 stop following symbolic links to modules.
 */
export const SAFE_STAT = { bigint: true, throwIfNoEntry: false } as const;

export function statOf(path: string): BigIntStats | undefined {
  try {
    return statSync(path, SAFE_STAT);
  } catch {
    // The error is reported later, when the path is opened.
    return undefined;
  }
}

export function isRegularFile(descriptor: number): boolean {
  return fstatSync(descriptor, SAFE_STAT).isFile();
}

export function isTerminal(descriptor: number): boolean {
  // Loading node:tty loads all of node:net, which a run between pipes or files need not pay for.
  return (
    fstatSync(descriptor, SAFE_STAT).isCharacterDevice() && process.getBuiltinModule('node:tty').isatty(descriptor)
  );
}

/** Another process may have left a shared pipe non-blocking, so a read or write that is not ready is tried again. */
export function retryUntilReady(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      if (codeOf(error) !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, PAUSE_MS);
    }
  }
}

export function writeAll(descriptor: number, data: string | Uint8Array): void {
  if (typeof data === 'string' && data.length > ENCODE_BUFFER_BYTES) {
    // Encoding in pieces through one small buffer avoids a second copy of the whole text.
    const [encoder, buffer] = [new TextEncoder(), new Uint8Array(ENCODE_BUFFER_BYTES)];
    for (let offset = 0; offset < data.length; ) {
      const { read, written } = encoder.encodeInto(data.slice(offset), buffer);
      writeAll(descriptor, buffer.subarray(0, written));
      offset += read;
    }
    return;
  }
  const bytes = typeof data === 'string' ? Buffer.from(data) : data;
  for (let offset = 0; offset < bytes.length; ) offset += retryUntilReady(() => writeSync(descriptor, bytes, offset));
}

/** Opens a file for the duration of `use`. A file that this creates is private, unless `mode` says otherwise. */
export function withFile<T>(path: string, flags: string | number, use: (descriptor: number) => T, mode = 0o600): T {
  const descriptor = openSync(path, flags, mode);
  try {
    return use(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

export function isSameFile(a: BigIntStats | undefined, b: BigIntStats): boolean {
  return a?.ino === b.ino && a.dev === b.dev;
}
