import { type BigIntStats, fstatSync, statSync } from 'node:fs';
import { UsageFailure } from '../errors/failure.ts';
import { SAFE_STAT } from '../os/descriptors.ts';

function statusOf(path: string | undefined, standard: 0 | 1): BigIntStats | undefined {
  try {
    return path === undefined || path === '-' ? fstatSync(standard, SAFE_STAT) : statSync(path, SAFE_STAT);
  } catch {
    // Reading or writing it will name the cause.
    return undefined;
  }
}

/** Refuses to write to a file that is being read, under any name. A missing path, or `-`, is the standard stream. */
export function refuseOwnInput(inputs: readonly string[], output: string | undefined): void {
  const written = statusOf(output, 1);
  const same = inputs.find((path) => {
    const read = statusOf(path, 0);
    return written?.isFile() && read?.dev === written.dev && read.ino === written.ino;
  });
  if (same !== undefined) {
    throw new UsageFailure(
      `The output would be written to ${same === '-' ? 'the file on standard input' : same}, which is being read. Write it to another file.`,
    );
  }
}
