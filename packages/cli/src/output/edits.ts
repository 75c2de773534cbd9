// Detects that another process has changed a file.

import { createHash } from 'node:crypto';
import type { BigIntStats } from 'node:fs';
import { codeOf } from '../errors/system.ts';
import { statOf, withFile } from '../os/descriptors.ts';
import { readBack } from './spool.ts';

const STAT_FIELDS = ['dev', 'ino', 'size', 'mtimeNs', 'ctimeNs'] as const;
const SECOND_NS = 1_000_000_000n;
/**
 * Two edits within one tick of the file system's clock have the same time, so a recent file is hashed. FAT's tick is 2
 * s.
 */
const TICK_MS = { coarse: 2000, fine: 20 };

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
  const tick = before.mtimeNs % SECOND_NS === 0n ? TICK_MS.coarse : TICK_MS.fine;
  const digest = Date.now() - Number(before.ctimeMs) <= tick ? digestOf(path) : undefined;
  const hasSameStats = (): boolean => {
    const now = statOf(path);
    return STAT_FIELDS.every((field) => now?.[field] === before[field]);
  };
  return () => hasSameStats() && (digest === undefined || (digest === digestOf(path) && hasSameStats()));
}
