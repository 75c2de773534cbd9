// The rows that the README shows, and that other engines run.
import { NATIVE_ROWS, PROGRAMS } from '../programs/catalogue.ts';
import { type Routine, rivalsOf } from '../programs/program.ts';
import { type Cell, timeCell } from './results.ts';

/** BXC against the fastest of some rivals, at one piece of work. */
export interface Match {
  readonly operation: string;
  readonly size: number;
  readonly rivals: readonly string[];
}

export const HEADLINE_BASE = 10;
export const HEADLINE_OPERATIONS = ['text-multiply', 'multiply', 'divide'];
export const HEADLINE_SIZES = [1000, 10_000, 100_000, 1_000_000];

export const OPERATION_MATCHES: readonly Match[] = HEADLINE_OPERATIONS.flatMap((operation: string) =>
  HEADLINE_SIZES.map((size: number) => ({ operation, size, rivals: ['bigint'] })),
);

const matchesOf = (routine: Routine): Match[] =>
  routine.sizes.map((size: number) => ({ operation: routine.name, size, rivals: rivalsOf(routine) }));

export const PROGRAM_MATCHES: readonly Match[] = PROGRAMS.flatMap(matchesOf);
export const NATIVE_MATCHES: readonly Match[] = NATIVE_ROWS.flatMap(matchesOf);

/** Native GMP runs in no JavaScript engine. */
export const ENGINE_MATCHES: readonly Match[] = [...OPERATION_MATCHES, ...PROGRAM_MATCHES]
  .map((match: Match) => ({ ...match, rivals: match.rivals.filter((rival: string) => rival !== 'gmp') }))
  .filter(({ rivals }: Match) => rivals.length > 0);

/** Returns the cells of a match, with BXC's first. */
export function cellsOf({ operation, size, rivals }: Match, base: number = HEADLINE_BASE): Cell[] {
  return ['bxc', ...rivals].map((contender: string) => timeCell(operation, base, size, contender));
}
