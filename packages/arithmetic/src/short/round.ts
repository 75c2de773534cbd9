// Rounds short values, and quotients that are still in the kernel's memory.
import { fromLimbs, type Short, scratch, type Value, writeLimbs } from '../forms.ts';
import { digitCount } from '../natural/digits.ts';
import type { Radix } from '../natural/radix.ts';
import { type CheckedPrecision, placesFor } from '../rational/precision.ts';
import type { Sign } from '../rational/rational.ts';
import { roundedLimb } from '../rational/round.ts';

export const round = (x: Short, target: CheckedPrecision): Value => {
  writeLimbs(x.limbs, scratch, 0, 0);
  return roundLimbs(x.radix, x.signum, scratch, 0, x.limbs.length, x.exponent, target);
};

/**
 * Rounds limbs[from, end), whose top limb is not 0. It overwrites them and the element after them. `origin` is the
 * exponent of index 0 of the array.
 */
export const roundLimbs = (
  radix: Radix,
  sign: Sign,
  limbs: Int32Array,
  from: number,
  end: number,
  origin: number,
  target: CheckedPrecision,
): Value => {
  const { limb, digitsPerLimb, powers } = radix;
  let start = from;
  while (limbs[start] === 0) start++;
  const places = target.significant
    ? placesFor(target, origin * digitsPerLimb + digitCount(radix, limbs, end) - 1)
    : target.digits;
  // The last place to keep is in the limb that has this exponent.
  const exponent = Math.floor((0 - places) / digitsPerLimb);
  if (exponent - origin < start) return fromLimbs(radix, sign, limbs, start, end, origin);
  // All values that lie more than a limb below the last place round alike, so one just below it can stand in.
  if (exponent - origin > end) limbs[end - 1] = 1;
  const lowest = Math.min(exponent - origin, end);
  limbs[end] = 0;
  limbs[lowest] = roundedLimb(
    radix,
    sign,
    limbs,
    start,
    lowest,
    powers[0 - places - exponent * digitsPerLimb],
    target.rounding,
  );
  for (let i = lowest; limbs[i] === limb; i++) {
    limbs[i] = 0;
    limbs[i + 1]++;
  }
  return fromLimbs(radix, sign, limbs, lowest, end + 1, exponent - lowest);
};
