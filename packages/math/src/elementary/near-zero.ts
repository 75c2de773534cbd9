import { type Ball, widen } from '../ball/ball.ts';
import type { PrecisionContext } from '../ball/precision-context.ts';

export type BallFunction = (ctx: PrecisionContext, x: Ball) => Ball;

/**
 * Applies a function that is within |x|³ of x for |x| < 1/2, as all the odd functions here are. For a tiny x, the
 * result is x with that error. For a small x, the formula gets extra bits to make up for cancellation.
 */
export function nearZero(ctx: PrecisionContext, x: Ball, formula: BallFunction): Ball {
  const size = ctx.log2Upper(x);
  if (size < -1 && 2 * size < -ctx.bits) return widen(x, 3 * size);
  return formula(size < -4 ? ctx.withExtraBits(-size) : ctx, x);
}
