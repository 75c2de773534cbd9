// Sums and comparisons of short values.
import { fromLimbs, MAX_SCRATCH_LIMBS, type Short, scratch, type Value } from '../forms.ts';
import type { Sign } from '../rational/rational.ts';

const limbAt = (limbs: readonly number[], index: number): number =>
  index >= 0 && index < limbs.length ? limbs[index] : 0;

/** Returns a number that has the sign of |x| − |y| if the top limbs show it, as they nearly always do, or else 0. */
function compareTopLimbs(x: Short, y: Short): number {
  const m = x.limbs.length;
  const n = y.limbs.length;
  return m > 0 && n > 0 ? m + x.exponent - n - y.exponent || x.limbs[m - 1] - y.limbs[n - 1] : m - n;
}

/** Returns a number that has the sign of |x| − |y|. */
export function compareMagnitudes(x: Short, y: Short): number {
  const a = x.limbs;
  const b = y.limbs;
  let order = compareTopLimbs(x, y);
  for (let i = a.length - 1, j = b.length - 1; order === 0 && (i >= 0 || j >= 0); i--, j--) {
    order = limbAt(a, i) - limbAt(b, j);
  }
  return order;
}

export function compare(x: Short, y: Short): Sign {
  const order = x.signum - y.signum || (x.signum < 0 ? compareMagnitudes(y, x) : compareMagnitudes(x, y));
  return order < 0 ? -1 : order > 0 ? 1 : 0;
}

/** Returns x + sign × y, or undefined if the exponents are too far apart. */
export function add(x: Short, y: Short, sign: 1 | -1): Value | undefined {
  const ySign = Math.imul(y.signum, sign) as Sign;
  const isDifference = x.signum !== ySign;
  const isSwapped = isDifference && (compareTopLimbs(x, y) || compareMagnitudes(x, y)) < 0;
  const { limbs: a, exponent: aExponent } = isSwapped ? y : x;
  const { limbs: b, exponent: bExponent } = isSwapped ? x : y;
  const exponent = Math.min(aExponent, bExponent);
  const aShift = aExponent - exponent;
  const bShift = bExponent - exponent;
  const length = Math.max(a.length + aShift, b.length + bShift);
  if (length > MAX_SCRATCH_LIMBS) return undefined;
  // A difference adds the complement of b, whose limbs are limb − 1 − b[i] = limb + ~b[i], and 1. It then drops the
  // last carry. Carries use masks, because a branch would be mispredicted half the time.
  const { limb } = x.radix;
  const complement = isDifference ? -1 : 0;
  const offset = isDifference ? 1 : 1 - limb;
  let noCarry = ~complement;
  // Operands usually have the same exponent, and then their common limbs need no checks of the index.
  const common = aShift === bShift ? Math.min(a.length, b.length) : 0;
  for (let i = 0; i < common; i++) {
    const excess = (a[i] + (b[i] ^ complement) + offset + noCarry) | 0;
    noCarry = excess >> 31;
    scratch[i] = excess + (limb & noCarry);
  }
  for (let i = common; i < length; i++) {
    const excess = (limbAt(a, (i - aShift) | 0) + (limbAt(b, (i - bShift) | 0) ^ complement) + offset + noCarry) | 0;
    noCarry = excess >> 31;
    scratch[i] = excess + (limb & noCarry);
  }
  scratch[length] = noCarry + 1 + complement;
  return fromLimbs(x.radix, isSwapped ? ySign : x.signum, scratch, 0, length + scratch[length], exponent);
}
