// Integer and rational roots. A root is approximated closely, and is checked by raising it to the power only if the
// approximation is nearly a whole number.
import { type Natural, natural, type Radix } from '@bxc/arithmetic/natural';
import { type Rational, rational } from '@bxc/arithmetic/rational';
import { type Ball, ball, EXACT, ONE } from '../ball/ball.ts';
import { PrecisionContext } from '../ball/precision-context.ts';
import { root } from '../elementary/exponential.ts';

const MARGIN_BITS = 24;

/** Returns an upper bound on the bits of both the numerator and the denominator of x in lowest terms. */
export function heightBits({ radix, magnitude, exponent, denominator }: Rational): number {
  return (magnitude.length + Math.abs(exponent) + denominator.length) * Math.log2(radix.limb);
}

/** Returns ⌊ⁿ√x⌋ for n ≥ 2, and whether that is the exact root. */
export function floorRoot(radix: Radix, x: Natural, n: number): { floor: Natural; exact: boolean } {
  if (x.length === 0 || natural.isOne(x)) return { floor: x, exact: true };
  if (n === 2) return natural.sqrt(radix, x);
  const rootBits = (natural.logarithm(radix, x) * Math.LOG2E) / n;
  if (rootBits < 0.99) return { floor: natural.ONE, exact: false };
  const wholePart = ({ magnitude, exponent }: Ball): Natural => natural.shiftLimbs(magnitude, exponent);
  for (let ctx = new PrecisionContext(radix, rootBits + 2 * MARGIN_BITS); ; ctx = ctx.withExtraBits(ctx.bits)) {
    const [estimate, margin] = [root(ctx, ball(1, x, 0, EXACT), n), ctx.halve(ONE, MARGIN_BITS)];
    const [low, high] = [ctx.subtract(estimate, margin), ctx.add(estimate, margin)];
    // With errors below the margin, the root lies between these centres.
    if (!(Math.max(low.error, high.error) < -MARGIN_BITS - 1)) continue;
    const order =
      natural.compare(wholePart(low), wholePart(high)) === 0
        ? 1
        : natural.compare(natural.power(radix, wholePart(high), n), x);
    return { floor: wholePart(order > 0 ? low : high), exact: order === 0 };
  }
}

export function wholeRoot(radix: Radix, x: Natural, n: number): Natural | undefined {
  const { floor, exact } = floorRoot(radix, x, n);
  return exact ? floor : undefined;
}

/** Returns the nth root of x > 0 if it is rational, which is when its numerator and denominator are both nth powers. */
export function exactRoot(x: Rational, n: number): Rational | undefined {
  if (n === 1) return x;
  const { radix } = x;
  // A power of the base is taken out first, because its zeros are not stored.
  const places = n > heightBits(x) ? 0 : Math.trunc(rational.lowestPlace(x) / n);
  const scaled = rational.shift(x, places === 0 ? 0 : -places * n);
  if (n > heightBits(scaled))
    return rational.compare(scaled, rational.fromSafeInteger(radix, 1)) === 0
      ? rational.shift(scaled, places)
      : undefined;
  const { numerator, denominator } = rational.lowestTerms(scaled);
  const denominatorRoot = wholeRoot(radix, denominator, n);
  const numeratorRoot = denominatorRoot && wholeRoot(radix, numerator, n);
  return (
    numeratorRoot &&
    rational.shift(
      rational.divide(rational.fromNatural(radix, numeratorRoot), rational.fromNatural(radix, denominatorRoot)),
      places,
    )
  );
}
