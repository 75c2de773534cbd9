// The public types that describe numeral systems.

/** An immutable numeral system, from `alphabet`, `bijective`, `balanced`, `floatFormat`, `mixedRadix` or `systemOf`. */
export interface NumeralSystem {
  /** How digits determine a value. Negative bases are `'positional'`. A system that fits no other kind is `'coded'`. */
  readonly kind: 'positional' | 'balanced' | 'bijective' | 'float' | 'coded' | 'mixed';
  /**
   * The ratio between the values of adjacent places. It may be negative, or not an integer as in `'phi'` and `'3/2'`.
   * For a float or a code it is the base in which the bit pattern is written. For a mixed radix it is the radix of the
   * lowest place.
   */
  readonly base: number;
  /** The symbols, lowest digit first, or `undefined` where digits are decimal numbers joined by `:`. */
  readonly symbols: readonly string[] | undefined;
  /** The value of the lowest digit. It is 1 in a bijective system, negative in a balanced one, and otherwise 0. */
  readonly lowestDigit: number;
}

/**
 * Any way to specify a numeral system: a base (2 to 2^20, or -62 to -2), a name such as those from `systemNames()`, an
 * array of symbols, or a `NumeralSystem`. For parsing, `0` or `'auto'` takes the base from the numeral's prefix or
 * suffix.
 */
export type System = number | string | readonly string[] | NumeralSystem;

/** A numeral as an array. Numbers are digit values, and strings are symbols or one of `-`, `.`, `(`, `)` and `/`. */
export type DigitArray = readonly (number | string)[] | Uint8Array | Uint16Array | Uint32Array | Int32Array;
