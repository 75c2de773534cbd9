import type { Rounding } from '@bxc/arithmetic';

/** What an `overflow` function is told about a numeral that is longer than `width`. */
export interface Overflow {
  /** The numeral, in full. */
  readonly text: string;
  /** The width that was asked for. */
  readonly width: number;
  /** The width that the numeral needs. */
  readonly needed: number;
}

/** The options that choose which digits are written. */
export interface DigitOptions {
  /** At most this many places. `'source'` is the fewest places whose unit is no larger than the source's. */
  readonly places?: number | 'source' | undefined;
  /** More places on top of `places: 'source'`. */
  readonly extraPlaces?: number | undefined;
  /** At most this many significant digits, in place of `places`. */
  readonly significantDigits?: number | undefined;
  /** Pads a fraction that ends sooner with zeros, to this many places. */
  readonly minimumPlaces?: number | undefined;
  /** How `places` or `significantDigits` rounds. The default is `'halfExpand'`, and for a float `'halfEven'`. */
  readonly rounding?: Rounding | undefined;
  /** Writes a value that is not whole as `numerator/denominator`. */
  readonly fraction?: boolean | undefined;
  /** Two's complement in a word of this size, at full width. Reading is signed. */
  readonly bits?: number | undefined;
  /** With `bits`: fixed point with this many of them after the point, written as the raw word. */
  readonly fractionBits?: number | undefined;
  /** With `bits`: how the word holds a sign. The default is `'twos'`, and `'excess'` is by 2^(bits − 1). */
  readonly sign?: 'twos' | 'ones' | 'magnitude' | 'excess' | 'unsigned' | undefined;
  /** In base 2 or 16, `'little'` puts the least significant byte first. */
  readonly byteOrder?: 'big' | 'little' | undefined;
}

/** How a numeral is written. `parse` takes the same options, and reads what `format` wrote with them. */
export interface FormatOptions extends DigitOptions {
  /** One digit before the point and a decimal exponent: `1.5e-7`, or `1.8@-7` in another base. Places count from that digit. */
  readonly scientific?: boolean | undefined;
  /** The case of letters, in a system where case carries no meaning. */
  readonly case?: 'upper' | 'lower' | undefined;
  /** Pads with the zero digit. Everything counts but separators and the suffix, and each digit counts as one. */
  readonly width?: number | undefined;
  /** What to do with a numeral that is longer than `width`. A function is told, and the numeral grows. */
  readonly overflow?: 'grow' | 'throw' | ((overflow: Overflow) => void) | undefined;
  /** Names the base in front: `0b`, `0o`, `0x`, or else as in `36#`. */
  readonly prefix?: boolean | undefined;
  /** Names the base behind, as in `FF_base-16` or `FF₁₆`. It overrides `prefix`. */
  readonly suffix?: 'text' | 'subscript' | undefined;
  /** Groups of digits, counted from the point. The default separator is a space. */
  readonly group?: { readonly size: number; readonly separator?: string | undefined } | undefined;
  /** What stands between all digits. */
  readonly separator?: string | undefined;
  /** The radix point. The default is `'.'`. */
  readonly point?: string | undefined;
  /** The brackets around repeating digits. The default is `['(', ')']`. */
  readonly repeat?: readonly [string, string] | undefined;
}

/** The options of `convert`. They describe the result, and `source` describes the numeral that is read. */
export interface ConvertOptions extends FormatOptions {
  /** The options with which the source was written, as `parse` takes them. */
  readonly source?: FormatOptions | undefined;
}

/** How the symbols of an alphabet are read. */
export interface AlphabetOptions {
  /** Reads letters in either case. */
  readonly caseInsensitive?: boolean | undefined;
  /** Other spellings that are read and never written, each with its symbol: `{ O: '0' }`. */
  readonly aliases?: Readonly<Record<string, string>> | undefined;
}

/** Which numbers the names of a bijective system stand for. */
export interface BijectiveOptions extends AlphabetOptions {
  /** The number of the first name: 1 (the default) for spreadsheet columns, 0 for indexes. */
  readonly start?: 0 | 1 | undefined;
  /** Gives the names to 0, -1, 1, -2 and so on, whatever `start` is. */
  readonly signed?: boolean | undefined;
}

/** The fields of a float: IEEE 754's with `fractionBits`, or with `mantissaBits` the normalised form of school exams. */
export type FloatFields =
  | { readonly exponentBits: number; readonly fractionBits: number }
  | { readonly exponentBits: number; readonly mantissaBits: number };

/** How a mixed radix is written. */
export interface MixedRadixOptions {
  /** What stands between places. The default is `':'`. */
  readonly separator?: string | undefined;
  /** Pads each place below the top one with zeros, as a clock does. */
  readonly pad?: boolean | undefined;
}

/** The options of `encodeUuid` and `decodeUuid`. */
export interface UuidOptions {
  /** Treats the UUID as 16 bytes, as `encodeBytes` does, where by default it is one number. */
  readonly asBytes?: boolean | undefined;
}
