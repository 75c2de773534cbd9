// Fast paths for products and remainders of a few limbs, such as 64-bit IDs and amounts with 18 places. At this size
// the general code spends most of its time choosing an algorithm and copying. These functions keep exact column sums in
// one array of doubles, and carry once at the end. Each returns undefined for operands that it cannot handle.
import { ONE } from '../natural/natural.ts';
import type { Radix } from '../natural/radix.ts';
import { makeRational, type Rational, type Sign } from '../rational/rational.ts';
import { thresholds } from '../thresholds.ts';

/** The capacity of `columns`, which bounds `thresholds.maxShortLimbs`. */
const MAX_COLUMNS = 16;
/** The index of the first column. The two entries before it are zeros, which quotient estimates may read. */
const FIRST = 2;
const columns: Float64Array = new Float64Array(FIRST + MAX_COLUMNS);
/** A generous bound on the error of a quotient estimate, which is below (n + 2) ÷ limb for a divisor of n limbs. */
const MARGIN = 2 ** -10;

/** Whether a column can hold that many products of two limbs, and a carry. */
function isExact({ limb }: Radix, products: number): boolean {
  return (products + 1) * limb * limb <= 2 ** 53;
}

/** Carries the columns before `end` into a rational. Their total must not be negative, and must fit that many limbs. */
function carryColumns(radix: Radix, sign: Sign, end: number, exponent: number): Rational {
  const { limb } = radix;
  const inverse = 1 / limb;
  let length = 0;
  for (let at = FIRST, carry = 0; at < end; at++) {
    const value = columns[at] + carry;
    carry = Math.floor(value * inverse);
    let remaining = value - carry * limb;
    if (remaining < 0 || remaining >= limb) {
      carry += remaining < 0 ? -1 : 1;
      remaining = value - carry * limb;
    }
    columns[at] = remaining;
    if (remaining !== 0) length = at + 1 - FIRST;
  }
  const limbs = new Int32Array(length);
  for (let i = 0; i < length; i++) limbs[i] = columns[FIRST + i];
  return makeRational(radix, sign, limbs, exponent);
}

export function shortProduct(x: Rational, y: Rational): Rational | undefined {
  const { magnitude: a, radix } = x;
  const { magnitude: b } = y;
  const count = a.length + b.length;
  if (count > thresholds.maxShortLimbs || count > MAX_COLUMNS) return undefined;
  if (x.denominator !== ONE || y.denominator !== ONE) return undefined;
  if (!isExact(radix, Math.min(a.length, b.length))) return undefined;
  for (let column = 0; column < count; column++) {
    let sum = 0;
    const last = Math.min(column, b.length - 1);
    for (let i = Math.max(0, column - a.length + 1); i <= last; i++) sum += a[column - i] * b[i];
    columns[FIRST + column] = sum;
  }
  return carryColumns(radix, x.sign === y.sign ? 1 : -1, FIRST + count, x.exponent + y.exponent);
}

/**
 * Long division without correction steps. A digit that is off by one leaves a remainder just outside its range, which
 * the next digit compensates for. Only the last digit must be right, so if that is uncertain the function returns
 * undefined.
 */
export function shortRemainder(x: Rational, y: Rational): Rational | undefined {
  const { magnitude: a, radix } = x;
  const { magnitude: v } = y;
  const n = v.length;
  const exponent = Math.min(x.exponent, y.exponent);
  const start = FIRST + x.exponent - exponent;
  const top = start + a.length - 1;
  const last = FIRST + y.exponent - exponent + n - 1;
  if (top >= FIRST + thresholds.maxShortLimbs || top >= columns.length) return undefined;
  if (top < last || n === 0 || !isExact(radix, n)) return undefined;
  if (x.denominator !== ONE || y.denominator !== ONE) return undefined;
  for (let at = FIRST; at <= top; at++) columns[at] = at < start ? 0 : a[at - start];
  const { limb } = radix;
  const step = 1 / limb;
  const inverse = 1 / (v[n - 1] + ((n > 1 ? v[n - 2] : 0) + (n > 2 ? v[n - 3] : 0) * step) * step);
  for (let at = top; ; at--) {
    const estimate = (columns[at] + (columns[at - 1] + columns[at - 2] * step) * step) * inverse;
    const digit = Math.floor(estimate);
    for (let i = 0; i < n; i++) columns[at - i] -= digit * v[n - 1 - i];
    if (at === last) {
      return Math.abs(estimate - digit - 0.5) < 0.5 - MARGIN
        ? carryColumns(radix, x.sign, last + 1, exponent)
        : undefined;
    }
    columns[at - 1] += columns[at] * limb;
  }
}
