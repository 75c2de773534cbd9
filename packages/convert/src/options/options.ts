// The public option types.
import type { Rounding } from '@bxc/arithmetic';

/** The argument of an `overflow` callback, which describes a numeral that is longer than `width`. */
export interface Overflow {
  /** The complete numeral, which is never truncated. */
  readonly text: string;
  /** The width that was asked for. */
  readonly width: number;
  /** The width that the numeral needs. */
  readonly needed: number;
}

/** The options of `toDigits`, which choose the digits of a result. `FormatOptions` includes them all. */
export interface DigitOptions {
  /**
   * Rounds to this many digits after the point. `'source'` uses the fewest places that are at least as precise as the
   * input. By default the result is exact.
   */
  readonly places?: number | 'source' | undefined;
  /** The number of places to add to `places: 'source'`. The default is 0. */
  readonly extraPlaces?: number | undefined;
  /** Rounds to this many significant digits. It cannot be combined with `places`. By default the result is exact. */
  readonly significantDigits?: number | undefined;
  /** Pads the result with trailing zeros to at least this many places. The default is 0. */
  readonly minimumPlaces?: number | undefined;
  /** The rounding mode. The default is `'halfExpand'`, or `'halfEven'` for floating-point and Q formats. */
  readonly rounding?: Rounding | undefined;
  /**
   * Writes a value that is not an integer as `numerator/denominator`. `'mixed'` writes the whole part first, as in
   * `2 1/4`, and applies only to text in an ordinary base. The default is `false`.
   */
  readonly fraction?: boolean | 'mixed' | undefined;
  /**
   * Treats the numeral as a machine word of this many bits, in two's complement unless `sign` says otherwise. It is
   * written at its full width, and parsed as a signed value. By default there is no word.
   */
  readonly bits?: number | undefined;
  /**
   * Makes the word fixed-point, with this many of its `bits` after the point. The numeral is the raw word, with no
   * point. By default the word is an integer.
   */
  readonly fractionBits?: number | undefined;
  /**
   * How a word of `bits` represents negative values. `'excess'` adds a bias of 2^(bits − 1). The default is `'twos'`.
   */
  readonly sign?: 'twos' | 'ones' | 'magnitude' | 'excess' | 'unsigned' | undefined;
  /** `'little'` puts the least significant byte first, in base 2, 4, 16 or 256. The default is `'big'`. */
  readonly byteOrder?: 'big' | 'little' | undefined;
}

/** The options of `format`. Given the same options, `parse` reads what `format` wrote. */
export interface FormatOptions extends DigitOptions {
  /**
   * Uses scientific notation: `1.5e-7`, or `1.8@-7` in other bases. The exponent is written in decimal, and `places`
   * counts the digits after the mantissa's point. The default is `false`.
   */
  readonly scientific?: boolean | undefined;
  /**
   * The case of letter digits, in systems where case does not change their value. The default is the system's own case.
   */
  readonly case?: 'upper' | 'lower' | undefined;
  /**
   * Pads with leading zeros to this width. The width includes the sign, prefix and point, but not separators or a
   * suffix. A digit counts as one, however long its symbol is. By default there is no padding.
   */
  readonly width?: number | undefined;
  /**
   * What happens if a numeral is longer than `width`. `'grow'`, the default, returns it in full. `'throw'` throws
   * `OUT_OF_RANGE`. A function is called with the details, and then the numeral is returned in full.
   */
  readonly overflow?: 'grow' | 'throw' | ((overflow: Overflow) => void) | undefined;
  /** Adds a prefix for the base: `0b`, `0o`, `0x`, or one such as `36#` for other bases. The default is `false`. */
  readonly prefix?: boolean | undefined;
  /** Adds a suffix for the base, as in `FF_base-16` or `FF₁₆`. It overrides `prefix`. By default there is none. */
  readonly suffix?: 'text' | 'subscript' | undefined;
  /**
   * Splits digits into groups of `size`, counted from the point. `separator` defaults to a space. With
   * `fraction: false`, only the whole part is grouped. By default there are no groups.
   */
  readonly group?:
    | { readonly size: number; readonly separator?: string | undefined; readonly fraction?: boolean | undefined }
    | undefined;
  /** The text between every two digits. The default is none, or `':'` where digits are written as decimal numbers. */
  readonly separator?: string | undefined;
  /** The radix point. The default is `'.'`. */
  readonly point?: string | undefined;
  /** The brackets around repeating digits. The default is `['(', ')']`. */
  readonly repeat?: readonly [string, string] | undefined;
}

/** The options of `convert`. All but `source` describe the result. */
export interface ConvertOptions extends FormatOptions {
  /** How the input numeral is written, as the options of `parse`. By default it is read with no options. */
  readonly source?: FormatOptions | undefined;
}

/** The options of `alphabet` and `balanced`, which say how symbols are parsed. */
export interface AlphabetOptions {
  /** Accepts letters in either case. The default is `false`, except for a balanced base that is given as a number. */
  readonly caseInsensitive?: boolean | undefined;
  /**
   * Maps other accepted spellings to their symbols, as in `{ O: '0' }`. They are never written. By default there are
   * none.
   */
  readonly aliases?: Readonly<Record<string, string>> | undefined;
}

/** The options of `bijective`, which say how its numerals are numbered. */
export interface BijectiveOptions extends AlphabetOptions {
  /** The value of the first numeral: 1 as for spreadsheet columns, or 0 as for array indexes. The default is 1. */
  readonly start?: 0 | 1 | undefined;
  /** Assigns the numerals to 0, -1, 1, -2 and so on, and ignores `start`. The default is `false`. */
  readonly signed?: boolean | undefined;
}

/**
 * The field sizes for `floatFormat`. `exponentBits` is 2 to 32. Give `fractionBits` for an IEEE 754 format, where it
 * excludes the sign and the implicit leading bit. Give `mantissaBits` for the two's complement format of school exams,
 * where it includes the sign.
 */
export type FloatFields =
  | { readonly exponentBits: number; readonly fractionBits: number }
  | { readonly exponentBits: number; readonly mantissaBits: number };

/** The options of `mixedRadix`. */
export interface MixedRadixOptions {
  /** The text between places, which may not contain a digit or a sign. The default is `':'`. */
  readonly separator?: string | undefined;
  /** Pads every place but the first with leading zeros, as in `1:02:05`. The default is `false`. */
  readonly pad?: boolean | undefined;
}

/** The options of `encodeUuid` and `decodeUuid`. */
export interface UuidOptions {
  /** Encodes the UUID as 16 bytes, as `encodeBytes` does, instead of as one number. The default is `false`. */
  readonly asBytes?: boolean | undefined;
}
