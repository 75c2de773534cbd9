// From balls to exact bounds, and to and from the doubles that serve as first guesses.
import { natural } from '@bxc/arithmetic/natural';
import { type Rational, rational } from '@bxc/arithmetic/rational';
import { type Ball, ball, centre, EXACT, top } from './ball.ts';
import type { Working } from './working.ts';

export function centreOf({ radix }: Working, { sign, magnitude, exponent }: Ball): Rational {
  return rational.makeRational(radix, sign, magnitude, exponent);
}

/** Exact numbers on either side of a known ball. They are kept short by taking its error to be at least 2^finest. */
export function boundsOf(w: Working, x: Ball, finest: number): [low: Rational, high: Rational] {
  if (x.error === EXACT && (x.sign === 0 || w.size(x) > finest)) return [centreOf(w, x), centreOf(w, x)];
  const error = Math.max(x.error, finest);
  const exponent = Math.floor(error / w.limbBits);
  // One unit is for the limbs that are cut, and one for the rounding of this power.
  const units = Math.ceil(2 ** (error - exponent * w.limbBits) * 1.001) + 2;
  const radius = rational.makeRational(w.radix, 1, natural.fromSafeInteger(w.radix, units), exponent);
  const middle = centreOf(w, w.cutAt(centre(x), exponent));
  return [rational.subtract(middle, radius), rational.add(middle, radius)];
}

/** About the centre ÷ limb^scale. */
export function toDouble({ radix }: Working, x: Ball, scale: number): number {
  const skipped = Math.max(0, x.magnitude.length - 4);
  return x.sign === 0
    ? 0
    : x.sign * natural.approximate(radix, x.magnitude, skipped) * radix.limb ** (x.exponent + skipped - scale);
}

/** About the natural logarithm of a positive centre. */
export function roughLogarithm(w: Working, x: Ball): number {
  return Math.log(toDouble(w, x, top(x) - 1)) + (top(x) - 1) * w.limbBits * Math.LN2;
}

/** An exact number with two limbs after the point, near a double that is below 2^53. */
export function nearDouble({ radix }: Working, value: number): Ball {
  const size = Math.abs(value);
  const whole = natural.fromSafeInteger(radix, Math.floor(size));
  const fraction = natural.fromSafeInteger(radix, Math.floor((size % 1) * radix.limb ** 2));
  return ball(value < 0 ? -1 : 1, natural.add(radix, whole, fraction, 2), -2, EXACT);
}
