// Detects that another process has changed a file.

import { createHash } from 'node:crypto';
import type { BigIntStats } from 'node:fs';
import { codeOf } from '../errors/system.ts';
import { statOf, withFile } from '../os/descriptors.ts';
import { readBack } from './spool.ts';

const STAT_FIELDS = ['dev', 'ino', 'size', 'mtimeNs', 'ctimeNs'] as const;
const SECOND_NS = 1_000_000_000n;
/**
 * The resolution of file timestamps, which is 2 seconds on FAT. Two edits within that interval may get the same
 * timestamp, so a file that changed that recently is also hashed.
 */
const CLOCK_RESOLUTION_MS = { coarse: 2000, fine: 20 };

function digestOf(path: string): string | undefined {
  const hash = createHash('sha256');
  try {
    withFile(path, 'r', (descriptor) => readBack(descriptor, (bytes) => hash.update(bytes)));
    return hash.digest('hex');
  } catch (error) {
    // A file may be writable and not readable.
    if (codeOf(error) === 'EACCES') return undefined;
    throw error;
  }
}

/** Returns a test of whether `path` is still the file that `before` describes, with the same content and access. */
export function watchForEdits(path: string, before: BigIntStats): () => boolean {
  const clockResolutionMs = before.mtimeNs % SECOND_NS === 0n ? CLOCK_RESOLUTION_MS.coarse : CLOCK_RESOLUTION_MS.fine;
  const digest = Date.now() - Number(before.ctimeMs) <= clockResolutionMs ? digestOf(path) : undefined;
  const hasSameStats = (): boolean => {
    const currentStats = statOf(path);
    return STAT_FIELDS.every((field) => currentStats?.[field] === before[field]);
  };
  return () => hasSameStats() && (digest === undefined || (digest === digestOf(path) && hasSameStats()));
}
