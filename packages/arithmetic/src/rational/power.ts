// Exact whole powers of rationals.
import { divisionByZero } from '../errors.ts';
import { checkLength } from '../limits.ts';
import { bitsPerLimb } from '../natural/bits.ts';
import { lowZeroDigits, shiftDigits } from '../natural/digits.ts';
import { isOne, logarithm, type Natural, fromSafeInteger as naturalFromInteger } from '../natural/natural.ts';
import { power as naturalPower } from '../natural/power.ts';
import type { Radix } from '../natural/radix.ts';
import { divide } from './divide.ts';
import { fromSafeInteger, lowestPlace, makeRational, type Rational, shift, spanOf } from './rational.ts';

/** Returns the magnitude without its trailing zero digits, which would only make the power's products longer. */
function significantDigits({ radix, magnitude }: Rational): Natural {
  return shiftDigits(radix, magnitude, -lowZeroDigits(radix, magnitude));
}

/** Estimates the length of x^exponent, measured as for the limit on digits. */
export function powerLength(x: Rational, exponent: number): number {
  const { radix } = x;
  if (x.sign === 0) return 0;
  if (exponent < 0) return powerLength(divide(fromSafeInteger(radix, 1), x), -exponent);
  const count = Math.min(exponent, Number.MAX_SAFE_INTEGER);
  const place = lowestPlace(x) * count;
  const digitsPerNat = count / Math.log(radix.base);
  const span = spanOf(place + logarithm(radix, significantDigits(x)) * digitsPerNat, place);
  return Math.max(span, logarithm(radix, x.denominator) * digitsPerNat);
}

/** Returns x^exponent. Pass `isOdd` when the exponent may be too large for a double to keep its parity. */
export function power(x: Rational, exponent: number, isOdd: boolean = exponent % 2 !== 0): Rational {
  const { radix } = x;
  const one = fromSafeInteger(radix, 1);
  if (exponent === 0) return one;
  if (x.sign === 0 && exponent < 0) throw divisionByZero();
  if (x.sign === 0 || exponent === 1) return x;
  if (exponent < 0) return power(divide(one, x), -exponent, isOdd);

  const digits = significantDigits(x);
  const sign = isOdd ? x.sign : 1;
  if (isOne(digits) && isOne(x.denominator) && lowestPlace(x) === 0) return fromSafeInteger(radix, sign);
  checkLength(powerLength(x, exponent));
  const denominator = naturalPower(radix, x.denominator, exponent);
  const whole = makeRational(radix, sign, naturalPower(radix, digits, exponent), 0, denominator);
  return shift(whole, lowestPlace(x) * exponent);
}

/** Returns 2^exponent. If the base is a power of two, this only sets one bit. */
export function powerOfTwo(radix: Radix, exponent: number): Rational {
  if (radix.root !== 2) return power(fromSafeInteger(radix, 2), exponent);
  checkLength(Math.abs(exponent) / Math.log2(radix.base) - 1);
  const limbs = Math.floor(exponent / bitsPerLimb(radix));
  return makeRational(radix, 1, naturalFromInteger(radix, 2 ** (exponent - limbs * bitsPerLimb(radix))), limbs);
}
