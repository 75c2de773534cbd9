import * as fs from 'node:fs';
import { dirname, resolve } from 'node:path';
import { systemFailure } from '../errors/system.ts';
import { SAFE_STAT, writeAll } from '../os/descriptors.ts';
import { holdBack, openNameless, readBack, temporaryName, type Work } from './draft.ts';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const OPEN_DESCRIPTOR = /^\/dev\/std(?:out|err)$|^\/(?:dev|proc\/[^/]+)\/fd\//;

/** The file that a path stands for, which need not exist yet. */
function followLinks(path: string): string {
  if (!fs.lstatSync(path, SAFE_STAT)?.isSymbolicLink()) return path;
  return followLinks(resolve(fs.realpathSync(dirname(path)), fs.readlinkSync(path)));
}

/** A signal with a listener waits for the event loop, so it cannot cut synchronous work short. */
function uninterrupted<T>(work: () => T): T {
  const ignore = (): void => undefined;
  for (const signal of SIGNALS) process.on(signal, ignore);
  try {
    return work();
  } finally {
    for (const signal of SIGNALS) process.off(signal, ignore);
  }
}

function publish(draft: number, target: string, previous: fs.BigIntStats | undefined): void {
  const name = temporaryName(dirname(target));
  const descriptor = fs.openSync(name, 'wx', previous ? 0o600 : 0o666);
  try {
    try {
      if (previous) fs.fchmodSync(descriptor, Number(previous.mode));
      if (previous && process.getuid?.() === 0) fs.fchownSync(descriptor, Number(previous.uid), Number(previous.gid));
      readBack(draft, (bytes) => writeAll(descriptor, bytes));
      fs.fsyncSync(descriptor);
    } finally {
      fs.closeSync(descriptor);
    }
    fs.renameSync(name, target);
  } finally {
    fs.rmSync(name, { force: true });
  }
}

async function writeThrough(descriptor: number, work: Work, finish?: () => void): Promise<void> {
  try {
    await work((data) => writeAll(descriptor, data));
    finish?.();
  } finally {
    fs.closeSync(descriptor);
  }
}

/**
 * The file changes only after `work` has succeeded, and then in one step. Until then the output is a nameless draft:
 * a signal handler could not remove a named one, because it would not run during a long computation.
 */
export async function writeWholeFile(path: string, work: Work, holdsBack: boolean): Promise<void> {
  try {
    const previous = fs.statSync(path, SAFE_STAT);
    // A device, a named pipe or a file that the shell holds open must not be replaced.
    const isStream = previous && (!previous.isFile() || OPEN_DESCRIPTOR.test(resolve(path)));
    if (isStream)
      return await writeThrough(fs.openSync(path, 'a'), holdsBack ? (write) => holdBack(work, write) : work);
    if (previous) fs.accessSync(path, fs.constants.W_OK);
    const target = followLinks(path);
    const draft = openNameless(dirname(target));
    await writeThrough(draft, work, () => uninterrupted(() => publish(draft, target, previous)));
  } catch (error) {
    throw systemFailure(`write ${path}`, error);
  }
}
