// Copies the spool into an existing file. That is not atomic, so a recovery copy stays on disk until it is done.

import { randomUUID } from 'node:crypto';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, resolve } from 'node:path';
import { Failure } from '../errors/failure.ts';
import { causeOf } from '../errors/system.ts';
import { withFile } from '../os/descriptors.ts';
import { hasPosixAcls } from './attributes.ts';
import { readBack } from './spool.ts';

/** Copies the bytes from `start` on to the same positions. Some file systems report a full disk only at the sync. */
function copyAndSync(from: number, to: number, start = 0): void {
  const write = (bytes: Buffer, position: number): void => {
    for (let bytesWritten = 0; bytesWritten < bytes.length; ) {
      bytesWritten += fs.writeSync(to, bytes, bytesWritten, bytes.length - bytesWritten, position + bytesWritten);
    }
  };
  readBack(from, write, start);
  fs.fsyncSync(to);
}

function syncFolder(folder: string): void {
  try {
    withFile(folder, 'r', fs.fsyncSync);
  } catch {
    // Windows and some file systems cannot sync a folder.
  }
}

/** Saves the spool as a named file in the first folder where that succeeds, and returns its path. */
function saveRecoveryCopy(spool: number, [folder, ...fallbackFolders]: readonly string[]): string {
  const path = resolve(folder, `bxc-draft-${randomUUID()}`);
  try {
    withFile(path, 'wx', (recoveryFile) => copyAndSync(spool, recoveryFile));
    syncFolder(folder);
    return path;
  } catch (error) {
    if (fs.existsSync(path)) fs.unlinkSync(path);
    if (fallbackFolders.length === 0) throw error;
    return saveRecoveryCopy(spool, fallbackFolders);
  }
}

/**
 * Copies `spool` over `target`, and truncates the spool. After a failure, either the target is unchanged or the error
 * names the recovery copy.
 */
export function overwrite(spool: number, target: string, checkUnchanged: () => void): void {
  // In the target's folder, an inherited ACL that is not POSIX could let others read the recovery copy.
  const folders = hasPosixAcls(target) ? [dirname(target), tmpdir()] : [tmpdir(), dirname(target)];
  const recoveryPath = saveRecoveryCopy(spool, folders);
  let isTargetIntact = true;

  function copy(recoveryFile: number, file: number): void {
    const oldSize = fs.fstatSync(file).size;
    isTargetIntact = false;
    try {
      // Appending first finds a full disk before any old byte is overwritten, except on a copy-on-write file system.
      copyAndSync(recoveryFile, file, oldSize);
    } catch (error) {
      fs.ftruncateSync(file, oldSize);
      isTargetIntact = true;
      throw error;
    }
    copyAndSync(recoveryFile, file);
    fs.ftruncateSync(file, fs.fstatSync(recoveryFile).size);
    fs.fsyncSync(file);
  }

  try {
    // This frees the room that the target needs to grow.
    fs.ftruncateSync(spool, 0);
    checkUnchanged();
    withFile(recoveryPath, 'r', (recoveryFile) =>
      withFile(target, fs.constants.O_WRONLY, (file) => copy(recoveryFile, file)),
    );
    isTargetIntact = true;
  } catch (error) {
    if (isTargetIntact) throw error;
    throw new Failure(
      `Cannot write ${target}: ${causeOf(error) ?? error}. It may be half written. The whole result is kept in ${recoveryPath}, so copy that over it.`,
    );
  } finally {
    if (isTargetIntact) fs.rmSync(recoveryPath, { force: true });
  }
}
