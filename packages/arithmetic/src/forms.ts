// The three forms of a value, and the conversions between them. A value always has the first form that it fits, and
// each form has one way to write it, so equal values have deeply equal fields.
//
// 1. `Small`: the digits and the denominator each fit a double.
// 2. `Short`: the value terminates, and has at most `thresholds.maxShortLimbs` limbs, in a plain array.
// 3. `Rational`: any value, with typed arrays of limbs. See rational/rational.ts, which also serves wider bases.
import { allocateLimbs } from './memory.ts';
import { approximate, copyOf, fromSafeInteger, ONE } from './natural/natural.ts';
import type { Radix } from './natural/radix.ts';
import {
  makeRational,
  type Rational,
  fromSafeInteger as rationalFromInteger,
  type Sign,
  terminates,
} from './rational/rational.ts';
import { thresholds } from './thresholds.ts';

/**
 * digits ÷ base^places ÷ denominator, in the normal form of a `Rational`: the denominator is coprime to the digits and
 * the base, and the digits end in 0 only where there are no places. Both are safe integers.
 */
export interface Small {
  readonly radix: Radix;
  readonly digits: number;
  readonly places: number;
  readonly denominator: number;
  readonly form: 'doubles';
}

/**
 * signum × limbs × limb^exponent. The least significant limb comes first, and neither end of the array is 0. The object
 * is itself a BXCNumber, so a result needs no wrapper and no typed array, which cost more than a short sum does.
 */
export interface Short {
  readonly radix: Radix;
  /** Always NaN. BXCNumber reads this field of every number, to find safe integers. */
  readonly safe: number;
  /** The sign. The name `sign` belongs to a getter of BXCNumber. */
  readonly signum: Sign;
  readonly limbs: readonly number[];
  readonly exponent: number;
  readonly form: 'short';
}

export type Value = Small | Short | Rational;

/**
 * The most limbs that a small value can take in any base up to 62: a safe integer followed by less than one limb of
 * zeros.
 */
const MAX_SMALL_LIMBS = 4;
/** Keeps a short value so far inside the limit on digits that its operations need not check that limit. */
export const MAX_SHORT_EXPONENT = 2 ** 20;
/** The longest intermediate result of short operands. Half of it bounds `thresholds.maxShortLimbs`. */
export const MAX_SCRATCH_LIMBS = 128;

/** Where a result is built before its length is known. The last element is room for a carry. */
export const scratch: Int32Array = new Int32Array(MAX_SCRATCH_LIMBS + 1);
/** The views of the start of `scratch`, by their length. */
const scratchViews: Int32Array[] = [];

type ShortConstructor = new (radix: Radix, signum: Sign, limbs: readonly number[], exponent: number) => Short;

/** An unchecked constructor, to which bxc-number.ts gives the prototype of BXCNumber. */
export const RawShort = {
  // A browser's console shows this function's name as the class name. Method syntax could not be called with `new`.
  BXCNumber: function (
    this: Record<keyof Short, unknown>,
    radix: Radix,
    signum: Sign,
    limbs: number[],
    exponent: number,
  ): void {
    this.radix = radix;
    this.safe = Number.NaN;
    this.signum = signum;
    this.limbs = limbs;
    this.exponent = exponent;
    this.form = 'short';
  },
}.BXCNumber as unknown as ShortConstructor;

/** Also returns false for NaN, which `scaled` returns for a power that is too large. */
export const isSafe = (value: number): boolean => Math.abs(value) <= Number.MAX_SAFE_INTEGER;

/** value × base^count, for count ≥ 0. It is exact if it is safe. */
export const scaled = ({ safePowers }: Radix, value: number, count: number): number =>
  count < safePowers.length ? value * safePowers[count] : Number.NaN;

export const smallInteger = (radix: Radix, value: number): Small => {
  // Adding 0 turns −0 into 0.
  return { radix, digits: value + 0, places: 0, denominator: 1, form: 'doubles' };
};

/**
 * Builds a small value in normal form, or returns undefined if it does not fit. The denominator must already be coprime
 * to the digits and the base.
 */
export const makeSmall = (radix: Radix, given: number, givenPlaces: number, denominator: number): Small | undefined => {
  if (given === 0) return smallInteger(radix, 0);
  let digits = givenPlaces < 0 ? scaled(radix, given, -givenPlaces) : given;
  let places = Math.max(0, givenPlaces);
  if (!isSafe(digits) || !isSafe(denominator)) return undefined;
  // The quotient of two safe integers never rounds to a whole number unless it is one.
  for (; places > 0 && Number.isInteger(digits / radix.base); places--) digits /= radix.base;
  return places <= thresholds.maxSmallPlaces
    ? { radix, digits, places: places | 0, denominator, form: 'doubles' }
    : undefined;
};

/** A quick test that rules out the small form for most limbs. Neither the lowest nor the top limb is 0. */
const mayBeSmall = (radix: Radix, length: number, lowest: number, top: number, exponent: number): boolean => {
  if (length > MAX_SMALL_LIMBS) return false;
  // Only a fraction can become shorter, by dropping zeros from its lowest limb.
  return (
    scaled(radix, top, (length - 1) * radix.digitsPerLimb) < 2 ** 53 || (exponent < 0 && lowest % radix.base === 0)
  );
};

/** Builds a small value from limbs[start, end), if it fits. The lowest limb is not 0, and has this exponent. */
const smallFromLimbs = (
  radix: Radix,
  sign: Sign,
  limbs: Int32Array,
  start: number,
  end: number,
  exponent: number,
  denominator: number,
): Small | undefined => {
  const { limb, digitsPerLimb, powers } = radix;
  const lowest = limbs[start];
  let high = 0;
  for (let i = end - 1; i > start; i--) high = high * limb + limbs[i];
  let zeros = 0;
  while (exponent < 0 && lowest % powers[zeros + 1] === 0) zeros++;
  const digits = high * powers[digitsPerLimb - zeros] + lowest / powers[zeros];
  return makeSmall(radix, sign * digits, 0 - zeros - exponent * digitsPerLimb, denominator);
};

const fitsShort = (length: number, exponent: number): boolean =>
  length <= thresholds.maxShortLimbs && 2 * length <= MAX_SCRATCH_LIMBS && Math.abs(exponent) <= MAX_SHORT_EXPONENT;

/** Copies limbs[start, end) into the short form, without checking its invariant. */
export const makeShort = (
  radix: Radix,
  sign: Sign,
  limbs: Int32Array,
  start: number,
  end: number,
  exponent: number,
): Short => {
  // An array that grew by `push` would reserve room for 17 elements.
  const copy: number[] = new Array(end - start);
  for (let i = 0; i < copy.length; i++) copy[i] = limbs[start + i];
  return new RawShort(radix, sign, copy, exponent | 0);
};

/**
 * Returns the value of limbs[from, to) in its proper form. The limbs are copied, and may have zeros at either end.
 * `origin` is the exponent of index 0 of the array.
 */
export const fromLimbs = (
  radix: Radix,
  sign: Sign,
  limbs: Int32Array,
  from: number,
  to: number,
  origin: number,
): Value => {
  let start = from;
  let end = to;
  while (end > start && limbs[end - 1] === 0) end--;
  if (end === start) return smallInteger(radix, 0);
  while (limbs[start] === 0) start++;
  const exponent = origin + start;
  const small = mayBeSmall(radix, end - start, limbs[start], limbs[end - 1], exponent)
    ? smallFromLimbs(radix, sign, limbs, start, end, exponent, 1)
    : undefined;
  if (small !== undefined) return small;
  return fitsShort(end - start, exponent)
    ? makeShort(radix, sign, limbs, start, end, exponent)
    : makeRational(radix, sign, copyOf(limbs, start, end), exponent);
};

/** Like `fromLimbs`, for a new plain array. It usually has the short form already, and is then kept without a copy. */
export const fromArray = (radix: Radix, sign: Sign, limbs: number[], exponent: number): Value => {
  const { length } = limbs;
  const lowest = limbs[0];
  const top = limbs[length - 1];
  return lowest > 0 && top > 0 && fitsShort(length, exponent) && !mayBeSmall(radix, length, lowest, top, exponent)
    ? new RawShort(radix, sign, limbs, exponent)
    : copyFromArray(radix, sign, limbs, exponent);
};

const copyFromArray = (radix: Radix, sign: Sign, limbs: readonly number[], exponent: number): Value => {
  writeLimbs(limbs, scratch, 0, 0);
  return fromLimbs(radix, sign, scratch, 0, limbs.length, exponent);
};

/** Returns a rational in its proper form. */
export const compact = (x: Rational): Value => {
  const { radix, sign, magnitude, exponent, denominator } = x;
  const { length } = magnitude;
  if (length > thresholds.maxShortLimbs && length > MAX_SMALL_LIMBS) return x;
  if (sign === 0) return smallInteger(radix, 0);
  const isCandidate =
    mayBeSmall(radix, length, magnitude[0], magnitude[length - 1], exponent) && denominator.length <= MAX_SMALL_LIMBS;
  return (
    (isCandidate && smallFromLimbs(radix, sign, magnitude, 0, length, exponent, approximate(radix, denominator))) ||
    (fitsShort(length, exponent) && terminates(x) ? makeShort(radix, sign, magnitude, 0, length, exponent) : x)
  );
};

/** Returns whether `asShort` accepts the value. */
export const isShortOperand = (x: Value): x is Small | Short =>
  x.form === 'short' || (x.form === 'doubles' && x.denominator === 1);

/**
 * Returns an operand for the arithmetic of short/. One that is made from a small value must not become a result: its
 * lowest limb may be 0, zero has no limbs, and the denominator is ignored.
 */
export const asShort = (x: Small | Short): Short => (x.form === 'short' ? x : splitIntoLimbs(x));

const splitIntoLimbs = ({ radix, digits, places }: Small): Short => {
  const { limb, digitsPerLimb, powers } = radix;
  const fractionLimbs = places === 0 ? 0 : Math.ceil(places / digitsPerLimb);
  // The lowest limb is padded with zeros, so that the point falls between two limbs.
  let padding = fractionLimbs * digitsPerLimb - places;
  let length = 0;
  for (let remaining = Math.abs(digits); remaining > 0; padding = 0) {
    const size = padding === 0 ? limb : powers[digitsPerLimb - padding];
    const high = remaining < size ? 0 : Math.floor(remaining / size);
    scratch[length++] = (remaining - high * size) * powers[padding];
    remaining = high;
  }
  return makeShort(radix, digits < 0 ? -1 : digits > 0 ? 1 : 0, scratch, 0, length, 0 - fractionLimbs);
};

/** Writes `shift` zeros and then the limbs to `target`, from the index `start` on. */
export const writeLimbs = (limbs: readonly number[], target: Int32Array, start: number, shift: number): void => {
  for (let i = 0; i < shift; i++) target[start + i] = 0;
  for (let i = 0; i < limbs.length; i++) target[start + shift + i] = limbs[i];
};

/** Returns the value as a rational, which every operation accepts. */
export const expand = (x: Value): Rational => (x.form === 'long' ? x : copyToRational(x));

/** The constants of a loop are usually below this. Their long forms are kept, to save a typed array at every step. */
const CACHED_INTEGERS = 64;
const integers: (Rational | undefined)[] = /* @__PURE__ */ new Array(CACHED_INTEGERS).fill(undefined);

const expandInteger = (radix: Radix, value: number): Rational => {
  if (value < 0 || value >= CACHED_INTEGERS) return rationalFromInteger(radix, value);
  if (integers[value]?.radix !== radix) integers[value] = rationalFromInteger(radix, value);
  return integers[value] as Rational;
};

const copyToRational = (x: Small | Short): Rational => {
  const { radix } = x;
  if (x.form === 'doubles' && x.places === 0 && x.denominator === 1) return expandInteger(radix, x.digits);
  const short = asShort(x);
  const magnitude = allocateLimbs(short.limbs.length);
  writeLimbs(short.limbs, magnitude, 0, 0);
  const denominator = x.form === 'short' || x.denominator === 1 ? ONE : fromSafeInteger(radix, x.denominator);
  return makeRational(radix, short.signum, magnitude, short.exponent, denominator);
};

/**
 * Returns the limbs as a view of `scratch`. The caller must only read them, and must finish before any other operation
 * on values.
 */
export const borrowLimbs = ({ limbs }: Short): Int32Array => {
  writeLimbs(limbs, scratch, 0, 0);
  scratchViews[limbs.length] ??= scratch.subarray(0, limbs.length);
  return scratchViews[limbs.length];
};

/** Like `expand`, but a short value's limbs are borrowed. */
export const expandTemporarily = (x: Value): Rational =>
  x.form === 'short' ? makeRational(x.radix, x.signum, borrowLimbs(x), x.exponent) : expand(x);

/** Returns the number of limbs before the point of a whole number that is not small. */
export const wholeLimbs = (x: Short | Rational): number =>
  (x.form === 'short' ? x.limbs.length : x.magnitude.length) + x.exponent;
