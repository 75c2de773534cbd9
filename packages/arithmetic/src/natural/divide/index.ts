// Chooses a division algorithm by the lengths of the operands. Every divisor must be greater than zero.
import { reaches } from '../../kernel/select.ts';
import { compare, fromSafeInteger, type Natural, section, ZERO } from '../natural.ts';
import type { Radix } from '../radix.ts';
import { divideByLimb, remainderByLimb } from './by-limb.ts';
import { type Division, type Floor, floorOf } from './division.ts';
import { longDivision } from './knuth.ts';
import { newton, newtonFloor, prepareDivisor } from './newton.ts';

function shouldUseNewton(divisor: Natural, quotientLength: number): boolean {
  return divisor.length >= 2 && quotientLength >= 2 && reaches('newton', Math.min(divisor.length, quotientLength));
}

export function divide(radix: Radix, x: Natural, y: Natural, needsQuotient = true): Division {
  if (compare(x, y) < 0) return { quotient: ZERO, remainder: x };
  if (y.length === 1) return divideByLimb(radix, x, y[0]);
  const quotientLength = x.length - y.length + 1;
  return shouldUseNewton(y, quotientLength)
    ? newton(radix, x, prepareDivisor(radix, y, quotientLength))
    : longDivision(radix, x, y, needsQuotient);
}

/** Returns ⌊x ÷ y⌋. For long operands this is cheaper than `divide`, because it skips the remainder. */
export function floorQuotient(radix: Radix, x: Natural, y: Natural): Floor {
  const quotientLength = x.length - y.length + 1;
  const dropped = y.length - quotientLength - 2;
  if (quotientLength > 0 && dropped > 0 && !shouldUseNewton(y, quotientLength)) {
    // Divide the leading limbs only. The dropped limbs reduce that remainder by less than the quotient, so a larger
    // remainder proves that the quotient is right.
    const leading = divide(radix, section(x, dropped), section(y, dropped));
    if (compare(leading.remainder, leading.quotient) > 0) return { floor: leading.quotient, exact: false };
  }
  if (!shouldUseNewton(y, quotientLength)) return floorOf(divide(radix, x, y));
  return newtonFloor(radix, x, prepareDivisor(radix, y, quotientLength));
}

export function quotient(radix: Radix, x: Natural, y: Natural): Natural {
  return floorQuotient(radix, x, y).floor;
}

export function remainder(radix: Radix, x: Natural, y: Natural): Natural {
  return y.length === 1
    ? fromSafeInteger(radix, remainderByLimb(radix, x, y[0]))
    : divide(radix, x, y, false).remainder;
}

/** Returns a function that divides by y, for quotients of up to that length. It computes the reciprocal only once. */
export function prepareDivision(radix: Radix, y: Natural, quotientLength: number): (x: Natural) => Division {
  // When the reciprocal is reused, Newton's method is faster from half the usual threshold.
  if (y.length < 2 || !reaches('newton', 2 * y.length)) return (x: Natural): Division => divide(radix, x, y);
  const inverse = prepareDivisor(radix, y, quotientLength, 1);
  return (x: Natural): Division => newton(radix, x, inverse);
}
