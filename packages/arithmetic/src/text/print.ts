// Prints rationals with the standard digits.
import { checkLength } from '../limits.ts';
import type { Digits } from '../natural/digits.ts';
import { rationalToNumeral } from '../rational/numeral.ts';
import { lowestPlace, type Rational, terminates } from '../rational/rational.ts';
import { printNatural } from './limbs.ts';
import { asciiToString, DIGIT_SYMBOLS } from './symbols.ts';

function digitsToText(digits: Digits): string {
  return asciiToString((digits as Uint8Array).map((digit: number): number => DIGIT_SYMBOLS.charCodeAt(digit)));
}

/** Prints a terminating number with exactly that many places, which must be enough to hold it. */
export function printFixed(x: Rational, places: number): string {
  const digits = printNatural(x.radix, x.magnitude);
  return placeDigits(x.sign < 0, digits, digits.length + x.exponent * x.radix.digitsPerLimb, places);
}

/** Writes digits whose point falls at the index `point`, which may be outside them. */
export function placeDigits(isNegative: boolean, digits: string, point: number, places: number): string {
  checkLength(Math.max(0, point) + places);
  const sign = isNegative ? '-' : '';
  const whole = point > 0 ? digits.slice(0, point).padEnd(point, '0') : '0';
  if (places === 0) return sign + whole;
  const fraction =
    point >= 0 ? digits.slice(point, point + places) : '0'.repeat(-point) + digits.slice(0, point + places);
  return `${sign}${whole}.${fraction.padEnd(places, '0')}`;
}

export function printRational(x: Rational): string {
  if (x.exponent === 0 && x.sign > 0 && terminates(x)) return printNatural(x.radix, x.magnitude);
  if (terminates(x)) return printFixed(x, x.exponent < 0 ? -lowestPlace(x) : 0);
  const { negative, whole, fraction, repeating, denominator } = rationalToNumeral(x);
  const afterWhole = denominator
    ? `/${digitsToText(denominator)}`
    : `.${digitsToText(fraction)}(${digitsToText(repeating)})`;
  return `${negative ? '-' : ''}${digitsToText(whole)}${afterWhole}`;
}

/** Returns the suffix that scales a numeral by a power of its base: `e` in decimal, and GMP's `@` in other bases. */
export function exponentText(base: number, exponent: number): string {
  return base !== 10 ? `@${exponent}` : exponent < 0 ? `e${exponent}` : `e+${exponent}`;
}
