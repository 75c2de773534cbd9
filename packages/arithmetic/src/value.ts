// Dispatches each operation of a number to the arithmetic of its forms. Doubles and short limbs return undefined for
// what they cannot do, and the long form can do everything.
//
// The functions on this path are constants, because V8 checks at every inlined call that a declared function has not
// been reassigned. Those checks would be a tenth of a short sum.
import { BXCError } from './errors.ts';
import {
  asShort,
  borrowLimbs,
  compact,
  expand,
  expandTemporarily,
  isSafe,
  isShortOperand,
  MAX_SHORT_EXPONENT,
  makeSmall,
  RawShort,
  scaled,
  smallInteger,
  type Value,
  wholeLimbs,
} from './forms.ts';
import { divideByLimb, remainderByLimb } from './natural/divide/by-limb.ts';
import { multiplyByLimb } from './natural/multiply/schoolbook.ts';
import type { Radix } from './natural/radix.ts';
import * as sums from './rational/arithmetic.ts';
import * as bits from './rational/bits.ts';
import { compare as compareRationals, leadingPlace } from './rational/compare.ts';
import { divide as divideRationals, ratioOf } from './rational/divide.ts';
import { toNumber as rationalToNumber } from './rational/native.ts';
import { powerOfTwo, power as rationalPower } from './rational/power.ts';
import { type CheckedPrecision, placesFor, type Rounding, toPlaces } from './rational/precision.ts';
import { toRadix as rationalToRadix } from './rational/radix-change.ts';
import * as rational from './rational/rational.ts';
import { round as roundRatio } from './rational/round.ts';
import * as whole from './rational/whole-division.ts';
import { add as addShort, compare as compareShort } from './short/add.ts';
import { bitwise as bitwiseShort } from './short/bits.ts';
import {
  divideByLimb as divideShortByLimb,
  multiplyByLimb as multiplyShortByLimb,
  shift as shiftShort,
} from './short/by-limb.ts';
import { divide as divideShort } from './short/divide.ts';
import { multiply as multiplyShort } from './short/multiply.ts';
import { round as roundShort } from './short/round.ts';
import { toNumber as shortToNumber } from './short/to-number.ts';
import * as small from './small/arithmetic.ts';
import { printSmall } from './small/text.ts';
import { printNatural } from './text/limbs.ts';
import { exponentText, printFixed, printRational } from './text/print.ts';
import { thresholds } from './thresholds.ts';

const DOUBLE_BITS = 53;
const FLOOR: CheckedPrecision = { digits: 0, significant: false, rounding: 'floor' };

export const signOf = (x: Value): rational.Sign => {
  if (x.form === 'doubles') return x.digits < 0 ? -1 : x.digits > 0 ? 1 : 0;
  return x.form === 'short' ? x.signum : x.sign;
};

export const terminates = (x: Value): boolean => (x.form === 'long' ? rational.terminates(x) : isShortOperand(x));

export const isInteger = (x: Value): boolean =>
  x.form === 'doubles' ? x.denominator === 1 && x.places === 0 : x.exponent >= 0 && terminates(x);

/**
 * Returns y if x has limbs and y is a whole number above 1 that fits one limb, which is the usual case in loops.
 * Otherwise it returns 0.
 */
const limbOperand = (x: Value, y: Value): number =>
  x.form !== 'doubles' && y.form === 'doubles' && isInteger(y) && y.digits > 1 && y.digits < y.radix.limb
    ? y.digits | 0
    : 0;

export const negate = (x: Value): Value => {
  if (x.form === 'doubles') return small.withDigits(x, -x.digits);
  return x.form === 'short' ? new RawShort(x.radix, x.signum < 0 ? 1 : -1, x.limbs, x.exponent) : rational.negate(x);
};

/** Returns x + sign × y. */
const addSigned = (x: Value, y: Value, sign: 1 | -1): Value =>
  (x.form === 'doubles' && y.form === 'doubles' && small.add(x, y, sign)) ||
  (isShortOperand(x) && isShortOperand(y) && addShort(asShort(x), asShort(y), sign)) ||
  compact(sums.addSigned(expand(x), expand(y), sign));

export const add = (x: Value, y: Value): Value => addSigned(x, y, 1);

export const subtract = (x: Value, y: Value): Value => addSigned(x, y, -1);

export const multiply = (x: Value, y: Value): Value => {
  const factor = limbOperand(x, y);
  if (factor > 0 && x.form === 'short') return multiplyShortByLimb(x, factor, 0);
  if (factor > 0 && x.form === 'long' && rational.terminates(x)) {
    return compact(rational.makeRational(x.radix, x.sign, multiplyByLimb(x.radix, x.magnitude, factor), x.exponent));
  }
  return (
    (x.form === 'doubles' && y.form === 'doubles' && small.multiply(x, y)) ||
    (isShortOperand(x) && isShortOperand(y) && multiplyShort(asShort(x), asShort(y))) ||
    compact(sums.multiply(expand(x), expand(y)))
  );
};

/** Returns x^exponent, for a whole exponent. */
export const power = (x: Value, exponent: Value): Value => {
  const count = toNumber(exponent);
  const limbs = x.form === 'short' ? x.limbs.length : 1;
  if (x.form === 'long' || count < 1 || count * limbs > thresholds.maxShortLimbs)
    return compact(rationalPower(expand(x), count, rational.isOdd(expand(exponent))));
  let result: Value = x;
  for (let bit = 30 - Math.clz32(count); bit >= 0; bit--) {
    result = multiply(result, result);
    if ((count >> bit) & 1) result = multiply(result, x);
  }
  return result;
};

export const divide = (x: Value, y: Value): Value =>
  (x.form === 'doubles' && y.form === 'doubles' && small.divide(x, y)) ||
  compact(divideRationals(expand(x), expand(y)));

export const divideRounded = (x: Value, y: Value, target: CheckedPrecision): Value => {
  const isSmall = x.form === 'doubles' && y.form === 'doubles' && !target.significant;
  return (
    (isSmall && small.roundQuotient(x, y, target.digits, target.rounding)) ||
    (isShortOperand(x) && isShortOperand(y) && divideShort(asShort(x), asShort(y), target)) ||
    compact(roundRatio(ratioOf(expand(x), expand(y)), target))
  );
};

export const quotient = (x: Value, y: Value): Value => {
  const divisor = limbOperand(x, y);
  if (divisor > 0 && x.form === 'short' && x.exponent === 0) return divideShortByLimb(x, divisor);
  if (divisor > 0 && isInteger(x)) {
    const magnitude = rational.wholeMagnitude(expand(x));
    return compact(rational.fromNatural(x.radix, divideByLimb(x.radix, magnitude, divisor).quotient, signOf(x)));
  }
  return (
    (x.form === 'doubles' && y.form === 'doubles' && small.roundQuotient(x, y, 0, 'trunc')) ||
    (isShortOperand(x) && isShortOperand(y) && divideShort(asShort(x), asShort(y), 'quotient')) ||
    compact(whole.quotient(expand(x), expand(y)))
  );
};

export const remainder = (x: Value, y: Value): Value => {
  // A remainder by one limb needs no division, and often only the lowest limb.
  const divisor = limbOperand(x, y);
  if (divisor > 0 && isInteger(x)) {
    const magnitude = x.form === 'short' && x.exponent === 0 ? borrowLimbs(x) : rational.wholeMagnitude(expand(x));
    return smallInteger(x.radix, signOf(x) * remainderByLimb(x.radix, magnitude, divisor));
  }
  // A dividend that is already reduced is common in modular arithmetic.
  if (x.form !== 'long' && y.form === 'short' && signOf(x) >= 0 && compare(x, y) < 0) return x;
  return (
    (x.form === 'doubles' && y.form === 'doubles' && small.remainder(x, y)) ||
    (isShortOperand(x) && isShortOperand(y) && divideShort(asShort(x), asShort(y), 'remainder')) ||
    compact(whole.remainder(expand(x), expand(y)))
  );
};

export const divideWhole = (x: Value, y: Value): [quotient: Value, remainder: Value] => {
  if (x.form !== 'long' && y.form !== 'long') return [quotient(x, y), remainder(x, y)];
  const [count, left] = whole.divideWhole(expand(x), expand(y));
  return [compact(count), compact(left)];
};

export const modulo = (x: Value, y: Value): Value => {
  const remaining = remainder(x, y);
  return rational.signProduct(signOf(remaining), signOf(y)) < 0 ? add(remaining, y) : remaining;
};

export const compare = (x: Value, y: Value): rational.Sign => {
  if (x.form === 'long' && y.form === 'long') return compareRationals(x, y);
  // A whole number has limbs only if it is larger than any that doubles hold.
  if (x.form !== 'doubles' && y.form === 'doubles' && isInteger(x)) return signOf(x);
  return (
    (x.form === 'doubles' && y.form === 'doubles' ? small.compare(x, y) : undefined) ??
    (isShortOperand(x) && isShortOperand(y)
      ? compareShort(asShort(x), asShort(y))
      : compareRationals(expand(x), expand(y)))
  );
};

export const shift = (x: Value, digits: number): Value => {
  if (x.form === 'short' && Math.abs(digits) <= MAX_SHORT_EXPONENT) return shiftShort(x, digits, x.radix.powers);
  const isSmall = x.form === 'doubles' && isSafe(digits);
  return (
    (isSmall && makeSmall(x.radix, x.digits, x.places - digits, x.denominator)) ||
    compact(rational.shift(expand(x), digits))
  );
};

export const bitwise = (operation: bits.Bitwise, x: Value, y: Value): Value =>
  (x.form === 'doubles' && y.form === 'doubles' && small.bitwise(operation, x, y)) ||
  (x.radix.root === 2 && isShortOperand(x) && isShortOperand(y) && bitwiseShort(operation, asShort(x), asShort(y))) ||
  compact(bits.bitwise(operation, expand(x), expand(y)));

export const shiftBits = (x: Value, count: number): Value => {
  if (x.form === 'short' && x.radix.root === 2 && Math.abs(count) <= MAX_SHORT_EXPONENT) {
    const shifted = shiftShort(x, count, x.radix.rootPowers);
    return count < 0 ? round(shifted, FLOOR) : shifted;
  }
  const isSmall = x.form === 'doubles' && Math.abs(count) < DOUBLE_BITS;
  return (
    (isSmall && makeSmall(x.radix, Math.floor(x.digits * 2 ** count), 0, 1)) ||
    compact(bits.shiftBits(expand(x), count))
  );
};

const MAX_CACHED_WORD_BITS = 4096;
let lastWord: { readonly count: number; readonly half: Value; readonly modulus: Value } | undefined;

/**
 * Wraps by division, with the modulus cached. Loops tend to repeat one word size, and a division is cheaper than two
 * changes of base.
 */
const wrapByDivision = (x: Value, count: number, isSigned: boolean): Value => {
  if (lastWord?.count !== count || lastWord.half.radix !== x.radix) {
    const half = compact(powerOfTwo(x.radix, count - 1));
    lastWord = { count, half, modulus: add(half, half) };
  }
  const pattern = modulo(x, lastWord.modulus);
  return isSigned && compare(pattern, lastWord.half) >= 0 ? subtract(pattern, lastWord.modulus) : pattern;
};

export const wrapToWord = (x: Value, count: number, isSigned: boolean): Value => {
  const useDivision = x.form !== 'doubles' && count > 0 && count <= (x.radix.root === 2 ? 64 : MAX_CACHED_WORD_BITS);
  if (useDivision && wholeLimbs(x) <= count) return wrapByDivision(x, count, isSigned);
  if (x.form !== 'doubles' || count >= DOUBLE_BITS) return compact(bits.wrapToWord(expand(x), count, isSigned));
  const modulus = 2 ** count;
  const pattern = x.digits - Math.floor(x.digits / modulus) * modulus;
  return smallInteger(x.radix, isSigned && 2 * pattern >= modulus ? pattern - modulus : pattern);
};

export const round = (x: Value, target: CheckedPrecision): Value => {
  if (x.form === 'doubles' && (!target.significant || x.denominator === 1)) {
    const places = target.significant ? placesFor(target, small.leadingPlace(x)) : target.digits;
    const rounded = small.roundQuotient(x, undefined, places, target.rounding);
    if (rounded) return rounded;
  }
  return x.form === 'short' ? roundShort(x, target) : compact(roundRatio(expand(x), target));
};

/** Rounds to a multiple of an increment above 0. */
export const roundToIncrement = (x: Value, increment: Value, rounding: Rounding): Value =>
  multiply(divideRounded(x, increment, toPlaces(0, rounding)), increment);

export const toRadix = (x: Value, radix: Radix): Value => {
  if (x.radix.base === radix.base) return x;
  const divisor = x.form === 'doubles' ? scaled(x.radix, x.denominator, x.places) : Number.NaN;
  const isSmall = x.form === 'doubles' && isSafe(divisor);
  return (
    (isSmall && small.divide(smallInteger(radix, x.digits), smallInteger(radix, divisor))) ||
    compact(rationalToRadix(expand(x), radix))
  );
};

export const toNumber = (x: Value): number =>
  (x.form === 'doubles' ? small.toNumber(x) : undefined) ??
  (isShortOperand(x) ? shortToNumber(asShort(x)) : undefined) ??
  rationalToNumber(expand(x));

/**
 * Prints the exact value. If `places` is given, the value must terminate within that many places, and is padded to
 * them.
 */
export const print = (x: Value, places?: number): string => {
  if (x.form === 'doubles' && x.denominator === 1) return printSmall(x, places ?? x.places);
  if (x.form === 'short' && x.exponent === 0 && x.signum > 0 && !places) return printNatural(x.radix, borrowLimbs(x));
  const expanded = expandTemporarily(x);
  return places === undefined ? printRational(expanded) : printFixed(expanded, places);
};

/** Prints in scientific notation, with one digit before the point. Without `places` the text is exact. */
export const printExponential = (x: Value, places?: number): string => {
  const exponent = signOf(x) === 0 ? 0 : leadingPlace(expand(x));
  const text = print(shift(x, -exponent), places);
  if (!text.includes('/')) return text + exponentText(x.radix.base, exponent);
  throw new BXCError(
    'INEXACT',
    'Over 1,000 digits would repeat, and a fraction takes no exponent. Pass a number of places to round to.',
  );
};
