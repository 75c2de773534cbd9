import type { Digits } from '@bxc/arithmetic/natural';

/** A reader may look this far ahead for each digit, so the bound keeps reading linear. */
export const MAX_SYMBOL_LENGTH = 256;

/** A reader's place in a text, and the digits that it has found. */
export interface Cursor {
  at: number;
  count: number;
  readonly digits: Digits;
}

/** The symbols of a system. A digit is always an index here, from 0 to `size - 1`: see `worthOf`. */
export interface DigitSet {
  readonly size: number;
  /** `undefined` where digits are decimal numbers. */
  readonly symbols: readonly string[] | undefined;
  /** The code of each symbol, if every symbol is one ASCII character. */
  readonly asciiCodes: Uint8Array | undefined;
  /** The digit of each ASCII character that is a whole symbol and begins no other, or else -1. */
  readonly asciiDigits: Int32Array | undefined;
  /** What stands between digits unless the caller chooses. */
  readonly separator: string;
  /** Whether digits that are written with `separator` always read back as themselves. */
  readonly selfDelimiting: boolean;
  /** The white space that begins or ends a symbol, and so is never trimmed. */
  readonly edgeSpaces: string;
  symbol(digit: number): string;
  /** Reads as many digits as stand side by side at the cursor. */
  read(text: string, cursor: Cursor, end: number): void;
  /** Whether a reader could take the first character of `mark` for part of a digit. */
  collidesWith(mark: string): boolean;
  /** The same digits in one case, or `undefined` where case carries meaning. */
  inCase(letterCase: 'upper' | 'lower'): DigitSet | undefined;
  /** For messages, as in "0-9 and A-F". */
  describe(): string;
}

/** The digit that the whole of `text` spells, or -1. */
export function digitOf(set: DigitSet, text: string): number {
  const cursor: Cursor = { at: 0, count: 0, digits: new Int32Array(text.length) };
  set.read(text, cursor, text.length);
  return cursor.count === 1 && cursor.at === text.length ? cursor.digits[0] : -1;
}

/** A zero digit is always at index 0, so in a balanced base the negative digits come last. */
export function digitToValue(digit: number, size: number, lowest: number): number {
  if (lowest >= 0) return digit + lowest;
  return digit > -lowest ? digit - size : digit;
}

/** The digit that is worth this much, or -1. */
export function valueToDigit(value: number, size: number, lowest: number): number {
  if (!(value >= lowest && value < lowest + size && Number.isInteger(value))) return -1;
  return value < 0 ? value + size : value - Math.max(0, lowest);
}
