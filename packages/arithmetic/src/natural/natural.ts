// The representation of non-negative integers, and the basic operations on their limbs.
import { allocateLimbs, MAX_ON_HEAP_LIMBS } from '../memory.ts';
import type { Radix } from './radix.ts';

/**
 * A whole number ≥ 0 as limbs of its radix, least significant first. The top limb is never 0, so zero has no limbs.
 * No function changes a natural once it is returned, which lets them share memory.
 */
export type Natural = Int32Array;

export const ZERO: Natural = new Int32Array(0);
export const ONE: Natural = Int32Array.of(1);

/** A copy of limbs[start, end) without its leading zeros. */
export function copyOf(limbs: Int32Array, start: number, end: number): Natural {
  const length = significantEnd(limbs, start, end) - start;
  const copy = allocateLimbs(length);
  if (length > MAX_ON_HEAP_LIMBS) copy.set(limbs.subarray(start, start + length));
  else for (let i = 0; i < length; i++) copy[i] = limbs[start + i];
  return copy;
}

function significantEnd(limbs: Int32Array, start: number, end: number): number {
  let trimmedEnd = Math.max(start, Math.min(end, limbs.length));
  while (trimmedEnd > start && limbs[trimmedEnd - 1] === 0) trimmedEnd--;
  return trimmedEnd;
}

/** Returns the natural in limbs[start, end). A small part is copied, so that it does not keep a large array alive. */
export function section(limbs: Int32Array, start: number, end: number = limbs.length): Natural {
  const trimmedEnd = significantEnd(limbs, start, end);
  const length = trimmedEnd - start;
  if (length === limbs.length) return limbs;
  return length > MAX_ON_HEAP_LIMBS && 3 * length > limbs.length
    ? limbs.subarray(start, trimmedEnd)
    : copyOf(limbs, start, trimmedEnd);
}

export function trimmed(limbs: Int32Array): Natural {
  return section(limbs, 0);
}

/** ⌊x × limb^count⌋, for a count of either sign. */
export function shiftLimbs(x: Natural, count: number): Natural {
  if (count <= 0 || x.length === 0) return count < 0 ? section(x, -count) : x;
  return paddedCopy(x, count, x.length + count);
}

/** Returns a new array of `length` limbs that holds `shift` zeros followed by x. */
export function paddedCopy(x: Natural, shift: number, length: number): Int32Array {
  const limbs = allocateLimbs(length);
  if (x.length > MAX_ON_HEAP_LIMBS) limbs.set(x, shift);
  else for (let i = 0; i < x.length; i++) limbs[shift + i] = x[i];
  return limbs;
}

export function lowZeroLimbs(x: Natural): number {
  let count = 0;
  while (count < x.length && x[count] === 0) count++;
  return count;
}

export function isOne(x: Natural): boolean {
  return x.length === 1 && x[0] === 1;
}

export function isOdd(radix: Radix, x: Natural): boolean {
  // In an odd base every place value is odd, so the parity is that of the sum of the limbs.
  let parity = x[0] & 1;
  if (radix.base % 2 === 1) for (let i = 1; i < x.length; i++) parity ^= x[i] & 1;
  return parity === 1;
}

export function compare(x: Natural, y: Natural): -1 | 0 | 1 {
  if (x.length !== y.length) return x.length < y.length ? -1 : 1;
  return compareLeading(x, y);
}

/**
 * Compares x × limb^shift with y, and returns a negative number, 0 or a positive number. The lowest limb of each must
 * not be zero, so that the longer is larger when all their common limbs agree.
 */
export function compareShifted(x: Natural, y: Natural, shift: number): number {
  return x.length + shift - y.length || compareLeading(x, y) || x.length - y.length;
}

/** Compares the limbs that x and y both have when their top limbs are lined up. */
function compareLeading(x: Natural, y: Natural): -1 | 0 | 1 {
  for (let i = x.length - 1, j = y.length - 1; i >= 0 && j >= 0; i--, j--) {
    if (x[i] !== y[j]) return x[i] < y[j] ? -1 : 1;
  }
  return 0;
}

/** Values below this are cached. They fit one limb in every radix, so one cache serves all. */
const CACHED_NATURALS = 1024;
const smallNaturals: (Natural | undefined)[] = /* @__PURE__ */ new Array(CACHED_NATURALS).fill(undefined);

export function fromSafeInteger(radix: Radix, value: number): Natural {
  if (value >= CACHED_NATURALS) return cutIntoLimbs(radix, value);
  smallNaturals[value | 0] ??= cutIntoLimbs(radix, value);
  return smallNaturals[value | 0] as Natural;
}

function cutIntoLimbs({ limb }: Radix, value: number): Natural {
  let length = 0;
  for (let bound = 1; bound <= value; bound *= limb) length++;
  const limbs = allocateLimbs(length);
  for (let i = 0, remaining = value; i < length; i++) {
    const high = Math.floor(remaining / limb);
    limbs[i] = remaining - high * limb;
    remaining = high;
  }
  return limbs;
}

/** x ÷ limb^start as a double, ignoring the limbs below `start`. Exact below 2^53. */
export function approximate({ limb }: Radix, x: Natural, start = 0): number {
  let value = 0;
  for (let i = x.length - 1; i >= start; i--) value = value * limb + x[i];
  return value;
}

/** The natural logarithm of x > 0, to nearly a double's accuracy. */
export function logarithm(radix: Radix, x: Natural): number {
  const skipped = Math.max(0, x.length - 5);
  return Math.log(approximate(radix, x, skipped)) + skipped * Math.log(radix.limb);
}
