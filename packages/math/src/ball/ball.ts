// A ball is a short number and a bound on how far the true value lies from it (van der Hoeven, "Ball arithmetic").
// Sizes and errors are held as binary logarithms, which reach far past a double's range and need no limbs.
import { type Natural, natural } from '@bxc/arithmetic/natural';
import type { Sign } from '@bxc/arithmetic/rational';

/** Some value within 2^error of sign × magnitude × limb^exponent. */
export interface Ball {
  readonly sign: Sign;
  readonly magnitude: Natural;
  readonly exponent: number;
  readonly error: number;
}

export const EXACT = Number.NEGATIVE_INFINITY;

/**
 * What is smaller than 2 to this power is held as a ball around zero. No number within the limit on digits is so small.
 */
export const UNDERFLOW = -(2 ** 30);
/**
 * Added to every logarithm that must not be too low. Logarithms stay below 2^31, where a double's last place is 2^−22, so
 * this covers sixteen of those: a few roundings, and a host whose Math.log2, exp, log1p and ** are each off by four.
 * ECMAScript promises no accuracy for them. That they have this much is assumed, and test/host.test.ts checks it.
 */
export const LOG_MARGIN = 2 ** -18;

export function ball(sign: Sign, magnitude: Natural, exponent: number, error: number): Ball {
  // NaN comes of an exact zero times an unknown value.
  if (!(error < Number.POSITIVE_INFINITY)) return UNKNOWN;
  return magnitude.length === 0 ? aroundZero(error) : { sign, magnitude, exponent, error };
}

export function aroundZero(error: number): Ball {
  return { sign: 0, magnitude: natural.ZERO, exponent: 0, error };
}

/** Any value at all. It asks for more precision, and every operation passes it on. */
export const UNKNOWN: Ball = /* @__PURE__ */ aroundZero(Number.POSITIVE_INFINITY);
export const ZERO: Ball = /* @__PURE__ */ aroundZero(EXACT);

/** For a whole number from 1 to 1023, which has the same limb in every base. */
export function smallInteger(value: number): Ball {
  return { sign: 1, magnitude: Int32Array.of(value), exponent: 0, error: EXACT };
}

export const ONE: Ball = /* @__PURE__ */ smallInteger(1);

/** At least log₂(2^a + 2^b). */
export function addErrors(a: number, b: number): number {
  const larger = Math.max(a, b);
  const gap = Math.min(a, b) - larger;
  // The slack alone covers a term that is 2^20 times smaller.
  return larger + LOG_MARGIN + (gap > -20 ? Math.log1p(Math.exp(gap * Math.LN2)) * Math.LOG2E : 0);
}

export function isKnown(x: Ball): boolean {
  return x.error < Number.POSITIVE_INFINITY;
}

export function widen(x: Ball, error: number): Ball {
  return ball(x.sign, x.magnitude, x.exponent, addErrors(x.error, error));
}

/** The centre alone, as an exact number. */
export function centre(x: Ball): Ball {
  return ball(x.sign, x.magnitude, x.exponent, EXACT);
}

/** x, or −x for a negative `sign`. */
export function negateIfNegative(x: Ball, sign: number): Ball {
  return sign < 0 ? ball(-x.sign as Sign, x.magnitude, x.exponent, x.error) : x;
}

export function negate(x: Ball): Ball {
  return negateIfNegative(x, -1);
}

/** Two values are never nearer than their absolute values are, so the error stands. */
export function abs(x: Ball): Ball {
  return negateIfNegative(x, x.sign);
}

/** The power of the limb just above the centre. */
export function topExponent(x: Ball): number {
  return x.exponent + x.magnitude.length;
}
