// Exact and correctly rounded square roots of rationals.
import { BXCError } from '../errors.ts';
import { checkLength } from '../limits.ts';
import { type Natural, shiftLimbs } from '../natural/natural.ts';
import { sqrt as naturalSqrt } from '../natural/sqrt.ts';
import { leadingPlace } from './compare.ts';
import { type CheckedPrecision, placesFor } from './precision.ts';
import { makeRational, type Rational } from './rational.ts';
import { roundHalves, scaledFloor } from './round.ts';

function exactRoot(x: Rational, square: Natural): Natural {
  const { floor, exact } = naturalSqrt(x.radix, square);
  if (exact) return floor;
  throw new BXCError('INEXACT', 'This square root is irrational. Give a precision, such as sqrt({ places: 20 }).');
}

export function sqrt(x: Rational, target: CheckedPrecision | undefined): Rational {
  const { radix } = x;
  if (x.sign < 0) throw new BXCError('OUT_OF_RANGE', 'A negative number has no real square root.');
  if (x.sign === 0) return x;
  if (!target) {
    const denominator = exactRoot(x, x.denominator);
    return makeRational(radix, 1, exactRoot(x, shiftLimbs(x.magnitude, x.exponent & 1)), x.exponent >> 1, denominator);
  }
  const leading = Math.floor(leadingPlace(x) / 2);
  const places = placesFor(target, leading);
  checkLength(places + Math.max(0, leading + 1));
  // ⌊2√y⌋ is ⌊√⌊4y⌋⌋, and is exact only if both floors were.
  const square = scaledFloor(x, 2 * places, 4);
  const { floor, exact } = naturalSqrt(radix, square.floor);
  return roundHalves(radix, 1, { floor, exact: exact && square.exact }, places, target.rounding);
}
