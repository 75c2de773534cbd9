// The exponential, logarithm, powers and roots of balls. Every step is an exact identity evaluated in ball arithmetic,
// so the error bounds need no separate proof.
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

/** Throws if a result of at least 2^minBits exceeds the limit on digits. The message uses `bits`, a closer estimate. */
function checkResultLength(ctx: PrecisionContext, minBits: number, bits: () => number): void {
  const digitBits = Math.log2(ctx.radix.base);
  const minDigits = minBits / digitBits;
  checkLength(minDigits > MAX_DIGITS ? Math.max(minDigits, bits() / digitBits) : minDigits);
}

/** Uses exp(x) = exp(x ÷ 2ⁿ)^(2ⁿ), and then exp(a + b) = exp(a) exp(b) on the pieces of the reduced argument. */
export function exp(ctx: PrecisionContext, x: Ball): Ball {
  if (x.sign === 0 && x.error === EXACT) return ONE;
  const resultBits = x.sign * 2 ** ctx.log2Lower(x) * Math.LOG2E;
  checkResultLength(ctx, resultBits, () => toDouble(ctx, x, 0) * Math.LOG2E);
  if (resultBits < UNDERFLOW) return aroundZero(UNDERFLOW);
  if (!(x.error < -3)) return UNKNOWN;
  const halvings = countHalvings(ctx, x, 1);
  // Each squaring doubles the error.
  const highPrecision = ctx.withExtraBits(halvings + 4);
  const { pieces, tail } = splitForBitBurst(highPrecision, highPrecision.halve(x, halvings));
  let result = sumByRectangles(highPrecision, EXPONENTIAL, tail);
  for (const piece of pieces)
    result = highPrecision.multiply(result, sumBySplitting(highPrecision, EXPONENTIAL, piece));
  for (let i = 0; i < halvings; i++) result = highPrecision.multiply(result, result);
  return result;
}

function guessLogarithm(ctx: PrecisionContext, x: Ball): Ball {
  const lowPrecision = contextForGuess(ctx);
  if (!lowPrecision) return nearDouble(ctx, roughLogarithm(ctx, x));
  const guess = centre(ln(lowPrecision, centre(x)));
  return ctx.log2Centre(guess) < -lowPrecision.bits ? ZERO : guess;
}

/**
 * Uses ln x = g + 2 atanh((x − exp g) ÷ (x + exp g)). That holds for any g, and with a good guess the series is short.
 */
export function ln(ctx: PrecisionContext, x: Ball): Ball {
  if (x.sign <= 0 || !ctx.hasKnownSign(x)) return UNKNOWN;
  const guess = guessLogarithm(ctx, x);
  // For a positive guess, exp(guess) could exceed the limit on digits when x is near it, so exp(−guess) is used.
  const [a, b] = guess.sign > 0 ? [ctx.multiply(x, exp(ctx, negateIfNegative(guess, -1))), ONE] : [x, exp(ctx, guess)];
  const t = ctx.divide(ctx.subtract(a, b), ctx.add(a, b));
  const half = ctx.multiply(t, sumByRectangles(ctx, ODD_RECIPROCALS, ctx.multiply(t, t)));
  return ctx.add(guess, ctx.add(half, half));
}

/** Uses x^y = exp(y ln x), for x > 0. The result loses a bit of precision for each whole bit of y ln x, at most 30. */
export function pow(ctx: PrecisionContext, x: Ball, y: Ball): Ball {
  const highPrecision = ctx.withExtraBits(30);
  return exp(ctx, highPrecision.multiply(y, ln(highPrecision, x)));
}

/** Raises x to a safe integer n ≥ 1 by repeated squaring. The result is exact if it fits in the precision. */
export function wholePower(ctx: PrecisionContext, x: Ball, n: number): Ball {
  const highPrecision = ctx.withExtraBits(Math.log2(n) + 2);
  const bits = n.toString(2).slice(1);
  let result = x;
  let squarings = bits.length;
  for (const bit of bits) {
    // The length is checked at every step, because a value near 1 shows its growth only after several squarings.
    const scale = 2 ** squarings--;
    checkResultLength(
      ctx,
      highPrecision.log2Lower(result) * scale,
      () => (roughLogarithm(highPrecision, abs(result)) * Math.LOG2E * n) / Math.floor(n / scale),
    );
    result = highPrecision.multiply(result, result);
    if (bit === '1') result = highPrecision.multiply(result, x);
    // The error has grown so large that the bounds are useless.
    if (highPrecision.log2Upper(result) > -UNDERFLOW) return UNKNOWN;
  }
  return result;
}

/** From this precision on, a Newton step was measured to be faster than a logarithm and an exponential. */
const MIN_NEWTON_BITS = 400;

/**
 * Returns the nth root of x > 0, for a safe integer n ≥ 1. The root is g × (1 + δ)^(1/n) for any g, where δ = x ÷ gⁿ −
 * 1. For |δ| ≤ 1/2 that power is within 2δ²/n of 1 + δ/n. So if the guess g has half of the bits, the correction needs
 * only half the precision.
 */
export function root(ctx: PrecisionContext, x: Ball, n: number): Ball {
  if (n <= 2) return n === 1 ? x : ctx.sqrt(x);
  const highPrecision = ctx.withExtraBits(30);
  if (ctx.bits >= MIN_NEWTON_BITS) {
    const lowPrecision = new PrecisionContext(ctx.radix, ctx.bits / 2 + 64);
    const estimate = root(lowPrecision, centre(x), n);
    if (!isKnown(estimate)) return UNKNOWN;
    const guess = centre(estimate);
    const power = wholePower(highPrecision, guess, n);
    const delta = lowPrecision.divide(highPrecision.subtract(x, power), power);
    const log2Delta = ctx.log2Upper(delta);
    if (log2Delta < -1)
      return ctx.add(
        guess,
        lowPrecision.multiply(guess, lowPrecision.divide(widen(delta, 2 * log2Delta + 1), ctx.fromInteger(n))),
      );
  }
  return exp(ctx, highPrecision.divide(ln(highPrecision, x), ctx.fromInteger(n)));
}
