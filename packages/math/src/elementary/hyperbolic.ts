// The hyperbolic functions of balls, computed from their definitions. The odd ones work on |x|, to avoid cancellation.
import { abs, type Ball, negate, negateIfNegative, ONE } from '../ball/ball.ts';
import type { PrecisionContext } from '../ball/precision-context.ts';
import { exp, ln } from './exponential.ts';
import { type BallFunction, nearZero } from './near-zero.ts';

function applyOdd(ctx: PrecisionContext, x: Ball, formula: BallFunction): Ball {
  return negateIfNegative(nearZero(ctx, abs(x), formula), x.sign);
}

export function cosh(ctx: PrecisionContext, x: Ball): Ball {
  const growth = exp(ctx, abs(x));
  return ctx.halve(ctx.add(growth, ctx.divide(ONE, growth)));
}

export function sinh(ctx: PrecisionContext, x: Ball): Ball {
  return applyOdd(ctx, x, (fine: PrecisionContext, size: Ball): Ball => {
    const growth = exp(fine, size);
    return fine.halve(fine.subtract(growth, fine.divide(ONE, growth)));
  });
}

export function tanh(ctx: PrecisionContext, x: Ball): Ball {
  return applyOdd(ctx, x, (fine: PrecisionContext, size: Ball): Ball => {
    const decay = exp(fine, negate(fine.add(size, size)));
    return fine.divide(fine.subtract(ONE, decay), fine.add(ONE, decay));
  });
}

export function asinh(ctx: PrecisionContext, x: Ball): Ball {
  return applyOdd(ctx, x, (fine: PrecisionContext, size: Ball): Ball => {
    return ln(fine, fine.add(size, fine.sqrt(fine.add(fine.multiply(size, size), ONE))));
  });
}

/** For x ≥ 1. */
export function acosh(ctx: PrecisionContext, x: Ball): Ball {
  return ln(ctx, ctx.add(x, ctx.sqrt(ctx.multiply(ctx.subtract(x, ONE), ctx.add(x, ONE)))));
}

/** For |x| < 1. */
export function atanh(ctx: PrecisionContext, x: Ball): Ball {
  return applyOdd(ctx, x, (fine: PrecisionContext, size: Ball): Ball => {
    return fine.halve(ln(fine, fine.divide(fine.add(ONE, size), fine.subtract(ONE, size))));
  });
}
