// Multiplication by FFT: chooses a plan and runs it.
import { type Natural, ZERO } from '../natural.ts';
import type { Radix } from '../radix.ts';
import { type Plan, planProduct, TYPICAL, WORST_CASE } from './fft-plan.ts';
import { Transform } from './transform.ts';
import { MAX_UNSPLIT_ROOT, multiplyWideDigits } from './wide-digits.ts';

/** Multiplies each operand by the factor, or returns undefined where no transform is both exact and small enough. */
export function fftMultiplyEach(radix: Radix, operands: readonly Natural[], factor: Natural): Natural[] | undefined {
  let longest = 1;
  for (const operand of operands) longest = Math.max(longest, operand.length);
  const attempt = (xs: readonly Natural[], y: Natural, meanSquare: number): Natural[] | undefined => {
    const plan = planProduct(radix, longest, factor.length, meanSquare);
    return plan && multiplyWithPlan(radix, xs, y, plan);
  };
  // The error bound is checked on the actual operands, so the plan for typical digits is as safe as the one for the
  // worst case.
  const products = attempt(operands, factor, TYPICAL) ?? attempt(operands, factor, WORST_CASE);
  return products || radix.root <= MAX_UNSPLIT_ROOT ? products : multiplyWideDigits(radix, operands, factor, attempt);
}

/**
 * Multiplies each operand by the factor. Returns undefined as soon as the plan cannot be proved exact for an operand.
 */
export function multiplyWithPlan(
  radix: Radix,
  operands: readonly Natural[],
  factor: Natural,
  plan: Plan,
): Natural[] | undefined {
  const transform = new Transform(radix, plan, operands.length > 1 ? [factor] : []);
  try {
    const products: Natural[] = [];
    for (const x of operands) {
      const product =
        x.length === 0 || factor.length === 0
          ? ZERO
          : transform.sum({ terms: [[1, x, factor]], length: x.length + factor.length });
      if (!product) return transform.isAbandoned ? multiplyWithPlan(radix, operands, factor, plan) : undefined;
      products.push(product);
    }
    return products;
  } finally {
    transform.close();
  }
}
