// Rounding. Every mode is decided by the sign, the digits that are kept, and how the discarded part compares with half
// a unit in the last place. For a terminating value, the limbs show this directly. Any other value is first divided to
// get its count of half units.
import { checkLength, MAX_DIGITS } from '../limits.ts';
import { add } from '../natural/add.ts';
import { shiftDigits } from '../natural/digits.ts';
import { divideByLimb } from '../natural/divide/by-limb.ts';
import type { Floor } from '../natural/divide/division.ts';
import { floorQuotient } from '../natural/divide/index.ts';
import { multiplyByLimb } from '../natural/multiply/schoolbook.ts';
import { copyOf, isOdd, lowZeroLimbs, ONE, shiftLimbs, trimmed } from '../natural/natural.ts';
import type { Radix } from '../natural/radix.ts';
import { leadingPlace } from './compare.ts';
import { type CheckedPrecision, placesFor, type Rounding } from './precision.ts';
import type { Rational } from './rational.ts';
import { fromNatural, makeRational, type Ratio, type Sign, shift, terminates } from './rational.ts';

/** ⌊|x| × base^digits × factor⌋, for a factor below the limb. */
export function scaledFloor(x: Ratio, digits: number, factor = 1): Floor {
  const { radix } = x;
  const limbs = Math.floor(digits / radix.digitsPerLimb);
  const exponent = x.exponent + limbs;
  const scaled = multiplyByLimb(radix, shiftDigits(radix, x.magnitude, digits - limbs * radix.digitsPerLimb), factor);
  const whole = floorQuotient(radix, shiftLimbs(scaled, exponent), x.denominator);
  return lowZeroLimbs(scaled) >= -exponent ? whole : { floor: whole.floor, exact: false };
}

/** How the discarded part compares with half a unit in the last place. */
export type Excess = 'none' | 'belowHalf' | 'half' | 'aboveHalf';

/**
 * Returns whether to round away from zero. `isOdd` is the parity of the units that are kept, and matters only on a tie.
 */
export function roundsOutward(rounding: Rounding, isNegative: boolean, excess: Excess, isOdd: boolean): boolean {
  if (excess === 'none' || rounding === 'trunc') return false;
  if (rounding === 'expand') return true;
  if (rounding === 'ceil' || rounding === 'floor') return isNegative === (rounding === 'floor');
  if (excess !== 'half') return excess === 'aboveHalf';
  if (rounding === 'halfCeil' || rounding === 'halfFloor') return isNegative === (rounding === 'halfFloor');
  return rounding === 'halfEven' ? isOdd : rounding === 'halfExpand';
}

/**
 * Rounds a value that is given as its count of half units in the last place. That count and whether it is exact
 * settle every mode, even in an odd base, where no digit marks the half.
 */
export function roundHalves(radix: Radix, sign: Sign, halves: Floor, places: number, rounding: Rounding): Rational {
  const { quotient: units, remainder } = divideByLimb(radix, halves.floor, 2);
  const excess = remainder.length > 0 ? (halves.exact ? 'half' : 'aboveHalf') : halves.exact ? 'none' : 'belowHalf';
  const roundsAway = roundsOutward(rounding, sign < 0, excess, excess === 'half' && isOdd(radix, units));
  return shift(fromNatural(radix, roundsAway ? add(radix, units, ONE) : units, sign), -places);
}

/**
 * Compares the discarded part with half of `unit`. That part is `discarded`, taken from the limb at index `end`,
 * followed by the lower limbs. `start` is the index of the lowest limb that is not 0.
 */
function excessOf({ limb }: Radix, x: Int32Array, start: number, end: number, discarded: number, unit: number): Excess {
  // In an odd base, one half is an infinite sequence of limbs that all equal (limb − 1)/2.
  let excessOverHalf = 2 * discarded - unit;
  let at = end;
  while (excessOverHalf === -1 && at > start) excessOverHalf = 2 * x[--at] - limb;
  if (excessOverHalf >= 0) return excessOverHalf > 0 || start < at ? 'aboveHalf' : 'half';
  return discarded > 0 || start < end ? 'belowHalf' : 'none';
}

/**
 * Returns the limb at index `lowest`, rounded to a multiple of `unit`. The result may equal the limb size. `start` is
 * the index of the lowest limb that is not 0.
 */
export function roundedLimb(
  radix: Radix,
  sign: Sign,
  limbs: Int32Array,
  start: number,
  lowest: number,
  unit: number,
  rounding: Rounding,
): number {
  const discarded = limbs[lowest] % unit;
  const kept = limbs[lowest] - discarded;
  const excess = excessOf(radix, limbs, start, lowest, discarded, unit);
  // Only an even base has ties here, and there the lowest limb tells whether the units are odd.
  const isOddTie = excess === 'half' && (kept / unit) % 2 === 1;
  return roundsOutward(rounding, sign < 0, excess, isOddTie) ? kept + unit : kept;
}

/**
 * Rounds a terminating value without dividing. The last place to keep is worth `unit` in the limb at index `lowest`.
 */
function roundLimbs(x: Ratio, lowest: number, unit: number, rounding: Rounding): Rational {
  const { radix, sign, magnitude } = x;
  const last = roundedLimb(radix, sign, magnitude, lowZeroLimbs(magnitude), lowest, unit, rounding);
  const kept = copyOf(magnitude, lowest, magnitude.length);
  const carries = last === radix.limb;
  kept[0] = carries ? last - 1 : last;
  return makeRational(radix, sign, carries ? add(radix, kept, ONE) : trimmed(kept), x.exponent + lowest);
}

export function roundToPlaces(x: Ratio, places: number, rounding: Rounding): Rational {
  const { radix } = x;
  if (x.sign === 0) return makeRational(radix, 0, x.magnitude, 0);
  if (terminates(x)) {
    const limbs = Math.floor(-places / radix.digitsPerLimb);
    const lowest = limbs - x.exponent;
    if (lowest < 0) return makeRational(radix, x.sign, x.magnitude, x.exponent);
    if (lowest < x.magnitude.length)
      return roundLimbs(x, lowest, radix.powers[-places - limbs * radix.digitsPerLimb], rounding);
  }
  if (places + (x.magnitude.length + Math.abs(x.exponent)) * radix.digitsPerLimb > MAX_DIGITS) {
    checkLength(places + Math.max(0, leadingPlace(x) + 1));
  }
  return roundHalves(radix, x.sign, scaledFloor(x, places, 2), places, rounding);
}

export function round(x: Ratio, target: CheckedPrecision): Rational {
  const places = x.sign !== 0 && target.significant ? placesFor(target, leadingPlace(x)) : target.digits;
  return roundToPlaces(x, places, target.rounding);
}
