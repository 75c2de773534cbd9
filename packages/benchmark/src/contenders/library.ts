// The interface that every contender implements.
import type { Counts } from '../outcome.ts';

/**
 * Whole numbers of type T. Operands are positive, and a subtraction's first is the larger. A contender may leave out
 * the operations that it is never given.
 */
export interface Arithmetic<T> {
  /** A reader may reuse the storage of the last number that it read, and an operation that of the last result. */
  reader(base: number): (text: string) => T;
  printer(base: number): (x: T) => string;
  add?(a: T, b: T): T;
  subtract?(a: T, b: T): T;
  multiply?(a: T, b: T): T;
  /** The whole quotient. */
  divide?(a: T, b: T): T;
  compare?(a: T, b: T): number;
  /** Multiplies by base^places. The power is worked out beforehand. */
  shifter?(base: number, places: number): (x: T) => T;
  /** Changes a number's base. Only a contender whose printer cannot do that needs it. */
  converter?(base: number): (x: T) => T;
  fractions?: {
    divide(a: T, b: T): T;
    terms(x: T): [numerator: T, denominator: T];
  };
}

/** A contender's code, once it is loaded. */
export interface Library {
  readonly arithmetic?: Arithmetic<unknown>;
  /** Wraps the reading of operands, the checking and the timing, for example to force an algorithm. */
  readonly within?: <T>(work: () => T) => T;
  /** Runs the work, and returns how many operations on digits it took. */
  readonly count?: (work: () => void) => Counts;
  /** Whether to check the results again after timing, because the code might change its operands. */
  readonly needsRecheck?: boolean;
}

/** Erases the type of the numbers, which are only ever passed back to the library that made them. */
export function libraryOf<T>(arithmetic: Arithmetic<T>): Library {
  return { arithmetic: arithmetic as Arithmetic<unknown> };
}
