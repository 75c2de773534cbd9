// Modular products, for an exponentiation that keeps all its values in the kernel's memory.
import { addFourRows } from './columns';
import { divideColumns } from './long-division';
import { clear } from './ripple';
import { multiplyColumns } from './schoolbook';

const BITS: u64 = 26;
const MASK: u64 = (1 << BITS) - 1;

/**
 * Montgomery's reduction. Adding the right multiple of the modulus makes the lowest limb zero, so the product can be
 * shifted down instead of divided. Four such multiples are found at a time, and then added to the higher columns in one
 * pass.
 */
export function montgomeryProduct(
  x: usize,
  y: usize,
  out: usize,
  modulus: usize,
  n: i32,
  inverse: u32,
  columns: usize,
): void {
  const cleared = (n + 3) & ~3;
  multiplyColumns(x, n, y, n, columns);
  inline.always(clear(columns + (n << 4), columns + ((cleared + n + 4) << 3)));
  const m0 = <u64>load<u32>(modulus);
  const m1 = <u64>load<u32>(modulus, 4);
  const m2 = <u64>load<u32>(modulus, 8);
  const m3 = <u64>load<u32>(modulus, 12);
  let carried: u64 = 0;
  const end = columns + (cleared << 3);
  do {
    let column = load<u64>(columns) + carried;
    const a = (column * inverse) & MASK;
    column = load<u64>(columns, 8) + a * m1 + ((column + a * m0) >> BITS);
    const b = (column * inverse) & MASK;
    column = load<u64>(columns, 16) + a * m2 + b * m1 + ((column + b * m0) >> BITS);
    const c = (column * inverse) & MASK;
    column = load<u64>(columns, 24) + a * m3 + b * m2 + c * m1 + ((column + c * m0) >> BITS);
    const d = (column * inverse) & MASK;
    carried = (column + d * m0) >> BITS;
    inline.always(addFourRows(columns + 32, modulus + 16, n - 1, <i32>a, <i32>b, <i32>c, <i32>d));
    columns += 32;
  } while (columns < end);
  for (const end = out + (n << 2); out < end; out += 4) {
    carried += load<u64>(columns);
    store<u32>(out, <u32>(carried & MASK));
    carried >>= BITS;
    columns += 8;
  }
}

export function dividedProduct(
  x: usize,
  y: usize,
  out: usize,
  modulus: usize,
  n: i32,
  size: i32,
  columns: usize,
): void {
  multiplyColumns(x, n, y, n, columns);
  divideColumns(columns, 2 * n, modulus, n, size, columns + ((2 * n + 16) << 3), out);
}
