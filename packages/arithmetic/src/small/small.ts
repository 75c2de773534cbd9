// Small numbers, held in doubles instead of limbs. Every value that fits this form uses it, so equal numbers always
// have equal fields.
import { lowZeroDigits } from '../natural/digits.ts';
import { multiplyByLimb } from '../natural/multiply/schoolbook.ts';
import { approximate, fromSafeInteger, ONE } from '../natural/natural.ts';
import type { Radix } from '../natural/radix.ts';
import { makeRational, type Rational, fromSafeInteger as rationalFromInteger } from '../rational/rational.ts';

/**
 * digits ÷ base^places ÷ denominator, in the normal form of a `Rational`: the denominator is coprime to the digits and
 * the base, and the digits end in 0 only where there are no places. Both are safe integers.
 */
export interface Small {
  readonly radix: Radix;
  readonly digits: number;
  readonly places: number;
  readonly denominator: number;
  readonly form: 'doubles';
}

export type Value = Small | Rational;

const MAX_PLACES = 255;
/**
 * The most limbs that a small value can take in any base up to 62: a safe integer followed by less than one limb of
 * zeros.
 */
const MAX_SMALL_LIMBS = 4;

/** Also returns false for NaN, which `scaled` returns for a power that is too large. */
export function isSafe(value: number): boolean {
  return Math.abs(value) <= Number.MAX_SAFE_INTEGER;
}

/** value × base^count, for count ≥ 0. It is exact if it is safe. */
export function scaled({ safePowers }: Radix, value: number, count: number): number {
  return count < safePowers.length ? value * safePowers[count] : Number.NaN;
}

export function smallInteger(radix: Radix, value: number): Small {
  // Adding 0 turns −0 into 0.
  return { radix, digits: value + 0, places: 0, denominator: 1, form: 'doubles' };
}

/**
 * Builds a small value in normal form, or returns undefined if it does not fit. The denominator must already be coprime
 * to the digits and the base.
 */
export function makeSmall(radix: Radix, given: number, givenPlaces: number, denominator: number): Small | undefined {
  if (given === 0) return smallInteger(radix, 0);
  let digits = givenPlaces < 0 ? scaled(radix, given, -givenPlaces) : given;
  let places = Math.max(0, givenPlaces);
  if (!isSafe(digits) || !isSafe(denominator)) return undefined;
  // The quotient of two safe integers never rounds to a whole number unless it is one.
  for (; places > 0 && Number.isInteger(digits / radix.base); places--) digits /= radix.base;
  return places <= MAX_PLACES ? { radix, digits, places: places | 0, denominator, form: 'doubles' } : undefined;
}

/** Returns the value in its form with limbs. */
export function expand(x: Value): Rational {
  if (x.form === 'limbs') return x;
  const { radix, digits, places } = x;
  if (places === 0 && x.denominator === 1) return rationalFromInteger(radix, digits);
  const limbs = Math.ceil(places / radix.digitsPerLimb) | 0;
  const magnitude = multiplyByLimb(
    radix,
    fromSafeInteger(radix, Math.abs(digits)),
    radix.powers[limbs * radix.digitsPerLimb - places],
  );
  const denominator = x.denominator === 1 ? ONE : fromSafeInteger(radix, x.denominator);
  return makeRational(radix, digits < 0 ? -1 : 1, magnitude, 0 - limbs, denominator);
}

/** Returns the value in its form with doubles if it fits, and otherwise unchanged. */
export function compact(x: Rational): Value {
  const { radix, magnitude, exponent } = x;
  if (magnitude.length > MAX_SMALL_LIMBS || x.denominator.length > MAX_SMALL_LIMBS) return x;
  if (x.sign === 0) return smallInteger(radix, 0);
  if (exponent >= 0 && !isSafe(approximate(radix, magnitude))) return x;
  const zeros = lowZeroDigits(radix, magnitude);
  const digits =
    approximate(radix, magnitude, 1) * radix.powers[radix.digitsPerLimb - zeros] + magnitude[0] / radix.powers[zeros];
  return (
    makeSmall(radix, x.sign * digits, -exponent * radix.digitsPerLimb - zeros, approximate(radix, x.denominator)) ?? x
  );
}
