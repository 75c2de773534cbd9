// Copies a file's ACL and extended attributes. Node has no API for them, so this runs `cp` and `ls`.

import { spawnSync } from 'node:child_process';
import { statfsSync } from 'node:fs';

/** The mode as `ls -l` prints it, such as `-rw-r-----+`. The final `+` means that the file has an ACL. */
const LISTED_MODE = /^-[-rwxsStT]{9}[+.]?(?= )/gm;

/** From Linux's `magic.h`: ext2 to ext4, XFS, btrfs, F2FS, tmpfs and overlayfs. */
const POSIX_FILE_SYSTEMS = [0xef53, 0x58465342, 0x9123683e, 0xf2f52010, 0x01021994, 0x794c7630];

/**
 * Whether POSIX ACLs are the only kind that the file can have. `cp` may silently drop the other kinds, such as those of
 * NFSv4, SMB, ZFS and macOS, and a new file inherits them from its folder whatever its mode is.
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

/** Gives `copy` the permissions, ACL and extended attributes of `original`. Returns whether that succeeded. */
export function copyAttributes(original: string, copy: string): boolean {
  if (outputOf('/bin/cp', ['--attributes-only', '--preserve=mode,xattr', '--', original, copy]) === undefined)
    return false;
  // Check that the copy has not kept an ACL inherited from its folder, since cp does not promise to remove one.
  const modes = outputOf('/bin/ls', ['-lq', '--', original, copy])?.match(LISTED_MODE);
  return modes?.length === 2 && modes[0] === modes[1];
}
