import { type Ball, widen } from '../ball/ball.ts';
import type { PrecisionContext } from '../ball/precision-context.ts';

export type BallFunction = (ctx: PrecisionContext, x: Ball) => Ball;

/**
 * Applies a function that is within |x|³ of x for |x| < 1/2, as all the odd functions here are. For a tiny x, the
 * result is x with that error. For a small x, the formula gets extra bits to make up for cancellation.
 */
export function nearZero(ctx: PrecisionContext, x: Ball, formula: BallFunction): Ball {
  const log2Magnitude = ctx.log2Upper(x);
  if (log2Magnitude < -1 && 2 * log2Magnitude < -ctx.bits) return widen(x, 3 * log2Magnitude);
  return formula(log2Magnitude < -4 ? ctx.withExtraBits(-log2Magnitude) : ctx, x);
}
