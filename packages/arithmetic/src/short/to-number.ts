// Finds the double nearest to a short value, by computing with pairs of doubles. The compensated Horner scheme
// (Graillat, Langlois and Louvet 2005) evaluates n positive limbs with a relative error of about (2n × 2^−53)². A double
// overflows before n reaches 52, so the numerator, the denominator and their quotient are all within 2^−88.
import type { Short } from '../forms.ts';

/** A generous bound on the relative error. It also covers the underflow of the correction to a tiny quotient. */
const ERROR_BOUND = 2 ** -70;

/** Returns the upper 26 bits of a double, by Veltkamp's splitting. */
function upperHalf(value: number): number {
  const spread = value * (2 ** 27 + 1);
  return spread - (spread - value);
}

/** Returns the exact amount that rounding drops from a × b (Dekker 1971). It is not finite if a step overflows. */
function productError(a: number, b: number): number {
  const aHigh = upperHalf(a);
  const bHigh = upperHalf(b);
  return aHigh * bHigh - a * b + aHigh * (b - bHigh) + (a - aHigh) * bHigh + (a - aHigh) * (b - bHigh);
}

/** Returns limbs × limb^zeros as a double and a correction to it. A negative count of zeros is taken as 0. */
function evaluate(limb: number, limbs: readonly number[], zeros: number): [value: number, correction: number] {
  let value = 0;
  let correction = 0;
  for (let i = limbs.length - 1; (i >= 0 || i >= -zeros) && value < Number.POSITIVE_INFINITY; i--) {
    const next = i >= 0 ? limbs[i] : 0;
    const product = value * limb;
    const sum = product + next;
    correction = correction * limb + (productError(value, limb) + (next - (sum - product)));
    value = sum;
  }
  return [value, correction];
}

/** Returns the nearest double, or undefined if the value is nearly halfway between two, or a step overflows. */
export function toNumber({ radix: { limb }, signum, limbs, exponent }: Short): number | undefined {
  const [top, topCorrection] = evaluate(limb, limbs, exponent);
  const [bottom, bottomCorrection] = evaluate(limb, [1], 0 - exponent);
  const quotient = top / bottom;
  const residual = top - quotient * bottom - productError(quotient, bottom);
  const correction = (residual + topCorrection - quotient * bottomCorrection) / bottom;
  const margin = quotient * ERROR_BOUND;
  const lower = quotient + (correction - margin);
  return Number.isFinite(lower) && lower === quotient + (correction + margin) ? signum * lower : undefined;
}
