// Takes many steps of Lehmer's gcd in one call. src/natural/gcd/lehmer.ts explains the method and its error bound.
//
// A pair of numbers is stored as doubles, one number in each lane, after a vector that holds their limb count. A limb
// may be anywhere within ±size, so a step carries only into the next limb: with cofactors up to size/4, a sum is within
// size²/2, and both its low part and its neighbour's high part are within size/2.
import { carryColumns } from './columns';

const LEADING: f64 = 1125899906842624;
const MIN_LEADING: f64 = 134217728;
const LEADING_LIMBS = 6;

export function loadPair(x: usize, y: usize, count: i32, pair: usize): void {
  store<i32>(pair, count);
  for (let at = 0; at < count; at++) {
    const limbs = v128.load32_lane(y + (at << 2), v128.load32_zero(x + (at << 2)), 1);
    v128.store(pair + (at << 4), f64x2.convert_low_i32x4_s(limbs), 16);
  }
}

export function unloadLane(pair: usize, lane: i32, size: i32, out: usize): i32 {
  const count = load<i32>(pair);
  for (let at = 0; at < count; at++) store<i64>(out + (at << 3), <i64>load<f64>(pair + (at << 4) + (lane << 3), 16));
  store<i64>(out + (count << 3), 0);
  return carryColumns(out, count + 1, size, out);
}

/** Replaces the pair (x, y) with (a·x + b·y, c·x + d·y). */
function combine(pair: usize, a: f64, b: f64, c: f64, d: f64, size: f64): void {
  const straight = f64x2(a, d);
  const crossed = f64x2(b, c);
  const sizes = f64x2.splat(size);
  const inverses = f64x2.splat(1 / size);
  let top = f64x2.splat(0);
  let at = pair + 16;
  const end = at + (load<i32>(pair) << 4);
  do {
    const limbs = v128.load(at);
    const sums = f64x2.add(f64x2.mul(limbs, straight), f64x2.mul(v128.shuffle<f64>(limbs, limbs, 1, 0), crossed));
    const high = f64x2.nearest(f64x2.mul(sums, inverses));
    v128.store(at, f64x2.add(f64x2.sub(sums, f64x2.mul(high, sizes)), top));
    top = high;
    at += 16;
  } while (at < end);
  // Top limbs that nearly cancel are merged, so that the leading limbs always show the numbers' magnitude.
  for (; at > pair + 16; at -= 16) {
    const joined = f64x2.add(f64x2.mul(top, sizes), v128.load(at - 16));
    if (v128.any_true(f64x2.gt(f64x2.abs(joined), sizes))) break;
    top = joined;
  }
  v128.store(at, top);
  store<i32>(pair, <i32>((at - pair) >> 4));
}

export function lehmer(pair: usize, floorCount: i32, goal: i32, rowCount: usize, stride: usize, limb: i32): bool {
  const size = <f64>limb;
  const minForSize = max(MIN_LEADING, ceil((4 * LEADING) / size));
  let hasStepped = false;
  do {
    const count = load<i32>(pair);
    let leading = f64x2.splat(0);
    let floorLeading: f64 = floorCount > count ? Infinity : 0;
    for (let at = count; at > max(0, count - LEADING_LIMBS); at--) {
      leading = f64x2.add(f64x2.mul(leading, f64x2.splat(size)), v128.load(pair + (at << 4)));
      floorLeading = floorLeading * size + (at === floorCount ? 1 : 0);
    }
    const scale = LEADING / max(f64x2.extract_lane(leading, 0), f64x2.extract_lane(leading, 1));
    const minLeading = minForSize + ceil(floorLeading * scale);
    let x = floor(f64x2.extract_lane(leading, 0) * scale);
    let y = floor(f64x2.extract_lane(leading, 1) * scale);
    if (!(x >= minLeading && y >= minLeading && abs(x - y) >= minLeading)) break;

    let m00: f64 = 1;
    let m01: f64 = 0;
    let m10: f64 = 0;
    let m11: f64 = 1;
    // x and y are reduced alternately. A quotient of 0 is harmless, and allowing it avoids an unpredictable branch.
    while (abs(x - y) >= minLeading) {
      const first = floor((x - minLeading) / y);
      x -= first * y;
      m01 += first * m00;
      m11 += first * m10;
      const second = floor((y - minLeading) / x);
      y -= second * x;
      m00 += second * m01;
      m10 += second * m11;
    }
    combine(pair, m11, -m01, -m10, m00, size);
    for (let row: usize = 1; row <= rowCount; row++) combine(pair + row * stride, m00, m10, m01, m11, size);
    hasStepped = true;
  } while (load<i32>(pair) > goal);
  return hasStepped;
}
