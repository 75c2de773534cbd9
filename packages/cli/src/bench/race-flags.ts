// Checks the flags of `bxc bench`, and turns them into a race.
import {
  contendersFor,
  defaultContenders,
  findContender,
  formatCount,
  MAX_SIZE,
  type Operation,
  parseSize,
  type Race,
  resultBaseOf,
  type Size,
  sizeProblem,
  workloadOf,
} from '@bxc/benchmark';
import { UsageFailure } from '../errors/failure.ts';

export interface BenchFlags {
  readonly base: number;
  readonly to?: number;
  readonly sizes?: readonly string[];
  readonly contenders?: readonly string[];
  readonly module?: readonly string[];
  readonly text?: boolean;
  readonly counts?: boolean;
  readonly seconds: number;
  readonly limit: number;
  readonly format?: 'table' | 'json' | 'csv';
  readonly output?: string;
  readonly chart?: string;
}

const DEFAULT_SIZES = [10, 100, 1000, 10_000, 100_000, 1_000_000];

function readSize(text: string, operation: Operation): Size {
  const size = parseSize(text);
  if (size === undefined) {
    throw new UsageFailure(
      `"${text}" is not a size. Give counts of digits from 1 to ${formatCount(MAX_SIZE)}, or AxB for two lengths, as in --sizes "100,1e3,1e4x100".`,
    );
  }
  const problem = sizeProblem(workloadOf({ operation }).work, size);
  if (problem) throw new UsageFailure(`Cannot ${operation} at the size ${text}, because ${problem}.`);
  return size;
}

/** A forecast needs the plain sizes in increasing order. The `AxB` sizes follow them. */
function readSizes(texts: readonly string[], operation: Operation): Size[] {
  const sizes = [...new Set(texts.map((text) => readSize(text, operation)))];
  return [
    ...sizes.filter((size) => typeof size === 'number').sort((a, b) => a - b),
    ...sizes.filter((size) => typeof size !== 'number'),
  ];
}

function checkContender(name: string, operation: Operation, { counts = false, module }: BenchFlags): void {
  const possible = contendersFor(operation, counts).map((contender) => contender.name);
  if (possible.includes(name)) return;
  const contender = findContender(name);
  const reason = contender?.operations.includes(operation) ? 'does not count its operations' : `cannot ${operation}`;
  const problem = contender ? `${name} ${reason}.` : `There is no contender named "${name}".`;
  const hint = module && !contender ? ' A module always takes part, so leave its name out of --contenders.' : '';
  throw new UsageFailure(`${problem} Choose from ${possible.join(', ')}.${hint}`);
}

/** The race has only the built-in contenders, because a module's name is not known until it is loaded. */
export function raceFrom(operation: Operation, flags: BenchFlags): Race {
  const { base, to, text, counts, seconds, limit } = flags;
  if (to !== undefined && operation !== 'convert') throw new UsageFailure('--to is only for "bxc bench convert".');
  if (to === base) throw new UsageFailure('--to must differ from --base, or there is nothing to convert.');
  const contenders = [...new Set(flags.contenders ?? defaultContenders(operation, counts).map(({ name }) => name))];
  for (const name of contenders) checkContender(name, operation, flags);
  const sizes = flags.sizes ? readSizes(flags.sizes, operation) : DEFAULT_SIZES;
  const target = operation === 'convert' ? resultBaseOf({ operation, base, to }) : undefined;
  return { operation, base, to: target, contenders, sizes, text, counts, seconds, limit };
}
