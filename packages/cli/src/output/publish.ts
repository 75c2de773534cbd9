// Moves the finished spool into the output file, without giving anyone access that they did not have.

import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { codeOf } from '../errors/system.ts';
import { withFile, writeAll } from '../os/descriptors.ts';
import { copyAttributes, hasPosixAcls } from './attributes.ts';
import { overwrite } from './overwrite.ts';
import { readBack, temporaryName } from './spool.ts';

/** The output file as it was before the command ran. */
export interface ExistingFile {
  readonly stats: fs.BigIntStats;
  /** Throws if the file has changed. It is called as late as possible before the file is written. */
  readonly checkUnchanged: () => void;
}

export function isForbidden(error: unknown): boolean {
  return ['EPERM', 'EACCES', 'EINVAL', 'EBUSY', 'EROFS', 'ENOTSUP'].includes(codeOf(error) ?? '');
}

function copySpoolTo(descriptor: number, spool: number): void {
  readBack(spool, (bytes) => writeAll(descriptor, bytes));
  fs.fsyncSync(descriptor);
}

function create(spool: number, target: string): void {
  const temporaryPath = temporaryName(dirname(target));
  try {
    withFile(temporaryPath, 'wx', (descriptor) => copySpoolTo(descriptor, spool), 0o666);
    fs.renameSync(temporaryPath, target);
  } finally {
    fs.rmSync(temporaryPath, { force: true });
  }
}

/** Replaces the target atomically. Returns false if the new file cannot be given the same owner and attributes. */
function replace(spool: number, target: string, { stats, checkUnchanged }: ExistingFile): boolean {
  // Attributes are set one by one, so the file stays in a private folder until it has them all.
  const folder = temporaryName(dirname(target));
  const temporaryPath = join(folder, 'new');
  try {
    fs.mkdirSync(folder, 0o700);
    // A umask or a default ACL may have removed the owner's permissions.
    fs.chmodSync(folder, 0o700);
    const hasSameAttributes = withFile(temporaryPath, 'wx', (descriptor) => {
      fs.fchownSync(descriptor, Number(stats.uid), Number(stats.gid));
      if (!copyAttributes(target, temporaryPath)) return false;
      copySpoolTo(descriptor, spool);
      return true;
    });
    if (!hasSameAttributes) return false;
    checkUnchanged();
    fs.renameSync(temporaryPath, target);
    return true;
  } catch (error) {
    if (isForbidden(error)) return false;
    throw error;
  } finally {
    fs.rmSync(folder, { force: true, recursive: true });
  }
}

/**
 * Creates or replaces the target. It is overwritten instead if a new file would lose its hard links, owner or
 * attributes.
 */
export function publish(spool: number, target: string, previous: ExistingFile | undefined): void {
  if (!previous) {
    create(spool, target);
  } else if (previous.stats.nlink > 1n || !hasPosixAcls(target) || !replace(spool, target, previous)) {
    overwrite(spool, target, previous.checkUnchanged);
  }
}
