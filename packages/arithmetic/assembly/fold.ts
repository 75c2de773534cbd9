// The first and last steps of an FFT product, which convert between real points and the two complex lanes.

/**
 * Returns four points, each moved into −size/2 … size/2. A point's carry depends only on its lower neighbour, so
 * carries do not propagate.
 */
function balanced(at: usize, sizes: v128, largestKept: v128): v128 {
  const points = v128.load(at, 4);
  const kept = i32x4.sub(points, v128.and(i32x4.gt_s(points, largestKept), sizes));
  return i32x4.sub(kept, i32x4.gt_s(v128.load(at), largestKept));
}

function upperPair(points: v128): v128 {
  return v128.shuffle<i32>(points, points, 2, 3, 2, 3);
}

function lowLanes(a: v128, b: v128): v128 {
  return v128.shuffle<f64>(a, b, 0, 2);
}

function highLanes(a: v128, b: v128): v128 {
  return v128.shuffle<f64>(a, b, 1, 3);
}

/** Stores two elements made from the low halves of four vectors, and returns the sums of their points' squares. */
function foldPair(p0: v128, p1: v128, p2: v128, p3: v128, rootHalf: v128, data: usize): v128 {
  const a0 = f64x2.convert_low_i32x4_s(p0);
  const a1 = f64x2.convert_low_i32x4_s(p1);
  const a2 = f64x2.convert_low_i32x4_s(p2);
  const a3 = f64x2.convert_low_i32x4_s(p3);
  const turnedR = f64x2.mul(f64x2.sub(a1, a3), rootHalf);
  const turnedI = f64x2.mul(f64x2.add(a1, a3), rootHalf);
  const plusR = f64x2.add(a0, turnedR);
  const minusR = f64x2.sub(a0, turnedR);
  const plusI = f64x2.add(a2, turnedI);
  const minusI = f64x2.sub(a2, turnedI);
  v128.store(data, inline.always(lowLanes(plusR, minusR)));
  v128.store(data, inline.always(lowLanes(plusI, minusI)), 16);
  v128.store(data, inline.always(highLanes(plusR, minusR)), 32);
  v128.store(data, inline.always(highLanes(plusI, minusI)), 48);
  const lowSquares = f64x2.add(f64x2.mul(a0, a0), f64x2.mul(a1, a1));
  return f64x2.add(lowSquares, f64x2.add(f64x2.mul(a2, a2), f64x2.mul(a3, a3)));
}

/** The case of `foldPair` in which p2 and p3 are zero. It gives the same values, because adding zero is exact. */
function foldHalfPair(p0: v128, p1: v128, rootHalf: v128, data: usize): v128 {
  const a0 = f64x2.convert_low_i32x4_s(p0);
  const a1 = f64x2.convert_low_i32x4_s(p1);
  const turned = f64x2.mul(a1, rootHalf);
  const plus = f64x2.add(a0, turned);
  const minus = f64x2.sub(a0, turned);
  const opposite = f64x2.neg(turned);
  v128.store(data, inline.always(lowLanes(plus, minus)));
  v128.store(data, inline.always(lowLanes(turned, opposite)), 16);
  v128.store(data, inline.always(highLanes(plus, minus)), 32);
  v128.store(data, inline.always(highLanes(turned, opposite)), 48);
  return f64x2.add(f64x2.mul(a0, a0), f64x2.mul(a1, a1));
}

export function fold(
  points: usize,
  elements: usize,
  pointSize: i32,
  data: usize,
  start: usize,
  count: usize,
  quarters: i32,
): f64 {
  const stride = elements << 2;
  const rootHalf = f64x2.splat(Math.SQRT1_2);
  const sizes = i32x4.splat(pointSize);
  const largestKept = i32x4.splat((pointSize - 1) >> 1);
  let squares = f64x2.splat(0);
  if (start === 0) store<i32>(points - 4, 0);
  points += (start << 2) - 4;
  data += start << 5;
  const end = points + (count << 2);
  do {
    const p0 = inline.always(balanced(points, sizes, largestKept));
    const p1 = inline.always(balanced(points + stride, sizes, largestKept));
    const q0 = inline.always(upperPair(p0));
    const q1 = inline.always(upperPair(p1));
    if (quarters === 2) {
      const first = inline.always(foldHalfPair(p0, p1, rootHalf, data));
      squares = f64x2.add(squares, f64x2.add(first, inline.always(foldHalfPair(q0, q1, rootHalf, data + 64))));
    } else {
      const p2 = inline.always(balanced(points + 2 * stride, sizes, largestKept));
      const p3 = inline.always(balanced(points + 3 * stride, sizes, largestKept));
      const first = inline.always(foldPair(p0, p1, p2, p3, rootHalf, data));
      const q2 = inline.always(upperPair(p2));
      const q3 = inline.always(upperPair(p3));
      squares = f64x2.add(squares, f64x2.add(first, inline.always(foldPair(q0, q1, q2, q3, rootHalf, data + 64))));
    }
    data += 128;
    points += 16;
  } while (points < end);
  return f64x2.extract_lane(squares, 0) + f64x2.extract_lane(squares, 1);
}

export function unfold(data: usize, elements: usize, scale: f64, sums: usize, start: usize, count: usize): void {
  const stride = elements << 3;
  const straight = f64x2.splat(scale);
  const turned = f64x2.splat(scale * Math.SQRT1_2);
  data += start << 5;
  sums += start << 3;
  const end = sums + (count << 3);
  do {
    const firstR = v128.load(data);
    const firstI = v128.load(data, 16);
    const secondR = v128.load(data, 32);
    const secondI = v128.load(data, 48);
    const plusR = inline.always(lowLanes(firstR, secondR));
    const minusR = inline.always(highLanes(firstR, secondR));
    const plusI = inline.always(lowLanes(firstI, secondI));
    const minusI = inline.always(highLanes(firstI, secondI));
    const gapR = f64x2.sub(plusR, minusR);
    const gapI = f64x2.sub(plusI, minusI);
    v128.store(sums, f64x2.nearest(f64x2.mul(f64x2.add(plusR, minusR), straight)));
    v128.store(sums + stride, f64x2.nearest(f64x2.mul(f64x2.add(gapI, gapR), turned)));
    v128.store(sums + 2 * stride, f64x2.nearest(f64x2.mul(f64x2.add(plusI, minusI), straight)));
    v128.store(sums + 3 * stride, f64x2.nearest(f64x2.mul(f64x2.sub(gapI, gapR), turned)));
    data += 64;
    sums += 16;
  } while (sums < end);
}
