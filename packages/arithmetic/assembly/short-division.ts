// Division by one limb. Normally each remainder depends on the previous one. But with L the limb size, the remainder at
// a position is also x₀ + x₁·L + x₂·L² + x₃·L³ + r₄·L⁴, where r₄ is the remainder four positions higher. So four
// remainders can be computed in parallel, and each quotient limb follows from the two remainders next to it.
//
// The powers of L are reduced modulo the divisor d, into ±d/2, so a sum is below 2·L·d. While that is below 2^51,
// floor((sum + 0.5) × (1/d)) is the exact quotient.

import { ROUNDER } from './columns';
import { lowWords } from './lanes';
import { significantCount } from './ripple';

const MAX_DIVISOR_TIMES_LIMB: f64 = 1e15;

function centred(value: f64, divisor: f64): f64 {
  return value - nearest(value * (1 / divisor)) * divisor;
}

function pairAt(at: usize): v128 {
  return f64x2.convert_low_i32x4_s(v128.load64_zero(at));
}

function between(low: v128, high: v128): v128 {
  return v128.shuffle<f64>(low, high, 1, 2);
}

function plusProduct(sum: v128, a: v128, b: v128): v128 {
  return f64x2.add(sum, f64x2.mul(a, b));
}

/** Reduces `sum` modulo the divisors. If the sum includes the added 0.5, so does the result. */
function reduce(sum: v128, divisors: v128, inverses: v128): v128 {
  return f64x2.sub(sum, f64x2.mul(f64x2.floor(f64x2.mul(sum, inverses)), divisors));
}

function oneByOne(x: usize, count: i32, divisor: u64, size: u64): void {
  let remaining: u64 = 0;
  for (let at = x + (count << 2); at > x; ) {
    at -= 4;
    const value = remaining * size + <u64>load<u32>(at);
    const quotient = value / divisor;
    store<u32>(at, <u32>quotient);
    remaining = value - quotient * divisor;
  }
  store<u32>(x - 4, <u32>remaining);
}

function fourAtOnce(x: usize, count: i32, divisor: f64, size: f64): void {
  const first = inline.always(centred(size, divisor));
  const second = inline.always(centred(first * first, divisor));
  const p1 = f64x2.splat(first);
  const p2 = f64x2.splat(second);
  const p3 = f64x2.splat(inline.always(centred(first * second, divisor)));
  const p4 = f64x2.splat(inline.always(centred(second * second, divisor)));
  const divisors = f64x2.splat(divisor);
  const inverses = f64x2.splat(1 / divisor);
  const sizes = f64x2.splat(size);
  const half = f64x2.splat(0.5);
  const rounder = f64x2.splat(ROUNDER);
  let x45 = f64x2.splat(0);
  let x56 = x45;
  let r45 = x45;
  let r67 = x45;
  v128.store(x + (count << 2), x45);
  let at = x + (((count + 3) & ~3) << 2);
  do {
    at -= 16;
    const x01 = inline.always(pairAt(at));
    const x23 = inline.always(pairAt(at + 8));
    const x12 = inline.always(between(x01, x23));
    const x34 = inline.always(between(x23, x45));
    const low = plusProduct(plusProduct(plusProduct(f64x2.add(x01, half), x12, p1), x23, p2), x34, p3);
    const high = plusProduct(plusProduct(plusProduct(f64x2.add(x23, half), x34, p1), x45, p2), x56, p3);
    const r01 = f64x2.sub(inline.always(reduce(plusProduct(low, r45, p4), divisors, inverses)), half);
    const r23 = f64x2.sub(inline.always(reduce(plusProduct(high, r67, p4), divisors, inverses)), half);
    const q01 = plusProduct(rounder, plusProduct(f64x2.sub(x01, r01), between(r01, r23), sizes), inverses);
    const q23 = plusProduct(rounder, plusProduct(f64x2.sub(x23, r23), between(r23, r45), sizes), inverses);
    v128.store(at, inline.always(lowWords(q01, q23)));
    x45 = x01;
    x56 = x12;
    r45 = r01;
    r67 = r23;
  } while (at > x);
  store<i32>(x - 4, <i32>f64x2.extract_lane(r45, 0));
}

export function divideByLimb(x: usize, count: i32, divisor: u32, size: u32): i32 {
  if (count > 4 && <f64>divisor * <f64>size <= MAX_DIVISOR_TIMES_LIMB) fourAtOnce(x, count, <f64>divisor, <f64>size);
  else oneByOne(x, count, divisor, size);
  return inline.always(significantCount(x, count));
}

/**
 * Each lane sums every fourth limb by Horner's rule. A lane's remainder only has to stay within ±d, so any divisor is
 * allowed.
 */
export function remainderByLimb(x: usize, count: i32, divisor: f64, size: f64): i32 {
  const first = inline.always(centred(size, divisor));
  const second = inline.always(centred(first * first, divisor));
  const p4 = f64x2.splat(inline.always(centred(second * second, divisor)));
  const divisors = f64x2.splat(divisor);
  const inverses = f64x2.splat(1 / divisor);
  let r01 = f64x2.splat(0);
  let r23 = r01;
  v128.store(x + (count << 2), r01);
  let at = x + (((count + 3) & ~3) << 2);
  do {
    at -= 16;
    r01 = reduce(plusProduct(pairAt(at), r01, p4), divisors, inverses);
    r23 = reduce(plusProduct(pairAt(at + 8), r23, p4), divisors, inverses);
  } while (at > x);
  const pair = reduce(plusProduct(r01, r23, f64x2.splat(second)), divisors, inverses);
  const remaining = inline.always(centred(f64x2.extract_lane(pair, 0) + f64x2.extract_lane(pair, 1) * first, divisor));
  return <i32>(remaining < 0 ? remaining + divisor : remaining);
}
