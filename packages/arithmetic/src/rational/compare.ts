// Compares rationals, and finds their order of magnitude.
import { digitCount, shiftDigits } from '../natural/digits.ts';
import { multiply } from '../natural/multiply/index.ts';
import { compare as compareNaturals, compareShifted, isOne, logarithm } from '../natural/natural.ts';
import type { Ratio, Rational, Sign } from './rational.ts';

export function compare(x: Rational, y: Rational): Sign {
  if (x.sign !== y.sign) return x.sign < y.sign ? -1 : 1;
  if (x.sign === 0) return 0;
  const sameDenominator = x.denominator === y.denominator || compareNaturals(x.denominator, y.denominator) === 0;
  const a = sameDenominator ? x.magnitude : multiply(x.radix, x.magnitude, y.denominator);
  const b = sameDenominator ? y.magnitude : multiply(x.radix, y.magnitude, x.denominator);
  const order = compareShifted(a, b, x.exponent - y.exponent);
  return order === 0 ? 0 : order > 0 === x.sign > 0 ? 1 : -1;
}

/** Returns the exponent of the first significant digit of x ≠ 0. In decimal that is 2 for 123, and −1 for 1/3. */
export function leadingPlace({ radix, magnitude, exponent, denominator }: Ratio): number {
  if (isOne(denominator)) return exponent * radix.digitsPerLimb + digitCount(radix, magnitude) - 1;
  const lengthDifference = digitCount(radix, magnitude) - digitCount(radix, denominator);
  const order = compareNaturals(shiftDigits(radix, magnitude, -lengthDifference), denominator);
  return exponent * radix.digitsPerLimb + lengthDifference - (order < 0 ? 1 : 0);
}

/** An estimate of log₂|x|, for x ≠ 0. */
export function binaryLogarithm({ radix, magnitude, exponent, denominator }: Ratio): number {
  return (logarithm(radix, magnitude) - logarithm(radix, denominator) + exponent * Math.log(radix.limb)) / Math.LN2;
}
