// The interface that every contender implements.
import type { Imports, Rivals } from '../programs/program.ts';
import type { NotationName } from '../suite/notations.ts';

/** Whole numbers of type T. Operands are positive, and a subtraction's first is the larger. */
export interface Arithmetic<T> {
  /** A reader may reuse the storage of the last number that it read, and an operation that of the last result. */
  reader(base: number): (text: string) => T;
  printer(base: number): (x: T) => string;
  add(a: T, b: T): T;
  subtract(a: T, b: T): T;
  multiply(a: T, b: T): T;
  /** The whole quotient. */
  divide(a: T, b: T): T;
  compare(a: T, b: T): number;
  /** Multiplies by base^places. The power is worked out beforehand. */
  shifter(base: number, places: number): (x: T) => T;
  fractions?: {
    divide(a: T, b: T): T;
    terms(x: T): [numerator: T, denominator: T];
  };
}

/** To and from a notation, in the forms that its entry in NOTATIONS names. */
export interface Codec {
  to(source: never): unknown;
  from(numeral: never): unknown;
}

/** What a contender's process measures. */
export interface Library {
  readonly arithmetic?: Arithmetic<unknown>;
  readonly codec?: (notation: NotationName) => Codec;
  /** `as` picks this library's version of a program, and `api` is passed to that version. */
  readonly programs?: { readonly as: 'bxc' | keyof Rivals; readonly api: unknown; readonly imports?: Imports };
  /** Wraps the checking and the timing, for example to force an algorithm. */
  readonly within?: <T>(work: () => T) => T;
}

/** Erases the type of the numbers, which are only ever passed back to the library that made them. */
export function libraryOf<T>(arithmetic: Arithmetic<T>): Library {
  return { arithmetic: arithmetic as Arithmetic<unknown> };
}
