// Multiplies a number by a single limb.
import { addCarry, clear, finishCarries, fromNeighbour, pad } from './ripple';

/** Returns ⌊2^32 × factor ÷ size⌋ in every lane. */
function scale(factor: u32, size: i32): v128 {
  return i32x4.splat(<u32>(((<u64>factor) << 32) / <u64>size));
}

/** Returns the high 32 bits of each lane's product. */
function highWords(a: v128, b: v128): v128 {
  return v128.shuffle<i32>(i64x2.extmul_low_i32x4_u(a, b), i64x2.extmul_high_i32x4_u(a, b), 1, 3, 5, 7);
}

/**
 * Shoup's method: with ⌊2^32 × factor ÷ size⌋ precomputed, the high part of each product needs no division. That
 * estimate is too low by less than 1/64. So for a factor up to 31/32 of the size, a low part plus its neighbour's high
 * part carries at most once.
 */
export function multiplyByLimb(x: usize, xCount: i32, factor: u32, size: i32, out: usize): i32 {
  const end = x + (xCount << 2);
  const distance = out - x;
  const factors = i32x4.splat(factor);
  const scaledFactors = inline.always(scale(factor, size));
  const sizes = i32x4.splat(size);
  const highest = i32x4.splat(size - 1);
  let previousHigh = i32x4.splat(0);
  let previous = previousHigh;
  let largest = previous;
  v128.store(end, previous);
  let at = x;
  do {
    const source = v128.load(at);
    const high = inline.always(highWords(source, scaledFactors));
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

/** Adds y × factor to x in one pass. This is `multiplyByLimb` with one more term in each sum, which may carry twice. */
export function addMultiple(x: usize, xCount: i32, y: usize, yCount: i32, factor: u32, size: i32): i32 {
  const count = max(xCount, yCount + 1) + 1;
  const end = y + (yCount << 2);
  // The loop reads up to four limbs more than y has, and the last carry goes to the limb after those.
  if (xCount + 3 < yCount) inline.always(clear(x + (xCount << 2), x + (yCount << 2) + 20));
  else inline.always(pad(x + (xCount << 2)));
  inline.always(pad(end));
  const factors = i32x4.splat(factor);
  const scaledFactors = inline.always(scale(factor, size));
  const sizes = i32x4.splat(size);
  const highest = i32x4.splat(size - 1);
  const highestOfTwo = i32x4.splat(2 * size - 1);
  let previousHigh = i32x4.splat(0);
  let previous = previousHigh;
  let largest = previous;
  let at = x;
  do {
    const source = v128.load(y);
    const high = inline.always(highWords(source, scaledFactors));
    const low = i32x4.sub(i32x4.mul(source, factors), i32x4.mul(high, sizes));
    const sum = i32x4.add(i32x4.add(low, v128.load(at)), inline.always(fromNeighbour(previousHigh, high)));
    const once = i32x4.gt_s(sum, highest);
    const twice = i32x4.gt_s(sum, highestOfTwo);
    const carries = i32x4.add(once, twice);
    const kept = i32x4.sub(i32x4.sub(sum, v128.and(once, sizes)), v128.and(twice, sizes));
    const limbs = i32x4.sub(kept, inline.always(fromNeighbour(previous, carries)));
    v128.store(at, limbs);
    largest = i32x4.max_u(largest, limbs);
    previousHigh = high;
    previous = carries;
    at += 16;
    y += 16;
  } while (y <= end);
  // The last lane held a zero of y's padding, so it has no high part to pass on.
  largest = inline.always(addCarry(at, -i32x4.extract_lane(previous, 3), largest));
  return inline.always(finishCarries(x, count, size, largest));
}
