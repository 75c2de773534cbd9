// The interface between digits and their written symbols.
import type { Digits } from '@bxc/arithmetic/natural';

/** The reader may look ahead by one whole symbol for each digit, so this limit keeps parsing linear in time. */
export const MAX_SYMBOL_LENGTH = 256;

/** The state of a scan: the index `at` in the text, and the `count` digits that have been read into `digits`. */
export interface Cursor {
  at: number;
  count: number;
  readonly digits: Digits;
}

/** The symbols of a system. A digit is an index from 0 to `size - 1`, and `digitToValue` gives its numeric value. */
export interface DigitSet {
  readonly size: number;
  /** The symbol of each digit, or `undefined` if digits are written as decimal numbers. */
  readonly symbols: readonly string[] | undefined;
  /** The character code of each symbol, if every symbol is one ASCII character. */
  readonly asciiCodes: Uint8Array | undefined;
  /** Maps an ASCII code to its digit, or to -1 if the character is not a symbol or also starts a longer one. */
  readonly asciiDigits: Int32Array | undefined;
  /** The default separator between digits. */
  readonly separator: string;
  /** Whether digits that are joined by `separator` can be parsed in only one way. */
  readonly selfDelimiting: boolean;
  /** White space characters that start or end a symbol, and so must not be trimmed from a numeral. */
  readonly edgeSpaces: string;
  symbol(digit: number): string;
  /** Reads consecutive digits at the cursor, and advances it past them. */
  read(text: string, cursor: Cursor, end: number): void;
  /** Whether a reader could take the first character of `mark` for part of a digit. */
  collidesWith(mark: string): boolean;
  /** Returns the same set in upper or lower case, or `undefined` if case distinguishes its digits. */
  inCase(letterCase: 'upper' | 'lower'): DigitSet | undefined;
  /** Describes the symbols for an error message, as in "0-9 and A-F". */
  describe(): string;
}

/** Returns the digit whose symbol is exactly `text`, or -1. */
export function digitOf(set: DigitSet, text: string): number {
  const cursor: Cursor = { at: 0, count: 0, digits: new Int32Array(text.length) };
  set.read(text, cursor, text.length);
  return cursor.count === 1 && cursor.at === text.length ? cursor.digits[0] : -1;
}

/** Returns a digit's numeric value. Zero always has index 0, so the negative digits of a balanced base come last. */
export function digitToValue(digit: number, size: number, lowest: number): number {
  if (lowest >= 0) return digit + lowest;
  return digit > -lowest ? digit - size : digit;
}

/** Returns the digit that has this numeric value, or -1. */
export function valueToDigit(value: number, size: number, lowest: number): number {
  if (!(value >= lowest && value < lowest + size && Number.isInteger(value))) return -1;
  return value < 0 ? value + size : value - Math.max(0, lowest);
}
