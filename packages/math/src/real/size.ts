import type { BXCNumber } from '@bxc/arithmetic';
import { rational, rationalOf } from '@bxc/arithmetic/rational';

/** The power of the base of the first digit that is not zero. */
export function leadingPlace(nonzero: BXCNumber): number {
  return rational.leadingPlace(rationalOf(nonzero));
}

/** About how many digits it takes to write a number as a fraction, found in constant time. */
export function sizeOf(value: BXCNumber): number {
  const { radix, magnitude, exponent, denominator } = rationalOf(value);
  const numeratorLimbs = Math.max(magnitude.length + exponent, magnitude.length, -exponent);
  return (numeratorLimbs + denominator.length - 1) * radix.digitsPerLimb;
}
