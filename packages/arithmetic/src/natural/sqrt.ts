// The root of the top half of x is the top half of its root. From that guess g, one step of Newton's, (g + x ÷ g) ÷ 2,
// doubles the digits that are right and never falls short, so squaring shows how much to take off.
import { add, subtract } from './add.ts';
import { divideByLimb } from './divide/by-limb.ts';
import type { Floor } from './divide/division.ts';
import { quotient } from './divide/index.ts';
import { multiply } from './multiply/index.ts';
import { approximate, compare, fromSafeInteger, type Natural, ONE, shiftLimbs } from './natural.ts';
import type { Radix } from './radix.ts';

export function sqrt(radix: Radix, x: Natural): Floor {
  for (let floor = overestimate(radix, x); ; floor = subtract(radix, floor, ONE)) {
    const order = compare(multiply(radix, floor, floor), x);
    if (order <= 0) return { floor, exact: order === 0 };
  }
}

/** At least ⌊√x⌋, and at most a few more. */
function overestimate(radix: Radix, x: Natural): Natural {
  const dropped = (x.length - 1) >> 2;
  // Four limbs have a root below 2^52, which a double misses by less than 3.
  if (dropped <= 0) return fromSafeInteger(radix, Math.ceil(Math.sqrt(approximate(radix, x)) * (1 + 2 ** -50)));
  // A guess at most limb^dropped too high is at most 1/2 too high after one Newton step.
  const guess = add(radix, sqrt(radix, shiftLimbs(x, -2 * dropped)).floor, ONE);
  const partner = quotient(radix, shiftLimbs(x, -dropped), guess);
  return divideByLimb(radix, add(radix, shiftLimbs(guess, dropped), partner), 2).quotient;
}
