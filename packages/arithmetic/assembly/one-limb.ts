// Multiplies a number by a single limb.
import { finishCarries, fromNeighbour } from './ripple';

/**
 * Shoup's method: with ⌊2^32 × factor ÷ size⌋ precomputed, the high part of each product needs no division. That
 * estimate is too low by less than 1/64. So for a factor up to 31/32 of the size, a low part plus its neighbour's high
 * part carries at most once.
 */
export function multiplyByLimb(x: usize, xCount: i32, factor: u32, size: i32, out: usize): i32 {
  const end = x + (xCount << 2);
  const distance = out - x;
  const factors = i32x4.splat(factor);
  const scaledFactors = i32x4.splat(<u32>(((<u64>factor) << 32) / <u64>size));
  const sizes = i32x4.splat(size);
  const highest = i32x4.splat(size - 1);
  let previousHigh = i32x4.splat(0);
  let previous = previousHigh;
  let largest = previous;
  v128.store(end, previous);
  let at = x;
  do {
    const source = v128.load(at);
    const high = v128.shuffle<i32>(
      i64x2.extmul_low_i32x4_u(source, scaledFactors),
      i64x2.extmul_high_i32x4_u(source, scaledFactors),
      1,
      3,
      5,
      7,
    );
    const low = i32x4.sub(i32x4.mul(source, factors), i32x4.mul(high, sizes));
    const sum = i32x4.add(low, inline.always(fromNeighbour(previousHigh, high)));
    const carries = i32x4.gt_s(sum, highest);
    const limbs = i32x4.sub(i32x4.sub(sum, v128.and(carries, sizes)), inline.always(fromNeighbour(previous, carries)));
    v128.store(at + distance, limbs);
    largest = i32x4.max_u(largest, limbs);
    previousHigh = high;
    previous = carries;
    at += 16;
  } while (at <= end);
  return inline.always(finishCarries(out, xCount + 1, size, largest));
}
