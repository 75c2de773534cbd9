// π and e by binary splitting (Haible and Papanikolaou 1998), in the limbs of the base that is asked for.
import { checkLength } from '../limits.ts';
import { add, subtract } from '../natural/add.ts';
import { quotient } from '../natural/divide/index.ts';
import { multiply, multiplyEach } from '../natural/multiply/index.ts';
import { fromSafeInteger, type Natural, ONE, shiftLimbs, ZERO } from '../natural/natural.ts';
import type { Radix } from '../natural/radix.ts';
import { sumSeries } from '../natural/series/index.ts';
import { type Linear, type Series, scaled } from '../natural/series/series.ts';
import { compare } from './compare.ts';
import type { CheckedPrecision } from './precision.ts';
import type { Rational } from './rational.ts';
import { round } from './round.ts';

/** A constant times limb^limbs, to within APPROXIMATION_ERROR. */
type Approximation = (radix: Radix, limbs: number) => Natural;
/**
 * A bound on the error of both approximations, in units of the last limb. With L > 2^13 the limb size:
 * - Both lose under 1 when the final quotient is rounded down.
 * - e loses under 3/L more to the series' tail and its truncated sum.
 * - π loses under 4π/L to the square root. It loses under 5π/L to the sum and to truncating its terms and the divisor,
 * which all keep a guard limb. It loses under 2^−40 to the tail, because two extra terms are summed.
 * So both errors are below 1.1.
 */
export const APPROXIMATION_ERROR = 4;

const times = (radix: Radix, x: Natural, factor: number): Natural => multiply(radix, x, fromSafeInteger(radix, factor));

/**
 * Returns x and y such that x + y√10005 = (4001 + 40√10005)^n. They satisfy Pell's equation x² − 10005y² = 1, so x/y
 * approximates √10005 with a relative error below 1/x².
 */
function pellPair(radix: Radix, n: number): Natural[] {
  if (n === 0) return [ONE, ZERO];
  const half = pellPair(radix, n >> 1);
  const [twiceSquare, y] = multiplyEach(radix, half, half[0]).map((product: Natural) => add(radix, product, product));
  const x = subtract(radix, twiceSquare, ONE);
  if (n % 2 === 0) return [x, y];
  return [
    add(radix, times(radix, x, 4001), times(radix, y, 40 * 10005)),
    add(radix, times(radix, x, 40), times(radix, y, 4001)),
  ];
}

const K: Linear = [1, 0];

/** The Chudnovskys' series: π = 426880 √10005 ÷ Σ, where each term gives over 47 bits. */
export function approximatePi(radix: Radix, limbs: number): Natural {
  const limbBits = Math.log2(radix.limb);
  const series: Series = {
    p: {
      factors: [
        [6, -5],
        [2, -1],
        [6, -1],
      ],
    },
    // 640320³ ÷ 24 passes 2^53.
    q: { scale: scaled(times(radix, fromSafeInteger(radix, 640320 ** 2), 26680)), factors: [K, K, K] },
    weight: [[545140134, 13591409]],
    alternates: true,
  };
  const { q, t } = sumSeries(radix, series, Math.ceil((limbs * limbBits) / 47) + 2, limbs);
  // Term 0 is 13591409, which exceeds every tail of the series. The numerator and denominator below are in units of
  // limb^unit.
  const unit = q.exponent + q.magnitude.length - limbs - 2;
  const numerator = shiftLimbs(q.magnitude, q.exponent - unit);
  const denominator = subtract(radix, times(radix, numerator, 13591409), shiftLimbs(t.magnitude, t.exponent - unit));
  // x is over half of 8001^n, and 8001² is over 2^25.9.
  const [x, y] = pellPair(radix, Math.ceil(((limbs + 1) * limbBits) / 25.9));
  const divisor = scaled(multiply(radix, denominator, y), 0, limbs + 2);
  const dividend = multiply(radix, numerator, times(radix, x, 426880));
  return quotient(radix, shiftLimbs(dividend, limbs - divisor.exponent), divisor.magnitude);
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

/**
 * Adds guard limbs until both ends of the error interval round to the same value. The loop ends because the constant is
 * irrational.
 */
export function roundConstant(approximate: Approximation, radix: Radix, target: CheckedPrecision): Rational {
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

export function pi(radix: Radix, target: CheckedPrecision): Rational {
  return roundConstant(approximatePi, radix, target);
}

export function e(radix: Radix, target: CheckedPrecision): Rational {
  return roundConstant(approximateE, radix, target);
}
