// The first step of a transform and the last: between real points and the two complex lanes.

function loadPair(at: usize): v128 {
  return f64x2.convert_low_i32x4_s(v128.load64_zero(at));
}

function lowLanes(a: v128, b: v128): v128 {
  return v128.shuffle<f64>(a, b, 0, 2);
}

function highLanes(a: v128, b: v128): v128 {
  return v128.shuffle<f64>(a, b, 1, 3);
}

export function fold(points: usize, elements: usize, data: usize): f64 {
  const stride = elements << 2;
  const rootHalf = f64x2.splat(Math.SQRT1_2);
  let squares = f64x2.splat(0);
  const end = points + stride;
  do {
    const a0 = inline.always(loadPair(points));
    const a1 = inline.always(loadPair(points + stride));
    const a2 = inline.always(loadPair(points + 2 * stride));
    const a3 = inline.always(loadPair(points + 3 * stride));
    const lowSquares = f64x2.add(f64x2.mul(a0, a0), f64x2.mul(a1, a1));
    squares = f64x2.add(squares, f64x2.add(lowSquares, f64x2.add(f64x2.mul(a2, a2), f64x2.mul(a3, a3))));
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
    data += 64;
    points += 8;
  } while (points < end);
  return f64x2.extract_lane(squares, 0) + f64x2.extract_lane(squares, 1);
}

export function unfold(data: usize, elements: usize, scale: f64, sums: usize): void {
  const stride = elements << 3;
  const straight = f64x2.splat(scale);
  const turned = f64x2.splat(scale * Math.SQRT1_2);
  const end = sums + stride;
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
