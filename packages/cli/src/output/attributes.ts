// Node can neither read nor set an ACL or an extended attribute, so the system's own tools do it.

import { spawnSync } from 'node:child_process';
import { statfsSync } from 'node:fs';

/** As in `-rw-r-----+`, where the last mark tells of an ACL. */
const LISTED_MODE = /^-[-rwxsStT]{9}[+.]?(?= )/gm;

/** From Linux's `magic.h`: ext2 to ext4, XFS, btrfs, F2FS, tmpfs and overlayfs. */
const POSIX_FILE_SYSTEMS = [0xef53, 0x58465342, 0x9123683e, 0xf2f52010, 0x01021994, 0x794c7630];

/**
 * Whether POSIX ACLs are the only kind that the file can have. The other kinds, as on NFSv4, SMB, ZFS and macOS, may be
 * dropped by `cp` without a word, and a new file inherits them from its folder whatever its mode is.
 */
export function hasPosixAcls(path: string): boolean {
  if (process.platform !== 'linux') return false;
  try {
    return POSIX_FILE_SYSTEMS.includes(statfsSync(path).type >>> 0);
  } catch {
    return false;
  }
}

function outputOf(tool: string, args: readonly string[]): string | undefined {
  const { status, stdout } = spawnSync(tool, args, { env: {}, stdio: ['ignore', 'pipe', 'ignore'], encoding: 'utf8' });
  return status === 0 ? stdout : undefined;
}

/** Gives `copy` the permissions, ACL and extended attributes of `model`, and tells whether that worked. */
export function copyAttributes(model: string, copy: string): boolean {
  if (outputOf('/bin/cp', ['--attributes-only', '--preserve=mode,xattr', '--', model, copy]) === undefined)
    return false;
  // An ACL that the copy got from its folder must be gone, which cp does not promise.
  const modes = outputOf('/bin/ls', ['-lq', '--', model, copy])?.match(LISTED_MODE);
  return modes?.length === 2 && modes[0] === modes[1];
}
