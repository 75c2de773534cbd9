// Sums and comparisons of short values.
import { fromArray, MAX_SCRATCH_LIMBS, RawShort, type Short, type Value } from '../forms.ts';
import type { Sign } from '../rational/rational.ts';

/** Returns a number that has the sign of |x| − |y|. */
export const compareMagnitudes = (x: Short, y: Short): number => {
  const a = x.limbs;
  const b = y.limbs;
  if (a.length === 0 || b.length === 0) return a.length - b.length;
  let order = a.length + x.exponent - b.length - y.exponent || a[a.length - 1] - b[b.length - 1];
  for (let i = a.length - 2, j = b.length - 2; order === 0 && (i >= 0 || j >= 0); i--, j--) {
    order = (i < 0 ? 0 : a[i]) - (j < 0 ? 0 : b[j]);
  }
  return order;
};

export const compare = (x: Short, y: Short): Sign => {
  const order = x.signum - y.signum || (x.signum < 0 ? compareMagnitudes(y, x) : compareMagnitudes(x, y));
  return order < 0 ? -1 : order > 0 ? 1 : 0;
};

/** Returns x + sign × y, for operands that have the same exponent. */
export const addAligned = (x: Short, y: Short, sign: 1 | -1): Value => {
  const { radix, exponent } = x;
  const ySign = Math.imul(y.signum, sign) as Sign;
  const isSum = x.signum === ySign;
  const isSwapped = isSum ? x.limbs.length < y.limbs.length : isLess(x.limbs, y.limbs);
  const a = isSwapped ? y.limbs : x.limbs;
  const b = isSwapped ? x.limbs : y.limbs;
  const limbs = isSum ? addLimbs(radix.limb, a, b) : subtractLimbs(radix.limb, a, b);
  return fromArray(radix, isSwapped ? ySign : x.signum, limbs, exponent);
};

const isLess = (a: readonly number[], b: readonly number[]): boolean => {
  if (a.length !== b.length) return a.length < b.length;
  let at = a.length - 1;
  while (at > 0 && a[at] === b[at]) at--;
  return a[at] < b[at];
};

/** Returns x + sign × y, or undefined if the exponents are too far apart. */
export const add = (x: Short, y: Short, sign: 1 | -1): Value | undefined => {
  const exponent = Math.min(x.exponent, y.exponent);
  const length = Math.max(x.limbs.length + x.exponent, y.limbs.length + y.exponent) - exponent;
  return length > MAX_SCRATCH_LIMBS
    ? undefined
    : addAligned(withExponent(x, exponent), withExponent(y, exponent), sign);
};

/** Lowers the exponent of x by padding its limbs with zeros. */
const withExponent = (x: Short, exponent: number): Short => {
  const shift = x.exponent - exponent;
  if (shift === 0) return x;
  const limbs: number[] = new Array(x.signum === 0 ? 0 : x.limbs.length + shift);
  for (let i = 0; i < limbs.length; i++) limbs[i] = i < shift ? 0 : x.limbs[i - shift];
  return new RawShort(x.radix, x.signum, limbs, exponent);
};

/** Requires that a is at least as long as b. Carries use masks, because a branch would often be mispredicted. */
const addLimbs = (limb: number, a: readonly number[], b: readonly number[]): number[] => {
  const { length } = a;
  const mayGrow = a[length - 1] + (b.length < length ? 0 : b[length - 1]) + 1 >= limb;
  const sum: number[] = new Array(mayGrow ? length + 1 : length);
  let noCarry = -1;
  for (let i = 0; i < length; i++) {
    const excess = (a[i] + (i < b.length ? b[i] : 0) + 1 - limb + noCarry) | 0;
    noCarry = excess >> 31;
    sum[i] = excess + (limb & noCarry);
  }
  if (mayGrow) sum[length] = noCarry + 1;
  return sum;
};

/** Requires a ≥ b. */
const subtractLimbs = (limb: number, a: readonly number[], b: readonly number[]): number[] => {
  const { length } = a;
  const difference: number[] = new Array(length);
  let borrow = 0;
  for (let i = 0; i < length; i++) {
    const value = (a[i] - (i < b.length ? b[i] : 0) + borrow) | 0;
    borrow = value >> 31;
    difference[i] = value + (limb & borrow);
  }
  return difference;
};
