// What the path of `--output` stands for.

import { type BigIntStats, fstatSync, lstatSync, readlinkSync, realpathSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, sep } from 'node:path';
import { SAFE_STAT, statOf } from '../os/descriptors.ts';

const OPEN_DESCRIPTOR = /^\/(?:dev|proc\/.+)\/fd\/(?!0$)/;

export function isStandardOutput(output: string | undefined): output is undefined | '-' | '/dev/stdout' {
  return output === undefined || output === '-' || output === '/dev/stdout';
}

/**
 * The file that a path stands for, which need not exist yet. Only the system may resolve `..`, because after a link to
 * a folder it does not lead back to where the link is. It stops at a descriptor that the shell holds open.
 */
export function followLinks(path: string): string {
  const folder = realpathSync.native(dirname(path));
  const real = join(folder, basename(path));
  if (OPEN_DESCRIPTOR.test(real) || !lstatSync(real, SAFE_STAT)?.isSymbolicLink()) return real;
  const link = readlinkSync(real);
  return followLinks(isAbsolute(link) ? link : folder + sep + link);
}

/** A device, a named pipe or a file that the shell holds open is written to, and must not be replaced. */
export function isStream(path: string, stats: BigIntStats): boolean {
  return !stats.isFile() || OPEN_DESCRIPTOR.test(followLinks(path));
}

/** What gets the output as it is made. Undefined for a file that is written at the end. */
export function streamOf(output: string | undefined): BigIntStats | undefined {
  if (isStandardOutput(output)) return fstatSync(1, SAFE_STAT);
  const stats = statOf(output);
  return stats && isStream(output, stats) ? stats : undefined;
}
