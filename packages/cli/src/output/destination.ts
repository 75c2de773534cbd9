// Works out what kind of file `--output` names.

import { type BigIntStats, fstatSync, lstatSync, readlinkSync, realpathSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, sep } from 'node:path';
import { SAFE_STAT, statOf } from '../os/descriptors.ts';

const OPEN_DESCRIPTOR = /^\/(?:dev|proc\/.+)\/fd\/(?!0$)/;

export function isStandardOutput(output: string | undefined): output is undefined | '-' | '/dev/stdout' {
  return output === undefined || output === '-' || output === '/dev/stdout';
}

/**
 * Resolves the symbolic links in a path, whose file need not exist yet. It stops at an open descriptor, such as
 * /dev/fd/3. `..` is left for the system to resolve, because after a link to a folder it means the parent of the link's
 * target.
 */
export function followLinks(path: string): string {
  const folder = realpathSync.native(dirname(path));
  const real = join(folder, basename(path));
  if (OPEN_DESCRIPTOR.test(real) || !lstatSync(real, SAFE_STAT)?.isSymbolicLink()) return real;
  const link = readlinkSync(real);
  return followLinks(isAbsolute(link) ? link : folder + sep + link);
}

/** Whether the path is a device, a named pipe or an open descriptor, which must be written to and not replaced. */
export function isStream(path: string, stats: BigIntStats): boolean {
  return !stats.isFile() || OPEN_DESCRIPTOR.test(followLinks(path));
}

/**
 * The status of the stream that receives the output as it is produced. Undefined for a file that is written at the end.
 */
export function streamOf(output: string | undefined): BigIntStats | undefined {
  if (isStandardOutput(output)) return fstatSync(1, SAFE_STAT);
  const stats = statOf(output);
  return stats && isStream(output, stats) ? stats : undefined;
}
