// Accumulates products of limbs in signed 64-bit columns, and propagates their carries once, at the end.
import { lowWords } from './lanes';
import { finishCarries, fromNeighbour } from './ripple';

/** 1.5 × 2^52. Adding it rounds a double to a whole number, which is then in the low word. */
export const ROUNDER: f64 = 6755399441055744;

/**
 * Returns each column ÷ 2^12, rounded down. The top 52 bits become the significand of a double directly, which avoids a
 * conversion instruction.
 */
function scaledToDoubles(columns: v128, flipAndExponent: v128, offset: v128): v128 {
  return f64x2.sub(v128.xor(i64x2.shr_u(columns, 12), flipAndExponent), offset);
}

/**
 * Carries columns, each within ±2^11 × size², into `count` limbs, which may overwrite them. Returns the count without
 * leading zeros.
 * The columns are independent: estimates in doubles split each into three parts of about a limb, and 32-bit arithmetic
 * makes those parts exact.
 */
export function carryColumns(columns: usize, count: i32, size: i32, limbs: usize): i32 {
  const flipAndExponent = i64x2.splat(0x4338000000000000);
  const offset = f64x2.splat(ROUNDER);
  const inverses = f64x2.splat(4096 / <f64>size);
  const squareInverses = f64x2.splat(4096 / (<f64>size * <f64>size));
  const sizes = i32x4.splat(size);
  const highest = i32x4.splat(size - 1);
  let previousMiddle = i32x4.splat(0);
  let previousTop = previousMiddle;
  let previous = previousMiddle;
  let largest = previousMiddle;
  v128.store(columns + (count << 3), previous);
  v128.store(columns + (count << 3), previous, 16);
  let at = limbs;
  const end = limbs + (count << 2);
  do {
    const first = v128.load(columns);
    const second = v128.load(columns, 16);
    columns += 32;
    const a = inline.always(scaledToDoubles(first, flipAndExponent, offset));
    const b = inline.always(scaledToDoubles(second, flipAndExponent, offset));
    const above = inline.always(
      lowWords(f64x2.add(f64x2.mul(a, inverses), offset), f64x2.add(f64x2.mul(b, inverses), offset)),
    );
    const top = inline.always(
      lowWords(f64x2.add(f64x2.mul(a, squareInverses), offset), f64x2.add(f64x2.mul(b, squareInverses), offset)),
    );
    const low = i32x4.sub(inline.always(lowWords(first, second)), i32x4.mul(above, sizes));
    const middle = i32x4.sub(above, i32x4.mul(top, sizes));
    const owed = i32x4.add(
      inline.always(fromNeighbour(previousMiddle, middle)),
      v128.shuffle<i32>(previousTop, top, 2, 3, 4, 5),
    );
    const sum = i32x4.add(low, owed);
    const borrows = i32x4.shr_s(sum, 31);
    const excesses = i32x4.gt_s(sum, highest);
    const carries = i32x4.sub(borrows, excesses);
    const kept = i32x4.sub(i32x4.add(sum, v128.and(borrows, sizes)), v128.and(excesses, sizes));
    const result = i32x4.add(kept, inline.always(fromNeighbour(previous, carries)));
    v128.store(at, result);
    largest = i32x4.max_u(largest, result);
    previousMiddle = middle;
    previousTop = top;
    previous = carries;
    at += 16;
  } while (at < end);
  return inline.always(finishCarries(limbs, count, size, largest));
}

/**
 * Adds a × v + b × v × size + c × v × size² + d × v × size³ to the first `count` columns. v must be padded with zeros.
 */
export function addFourRows(columns: usize, v: usize, count: i32, a: i32, b: i32, c: i32, d: i32): void {
  const aLanes = i32x4.splat(a);
  const bLanes = i32x4.splat(b);
  const cLanes = i32x4.splat(c);
  const dLanes = i32x4.splat(d);
  v -= 12;
  let left = count;
  do {
    const p = v128.load(v, 12);
    const q = v128.load(v, 8);
    const r = v128.load(v, 4);
    const s = v128.load(v);
    const low = i64x2.add(
      i64x2.add(i64x2.extmul_low_i32x4_s(p, aLanes), i64x2.extmul_low_i32x4_s(q, bLanes)),
      i64x2.add(i64x2.extmul_low_i32x4_s(r, cLanes), i64x2.extmul_low_i32x4_s(s, dLanes)),
    );
    const high = i64x2.add(
      i64x2.add(i64x2.extmul_high_i32x4_s(p, aLanes), i64x2.extmul_high_i32x4_s(q, bLanes)),
      i64x2.add(i64x2.extmul_high_i32x4_s(r, cLanes), i64x2.extmul_high_i32x4_s(s, dLanes)),
    );
    v128.store(columns, i64x2.add(v128.load(columns), low));
    v128.store(columns, i64x2.add(v128.load(columns, 16), high), 16);
    columns += 32;
    v += 16;
    left -= 4;
  } while (left > 0);
}

/** Writes eight zero limbs on each side of x, so that vector loads may run past its ends. */
export function padWithZeros(x: usize, count: i32): void {
  const zero = i32x4.splat(0);
  v128.store(x - 32, zero);
  v128.store(x - 16, zero);
  v128.store(x + (count << 2), zero);
  v128.store(x + (count << 2), zero, 16);
}
