// The hyperbolic functions of balls, by their definitions. The odd ones work on |x|, where nothing cancels.
import { abs, type Ball, negate, ONE, signed } from '../ball/ball.ts';
import type { Working } from '../ball/working.ts';
import { exp, ln } from './exponential.ts';
import { type BallFunction, nearZero } from './near-zero.ts';

function odd(w: Working, x: Ball, formula: BallFunction): Ball {
  return signed(nearZero(w, abs(x), formula), x.sign);
}

export function cosh(w: Working, x: Ball): Ball {
  const growth = exp(w, abs(x));
  return w.halve(w.add(growth, w.divide(ONE, growth)));
}

export function sinh(w: Working, x: Ball): Ball {
  return odd(w, x, (fine: Working, size: Ball): Ball => {
    const growth = exp(fine, size);
    return fine.halve(fine.subtract(growth, fine.divide(ONE, growth)));
  });
}

export function tanh(w: Working, x: Ball): Ball {
  return odd(w, x, (fine: Working, size: Ball): Ball => {
    const decay = exp(fine, negate(fine.add(size, size)));
    return fine.divide(fine.subtract(ONE, decay), fine.add(ONE, decay));
  });
}

export function asinh(w: Working, x: Ball): Ball {
  return odd(w, x, (fine: Working, size: Ball): Ball => {
    return ln(fine, fine.add(size, fine.sqrt(fine.add(fine.multiply(size, size), ONE))));
  });
}

/** For x ≥ 1. */
export function acosh(w: Working, x: Ball): Ball {
  return ln(w, w.add(x, w.sqrt(w.multiply(w.subtract(x, ONE), w.add(x, ONE)))));
}

/** For |x| < 1. */
export function atanh(w: Working, x: Ball): Ball {
  return odd(w, x, (fine: Working, size: Ball): Ball => {
    return fine.halve(ln(fine, fine.divide(fine.add(ONE, size), fine.subtract(ONE, size))));
  });
}
