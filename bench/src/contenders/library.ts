// What a contender may offer here beyond arithmetic.
import type { Library as ArithmeticLibrary } from '@bxc/benchmark';
import type { Imports, Rivals } from '../programs/program.ts';
import type { NotationName } from '../suite/notations.ts';

/** To and from a notation, in the forms that its entry in NOTATIONS names. */
export interface Codec {
  to(source: never): unknown;
  from(numeral: never): unknown;
}

/** What a contender's process measures. */
export interface Library extends ArithmeticLibrary {
  readonly codec?: (notation: NotationName) => Codec;
  /** `as` picks this library's version of a program, and `api` is passed to that version. */
  readonly programs?: { readonly as: 'bxc' | keyof Rivals; readonly api: unknown; readonly imports?: Imports };
}
