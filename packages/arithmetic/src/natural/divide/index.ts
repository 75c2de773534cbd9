import { reaches } from '../../kernel/select.ts';
import { compare, fromSafeInteger, type Natural, section, ZERO } from '../natural.ts';
import type { Radix } from '../radix.ts';
import { divideByLimb, remainderByLimb } from './by-limb.ts';
import { type Division, type Floor, floorOf } from './division.ts';
import { longDivision } from './knuth.ts';
import { newton, newtonFloor, prepareDivisor } from './newton.ts';

// Every divisor here is greater than zero.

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

/** ⌊x ÷ y⌋, which for long operands is cheaper without the remainder. */
export function floorQuotient(radix: Radix, x: Natural, y: Natural): Floor {
  const quotientLength = x.length - y.length + 1;
  const dropped = y.length - quotientLength - 2;
  if (quotientLength > 0 && dropped > 0 && !shouldUseNewton(y, quotientLength)) {
    // The dropped limbs take less than the quotient from the leading limbs' remainder, so a larger one settles it.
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

/** For many divisions by y with quotients up to that length: the reciprocal is found once. */
export function prepareDivision(radix: Radix, y: Natural, quotientLength: number): (x: Natural) => Division {
  // With the reciprocal paid for, Newton's method wins from half the usual size.
  if (y.length < 2 || !reaches('newton', 2 * y.length)) return (x: Natural): Division => divide(radix, x, y);
  const inverse = prepareDivisor(radix, y, quotientLength, 1);
  return (x: Natural): Division => newton(radix, x, inverse);
}
