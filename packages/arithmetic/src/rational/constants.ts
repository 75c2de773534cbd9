// π and e by binary splitting (Haible and Papanikolaou 1998), in the limbs of the base that is asked for.
import { checkLength } from '../limits.ts';
import { add, subtract } from '../natural/add.ts';
import { divideByLimb } from '../natural/divide/by-limb.ts';
import { quotient } from '../natural/divide/index.ts';
import { multiply } from '../natural/multiply/index.ts';
import { multiplyByLimb } from '../natural/multiply/schoolbook.ts';
import { fromSafeInteger, type Natural, ONE, shiftLimbs } from '../natural/natural.ts';
import type { Radix } from '../natural/radix.ts';
import { type Run, sumTerms } from '../natural/series.ts';
import { sqrt } from '../natural/sqrt.ts';
import { compare } from './compare.ts';
import type { Target } from './precision.ts';
import type { Rational } from './rational.ts';
import { round } from './round.ts';

/** A constant times limb^limbs, to within APPROXIMATION_ERROR. */
type Approximation = (radix: Radix, limbs: number) => Natural;
/**
 * In units of the last limb, where L > 2^13 is the limb. Both constants lose under 1 to the last quotient's floor.
 * e loses under 1/L more to its tail. π loses under 2π√10005 ÷ L < 0.08 to the root, which is less than 2 too low and has
 * a spare limb; under 2π/L to cutting q and t, which keep a spare limb; and under 2^−40 to its tail, which starts two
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

/** The Chudnovskys' series: π = 426880 √10005 ÷ Σ, where each term gives over 47 bits. */
export function approximatePi(radix: Radix, limbs: number): Natural {
  const times = (x: Natural, factor: number): Natural => multiply(radix, x, fromSafeInteger(radix, factor));
  // 640320³ ÷ 24 passes 2^53.
  const cube = times(fromSafeInteger(radix, 640320 ** 2), 26680);
  const term = (k: number): Run => {
    if (k === 0) return { p: ONE, q: ONE, t: fromSafeInteger(radix, 13591409) };
    const p = times(fromSafeInteger(radix, (6 * k - 5) * (2 * k - 1)), 6 * k - 1);
    const q = Number.isSafeInteger(k * k * k) ? times(cube, k * k * k) : times(times(cube, k * k), k);
    return { p, q, t: times(p, 13591409 + 545140134 * k) };
  };
  const { q, t } = sumTerms(radix, { term, alternates: true }, 0, Math.ceil((limbs * Math.log2(radix.limb)) / 47) + 2);
  const unneeded = Math.max(0, q.length - limbs - 2);
  // The root's error is multiplied by π√10005, so it has a limb to spare.
  const root = times(inverseRoot(radix, 10005, limbs + 1), 426880 * 10005);
  return quotient(radix, shiftLimbs(multiply(radix, root, shiftLimbs(q, -unneeded)), -1), shiftLimbs(t, -unneeded));
}

export function approximateE(radix: Radix, limbs: number): Natural {
  // The terms from the nth on add up to less than 1 ÷ (n − 1)!.
  let terms = 2;
  for (let bits = 0; bits < (limbs + 1) * Math.log2(radix.limb); terms++) bits += Math.log2(terms);
  const term = (k: number): Run => ({ p: ONE, q: fromSafeInteger(radix, Math.max(1, k)), t: ONE });
  const { q, t } = sumTerms(radix, { term, alternates: false }, 0, terms);
  return quotient(radix, shiftLimbs(t, limbs), q);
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
