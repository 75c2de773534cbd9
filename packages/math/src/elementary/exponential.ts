// exp and ln of balls, and the powers and roots that come of them. Every step is an identity, carried out in balls.
import { checkLength, MAX_DIGITS } from '@bxc/arithmetic/limits';
import {
  abs,
  aroundZero,
  type Ball,
  centre,
  EXACT,
  isKnown,
  negateIfNegative,
  ONE,
  UNDERFLOW,
  UNKNOWN,
  widen,
  ZERO,
} from '../ball/ball.ts';
import { nearDouble, roughLogarithm, toDouble } from '../ball/conversion.ts';
import { PrecisionContext } from '../ball/precision-context.ts';
import { contextForGuess, countHalvings, splitForBitBurst } from './reduction.ts';
import { type Series, sumByRectangles, sumBySplitting } from './series.ts';

const EXPONENTIAL: Series = { divisors: [[1, 0]] };

/** Σ xᵏ ÷ (2k + 1), which is atanh(t) ÷ t for x = t², and atan(t) ÷ t for x = −t². */
export const ODD_RECIPROCALS: Series = {
  factor: (k: number): number => 2 * k - 1,
  divisors: [[2, 1]],
};

/** Refuses a result of 2^leastBits or more that would be too long. The error states the closer estimate `bits`. */
function checkSize(ctx: PrecisionContext, minBits: number, bits: () => number): void {
  const digitBits = Math.log2(ctx.radix.base);
  const minDigits = minBits / digitBits;
  checkLength(minDigits > MAX_DIGITS ? Math.max(minDigits, bits() / digitBits) : minDigits);
}

/** exp(x) = exp(x ÷ 2ⁿ)^(2ⁿ), and the exponential of a sum is the product of its pieces'. */
export function exp(ctx: PrecisionContext, x: Ball): Ball {
  if (x.sign === 0 && x.error === EXACT) return ONE;
  const resultBits = x.sign * 2 ** ctx.log2Lower(x) * Math.LOG2E;
  checkSize(ctx, resultBits, () => toDouble(ctx, x, 0) * Math.LOG2E);
  if (resultBits < UNDERFLOW) return aroundZero(UNDERFLOW);
  if (!(x.error < -3)) return UNKNOWN;
  const halvings = countHalvings(ctx, x, 1);
  // Each squaring doubles the error.
  const fine = ctx.withExtraBits(halvings + 4);
  const { pieces, tail } = splitForBitBurst(fine, fine.halve(x, halvings));
  let result = sumByRectangles(fine, EXPONENTIAL, tail);
  for (const piece of pieces) result = fine.multiply(result, sumBySplitting(fine, EXPONENTIAL, piece));
  for (let i = 0; i < halvings; i++) result = fine.multiply(result, result);
  return result;
}

function guessLogarithm(ctx: PrecisionContext, x: Ball): Ball {
  const coarse = contextForGuess(ctx);
  if (!coarse) return nearDouble(ctx, roughLogarithm(ctx, x));
  const guess = centre(ln(coarse, centre(x)));
  return ctx.log2Centre(guess) < -coarse.bits ? ZERO : guess;
}

/** ln x = g + 2 atanh((x − exp g) ÷ (x + exp g)) for any g, and a good guess leaves the series few terms. */
export function ln(ctx: PrecisionContext, x: Ball): Ball {
  if (x.sign <= 0 || !ctx.hasKnownSign(x)) return UNKNOWN;
  const guess = guessLogarithm(ctx, x);
  // The exponential of a positive guess would be refused for an x that is only just too long.
  const [a, b] = guess.sign > 0 ? [ctx.multiply(x, exp(ctx, negateIfNegative(guess, -1))), ONE] : [x, exp(ctx, guess)];
  const t = ctx.divide(ctx.subtract(a, b), ctx.add(a, b));
  const half = ctx.multiply(t, sumByRectangles(ctx, ODD_RECIPROCALS, ctx.multiply(t, t)));
  return ctx.add(guess, ctx.add(half, half));
}

/** x^y = exp(y ln x), for x > 0. The product's whole bits are lost to the result, and are at most 30. */
export function pow(ctx: PrecisionContext, x: Ball, y: Ball): Ball {
  const fine = ctx.withExtraBits(30);
  return exp(ctx, fine.multiply(y, ln(fine, x)));
}

/** By squaring, for a safe integer n ≥ 1. A power that the precision can hold comes out exact. */
export function wholePower(ctx: PrecisionContext, x: Ball, n: number): Ball {
  const fine = ctx.withExtraBits(Math.log2(n) + 2);
  const bits = n.toString(2).slice(1);
  let result = x;
  let squarings = bits.length;
  for (const bit of bits) {
    // The size of a value near 1 shows only once it has been squared for a while.
    const scale = 2 ** squarings--;
    checkSize(
      ctx,
      fine.log2Lower(result) * scale,
      () => (roughLogarithm(fine, abs(result)) * Math.LOG2E * n) / Math.floor(n / scale),
    );
    result = fine.multiply(result, result);
    if (bit === '1') result = fine.multiply(result, x);
    // Bounds that have run away say nothing.
    if (fine.log2Upper(result) > -UNDERFLOW) return UNKNOWN;
  }
  return result;
}

/** Measured. */
const MIN_NEWTON_BITS = 400;

/**
 * For x > 0 and a safe integer n ≥ 1. The root is g × (1 + δ)^(1/n) for any g, where δ = x ÷ gⁿ − 1. For |δ| ≤ 1/2
 * that power is within 2δ²/n of 1 + δ/n, so a guess with half of the bits leaves only work at half the precision.
 */
export function root(ctx: PrecisionContext, x: Ball, n: number): Ball {
  if (n <= 2) return n === 1 ? x : ctx.sqrt(x);
  const fine = ctx.withExtraBits(30);
  if (ctx.bits >= MIN_NEWTON_BITS) {
    const coarse = new PrecisionContext(ctx.radix, ctx.bits / 2 + 64);
    const rough = root(coarse, centre(x), n);
    if (!isKnown(rough)) return UNKNOWN;
    const guess = centre(rough);
    const power = wholePower(fine, guess, n);
    const excess = coarse.divide(fine.subtract(x, power), power);
    const size = ctx.log2Upper(excess);
    if (size < -1)
      return ctx.add(guess, coarse.multiply(guess, coarse.divide(widen(excess, 2 * size + 1), ctx.fromInteger(n))));
  }
  return exp(ctx, fine.divide(ln(fine, x), ctx.fromInteger(n)));
}
