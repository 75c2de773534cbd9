import { digitCount, type Radix } from '@bxc/arithmetic/natural';
import { type Rational, rational } from '@bxc/arithmetic/rational';

/** Returns base^exponent, computed in `radix`. */
export function powerIn(radix: Radix, base: number, exponent: number): Rational {
  return rational.power(rational.fromSafeInteger(radix, base), exponent);
}

/** Returns how many digits are needed for every integer below `limit`: the least n with base^n ≥ limit. */
export function digitsBelow(limit: Rational): number {
  const largest = rational.subtract(limit, rational.fromSafeInteger(limit.radix, 1));
  return digitCount(limit.radix, rational.wholeMagnitude(largest));
}
