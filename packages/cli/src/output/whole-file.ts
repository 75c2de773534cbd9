// Writes the file that `--output` names, either completely or not at all.
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, sep } from 'node:path';
import { Failure } from '../errors/failure.ts';
import { systemFailure } from '../errors/system.ts';
import { SAFE_STAT, writeAll } from '../os/descriptors.ts';
import { followLinks, isStream } from './destination.ts';
import { watchForEdits } from './edits.ts';
import { type ExistingFile, isForbidden, publish } from './publish.ts';
import { type OutputTask, openUnlinked, writeOnSuccess } from './spool.ts';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT', 'SIGBREAK'] as const;

/** Runs synchronous work that signals cannot interrupt, because a signal with a listener waits for the event loop. */
function uninterrupted<T>(task: () => T): T {
  const ignore = (): void => undefined;
  for (const signal of SIGNALS) process.on(signal, ignore);
  try {
    return task();
  } finally {
    for (const signal of SIGNALS) process.off(signal, ignore);
  }
}

function watchExistingFile(path: string, stats: fs.BigIntStats): ExistingFile {
  const isUnchanged = watchForEdits(path, stats);
  const checkUnchanged = (): void => {
    if (isUnchanged()) return;
    throw new Failure(
      `${path} was changed or removed while bxc was working, so nothing was written. Run the command again.`,
    );
  };
  return { stats, checkUnchanged };
}

function openSpool(target: string, exists: boolean): number {
  try {
    return openUnlinked(dirname(target));
  } catch (error) {
    // A file can be writable in a folder that is not.
    if (exists && isForbidden(error)) return openUnlinked(tmpdir());
    throw error;
  }
}

async function writeThrough(descriptor: number, task: OutputTask, finish?: () => void): Promise<void> {
  try {
    await task((data) => writeAll(descriptor, data));
    finish?.();
  } finally {
    fs.closeSync(descriptor);
  }
}

/**
 * Changes the file only after `task` has succeeded. Until then the output goes to an unlinked spool. A signal handler
 * could not remove a named file, because it would not run during a long computation.
 */
export async function writeWholeFile(path: string, task: OutputTask, waitsForSuccess: boolean): Promise<void> {
  try {
    if (path.endsWith('/') || path.endsWith(sep)) throw new Failure(`Cannot write ${path}: it names a folder.`);
    const stats = fs.statSync(path, SAFE_STAT);
    if (stats && isStream(path, stats))
      return await writeThrough(
        fs.openSync(path, 'a'),
        waitsForSuccess ? (write) => writeOnSuccess(task, write) : task,
      );
    if (stats) fs.accessSync(path, fs.constants.W_OK);
    const previous = stats && watchExistingFile(path, stats);
    const target = followLinks(path);
    const spool = openSpool(target, previous !== undefined);
    await writeThrough(spool, task, () => uninterrupted(() => publish(spool, target, previous)));
  } catch (error) {
    throw systemFailure(`write ${path}`, error);
  }
}
