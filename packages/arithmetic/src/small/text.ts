// Reads and prints numbers that fit doubles.

import { makeSmall, type Small } from '../forms.ts';
import type { Radix } from '../natural/radix.ts';
import { placeDigits } from '../text/print.ts';
import { DIGIT_SYMBOLS, digitValues } from '../text/symbols.ts';

const ASCII = 128;
const POINT = 46;

/** A fast path for a short `-digits.digits`. It returns undefined for anything else, including invalid text. */
export function readSmall(radix: Radix, text: string): Small | undefined {
  const { length } = text;
  if (length > radix.safePowers.length + 2) return undefined;
  const { base } = radix;
  const values = digitValues(base);
  const start = length > 0 && text[0] === '-' ? 1 : 0;
  let digits = 0;
  let point = -1;
  for (let at = start; at < length; at++) {
    const code = text.charCodeAt(at);
    if (code < ASCII && values[code] < base) digits = digits * base + values[code];
    else if (code === POINT && point < 0 && at > start) point = at;
    else return undefined;
  }
  return length > start
    ? makeSmall(radix, start === 1 ? -digits : digits, point < 0 ? 0 : length - 1 - point, 1)
    : undefined;
}

function printDigits(base: number, size: number): string {
  if (base === 10) return String(size);
  let text = '';
  for (let remaining = size; remaining > 0; ) {
    const high = Math.floor(remaining / base);
    text = DIGIT_SYMBOLS[remaining - high * base] + text;
    remaining = high;
  }
  return text;
}

/** Prints a terminating number with exactly that many places, which must be enough to hold it. */
export function printSmall(x: Small, places: number): string {
  const digits = printDigits(x.radix.base, Math.abs(x.digits));
  return placeDigits(x.digits < 0, digits, digits.length - x.places, places);
}
