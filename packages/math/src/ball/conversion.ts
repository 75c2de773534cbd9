// From balls to exact bounds, and to and from the doubles that serve as first guesses.
import { natural } from '@bxc/arithmetic/natural';
import { type Rational, rational } from '@bxc/arithmetic/rational';
import { type Ball, ball, centre, EXACT, topExponent } from './ball.ts';
import type { PrecisionContext } from './precision-context.ts';

export function centreOf({ radix }: PrecisionContext, { sign, magnitude, exponent }: Ball): Rational {
  return rational.makeRational(radix, sign, magnitude, exponent);
}

/** Exact numbers on either side of a known ball. They are kept short by taking its error to be at least 2^finest. */
export function boundsOf(ctx: PrecisionContext, x: Ball, minError: number): [low: Rational, high: Rational] {
  if (x.error === EXACT && (x.sign === 0 || ctx.log2Centre(x) > minError)) return [centreOf(ctx, x), centreOf(ctx, x)];
  const error = Math.max(x.error, minError);
  const exponent = Math.floor(error / ctx.limbBits);
  // One unit is for the limbs that are cut, and one for the rounding of this power.
  const units = Math.ceil(2 ** (error - exponent * ctx.limbBits) * 1.001) + 2;
  const radius = rational.makeRational(ctx.radix, 1, natural.fromSafeInteger(ctx.radix, units), exponent);
  const middle = centreOf(ctx, ctx.truncateAt(centre(x), exponent));
  return [rational.subtract(middle, radius), rational.add(middle, radius)];
}

/** About the centre ÷ limb^scale. */
export function toDouble({ radix }: PrecisionContext, x: Ball, scale: number): number {
  const skipped = Math.max(0, x.magnitude.length - 4);
  return x.sign === 0
    ? 0
    : x.sign * natural.approximate(radix, x.magnitude, skipped) * radix.limb ** (x.exponent + skipped - scale);
}

/** About the natural logarithm of a positive centre. */
export function roughLogarithm(ctx: PrecisionContext, x: Ball): number {
  return Math.log(toDouble(ctx, x, topExponent(x) - 1)) + (topExponent(x) - 1) * ctx.limbBits * Math.LN2;
}

/** An exact number with two limbs after the point, near a double that is below 2^53. */
export function nearDouble({ radix }: PrecisionContext, value: number): Ball {
  const size = Math.abs(value);
  const whole = natural.fromSafeInteger(radix, Math.floor(size));
  const fraction = natural.fromSafeInteger(radix, Math.floor((size % 1) * radix.limb ** 2));
  return ball(value < 0 ? -1 : 1, natural.add(radix, whole, fraction, 2), -2, EXACT);
}
