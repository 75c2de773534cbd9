// Node can neither read nor set an ACL or an extended attribute, so the system's own tools do it.

import { spawnSync } from 'node:child_process';

/** As in `-rw-r-----+`, where the last mark tells of an ACL. */
const LISTED_MODE = /^-[-rwxsStT]{9}[+.]?(?= )/gm;

function outputOf(tool: string, args: readonly string[]): string | undefined {
  const { status, stdout } = spawnSync(tool, args, { env: {}, stdio: ['ignore', 'pipe', 'ignore'], encoding: 'utf8' });
  return status === 0 ? stdout : undefined;
}

/** Gives `copy` the permissions, ACL and extended attributes of `model`, and tells whether that worked. */
export function copyAttributes(model: string, copy: string): boolean {
  if (process.platform !== 'linux') return false;
  if (outputOf('/bin/cp', ['--attributes-only', '--preserve=mode,xattr', '--', model, copy]) === undefined)
    return false;
  // An ACL that the copy got from its folder must be gone, which cp does not promise.
  const modes = outputOf('/bin/ls', ['-lq', '--', model, copy])?.match(LISTED_MODE);
  return modes?.length === 2 && modes[0] === modes[1];
}
