// Modular arithmetic for factoring. It is a separate kernel, so that bundles which do not factor do not carry it.
//
// Limbs are signed, and sums are never carried or reduced. Montgomery multiplication takes values within 4 moduli of
// zero and returns one within 2, as long as the limbs hold 5 bits more than the modulus. The modulus is stored at
// address 0.

/** The limb sizes must match those in src/factoring/residues.ts. */
const SHORT_BITS: i64 = 28;
const LONG_BITS: i64 = 26;
const FACTORS: usize = 1024;

function limb(at: usize, index: usize): i64 {
  return <i64>load<i32>(at + (index << 2));
}

/**
 * Always inlined with a constant n of 3 to 5, so that each length gets code with no loop. A column's sum is below 2^61.
 */
function shortProduct(n: i32, x: usize, y: usize, out: usize, inverse: i64): void {
  const mask = ((<i64>1) << SHORT_BITS) - 1;
  const x0 = limb(x, 0);
  const x1 = limb(x, 1);
  const x2 = limb(x, 2);
  const x3 = n > 3 ? limb(x, 3) : 0;
  const x4 = n > 4 ? limb(x, 4) : 0;
  const y0 = limb(y, 0);
  const y1 = limb(y, 1);
  const y2 = limb(y, 2);
  const y3 = n > 3 ? limb(y, 3) : 0;
  const y4 = n > 4 ? limb(y, 4) : 0;
  const m0 = limb(0, 0);
  const m1 = limb(0, 1);
  const m2 = limb(0, 2);
  const m3 = n > 3 ? limb(0, 3) : 0;
  const m4 = n > 4 ? limb(0, 4) : 0;
  let column = x0 * y0;
  const q0 = (column * inverse) & mask;
  column = x0 * y1 + x1 * y0 + q0 * m1 + ((column + q0 * m0) >> SHORT_BITS);
  const q1 = (column * inverse) & mask;
  column = x0 * y2 + x1 * y1 + x2 * y0 + q0 * m2 + q1 * m1 + ((column + q1 * m0) >> SHORT_BITS);
  const q2 = (column * inverse) & mask;
  column = x0 * y3 + x1 * y2 + x2 * y1 + x3 * y0 + q0 * m3 + q1 * m2 + q2 * m1 + ((column + q2 * m0) >> SHORT_BITS);
  const q3 = n > 3 ? (column * inverse) & mask : 0;
  if (n === 3) store<i32>(out, <i32>(column & mask));
  column =
    x0 * y4 +
    x1 * y3 +
    x2 * y2 +
    x3 * y1 +
    x4 * y0 +
    q0 * m4 +
    q1 * m3 +
    q2 * m2 +
    q3 * m1 +
    ((column + q3 * m0) >> SHORT_BITS);
  const q4 = n > 4 ? (column * inverse) & mask : 0;
  if (n <= 4) store<i32>(out + ((4 - n) << 2), <i32>(column & mask));
  column =
    x1 * y4 + x2 * y3 + x3 * y2 + x4 * y1 + q1 * m4 + q2 * m3 + q3 * m2 + q4 * m1 + ((column + q4 * m0) >> SHORT_BITS);
  store<i32>(out + ((5 - n) << 2), <i32>(n === 3 ? column : column & mask));
  if (n === 3) return;
  column = x2 * y4 + x3 * y3 + x4 * y2 + q2 * m4 + q3 * m3 + q4 * m2 + (column >> SHORT_BITS);
  store<i32>(out + ((6 - n) << 2), <i32>(column & mask));
  column = x3 * y4 + x4 * y3 + q3 * m4 + q4 * m3 + (column >> SHORT_BITS);
  store<i32>(out + ((7 - n) << 2), <i32>(n === 4 ? column : column & mask));
  if (n === 4) return;
  column = x4 * y4 + q4 * m4 + (column >> SHORT_BITS);
  store<i32>(out, <i32>(column & mask), 12);
  store<i32>(out, <i32>(column >> SHORT_BITS), 16);
}

/**
 * Takes up to 200 limbs, so that a column's sum stays below 2^63. `out` may be x or y, because each of its limbs is
 * written after that limb's last use.
 */
function longProduct(n: i32, x: usize, y: usize, out: usize, inverse: i64): void {
  const mask = ((<i64>1) << LONG_BITS) - 1;
  let column: i64 = 0;
  for (let k = 0; k < 2 * n - 1; k++) {
    if (k < n) store<i32>(FACTORS + (k << 2), 0);
    for (let i = max(0, k - n + 1), last = min(k, n - 1); i <= last; i++) {
      column += limb(x, i) * limb(y, k - i) + limb(FACTORS, i) * limb(0, k - i);
    }
    if (k < n) {
      const factor = (column * inverse) & mask;
      store<i32>(FACTORS + (k << 2), <i32>factor);
      column += factor * limb(0, 0);
    } else store<i32>(out + ((k - n) << 2), <i32>(column & mask));
    column >>= LONG_BITS;
  }
  store<i32>(out + ((n - 1) << 2), <i32>column);
}

/** Stores the Montgomery product of x and y, which have n limbs. `inverse` is −1 ÷ modulus, modulo the limb base. */
export function multiply(n: i32, x: usize, y: usize, out: usize, inverse: i32): void {
  if (n === 3) inline.always(shortProduct(3, x, y, out, inverse));
  else if (n === 4) inline.always(shortProduct(4, x, y, out, inverse));
  else if (n === 5) inline.always(shortProduct(5, x, y, out, inverse));
  else longProduct(n, x, y, out, inverse);
}

/** Works a limb at a time, because a vector load would stall until the product's separate stores had all finished. */
export function sumAndDifference(n: i32, x: usize, y: usize, sum: usize, difference: usize): void {
  let at: usize = 0;
  do {
    const a = load<i32>(x + at);
    const b = load<i32>(y + at);
    store<i32>(sum + at, a + b);
    store<i32>(difference + at, a - b);
    at += 4;
  } while (--n);
}
