// Karatsuba's multiplication. With both factors split in two, (x₁B + x₀)(y₁B + y₀) needs x₀y₀, x₁y₁ and the middle term
// x₀y₁ + x₁y₀. That term is (x₀ + x₁)(y₀ + y₁) minus the other two, so three half-size products replace four.
import { add, addStaggered, subtract } from '../add.ts';
import { type Natural, section } from '../natural.ts';
import type { Radix } from '../radix.ts';

type Multiply = (radix: Radix, x: Natural, y: Natural) => Natural;

/**
 * `long` must have at least 4 limbs. Otherwise the sum of its halves might be no shorter, and the recursion would not
 * end.
 */
export function karatsuba(radix: Radix, long: Natural, short: Natural, multiply: Multiply): Natural {
  const half = Math.ceil(long.length / 2);
  const length = long.length + short.length;
  const x0 = section(long, 0, half);
  const x1 = section(long, half);
  if (short.length <= half) {
    return addStaggered(radix, [multiply(radix, x0, short), multiply(radix, x1, short)], half, length);
  }
  const squaring = long === short;
  const y0 = squaring ? x0 : section(short, 0, half);
  const y1 = squaring ? x1 : section(short, half);
  const xSum = add(radix, x0, x1);
  const low = multiply(radix, x0, y0);
  const high = multiply(radix, x1, y1);
  const productOfSums = multiply(radix, xSum, squaring ? xSum : add(radix, y0, y1));
  return addStaggered(radix, [low, subtract(radix, productOfSums, add(radix, low, high)), high], half, length);
}
