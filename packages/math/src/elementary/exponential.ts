// exp and ln of balls, and the powers and roots that come of them. Every step is an identity, carried out in balls.
import { checkLength, MAX_DIGITS } from '@bxc/arithmetic/limits';
import {
  abs,
  aroundZero,
  type Ball,
  centre,
  EXACT,
  isKnown,
  ONE,
  signed,
  UNDERFLOW,
  UNKNOWN,
  widen,
  ZERO,
} from '../ball/ball.ts';
import { nearDouble, roughLogarithm, toDouble } from '../ball/conversion.ts';
import { Working } from '../ball/working.ts';
import { burst, countHalvings, guessing } from './reduction.ts';
import { type Series, sumByRectangles, sumBySplitting } from './series.ts';

const EXPONENTIAL: Series = { divisors: [[1, 0]] };

/** Σ xᵏ ÷ (2k + 1), which is atanh(t) ÷ t for x = t², and atan(t) ÷ t for x = −t². */
export const ODD_RECIPROCALS: Series = {
  factor: (k: number): number => 2 * k - 1,
  divisors: [[2, 1]],
};

/** Refuses a result of 2^leastBits or more that would be too long. The error states the closer estimate `bits`. */
function checkSize(w: Working, leastBits: number, bits: () => number): void {
  const digitBits = Math.log2(w.radix.base);
  const least = leastBits / digitBits;
  checkLength(least > MAX_DIGITS ? Math.max(least, bits() / digitBits) : least);
}

/** exp(x) = exp(x ÷ 2ⁿ)^(2ⁿ), and the exponential of a sum is the product of its pieces'. */
export function exp(w: Working, x: Ball): Ball {
  if (x.sign === 0 && x.error === EXACT) return ONE;
  const resultBits = x.sign * 2 ** w.lower(x) * Math.LOG2E;
  checkSize(w, resultBits, () => toDouble(w, x, 0) * Math.LOG2E);
  if (resultBits < UNDERFLOW) return aroundZero(UNDERFLOW);
  if (!(x.error < -3)) return UNKNOWN;
  const halvings = countHalvings(w, x, 1);
  // Each squaring doubles the error.
  const fine = w.more(halvings + 4);
  const { pieces, rest } = burst(fine, fine.halve(x, halvings));
  let result = sumByRectangles(fine, EXPONENTIAL, rest);
  for (const piece of pieces) result = fine.multiply(result, sumBySplitting(fine, EXPONENTIAL, piece));
  for (let i = 0; i < halvings; i++) result = fine.multiply(result, result);
  return result;
}

function guessLogarithm(w: Working, x: Ball): Ball {
  const coarse = guessing(w);
  if (!coarse) return nearDouble(w, roughLogarithm(w, x));
  const guess = centre(ln(coarse, centre(x)));
  return w.size(guess) < -coarse.bits ? ZERO : guess;
}

/** ln x = g + 2 atanh((x − exp g) ÷ (x + exp g)) for any g, and a good guess leaves the series few terms. */
export function ln(w: Working, x: Ball): Ball {
  if (x.sign <= 0 || !w.isSigned(x)) return UNKNOWN;
  const guess = guessLogarithm(w, x);
  // The exponential of a positive guess would be refused for an x that is only just too long.
  const [a, b] = guess.sign > 0 ? [w.multiply(x, exp(w, signed(guess, -1))), ONE] : [x, exp(w, guess)];
  const t = w.divide(w.subtract(a, b), w.add(a, b));
  const half = w.multiply(t, sumByRectangles(w, ODD_RECIPROCALS, w.multiply(t, t)));
  return w.add(guess, w.add(half, half));
}

/** x^y = exp(y ln x), for x > 0. The product's whole bits are lost to the result, and are at most 30. */
export function pow(w: Working, x: Ball, y: Ball): Ball {
  const fine = w.more(30);
  return exp(w, fine.multiply(y, ln(fine, x)));
}

/** By squaring, for a safe integer n ≥ 1. A power that the precision can hold comes out exact. */
export function wholePower(w: Working, x: Ball, n: number): Ball {
  const fine = w.more(Math.log2(n) + 2);
  const bits = n.toString(2).slice(1);
  let result = x;
  let squarings = bits.length;
  for (const bit of bits) {
    // The size of a value near 1 shows only once it has been squared for a while.
    const scale = 2 ** squarings--;
    checkSize(
      w,
      fine.lower(result) * scale,
      () => (roughLogarithm(fine, abs(result)) * Math.LOG2E * n) / Math.floor(n / scale),
    );
    result = fine.multiply(result, result);
    if (bit === '1') result = fine.multiply(result, x);
    // Bounds that have run away say nothing.
    if (fine.upper(result) > -UNDERFLOW) return UNKNOWN;
  }
  return result;
}

/** Measured. */
const NEWTON_FROM_BITS = 400;

/**
 * For x > 0 and a safe integer n ≥ 1. The root is g × (1 + δ)^(1/n) for any g, where δ = x ÷ gⁿ − 1. For |δ| ≤ 1/2
 * that power is within 2δ²/n of 1 + δ/n, so a guess with half of the bits leaves only work at half the precision.
 */
export function root(w: Working, x: Ball, n: number): Ball {
  if (n <= 2) return n === 1 ? x : w.sqrt(x);
  const fine = w.more(30);
  if (w.bits >= NEWTON_FROM_BITS) {
    const coarse = new Working(w.radix, w.bits / 2 + 64);
    const rough = root(coarse, centre(x), n);
    if (!isKnown(rough)) return UNKNOWN;
    const guess = centre(rough);
    const power = wholePower(fine, guess, n);
    const excess = coarse.divide(fine.subtract(x, power), power);
    const size = w.upper(excess);
    if (size < -1) return w.add(guess, coarse.multiply(guess, coarse.divide(widen(excess, 2 * size + 1), w.whole(n))));
  }
  return exp(w, fine.divide(ln(fine, x), w.whole(n)));
}
