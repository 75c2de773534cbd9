import { type Ball, widen } from '../ball/ball.ts';
import type { Working } from '../ball/working.ts';

export type BallFunction = (w: Working, x: Ball) => Ball;

/**
 * Applies a function that is within |x|³ of x for |x| < 1/2, as all the odd ones here are. For a tiny x that is the whole
 * answer. For a small one, the formula gets the bits that it loses by taking like values from each other.
 */
export function nearZero(w: Working, x: Ball, formula: BallFunction): Ball {
  const size = w.upper(x);
  if (size < -1 && 2 * size < -w.bits) return widen(x, 3 * size);
  return formula(size < -4 ? w.more(-size) : w, x);
}
