// The types that describe a benchmark program. Nothing in this folder uses Node's API, so that browsers can run it too.
import type { BXCNumber } from '@bxc/arithmetic';
import type Big from 'big.js';
import type { BigNumber } from 'bignumber.js';
import type { Decimal } from 'decimal.js';
import type Fraction from 'fraction.js';

export interface ProgramInput {
  readonly base: number;
  readonly size: number;
  readonly operands: readonly string[];
}

/**
 * The timed work. Its result is a number, text or a list of them. `untimed` converts any other result to one of those.
 */
export type Timed = (() => unknown) | { run(): unknown; untimed(result: never): unknown };

/** Prepares a program, untimed. `api` is what a user of the library would import. */
export type Entry<Api> = (api: Api, given: ProgramInput) => Timed;

/** What a program of BXC's may import beside its numbers. */
export type Imports = typeof import('@bxc/math') &
  Pick<typeof import('@bxc/arithmetic'), 'Accumulator'> &
  Pick<typeof import('@bxc/convert'), 'convert'>;

export interface Rivals {
  /** This version receives a function that reads numerals, because BigInt cannot read most bases. */
  readonly bigint?: Entry<(text: string, base: number) => bigint>;
  readonly 'big.js'?: Entry<typeof Big>;
  readonly 'bignumber.js'?: Entry<typeof BigNumber>;
  readonly 'decimal.js'?: Entry<typeof Decimal>;
  readonly 'fraction.js'?: Entry<typeof Fraction>;
  /** Python that defines `run()`. It sees gmpy2's names, `base`, `size` and `operands`. */
  readonly gmp?: string;
  /** GP that defines `run()`, and may define `untimed(result)`. It sees `size` and `operands`, and works in base 10. */
  readonly gp?: string;
  /** The rival is BXC's own script, run on one thread. */
  readonly 'one-thread'?: true;
}

/** A benchmark that has separate code for each contender. */
export interface Program {
  readonly name: string;
  readonly title: string;
  /** What a size counts. */
  readonly unit: string;
  readonly sizes: readonly number[];
  readonly operands?: (base: number, size: number) => string[];
  readonly bxc: (numbers: typeof BXCNumber, given: ProgramInput, imports: Imports) => Timed;
  readonly rivals: Rivals;
  /**
   * The right result, for work that depends on the base, as rounding does. The rivals then work in base 10, whatever
   * BXC's base. Without it, the right result is the first rival's.
   */
  readonly reference?: (given: ProgramInput) => unknown;
}

/** A single call, which is written and run like a program, but is in no headline. */
export interface Call extends Program {
  /** The one base that it runs in, if not in all. */
  readonly base?: number;
  /** Whether to time only the first call in a new process, when caches are empty. */
  readonly cold?: boolean;
}

/** A call that is compared with one native rival, in one base. */
export interface NativeCall extends Program {
  readonly base: number;
}

/** A whole process on each side, which prints its result. */
export interface Script extends Omit<NativeCall, 'bxc'> {
  /**
   * The path of BXC's script, from the repository's root. Its arguments are the size and, optionally, a count of
   * threads.
   */
  readonly file: string;
  readonly threads?: number;
}

export type NativeRow = NativeCall | Script;

/** The same work and the same rivals, with BXC's side written on accumulators. */
export function onAccumulators(program: Program, sizes: Program['sizes'], bxc: Program['bxc']): Program {
  const title = program.title.replace(IMMUTABLE, ON_ACCUMULATORS);
  return { ...program, name: `${program.name}-in-place`, title, sizes, bxc };
}

export const IMMUTABLE = ' (immutable)';
export const ON_ACCUMULATORS = ' (accumulators)';

export type Routine = Program | Call | NativeRow;

export function rivalsOf({ rivals }: Routine): (keyof Rivals)[] {
  return Object.keys(rivals) as (keyof Rivals)[];
}

export function isCold(routine: Routine | undefined): boolean {
  return routine !== undefined && 'cold' in routine && routine.cold === true;
}

export function runsIn(routine: Routine, base: number): boolean {
  return !('base' in routine) || routine.base === base;
}

/** The rival whose result is taken as right, if the routine has no reference. */
export function checkerOf(routine: Routine): keyof Rivals | undefined {
  return routine.reference ? undefined : rivalsOf(routine)[0];
}
