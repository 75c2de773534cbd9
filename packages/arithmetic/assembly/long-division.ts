// Long division that delays all carries until the end. The remainder is kept in 64-bit columns, and each quotient digit
// is an estimate from the top three columns, rounded to nearest. A digit that is too large leaves a negative remainder,
// which a negative next digit corrects. So no step has to be undone.
//
// With L the limb size, a column holds at most t ≤ min(1024, L/16) products from the division, and as many from a
// preceding multiplication. It is then within 1.7 t L², and the columns that an estimate ignores change it by less than
// 0.11. So a remainder is within 0.61 divisors, the next digit is within 0.61 L, and the bound on the columns holds.
import { addFourRows, carryColumns, padWithZeros, ROUNDER } from './columns';
import { clear } from './ripple';
import { subtract } from './sums';

/** An upper bound on the error of an estimate. */
const MARGIN: f64 = 0.125;

function isBelow(x: usize, y: usize, count: i32): bool {
  for (let at = (count - 1) << 2; at >= 0; at -= 4) {
    if (load<i32>(x + at) !== load<i32>(y + at)) return load<i32>(x + at) < load<i32>(y + at);
  }
  return false;
}

function estimate(top: i64, second: i64, third: i64, first: f64, next: f64, last: f64): f64 {
  return <f64>top * first + (<f64>second * next + <f64>third * last);
}

function nearestDigit(top: i64, second: i64, third: i64, first: f64, next: f64, last: f64): i64 {
  return <i64>(<i32>reinterpret<i64>(inline.always(estimate(top, second, third, first, next, last)) + ROUNDER));
}

/**
 * Divides `count` columns by v, which has n ≥ 2 limbs. Leaves the n limbs of the remainder at `remainder`, and the
 * quotient as count − n + 1 columns. The arithmetic on the top columns wraps, but their true values fit.
 */
export function divideColumns(
  columns: usize,
  count: i32,
  v: usize,
  n: i32,
  size: i32,
  quotient: usize,
  remainder: usize,
): void {
  inline.always(padWithZeros(v, n));
  inline.always(clear(columns - 48, columns));
  inline.always(clear(columns + (count << 3), columns + ((count + 4) << 3)));
  const leading = v + ((n - 6) << 2);
  const v0 = <i64>load<i32>(leading, 20);
  const v1 = <i64>load<i32>(leading, 16);
  const v2 = <i64>load<i32>(leading, 12);
  const v3 = <i64>load<i32>(leading, 8);
  const v4 = <i64>load<i32>(leading, 4);
  const v5 = <i64>load<i32>(leading);
  const limb = <i64>size;
  const inverse = 1 / <f64>size;
  const first = 1 / (<f64>v0 + (<f64>v1 + (<f64>v2 + <f64>v3 * inverse) * inverse) * inverse);
  const next = first * inverse;
  const last = next * inverse;

  // Four quotient digits are found from the top six columns. Their multiples of v are then subtracted from the other
  // columns in one pass.
  let place = (count - n) & ~3;
  do {
    const window = columns + ((place + n - 3) << 3);
    const c0 = load<i64>(window, 40);
    let c1 = load<i64>(window, 32);
    let c2 = load<i64>(window, 24);
    let c3 = load<i64>(window, 16);
    let c4 = load<i64>(window, 8);
    let c5 = load<i64>(window);
    const d = inline.always(nearestDigit(c0, c1, c2, first, next, last));
    c1 += c0 * limb - d * (v0 * limb + v1);
    c2 -= d * v2;
    c3 -= d * v3;
    const c = inline.always(nearestDigit(c1, c2, c3, first, next, last));
    c2 += c1 * limb - c * (v0 * limb + v1);
    c3 -= c * v2;
    c4 -= d * v4 + c * v3;
    const b = inline.always(nearestDigit(c2, c3, c4, first, next, last));
    c3 += c2 * limb - b * (v0 * limb + v1);
    c4 -= b * v2;
    c5 -= d * v5 + c * v4 + b * v3;
    const a = inline.always(nearestDigit(c3, c4, c5, first, next, last));
    inline.always(addFourRows(columns + (place << 3), v, n - 2, <i32>-a, <i32>-b, <i32>-c, <i32>-d));
    store<i64>(window, c4 + c3 * limb - a * (v0 * limb + v1), 8);
    const digits = quotient + (place << 3);
    store<i64>(digits, a);
    store<i64>(digits, b, 8);
    store<i64>(digits, c, 16);
    store<i64>(digits, d, 24);
    place -= 4;
  } while (place >= 0);

  // The remainder's top column is now column n − 2. If the remainder may be negative, adding the divisor once makes it
  // positive.
  const window = columns + ((n - 4) << 3);
  inline.always(clear(window + 24, window + 56));
  const nextDigit = inline.always(
    estimate(load<i64>(window, 16), load<i64>(window, 8), load<i64>(window), first, next, last),
  );
  if (nextDigit < MARGIN) {
    for (let at = 0; at < n; at += 2) {
      v128.store(columns + (at << 3), i64x2.add(v128.load(columns + (at << 3)), v128.load32x2_u(v + (at << 2))));
    }
    store<i64>(quotient, load<i64>(quotient) - 1);
  }
  if (carryColumns(columns, n + 1, size, remainder) > n || !isBelow(remainder, v, n)) {
    subtract(remainder, n + 1, v, n, size, remainder);
    store<i64>(quotient, load<i64>(quotient) + 1);
  }
}

export function divide(x: usize, count: i32, v: usize, n: i32, size: i32, columns: usize, quotient: usize): i32 {
  for (let at = 0; at < count; at += 2) v128.store(columns + (at << 3), v128.load32x2_u(x + (at << 2)));
  divideColumns(columns, count, v, n, size, quotient, x);
  // Digits are produced in groups of four, and the top two may be 1 and a negative digit, so the whole group is
  // carried.
  return carryColumns(quotient, ((count - n) | 3) + 1, size, quotient);
}
