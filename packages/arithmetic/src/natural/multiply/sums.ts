// Evaluates sums of products, saving work when they share factors or when a result is much shorter than its products.
import { reaches } from '../../kernel/select.ts';
import { thresholds } from '../../thresholds.ts';
import { add, subtract } from '../add.ts';
import { type Natural, ZERO } from '../natural.ts';
import type { Radix } from '../radix.ts';
import { planProduct, TYPICAL } from './fft-plan.ts';
import { multiply } from './index.ts';
import { type Sum, type Term, Transform } from './transform.ts';

/** What a group of sums has in common, from which one FFT plan is chosen for all. Lengths are in limbs. */
export interface SumSizes {
  /** The usual lengths of the two factors. */
  readonly factors: readonly [number, number];
  /**
   * The maximum length of any factor or result. A longer product wraps around, which is only allowed in a sum with an
   * addend.
   */
  readonly maxLength: number;
  /** Factors that are transformed only once. */
  readonly repeated: readonly Natural[];
  /** Whether a sum has two terms. */
  readonly isPaired?: boolean;
}

export type SumEvaluator = (sum: Sum) => Natural;

function sumSeparately(radix: Radix, { terms, addend = ZERO, shift = 0 }: Sum): Natural {
  let [total, zeros] = [addend, shift];
  for (const [sign, x, y] of terms[0][0] > 0 ? terms : [...terms].reverse()) {
    [total, zeros] = [(sign > 0 ? add : subtract)(radix, total, multiply(radix, x, y), zeros), 0];
  }
  return total;
}

const isZero = ([, x, y]: Term): boolean => x.length === 0 || y.length === 0;

/** Runs `work`, during which the repeated factors keep their transforms. */
export function withSums<T>(
  radix: Radix,
  { factors, maxLength, repeated, isPaired }: SumSizes,
  work: (sum: SumEvaluator) => T,
): T {
  const [xLimbs, yLimbs] = factors;
  // A transform that is reused, or is half as long, is worthwhile from half the usual threshold.
  const plan =
    reaches('fft', 2 * Math.min(xLimbs, yLimbs)) &&
    planProduct(radix, xLimbs, yLimbs, (isPaired ? 2 : 1) * TYPICAL, maxLength);
  if (!plan || repeated.length * plan.elements > thresholds.maxTransformElements)
    return work((sum: Sum): Natural => sumSeparately(radix, sum));
  const transform = new Transform(radix, plan, repeated);
  try {
    return work(
      (sum: Sum): Natural => (sum.terms.some(isZero) ? undefined : transform.sum(sum)) ?? sumSeparately(radix, sum),
    );
  } finally {
    transform.close();
  }
}
