// Fast paths for a long number and a whole number that fits one limb, the usual case in loops. The short operand is
// used directly, without being converted to limbs.
import { divideByLimb, remainderByLimb } from '../natural/divide/by-limb.ts';
import { multiplyByLimb } from '../natural/multiply/schoolbook.ts';
import { fromNatural, makeRational, type Rational, wholeMagnitude } from './rational.ts';

/** Requires a terminating x, and a factor from 1 to the limb. */
export function productByLimb(x: Rational, factor: number): Rational {
  return makeRational(x.radix, x.sign, multiplyByLimb(x.radix, x.magnitude, factor), x.exponent);
}

/** Requires a whole x, and a divisor from 1 to the limb. */
export function quotientByLimb(x: Rational, divisor: number): Rational {
  return fromNatural(x.radix, divideByLimb(x.radix, wholeMagnitude(x), divisor).quotient, x.sign);
}

/** Returns the remainder of `quotientByLimb`, which has the sign of x. */
export function signedRemainderByLimb(x: Rational, divisor: number): number {
  return x.sign * remainderByLimb(x.radix, wholeMagnitude(x), divisor);
}
