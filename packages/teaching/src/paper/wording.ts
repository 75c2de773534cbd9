// Formats numbers for the sentences of a working.
import { BXCNumber } from '@bxc/arithmetic';

/** Longer numerals are abbreviated. Every numeral that a paper method can produce is shorter than this. */
const MAX_NUMERAL_LENGTH = 500;
const KEPT_END_LENGTH = 20;

export function shorten(numeral: string): string {
  if (numeral.length <= MAX_NUMERAL_LENGTH) return numeral;
  return `${numeral.slice(0, KEPT_END_LENGTH)}…${numeral.slice(-KEPT_END_LENGTH)}`;
}

export function formatNumber(value: BXCNumber): string {
  return shorten(value.toString());
}

export function formatFraction(value: BXCNumber): string {
  return value.isInteger()
    ? formatNumber(value)
    : `${formatNumber(value.numerator)}/${formatNumber(value.denominator)}`;
}

/** Like `formatNumber`, but writes a repeating value as a fraction, which a pupil can calculate with. */
export function formatWithoutRepeat(value: BXCNumber): string {
  return value.terminates() ? formatNumber(value) : formatFraction(value);
}

/** Puts brackets around a numeral with a sign or a fraction bar, which would be ambiguous beside an operator. */
export function bracket(numeral: string): string {
  return /[-/]/.test(numeral) ? `(${numeral})` : numeral;
}

const PRINTED_SYMBOLS: Partial<Record<string, string>> = { '-': '−', '*': '×', '/': '÷' };

/** Joins numerals with an operator as it is printed: `3 × (-4)`. */
export function infix(operator: string, numerals: string[]): string {
  return numerals.map(bracket).join(` ${PRINTED_SYMBOLS[operator] ?? operator} `);
}

/** Writes a small integer in `base`. */
export function inBase(value: number, base: number): string {
  return BXCNumber.from(value, base).toString();
}

/** Like `formatNumber`, but pads with leading zeros to `width` whole digits. */
export function formatPadded(value: BXCNumber, width: number): string {
  return formatNumber(value).replace(/[\da-z]+/i, (whole) => whole.padStart(width, '0'));
}

/** Writes a value to at most `places` places, with `…` if more follow. */
export function formatTruncated(value: BXCNumber, places: number): string {
  const truncated = value.abs().trunc(places);
  return truncated.equals(value.abs())
    ? formatNumber(value)
    : `${value.sign < 0 ? '-' : ''}${shorten(truncated.toFixed(places))}…`;
}
