// Schoolbook multiplication. Each product of two limbs is added to its column, and the columns are carried at the end.
import { carryColumns, padWithZeros } from './columns';

/** Writes the product's xCount + yCount column sums to `out`. */
export function multiplyColumns(x: usize, xCount: i32, y: usize, yCount: i32, out: usize): void {
  const zero = i64x2.splat(0);
  const count = xCount + yCount;
  inline.always(padWithZeros(x, xCount));
  // Eight columns are summed at a time, so that the sums stay in registers.
  for (let column = 0; column < count; column += 8) {
    const first = max(0, column - xCount + 1);
    const end = y + (min(yCount, column + 8) << 2);
    let window = x + ((column - first) << 2);
    let sums0 = zero;
    let sums1 = zero;
    let sums2 = zero;
    let sums3 = zero;
    for (let at = y + (first << 2); at < end; at += 4) {
      const factor = v128.load32_splat(at);
      const low = v128.load(window);
      const high = v128.load(window, 16);
      sums0 = i64x2.add(sums0, i64x2.extmul_low_i32x4_u(low, factor));
      sums1 = i64x2.add(sums1, i64x2.extmul_high_i32x4_u(low, factor));
      sums2 = i64x2.add(sums2, i64x2.extmul_low_i32x4_u(high, factor));
      sums3 = i64x2.add(sums3, i64x2.extmul_high_i32x4_u(high, factor));
      window -= 4;
    }
    v128.store(out, sums0);
    v128.store(out, sums1, 16);
    v128.store(out, sums2, 32);
    v128.store(out, sums3, 48);
    out += 64;
  }
}

export function schoolbook(x: usize, xCount: i32, y: usize, yCount: i32, size: i32, out: usize): i32 {
  multiplyColumns(x, xCount, y, yCount, out);
  return carryColumns(out, xCount + yCount, size, out);
}
