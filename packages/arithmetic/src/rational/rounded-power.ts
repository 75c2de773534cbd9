// Rounds a whole power without computing it exactly. Exponentiating once with every product rounded down, and once with
// every product rounded up, gives two bounds. The precision grows until they round to the same value. That happens even
// on a rounding boundary, because such a value has few digits and is eventually computed exactly.
import { checkLength, MAX_DIGITS } from '../limits.ts';
import { naturalToDigits } from '../natural/digits.ts';
import { radixOf } from '../natural/radix.ts';
import { rebase } from '../natural/rebase.ts';
import { multiply } from './arithmetic.ts';
import { binaryLogarithm, compare, leadingPlace } from './compare.ts';
import { divide } from './divide.ts';
import { toNumber } from './native.ts';
import { power, powerLength } from './power.ts';
import type { CheckedPrecision } from './precision.ts';
import { fromSafeInteger, isOdd, type Rational, shift, wholeMagnitude, withSign } from './rational.ts';
import { round } from './round.ts';

/** Bounds are used only if the exact power would have over this many times their digits. */
const MIN_LENGTH_RATIO_FOR_BOUNDS = 16;

/**
 * Estimates how many places from the point the first digit of x^n is. `partial` is x raised to the first `done` bits of
 * n.
 */
function finalDistance(partial: Rational, bits: ArrayLike<number>, done: number): number {
  const exponent = (length: number): number =>
    Array.from(bits)
      .slice(0, length)
      .reduce((sum: number, bit: number) => 2 * sum + bit);
  const ratio = exponent(bits.length) / exponent(done);
  // Exponents past the range of a double give NaN.
  return (Math.abs(binaryLogarithm(partial)) * ratio) / Math.log2(partial.radix.base) || Number.POSITIVE_INFINITY;
}

/**
 * Returns a bound on x^n, for x > 0 and the bits of n. It stops early once the value is so small that all smaller
 * values round the same way.
 */
function boundOnPower(
  x: Rational,
  bits: ArrayLike<number>,
  working: CheckedPrecision,
  target: CheckedPrecision,
): Rational {
  const start = round(x, working);
  let result = start;
  for (let i = 1; i < bits.length; i++) {
    const place = leadingPlace(result);
    if (!target.significant && place < Math.min(0, -target.digits) - 2)
      return shift(fromSafeInteger(x.radix, 1), Math.min(0, -target.digits) - 2);
    // Each squaring that is left doubles the distance from the point.
    const distance = place > 0 ? place : target.significant ? -place - 1 : 0;
    const minLength = distance * 2 ** (bits.length - i);
    // `minLength` can be several times too low, so the error message uses the closer estimate from the logarithm.
    if (minLength > MAX_DIGITS) checkLength(Math.max(minLength, finalDistance(result, bits, i)));
    if (distance > 0) checkLength(minLength);
    result = round(multiply(result, result), working);
    if (bits[i] === 1) result = round(multiply(result, start), working);
  }
  return result;
}

/** x^exponent, correctly rounded, for a whole exponent. */
export function roundedPower(x: Rational, exponent: Rational, target: CheckedPrecision): Rational {
  const { radix } = x;
  const count = toNumber(exponent);
  const length = powerLength(x, count);
  const binary = radixOf(2);
  const bits = naturalToDigits(binary, rebase(wholeMagnitude(exponent), radix, binary));
  const sign = isOdd(exponent) ? x.sign : 1;
  let digits = Math.max(0, target.digits) + Math.ceil(bits.length / Math.log2(radix.base)) + 2 * radix.digitsPerLimb;
  while (length > Math.min(MIN_LENGTH_RATIO_FOR_BOUNDS * digits, MAX_DIGITS)) {
    checkLength(digits);
    const positiveBase = withSign(count < 0 ? divide(fromSafeInteger(radix, 1), x) : x, 1);
    const [low, high] = (['floor', 'ceil'] as const).map((rounding): Rational => {
      const bound = boundOnPower(positiveBase, bits, { digits, significant: true, rounding }, target);
      return round(withSign(bound, sign), target);
    });
    if (compare(low, high) === 0) return low;
    digits += Math.max(digits, target.significant || low.sign === 0 ? 0 : leadingPlace(low));
  }
  return round(power(x, count, isOdd(exponent)), target);
}
