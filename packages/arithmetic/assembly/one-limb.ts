// Products and quotients by one limb.
import { fromNeighbour, settle, significant } from './ripple';

/**
 * Shoup's trick: with ⌊2^32 × factor ÷ size⌋ at hand, the high part of a product takes no division. It falls short by
 * less than 1/64, so for a factor up to 31/32 of the size a low part and its neighbour's high part carry at most once.
 */
export function multiplyByLimb(x: usize, xCount: i32, factor: u32, size: i32): i32 {
  const end = x + (xCount << 2);
  const factors = i32x4.splat(factor);
  const shares = i32x4.splat(<u32>(((<u64>factor) << 32) / <u64>size));
  const sizes = i32x4.splat(size);
  const highest = i32x4.splat(size - 1);
  let previousHigh = i32x4.splat(0);
  let previous = previousHigh;
  let largest = previous;
  v128.store(end, previous);
  for (let at = x; at <= end; at += 16) {
    const source = v128.load(at);
    const high = v128.shuffle<i32>(
      i64x2.extmul_low_i32x4_u(source, shares),
      i64x2.extmul_high_i32x4_u(source, shares),
      1,
      3,
      5,
      7,
    );
    const low = i32x4.sub(i32x4.mul(source, factors), i32x4.mul(high, sizes));
    const sum = i32x4.add(low, inline.always(fromNeighbour(previousHigh, high)));
    const carries = i32x4.gt_s(sum, highest);
    const limbs = i32x4.sub(i32x4.sub(sum, v128.and(carries, sizes)), inline.always(fromNeighbour(previous, carries)));
    v128.store(at, limbs);
    largest = i32x4.max_u(largest, limbs);
    previousHigh = high;
    previous = carries;
  }
  return inline.always(settle(x, xCount + 1, size, largest));
}

/**
 * Each step waits for the remainder of the one before, and a division is quicker the shorter its quotient. With
 * size = whole × divisor + part, a remainder r hands r × whole to the quotient, and only r × part is left to divide.
 */
export function divideByLimb(x: usize, count: i32, divisor: u32, size: u32): i32 {
  const whole = size / divisor;
  const part: u64 = size - whole * divisor;
  let rest: u64 = 0;
  for (let at = x + (count << 2); at > x; ) {
    at -= 4;
    const value = rest * part + <u64>load<u32>(at);
    const quotient = value / <u64>divisor;
    store<u32>(at, <u32>rest * whole + <u32>quotient);
    rest = value - quotient * <u64>divisor;
  }
  store<u32>(x - 4, <u32>rest);
  return inline.always(significant(x, count));
}
