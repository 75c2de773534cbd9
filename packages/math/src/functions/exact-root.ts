// A whole root is found by estimating it to within a half, and raising the nearest whole number to check.
import { type Natural, natural, type Radix, type Rational, rational } from '@bxc/arithmetic/internal';
import { ball, EXACT, ONE } from '../ball/ball.ts';
import { Working } from '../ball/working.ts';
import { root } from '../elementary/exponential.ts';

/** At least log₂ of the numerator of x in lowest terms, and of its denominator. */
export function heightBits({ radix, magnitude, exponent, denominator }: Rational): number {
  return (magnitude.length + Math.abs(exponent) + denominator.length) * Math.log2(radix.limb);
}

function wholeRoot(radix: Radix, x: Natural, n: number): Natural | undefined {
  if (natural.isOne(x)) return x;
  const rootBits = (natural.logarithm(radix, x) * Math.LOG2E) / n;
  // The root would be between 1 and 2.
  if (rootBits < 0.99) return undefined;
  for (let w = new Working(radix, rootBits + 16); ; w = w.more(w.bits)) {
    const raised = w.add(root(w, ball(1, x, 0, EXACT), n), w.halve(ONE));
    // With an error below a half, a whole root is the whole part of this centre.
    if (raised.error < -1) {
      const nearest = natural.shiftLimbs(raised.magnitude, raised.exponent);
      return natural.compare(natural.power(radix, nearest, n), x) === 0 ? nearest : undefined;
    }
  }
}

/** The nth root of x > 0 if it is rational, which it is when both of its lowest terms are nth powers. */
export function exactRoot(x: Rational, n: number): Rational | undefined {
  if (n === 1) return x;
  const { radix } = x;
  // A power of the base is taken out first, because its zeros are not stored.
  const places = n > heightBits(x) ? 0 : Math.trunc(rational.lowestPlace(x) / n);
  const rest = rational.shift(x, places === 0 ? 0 : -places * n);
  if (n > heightBits(rest))
    return rational.compare(rest, rational.fromSafeInteger(radix, 1)) === 0 ? rational.shift(rest, places) : undefined;
  const { numerator, denominator } = rational.lowestTerms(rest);
  const bottom = wholeRoot(radix, denominator, n);
  const top = bottom && wholeRoot(radix, numerator, n);
  return (
    top &&
    rational.shift(rational.divide(rational.fromNatural(radix, top), rational.fromNatural(radix, bottom)), places)
  );
}
