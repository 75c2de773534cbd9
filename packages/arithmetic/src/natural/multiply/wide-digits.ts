// FFT products in a base such as 1,000,003, where one digit is too large for a point and the base is not a power of a
// smaller one.
import { add, subtract } from '../add.ts';
import { type Natural, trimmed } from '../natural.ts';
import type { Radix } from '../radix.ts';
import { multiplyByLimb } from './schoolbook.ts';

/** For a root above this, a limb is a single digit, which may have to be split. */
export const MAX_UNSPLIT_ROOT = 2 ** 13;
const LOW_BITS = 10;
const LOW_PART_SIZE = 2 ** LOW_BITS;

type Attempt = (operands: readonly Natural[], factor: Natural, meanSquare: number) => Natural[] | undefined;

/** Writes each digit as low + high × 2^10, and applies Karatsuba's identity to those two small-digit numbers. */
export function multiplyWideDigits(
  radix: Radix,
  operands: readonly Natural[],
  factor: Natural,
  attempt: Attempt,
): Natural[] | undefined {
  const meanSquare = ((2 * LOW_PART_SIZE) / Math.ceil(radix.limb / 2)) ** 2;
  const multiplyParts = (part: (digit: number) => number): Natural[] | undefined => {
    const partOf = (x: Natural): Natural => trimmed(x.map(part));
    return attempt(operands.map(partOf), partOf(factor), meanSquare);
  };
  const lows = multiplyParts((digit: number): number => digit % LOW_PART_SIZE);
  const highs = lows && multiplyParts((digit: number): number => digit >> LOW_BITS);
  const sums = highs && multiplyParts((digit: number): number => (digit % LOW_PART_SIZE) + (digit >> LOW_BITS));
  if (!lows || !highs || !sums) return undefined;
  return sums.map((sum: Natural, i: number): Natural => {
    const middle = subtract(radix, sum, add(radix, lows[i], highs[i]));
    const upper = add(radix, multiplyByLimb(radix, highs[i], LOW_PART_SIZE), middle);
    return add(radix, multiplyByLimb(radix, upper, LOW_PART_SIZE), lows[i]);
  });
}
