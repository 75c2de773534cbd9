import { type BigIntStats, fstatSync, statSync } from 'node:fs';
import { SAFE_STAT } from '../os/descriptors.ts';
import type { InputFlags } from './text.ts';

export interface FileFlags extends InputFlags {
  readonly output?: string | undefined;
}

function statOf(path: string): BigIntStats | undefined {
  try {
    return statSync(path, SAFE_STAT);
  } catch {
    // Whoever opens the path reports the fault.
    return undefined;
  }
}

export function replacesContent({ output = '-' }: FileFlags): boolean {
  const target = output === '-' || output.startsWith('/dev/') ? undefined : statOf(output);
  return target?.isFile() === true && target.size > 0n;
}

/** Whether `--output` is a file that is being read: by any path or link, or as standard input. */
export function overwritesInput({ file = ['-'], output = '-' }: FileFlags): boolean {
  const target = output === '-' ? undefined : statOf(output);
  if (!target?.isFile()) return false;
  return file.some((path) => {
    const source = path === '-' ? fstatSync(0, SAFE_STAT) : statOf(path);
    return source?.ino === target.ino && source.dev === target.dev;
  });
}
