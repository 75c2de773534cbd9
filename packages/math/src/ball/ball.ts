// A ball is an approximation (its centre) and a bound on its distance from the true value (van der Hoeven, "Ball
// arithmetic").
// Magnitudes and errors are kept as binary logarithms, which reach far past a double's range and need no limbs.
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

/** A value below 2^UNDERFLOW becomes a ball around zero. No number within the limit on digits is that small. */
export const UNDERFLOW = -(2 ** 30);
/**
 * A safety margin for logarithms that serve as bounds. Logarithms stay below 2^31, where a double's ulp is 2^−22, so
 * this covers 16 ulps: a few roundings, and a host whose Math.log2, exp, log1p and ** are each off by 4 ulps.
 * ECMAScript promises no accuracy for them, so this much is assumed, and test/host.test.ts checks it.
 */
export const LOG_MARGIN = 2 ** -18;

export function ball(sign: Sign, magnitude: Natural, exponent: number, error: number): Ball {
  // The error is NaN when an exact zero was multiplied by an unknown value.
  if (!(error < Number.POSITIVE_INFINITY)) return UNKNOWN;
  return magnitude.length === 0 ? aroundZero(error) : { sign, magnitude, exponent, error };
}

export function aroundZero(error: number): Ball {
  return { sign: 0, magnitude: natural.ZERO, exponent: 0, error };
}

/** The ball that contains every number. Operations propagate it, and the caller then retries with more precision. */
export const UNKNOWN: Ball = /* @__PURE__ */ aroundZero(Number.POSITIVE_INFINITY);
export const ZERO: Ball = /* @__PURE__ */ aroundZero(EXACT);

/** Returns an exact ball for a whole number from 1 to 1023, which is a single limb in every base. */
export function smallInteger(value: number): Ball {
  return { sign: 1, magnitude: Int32Array.of(value), exponent: 0, error: EXACT };
}

export const ONE: Ball = /* @__PURE__ */ smallInteger(1);

/** Adds two errors that are given as binary logarithms: returns an upper bound on log₂(2^a + 2^b). */
export function addErrors(a: number, b: number): number {
  const larger = Math.max(a, b);
  const log2Ratio = Math.min(a, b) - larger;
  // The margin alone covers a term that is 2^20 times smaller.
  return larger + LOG_MARGIN + (log2Ratio > -20 ? Math.log1p(Math.exp(log2Ratio * Math.LN2)) * Math.LOG2E : 0);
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

/** Returns −x if `sign` is negative, and otherwise x. */
export function negateIfNegative(x: Ball, sign: number): Ball {
  return sign < 0 ? ball(-x.sign as Sign, x.magnitude, x.exponent, x.error) : x;
}

export function negate(x: Ball): Ball {
  return negateIfNegative(x, -1);
}

/** The error is unchanged, because ||a| − |b|| ≤ |a − b|. */
export function abs(x: Ball): Ball {
  return negateIfNegative(x, x.sign);
}

/** Returns the exponent just above the centre's top limb, so that |centre| < limb^result. */
export function topExponent(x: Ball): number {
  return x.exponent + x.magnitude.length;
}
