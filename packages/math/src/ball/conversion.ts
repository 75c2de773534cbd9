// Converts balls to exact bounds, and to and from the doubles that serve as first guesses.
import { natural } from '@bxc/arithmetic/natural';
import { type Rational, rational } from '@bxc/arithmetic/rational';
import { type Ball, ball, centre, EXACT, topExponent } from './ball.ts';
import type { PrecisionContext } from './precision-context.ts';

export function centreOf({ radix }: PrecisionContext, { sign, magnitude, exponent }: Ball): Rational {
  return rational.makeRational(radix, sign, magnitude, exponent);
}

/**
 * Returns exact bounds on a ball whose error is finite. The error is raised to at least 2^minError to keep them short.
 */
export function boundsOf(ctx: PrecisionContext, x: Ball, minError: number): [low: Rational, high: Rational] {
  if (x.error === EXACT && (x.sign === 0 || ctx.log2Centre(x) > minError)) return [centreOf(ctx, x), centreOf(ctx, x)];
  const error = Math.max(x.error, minError);
  const exponent = Math.floor(error / ctx.limbBits);
  // One extra unit covers the truncated limbs, and the other the rounding of this power.
  const units = Math.ceil(2 ** (error - exponent * ctx.limbBits) * 1.001) + 2;
  const radius = rational.makeRational(ctx.radix, 1, natural.fromSafeInteger(ctx.radix, units), exponent);
  const middle = centreOf(ctx, ctx.truncateAt(centre(x), exponent));
  return [rational.subtract(middle, radius), rational.add(middle, radius)];
}

/** Approximates centre ÷ limb^scale. */
export function toDouble({ radix }: PrecisionContext, x: Ball, scale: number): number {
  const skipped = Math.max(0, x.magnitude.length - 4);
  return x.sign === 0
    ? 0
    : x.sign * natural.approximate(radix, x.magnitude, skipped) * radix.limb ** (x.exponent + skipped - scale);
}

/** Approximates the natural logarithm of the centre, which must be positive. */
export function roughLogarithm(ctx: PrecisionContext, x: Ball): number {
  return Math.log(toDouble(ctx, x, topExponent(x) - 1)) + (topExponent(x) - 1) * ctx.limbBits * Math.LN2;
}

/** Returns an exact ball close to `value`, with two limbs after the point. |value| must be below 2^53. */
export function nearDouble({ radix }: PrecisionContext, value: number): Ball {
  const absoluteValue = Math.abs(value);
  const whole = natural.fromSafeInteger(radix, Math.floor(absoluteValue));
  const fraction = natural.fromSafeInteger(radix, Math.floor((absoluteValue % 1) * radix.limb ** 2));
  return ball(value < 0 ? -1 : 1, natural.add(radix, whole, fraction, 2), -2, EXACT);
}
