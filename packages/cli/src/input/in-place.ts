import { type BigIntStats, fstatSync } from 'node:fs';
import { Failure, UsageFailure } from '../errors/failure.ts';
import { isSameFile, SAFE_STAT, statOf } from '../os/descriptors.ts';
import { streamOf } from '../output/destination.ts';
import type { InputFlags } from './text.ts';

export interface FileFlags extends InputFlags {
  readonly output?: string | undefined;
}

interface StreamFlags extends FileFlags {
  readonly strict?: boolean | undefined;
  readonly keepGoing?: boolean | undefined;
}

/** The input that is this file: by any path or link, or as standard input. */
function findInput(target: BigIntStats | undefined, { file = ['-'] }: InputFlags): string | undefined {
  if (!target?.isFile()) return undefined;
  return file.find((path) => isSameFile(path === '-' ? fstatSync(0, SAFE_STAT) : statOf(path), target));
}

export function replacesContent({ output = '-' }: FileFlags): boolean {
  const target = output === '-' || output.startsWith('/dev/') ? undefined : statOf(output);
  return target?.isFile() === true && target.size > 0n;
}

export function overwritesInput(flags: FileFlags): boolean {
  const { output = '-' } = flags;
  return output !== '-' && findInput(statOf(output), flags) !== undefined;
}

/** A command that writes while it reads would read its own results or complaints, until the disk is full. */
export function refuseOwnOutput(flags: StreamFlags): void {
  const results = flags.strict ? undefined : streamOf(flags.output);
  const errors = flags.keepGoing ? fstatSync(2, SAFE_STAT) : undefined;
  const path = findInput(results, flags) ?? findInput(errors, flags);
  if (path === undefined) return;
  const advice = 'Write to another file, or rewrite this one with --output and no redirection.';
  throw new Failure(
    `${path === '-' ? 'The input file' : path} is also the output, so bxc would read what it writes. ${advice}`,
  );
}

/** For a command whose output is no new form of its input, and so may not take its place. */
export function refuseOwnInput(file: readonly string[], output = '-'): void {
  const path = findInput(output === '-' ? fstatSync(1, SAFE_STAT) : statOf(output), { file });
  if (path === undefined) return;
  const name = path === '-' ? 'the file on standard input' : path;
  throw new UsageFailure(`The output would be written to ${name}, which is being read. Write it to another file.`);
}
