// The hyperbolic functions of balls, computed from their definitions. The odd ones work on |x|, to avoid cancellation.
import { abs, type Ball, negate, negateIfNegative, ONE } from '../ball/ball.ts';
import type { PrecisionContext } from '../ball/precision-context.ts';
import { exp, ln } from './exponential.ts';
import { type BallFunction, nearZero } from './near-zero.ts';

function applyOdd(ctx: PrecisionContext, x: Ball, formula: BallFunction): Ball {
  return negateIfNegative(nearZero(ctx, abs(x), formula), x.sign);
}

export function cosh(ctx: PrecisionContext, x: Ball): Ball {
  const exponential = exp(ctx, abs(x));
  return ctx.halve(ctx.add(exponential, ctx.divide(ONE, exponential)));
}

export function sinh(ctx: PrecisionContext, x: Ball): Ball {
  return applyOdd(ctx, x, (highPrecision: PrecisionContext, absX: Ball): Ball => {
    const exponential = exp(highPrecision, absX);
    return highPrecision.halve(highPrecision.subtract(exponential, highPrecision.divide(ONE, exponential)));
  });
}

export function tanh(ctx: PrecisionContext, x: Ball): Ball {
  return applyOdd(ctx, x, (highPrecision: PrecisionContext, absX: Ball): Ball => {
    const exponential = exp(highPrecision, negate(highPrecision.add(absX, absX)));
    return highPrecision.divide(highPrecision.subtract(ONE, exponential), highPrecision.add(ONE, exponential));
  });
}

export function asinh(ctx: PrecisionContext, x: Ball): Ball {
  return applyOdd(ctx, x, (highPrecision: PrecisionContext, absX: Ball): Ball => {
    return ln(
      highPrecision,
      highPrecision.add(absX, highPrecision.sqrt(highPrecision.add(highPrecision.multiply(absX, absX), ONE))),
    );
  });
}

/** Requires x ≥ 1. */
export function acosh(ctx: PrecisionContext, x: Ball): Ball {
  return ln(ctx, ctx.add(x, ctx.sqrt(ctx.multiply(ctx.subtract(x, ONE), ctx.add(x, ONE)))));
}

/** Requires |x| < 1. */
export function atanh(ctx: PrecisionContext, x: Ball): Ball {
  return applyOdd(ctx, x, (highPrecision: PrecisionContext, absX: Ball): Ball => {
    return highPrecision.halve(
      ln(highPrecision, highPrecision.divide(highPrecision.add(ONE, absX), highPrecision.subtract(ONE, absX))),
    );
  });
}
