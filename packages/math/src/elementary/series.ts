// Sums power series Σ cₖxᵏ with c₀ = 1 and cₖ ≤ cₖ₋₁, for |x| ≤ 1/4. The terms after any term then add up to at most a
// third of it, and the sum's derivative is at most Σ k ÷ 4^(k−1), which is below 2.
import { type Natural, natural } from '@bxc/arithmetic/natural';
import type { Sign } from '@bxc/arithmetic/rational';
import { addErrors, type Ball, ball, EXACT, ONE, UNKNOWN, widen } from '../ball/ball.ts';
import type { PrecisionContext } from '../ball/precision-context.ts';

/** cₖ = cₖ₋₁ × factor(k) ÷ the product of the divisors at k. A factor is less than a limb. */
export interface Series {
  readonly divisors: readonly [natural.Linear] | readonly [natural.Linear, natural.Linear];
  factor?(k: number): number;
}

/** A run of terms of up to this many limbs is summed exactly, which was measured to be faster than using balls. */
const MAX_EXACT_RUN_LIMBS = 600;

function divisorAt({ divisors }: Series, k: number): number {
  const first = divisors[0][0] * k + divisors[0][1];
  return divisors.length === 2 ? first * (divisors[1][0] * k + divisors[1][1]) : first;
}

/** Returns how many terms are needed for a truncation error below 2^−bits, where |x| ≤ 2^log2Magnitude. */
function countTerms(series: Series, log2Magnitude: number, bits: number): number {
  let count = 0;
  // Two extra bits cover the terms that follow, and the rounding of this sum.
  for (
    let zeroBits = 0;
    zeroBits < bits + 2;
    zeroBits += Math.log2(divisorAt(series, count) / (series.factor?.(count) ?? 1)) - log2Magnitude
  )
    count++;
  return count;
}

/**
 * Rectangular splitting (Paterson and Stockmeyer; Smith): Horner's rule in x^width, so that n terms take 2√n long
 * products, and otherwise only sums and short divisions. It works in whole units of limb^−places.
 *
 * The error, in those units: x^j is off by less than j, since each product adds one to its factors' errors. No step
 * enlarges an earlier error. A term adds its power's error and one for the division, and a row adds one more and the
 * error of x^width times a sum below 2. That is under 4 × width a term. The tail adds 1, and cutting x adds 2.
 */
export function sumByRectangles(ctx: PrecisionContext, series: Series, x: Ball): Ball {
  if (!(ctx.log2Upper(x) < -2)) return UNKNOWN;
  const { radix } = ctx;
  const places = Math.ceil((Math.max(0, ctx.bits) + 10) / ctx.limbBits);
  const count = countTerms(series, ctx.log2Centre(x), places * ctx.limbBits);
  const width = Math.ceil(Math.sqrt(count));
  const times = (a: Natural, b: Natural): Natural => natural.shiftLimbs(natural.multiply(radix, a, b), -places);
  const powers = [natural.shiftLimbs(natural.ONE, places), natural.shiftLimbs(x.magnitude, x.exponent + places)];
  for (let j = 2; j <= Math.min(width, count - 1); j++) powers.push(times(powers[j >> 1], powers[j - (j >> 1)]));

  let sum = powers[(count - 1) % width];
  for (let k = count - 1; k > 0; k--) {
    if (k % width === 0) sum = times(sum, powers[width]);
    if (series.factor) sum = natural.multiplyByLimb(radix, sum, series.factor(k));
    sum = natural.quotient(radix, sum, natural.fromSafeInteger(radix, divisorAt(series, k)));
    const power = powers[(k - 1) % width];
    if (x.sign > 0) sum = natural.add(radix, power, sum);
    // The true difference is positive, so zero is nearer to it than a negative one.
    else sum = natural.compare(power, sum) > 0 ? natural.subtract(radix, power, sum) : natural.ZERO;
  }
  const rounding = Math.log2(4 * width * count + 3) - places * ctx.limbBits;
  return ball(1, sum, -places, addErrors(rounding, x.error + 1));
}

/** The sum of a run of terms, divided by the term before the run, as a fraction. */
interface PartialSum {
  readonly numerator: Ball;
  readonly denominator: Ball;
}

/**
 * Sums by binary splitting, for a short x and a series without a `factor`. Runs of terms are combined in a balanced
 * tree, so that there are few long products, and later runs use fewer bits. Ball arithmetic tracks the rounding errors.
 * The errors of the omitted terms and of x are added at the end.
 */
export function sumBySplitting(ctx: PrecisionContext, series: Series, x: Ball): Ball {
  const log2Magnitude = ctx.log2Upper(x);
  if (!(log2Magnitude < -2)) return UNKNOWN;
  const count = countTerms(series, log2Magnitude, ctx.bits);
  if (count === 1) return widen(ONE, -ctx.bits);
  if (x.sign === 0) return widen(ONE, log2Magnitude + 1);
  const { radix } = ctx;
  const exactBall = ({ magnitude, exponent }: natural.Scaled, sign: Sign = 1): Ball =>
    ball(sign, magnitude, exponent, EXACT);
  const powers = new Map<number, Ball>([[1, x]]);
  const power = (n: number): Ball => {
    let cached = powers.get(n);
    if (!cached) {
      cached = n % 2 === 0 ? ctx.multiply(power(n / 2), power(n / 2)) : ctx.multiply(power(n - 1), x);
      powers.set(n, cached);
    }
    return cached;
  };
  const fullRange: natural.Range = [1, count, false];
  const terms = { p: { scale: x, factors: [] }, q: { factors: series.divisors }, weight: [], alternates: x.sign < 0 };
  const takePartSum = natural.sumParts(radix, terms, fullRange, MAX_EXACT_RUN_LIMBS);
  const sumRange = (highPrecision: PrecisionContext, range: natural.Range): PartialSum => {
    const part = takePartSum(range);
    if (part) return { numerator: exactBall(part.t, x.sign), denominator: exactBall(part.q) };
    const [first, second] = natural.halves(range);
    const left = sumRange(highPrecision, first);
    // The right run is scaled by x to the length of the left run, so it needs that many fewer bits.
    const lowPrecision = highPrecision.withExtraBits((first[1] - first[0]) * log2Magnitude);
    const right = sumRange(lowPrecision, second);
    const leftNumerator = highPrecision.multiply(left.numerator, right.denominator);
    const [a, b] = [left.denominator, right.denominator];
    return {
      numerator: highPrecision.add(leftNumerator, lowPrecision.multiply(power(first[1] - first[0]), right.numerator)),
      denominator: exactBall({
        magnitude: natural.multiply(radix, a.magnitude, b.magnitude),
        exponent: a.exponent + b.exponent,
      }),
    };
  };
  const highPrecision = ctx.withExtraBits(log2Magnitude + 8);
  const { numerator, denominator } = sumRange(highPrecision, fullRange);
  return widen(ctx.add(ONE, highPrecision.divide(numerator, denominator)), addErrors(-ctx.bits, x.error + 1));
}
