// Cheap measures of an exact number's size.
import type { BXCNumber } from '@bxc/arithmetic';
import { rational, rationalOf } from '@bxc/arithmetic/rational';

/** Returns the place of the first nonzero digit: 0 for the units, and −1 for the first digit after the point. */
export function leadingPlace(nonzero: BXCNumber): number {
  return rational.leadingPlace(rationalOf(nonzero));
}

/** About how many digits it takes to write a number as a fraction, found in constant time. */
export function sizeOf(value: BXCNumber): number {
  const { radix, magnitude, exponent, denominator } = rationalOf(value);
  const numeratorLimbs = Math.max(magnitude.length + exponent, magnitude.length, -exponent);
  return (numeratorLimbs + denominator.length - 1) * radix.digitsPerLimb;
}
