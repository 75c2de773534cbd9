// Detects when the output is the same file as an input.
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

/** Returns the input that is the same file as `target`, whether by a path, a link or standard input. */
function findInput(target: BigIntStats | undefined, { file = ['-'] }: InputFlags): string | undefined {
  if (!target?.isFile()) return undefined;
  return file.find((path) => isSameFile(path === '-' ? fstatSync(0, SAFE_STAT) : statOf(path), target));
}

/** Whether `--output` names an existing file that is not empty. */
export function replacesContent({ output = '-' }: FileFlags): boolean {
  const target = output === '-' || output.startsWith('/dev/') ? undefined : statOf(output);
  return target?.isFile() === true && target.size > 0n;
}

export function overwritesInput(flags: FileFlags): boolean {
  const { output = '-' } = flags;
  return output !== '-' && findInput(statOf(output), flags) !== undefined;
}

/**
 * Throws if results or errors are streamed to an input file, since reading them back would go on until the disk is
 * full.
 */
export function checkNotStreamingToInput(flags: StreamFlags): void {
  const resultStream = flags.strict ? undefined : streamOf(flags.output);
  const errorStream = flags.keepGoing ? fstatSync(2, SAFE_STAT) : undefined;
  const path = findInput(resultStream, flags) ?? findInput(errorStream, flags);
  if (path === undefined) return;
  const advice = 'Write to another file, or rewrite this one with --output and no redirection.';
  throw new Failure(
    `${path === '-' ? 'The input file' : path} is also the output, so bxc would read what it writes. ${advice}`,
  );
}

/** Throws if the output is an input file. It is for commands whose output is not a new version of their input. */
export function checkOutputIsNotInput(file: readonly string[], output = '-'): void {
  const path = findInput(output === '-' ? fstatSync(1, SAFE_STAT) : statOf(output), { file });
  if (path === undefined) return;
  const name = path === '-' ? 'the file on standard input' : path;
  throw new UsageFailure(`The output would be written to ${name}, which is being read. Write it to another file.`);
}
