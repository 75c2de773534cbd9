import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, isAbsolute, join, sep } from 'node:path';
import { Failure } from '../errors/failure.ts';
import { codeOf, systemFailure } from '../errors/system.ts';
import { SAFE_STAT, writeAll } from '../os/descriptors.ts';
import { holdBack, openNameless, readBack, temporaryName, type Work } from './draft.ts';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const OPEN_DESCRIPTOR = /^\/(?:dev|proc\/.+)\/fd\/(?!0$)/;

/**
 * The file that a path stands for, which need not exist yet. Only the system may resolve `..`, because after a link to
 * a folder it does not lead back to where the link is. It stops at a descriptor that the shell holds open.
 */
function followLinks(path: string): string {
  const folder = fs.realpathSync.native(dirname(path));
  const real = join(folder, basename(path));
  if (OPEN_DESCRIPTOR.test(real) || !fs.lstatSync(real, SAFE_STAT)?.isSymbolicLink()) return real;
  const link = fs.readlinkSync(real);
  return followLinks(isAbsolute(link) ? link : folder + sep + link);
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

/** Puts a new file in the target's place, in one step. */
function replace(draft: number, target: string, previous: fs.BigIntStats | undefined): void {
  const name = temporaryName(dirname(target));
  const descriptor = fs.openSync(name, 'wx', previous ? 0o600 : 0o666);
  try {
    try {
      if (previous) {
        fs.fchownSync(descriptor, Number(previous.uid), Number(previous.gid));
        fs.fchmodSync(descriptor, Number(previous.mode));
      }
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

/** Writes into the file itself. It grows first, so that a full disk is met before any old byte is lost. */
function overwrite(draft: number, target: string): void {
  const descriptor = fs.openSync(target, fs.constants.O_WRONLY);
  const copy = (bytes: Buffer, position: number): void => {
    for (let done = 0; done < bytes.length; ) {
      done += fs.writeSync(descriptor, bytes, done, bytes.length - done, position + done);
    }
  };
  try {
    const oldSize = fs.fstatSync(descriptor).size;
    try {
      readBack(draft, copy, oldSize);
    } catch (error) {
      fs.ftruncateSync(descriptor, oldSize);
      throw error;
    }
    readBack(draft, copy);
    fs.ftruncateSync(descriptor, fs.fstatSync(draft).size);
    fs.fsyncSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

function isForbidden(error: unknown): boolean {
  return ['EPERM', 'EACCES', 'EINVAL', 'EBUSY', 'EROFS', 'ENOTSUP'].includes(codeOf(error) ?? '');
}

/** A new file would lose the old one's other names, and we may not be allowed to give it the same owner and group. */
function publish(draft: number, target: string, previous: fs.BigIntStats | undefined): void {
  try {
    (previous && previous.nlink > 1n ? overwrite : replace)(draft, target, previous);
  } catch (error) {
    if (!previous || !isForbidden(error)) throw error;
    overwrite(draft, target);
  }
}

function openDraft(target: string, exists: boolean): number {
  try {
    return openNameless(dirname(target));
  } catch (error) {
    // A file can be writable in a folder that is not.
    if (exists && isForbidden(error)) return openNameless(tmpdir());
    throw error;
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
 * The file changes only after `work` has succeeded. Until then the output is a nameless draft:
 * a signal handler could not remove a named one, because it would not run during a long computation.
 */
export async function writeWholeFile(path: string, work: Work, holdsBack: boolean): Promise<void> {
  try {
    if (path.endsWith('/') || path.endsWith(sep)) throw new Failure(`Cannot write ${path}: it names a folder.`);
    const previous = fs.statSync(path, SAFE_STAT);
    // A device, a named pipe or a file that the shell holds open must not be replaced.
    const isStream = previous && (!previous.isFile() || OPEN_DESCRIPTOR.test(followLinks(path)));
    if (isStream)
      return await writeThrough(fs.openSync(path, 'a'), holdsBack ? (write) => holdBack(work, write) : work);
    if (previous) fs.accessSync(path, fs.constants.W_OK);
    const target = followLinks(path);
    const draft = openDraft(target, previous !== undefined);
    await writeThrough(draft, work, () => uninterrupted(() => publish(draft, target, previous)));
  } catch (error) {
    throw systemFailure(`write ${path}`, error);
  }
}
