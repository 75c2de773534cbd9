// π and e by binary splitting (Haible and Papanikolaou 1998), in the limbs of the base that is asked for.
import { checkLength } from '../limits.ts';
import { add, subtract } from '../natural/add.ts';
import { divideByLimb } from '../natural/divide/by-limb.ts';
import { quotient } from '../natural/divide/index.ts';
import { multiply } from '../natural/multiply/index.ts';
import { multiplyByLimb } from '../natural/multiply/schoolbook.ts';
import { fromSafeInteger, type Natural, ONE, shiftLimbs } from '../natural/natural.ts';
import type { Radix } from '../natural/radix.ts';
import { sumSeries } from '../natural/series/index.ts';
import { type Linear, type Series, scaled } from '../natural/series/series.ts';
import { sqrt } from '../natural/sqrt.ts';
import { compare } from './compare.ts';
import type { Target } from './precision.ts';
import type { Rational } from './rational.ts';
import { round } from './round.ts';

/** A constant times limb^limbs, to within APPROXIMATION_ERROR. */
type Approximation = (radix: Radix, limbs: number) => Natural;
/**
 * In units of the last limb, where L > 2^13 is the limb. Both constants lose under 1 to the last quotient's floor.
 * e loses under 3/L more to its tail and its sum. π loses under 2π√10005 ÷ L < 0.08 to the root, which is less than 2 too low and has
 * a spare limb; under 4π/L to the sum and to cutting its terms, which keep a spare limb; and under 2^−40 to its tail, which starts two
 * terms late. So neither is off by 1.1.
 */
export const APPROXIMATION_ERROR = 4;

/**
 * limb^limbs ÷ √a, less than 2 too low, for a below the limb. Newton's step r + r(1 − ar²)/2 needs no division, and never
 * overshoots. It squares the error, which the two spare limbs of `half` make negligible beside the step's own floor.
 */
function inverseRoot(radix: Radix, a: number, limbs: number): Natural {
  if (limbs <= 5) return sqrt(radix, divideByLimb(radix, shiftLimbs(ONE, 2 * limbs), a).quotient).floor;
  const half = (limbs >> 1) + 2;
  const rough = inverseRoot(radix, a, half);
  const shortfall = subtract(radix, ONE, multiplyByLimb(radix, multiply(radix, rough, rough), a), 2 * half);
  const correction = divideByLimb(radix, shiftLimbs(multiply(radix, rough, shortfall), limbs - 3 * half), 2).quotient;
  return add(radix, rough, correction, limbs - half);
}

const K: Linear = [1, 0];

/** The Chudnovskys' series: π = 426880 √10005 ÷ Σ, where each term gives over 47 bits. */
export function approximatePi(radix: Radix, limbs: number): Natural {
  const times = (x: Natural, factor: number): Natural => multiply(radix, x, fromSafeInteger(radix, factor));
  const series: Series = {
    p: {
      factors: [
        [6, -5],
        [2, -1],
        [6, -1],
      ],
    },
    // 640320³ ÷ 24 passes 2^53.
    q: { scale: scaled(times(fromSafeInteger(radix, 640320 ** 2), 26680)), factors: [K, K, K] },
    weight: [[545140134, 13591409]],
    alternates: true,
  };
  const { q, t } = sumSeries(radix, series, Math.ceil((limbs * Math.log2(radix.limb)) / 47) + 2, limbs);
  // Term 0 is 13591409, which is more than the sum from any other. Both parts are counted in units of this limb.
  const unit = q.exponent + q.magnitude.length - limbs - 2;
  const top = shiftLimbs(q.magnitude, q.exponent - unit);
  const bottom = subtract(radix, times(top, 13591409), shiftLimbs(t.magnitude, t.exponent - unit));
  // The root's error is multiplied by π√10005, so it has a limb to spare.
  const root = times(inverseRoot(radix, 10005, limbs + 1), 426880 * 10005);
  return quotient(radix, shiftLimbs(multiply(radix, root, top), -1), bottom);
}

export function approximateE(radix: Radix, limbs: number): Natural {
  // The terms from the nth on add up to less than 1 ÷ (n − 1)!.
  let terms = 2;
  for (let bits = 0; bits < (limbs + 1) * Math.log2(radix.limb); terms++) bits += Math.log2(terms);
  const { q, t } = sumSeries(
    radix,
    { p: { factors: [] }, q: { factors: [K] }, weight: [], alternates: false },
    terms,
    limbs + 1,
  );
  const shift = limbs + t.exponent - q.exponent;
  return add(radix, ONE, quotient(radix, shiftLimbs(t.magnitude, shift), q.magnitude), limbs);
}

/** Adds guard limbs until both ends of the error round alike, which they must, since the constant is irrational. */
export function roundConstant(approximate: Approximation, radix: Radix, target: Target): Rational {
  const places = Math.max(0, target.significant ? target.digits - 1 : target.digits);
  checkLength(places + 1);
  const error = fromSafeInteger(radix, APPROXIMATION_ERROR);
  for (let guard = 2; ; guard *= 2) {
    const limbs = Math.ceil(places / radix.digitsPerLimb) + guard;
    const value = approximate(radix, limbs);
    const [low, high] = [subtract(radix, value, error), add(radix, value, error)].map(
      (magnitude: Natural): Rational =>
        round({ radix, sign: 1, magnitude, exponent: -limbs, denominator: ONE }, target),
    );
    if (compare(low, high) === 0) return low;
  }
}

export function pi(radix: Radix, target: Target): Rational {
  return roundConstant(approximatePi, radix, target);
}

export function e(radix: Radix, target: Target): Rational {
  return roundConstant(approximateE, radix, target);
}
