/** A prepared, immutable numeral system. `alphabet`, `bijective`, `balanced` and `systemOf` make one. */
export interface NumeralSystem {
  /** How digits make a value. A negative base is `'positional'` too, and what fits no other kind is `'coded'`. */
  readonly kind: 'positional' | 'balanced' | 'bijective' | 'float' | 'coded' | 'mixed';
  /**
   * What each place is worth against the one to its right. It is negative in a negative base, and not whole in `'phi'`
   * or `'3/2'`. A float or a code has the base of its pattern, and a mixed radix that of its lowest place.
   */
  readonly base: number;
  /** The symbols, lowest digit first, or `undefined` where digits are decimal numbers joined by `:`. */
  readonly symbols: readonly string[] | undefined;
  /** The value of the lowest digit: 0, but 1 in a bijective system and below 0 in a balanced one. */
  readonly lowestDigit: number;
}

/**
 * A way to write numbers: a base (2 to 2^20, or -62 to -2), one of `systemNames()` or its like, an array of symbols or a prepared
 * system. As a source, `0` or `'auto'` takes the base from the numeral.
 */
export type System = number | string | readonly string[] | NumeralSystem;

/** A numeral as a list: numbers are digit values, and strings are symbols or one of `-`, `.`, `(`, `)` and `/`. */
export type DigitArray = readonly (number | string)[] | Uint8Array | Uint16Array | Uint32Array | Int32Array;
