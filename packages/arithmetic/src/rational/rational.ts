// The representation of signed rationals on limbs, and the basic operations on it.
import { checkLength, MAX_DIGITS } from '../limits.ts';
import { digitCount, lowZeroDigits, shiftDigits } from '../natural/digits.ts';
import * as natural from '../natural/natural.ts';
import { isOne, lowZeroLimbs, type Natural, ONE, section, shiftLimbs, ZERO } from '../natural/natural.ts';
import type { Radix } from '../natural/radix.ts';

export type Sign = -1 | 0 | 1;

/**
 * sign × magnitude × limb^exponent ÷ denominator, not necessarily in lowest terms. Rounding accepts this form, so it
 * needs no gcd.
 */
export interface Ratio {
  readonly radix: Radix;
  readonly sign: Sign;
  readonly magnitude: Natural;
  /** Counted in limbs, not digits, so that lining up two numbers never splits a limb. */
  readonly exponent: number;
  readonly denominator: Natural;
}

/**
 * A ratio in its one normal form: the magnitude's lowest limb is not 0, and the denominator is coprime to both the
 * magnitude and the base. So a number terminates exactly when its denominator is 1.
 */
export type Rational = Ratio & { readonly form: 'long' };

/** Builds a rational in normal form. The denominator must already be coprime to the magnitude and the base. */
export function makeRational(
  radix: Radix,
  sign: Sign,
  magnitude: Natural,
  exponent: number,
  denominator: Natural = ONE,
): Rational {
  if (magnitude.length === 0) return { radix, sign: 0, magnitude: ZERO, exponent: 0, denominator: ONE, form: 'long' };
  const zeros = lowZeroLimbs(magnitude);
  const x: Rational = {
    radix,
    sign,
    magnitude: zeros === 0 ? magnitude : section(magnitude, zeros),
    exponent: (exponent + zeros) | 0,
    denominator,
    form: 'long',
  };
  if ((magnitude.length + Math.abs(exponent) + denominator.length) * radix.digitsPerLimb > MAX_DIGITS) {
    checkLength(lengthOf({ ...x, exponent: exponent + zeros }));
  }
  return x;
}

/**
 * Returns how many digits are needed to write the places from `lowest` up to `highest`, extended to the radix point.
 * Both are exponents of the base.
 */
export function spanOf(highest: number, lowest: number): number {
  return Math.max(0, highest) - Math.min(0, lowest);
}

/** Returns the exponent of the last non-zero digit of the magnitude, for x ≠ 0. */
export function lowestPlace({ radix, magnitude, exponent }: Ratio): number {
  return exponent * radix.digitsPerLimb + lowZeroDigits(radix, magnitude);
}

/**
 * Returns the length to which the limit on digits applies: that of the numerator written with its point, or of the
 * denominator if that is longer.
 */
function lengthOf(x: Ratio): number {
  if (x.sign === 0) return 0;
  const highest = digitCount(x.radix, x.magnitude) + x.exponent * x.radix.digitsPerLimb;
  return Math.max(spanOf(highest, lowestPlace(x)), digitCount(x.radix, x.denominator));
}

export function fromNatural(radix: Radix, magnitude: Natural, sign: Sign = 1): Rational {
  return makeRational(radix, sign, magnitude, 0);
}

export function fromSafeInteger(radix: Radix, value: number): Rational {
  return fromNatural(radix, natural.fromSafeInteger(radix, Math.abs(value)), value < 0 ? -1 : 1);
}

export function signProduct(a: Sign, b: Sign): Sign {
  return ((a * b) | 0) as Sign;
}

export function withSign(x: Rational, sign: Sign): Rational {
  return x.sign === sign || x.sign === 0 ? x : makeRational(x.radix, sign, x.magnitude, x.exponent, x.denominator);
}

export function negate(x: Rational): Rational {
  return withSign(x, signProduct(x.sign, -1));
}

export function terminates(x: Ratio): boolean {
  return isOne(x.denominator);
}

export function isInteger(x: Rational): boolean {
  return x.exponent >= 0 && terminates(x);
}

/** Requires a whole x. */
export function isOdd({ radix, magnitude, exponent }: Rational): boolean {
  return natural.isOdd(radix, magnitude) && (exponent === 0 || radix.base % 2 === 1);
}

/** |x|, for a whole x. */
export function wholeMagnitude(x: Rational): Natural {
  return shiftLimbs(x.magnitude, x.exponent);
}

/** x × base^digits. */
export function shift(x: Rational, digits: number): Rational {
  const { radix } = x;
  if (digits === 0 || x.sign === 0) return x;
  // Such a shift is far past the limit on digits, and the arithmetic below would not be exact for it.
  if (Math.abs(digits) > Number.MAX_SAFE_INTEGER) checkLength(Math.abs(digits));
  const limbs = Math.floor(digits / radix.digitsPerLimb);
  const magnitude = shiftDigits(radix, x.magnitude, digits - limbs * radix.digitsPerLimb);
  return makeRational(radix, x.sign, magnitude, x.exponent + limbs, x.denominator);
}
