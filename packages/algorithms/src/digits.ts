// Numbers as arrays of digits. Nothing here is arithmetic, so nothing here is counted.
import { DIGIT_SYMBOLS, MAX_CASE_INSENSITIVE_BASE } from '@bxc/arithmetic/text';

/** The digits of a non-negative integer, lowest first: 123 is [3, 2, 1]. Leading zeros are allowed. */
export type Digits = readonly number[];

/** Reads text that is known to hold only digits of the base. */
export function digitsFromText(text: string, base: number): Digits {
  const symbols = base <= MAX_CASE_INSENSITIVE_BASE ? text.toUpperCase() : text;
  const digits = zeros(symbols.length);
  for (let i = 0; i < digits.length; i++) digits[i] = DIGIT_SYMBOLS.indexOf(symbols[digits.length - 1 - i]);
  return digits;
}

/** Writes the digits highest first, without leading zeros. */
export function digitsToText(digits: Digits): string {
  return trim(digits)
    .map((digit: number): string => DIGIT_SYMBOLS[digit])
    .reverse()
    .join('');
}

/** Returns the digits of a small JavaScript integer. */
export function digitsOf(value: number, base: number): Digits {
  return value < base ? [value] : [value % base, ...digitsOf(Math.floor(value / base), base)];
}

export function zeros(length: number): number[] {
  return new Array(length).fill(0);
}

export function digitAt(x: Digits, place: number): number {
  return place < x.length ? x[place] : 0;
}

/** Removes leading zeros. Zero keeps one digit. */
export function trim(x: Digits): Digits {
  let length = Math.max(x.length, 1);
  while (length > 1 && x[length - 1] === 0) length--;
  return length === x.length ? x : resize(x, length);
}

/** Returns a copy with exactly `length` digits, by dropping the highest digits or adding leading zeros. */
export function resize(x: Digits, length: number): number[] {
  const copy = zeros(length);
  for (let i = 0; i < length && i < x.length; i++) copy[i] = x[i];
  return copy;
}

/** Returns x · base^places. */
export function shift(x: Digits, places: number): Digits {
  return zeros(places).concat(x);
}

/** Returns a negative number if x < y, zero if x = y, and a positive number if x > y. */
export function compare(x: Digits, y: Digits): number {
  for (let i = Math.max(x.length, y.length) - 1; i >= 0; i--) {
    const difference = digitAt(x, i) - digitAt(y, i);
    if (difference !== 0) return difference;
  }
  return 0;
}
