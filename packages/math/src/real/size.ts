// Cheap measures of an exact number's size.
import type { BXCNumber } from '@bxc/arithmetic';
import { rational, rationalOf } from '@bxc/arithmetic/rational';

/** Returns the place of the first nonzero digit: 0 for the units, and −1 for the first digit after the point. */
export function leadingPlace(nonzero: BXCNumber): number {
  return rational.leadingPlace(rationalOf(nonzero));
}

/** About how many digits it takes to write a number as a fraction, found in constant time. */
export function sizeOf(value: BXCNumber): number {
  const { inner } = value;
  // A short value is measured as it is, because its long form would need a typed array.
  const x = inner.form === 'short' ? inner : rationalOf(value);
  const [limbs, denominatorLimbs] =
    x.form === 'short' ? [x.limbs.length, 1] : [x.magnitude.length, x.denominator.length];
  return (Math.max(limbs + x.exponent, limbs, -x.exponent) + denominatorLimbs - 1) * x.radix.digitsPerLimb;
}
