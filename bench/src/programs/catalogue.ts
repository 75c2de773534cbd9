import { shiftBits, toBinary, viaBinary, xor } from '../calls/bits.ts';
import { FUNCTION_CALLS } from '../calls/functions.ts';
import { isPrime } from '../calls/is-prime.ts';
import { LONG_NUMBERS } from '../calls/long-numbers.ts';
import { NUMBER_THEORY } from '../calls/number-theory.ts';
import { binomials, binomialsInPlace } from './binomials.ts';
import { collatz, collatzInPlace } from './collatz.ts';
import { digitSums } from './digit-sums.ts';
import { EVERYDAY_CALLS, shortNumber } from './everyday.ts';
import { factorial, factorialInPlace } from './factorial.ts';
import { fibonacci, fibonacciInPlace } from './fibonacci.ts';
import { fractions } from './fractions.ts';
import { logistic } from './logistic.ts';
import { lucasLehmer } from './lucas-lehmer.ts';
import { modPow } from './mod-pow.ts';
import { pi, piProcess, piThreads } from './pi.ts';
import { prices } from './prices.ts';
import type { Call, NativeRow, Program, Routine } from './program.ts';
import { reverseAndAdd } from './reverse-and-add.ts';
import { generator, ids, rootFractions, sorting } from './short-numbers.ts';
import { spigot, spigotInPlace } from './spigot.ts';

/** Listing a program here gives it a name for `--operation` and its rows in the docs. */
export const PROGRAMS: readonly Program[] = [
  fibonacciInPlace,
  fibonacci,
  factorialInPlace,
  factorial,
  spigotInPlace,
  spigot,
  collatzInPlace,
  collatz,
  binomialsInPlace,
  binomials,
  rootFractions,
  generator,
  sorting,
  ids,
  lucasLehmer,
  modPow,
  fractions,
  prices,
  logistic,
  digitSums,
  reverseAndAdd,
  pi,
];

export const CALLS: readonly Call[] = [xor, shiftBits, toBinary, viaBinary, ...FUNCTION_CALLS, isPrime];

export const NATIVE_ROWS: readonly NativeRow[] = [...NUMBER_THEORY, piProcess, ...LONG_NUMBERS, piThreads];

export const EVERYDAY: readonly Call[] = [...EVERYDAY_CALLS, shortNumber];

export const ROUTINES: readonly Routine[] = [...PROGRAMS, ...CALLS, ...EVERYDAY, ...NATIVE_ROWS];

export function programNamed(name: string): Routine | undefined {
  return ROUTINES.find((program: Routine) => program.name === name);
}
