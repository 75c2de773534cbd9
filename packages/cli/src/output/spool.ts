// Keeps output in a temporary file, the spool, until the command has succeeded.

import { randomUUID } from 'node:crypto';
import { closeSync, openSync, readSync, unlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { systemFailure } from '../errors/system.ts';
import { writeAll } from '../os/descriptors.ts';

export type Write = (data: string | Uint8Array) => void;
export type OutputTask = (write: Write) => Promise<void> | void;

const COPY_BYTES = 1 << 20;

export function temporaryName(folder: string): string {
  return join(folder, `.bxc-${randomUUID()}.tmp`);
}

/** Creates a file and unlinks it at once, so that the system deletes it however the process ends. */
export function openUnlinked(folder: string): number {
  const name = temporaryName(folder);
  const descriptor = openSync(name, 'wx+', 0o600);
  unlinkSync(name);
  return descriptor;
}

export function readBack(spool: number, write: (bytes: Buffer, position: number) => void, start = 0): void {
  const buffer = Buffer.allocUnsafe(COPY_BYTES);
  for (let position = start; ; ) {
    const count = readSync(spool, buffer, 0, COPY_BYTES, position);
    if (count === 0) return;
    write(buffer.subarray(0, count), position);
    position += count;
  }
}

/** Runs `task`, and passes its output to `write` only if it succeeds. */
export async function writeOnSuccess(task: OutputTask, write: Write): Promise<void> {
  let spool: number | undefined;
  try {
    const descriptor = openUnlinked(tmpdir());
    spool = descriptor;
    await task((data) => writeAll(descriptor, data));
    readBack(descriptor, write);
  } catch (error) {
    throw systemFailure(`write a temporary file in ${tmpdir()}`, error);
  } finally {
    if (spool !== undefined) closeSync(spool);
  }
}
