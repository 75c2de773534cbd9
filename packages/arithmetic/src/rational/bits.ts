// Bitwise operations in two's complement of unlimited width. A negative x has the inverted bits of |x| − 1, so every
// operation reduces to one on naturals plus a rule for the sign. A base that is not a power of two is converted to base
// 2.
import { checkLength } from '../limits.ts';
import { add, subtract } from '../natural/add.ts';
import * as bits from '../natural/bits.ts';
import { type Natural, ONE, paddedCopy, section, trimmed } from '../natural/natural.ts';
import { type Radix, radixOf } from '../natural/radix.ts';
import { rebase } from '../natural/rebase.ts';
import { subtract as minus, multiply } from './arithmetic.ts';
import { binaryLogarithm } from './compare.ts';
import { ratioOf } from './divide.ts';
import { powerOfTwo } from './power.ts';
import { fromNatural, fromSafeInteger, type Rational, wholeMagnitude } from './rational.ts';
import { roundToPlaces } from './round.ts';

export type Bitwise = 'and' | 'or' | 'xor';

function binaryFor(radix: Radix): Radix {
  return radix.root === 2 ? radix : radixOf(2);
}

function binaryMagnitude(x: Rational): Natural {
  return rebase(wholeMagnitude(x), x.radix, binaryFor(x.radix));
}

/** Returns the bits that differ from the sign bit: x itself, or |x| − 1 if x is negative. */
function bitsOf(x: Rational): Natural {
  return x.sign < 0 ? subtract(binaryFor(x.radix), binaryMagnitude(x), ONE) : binaryMagnitude(x);
}

function fromBits(radix: Radix, pattern: Natural, isInverted: boolean): Rational {
  const binary = binaryFor(radix);
  return fromNatural(
    radix,
    rebase(isInverted ? add(binary, pattern, ONE) : pattern, binary, radix),
    isInverted ? -1 : 1,
  );
}

export function bitwise(operation: Bitwise, x: Rational, y: Rational): Rational {
  if (x.sign < 0 && y.sign >= 0) return bitwise(operation, y, x);
  const { radix } = x;
  const a = bitsOf(x);
  const b = bitsOf(y);
  if (y.sign >= 0 || operation === 'xor')
    return fromBits(radix, bits.bitwise(operation, a, b), x.sign < 0 !== y.sign < 0);
  // De Morgan's laws.
  if (x.sign < 0) return fromBits(radix, bits.bitwise(operation === 'and' ? 'or' : 'and', a, b), true);
  return operation === 'and'
    ? fromBits(radix, bits.bitwise('andNot', a, b), false)
    : fromBits(radix, bits.bitwise('andNot', b, a), true);
}

/** ⌊x × 2^count⌋. */
export function shiftBits(x: Rational, count: number): Rational {
  const { radix } = x;
  if (x.sign === 0) return x;
  const log2Magnitude = binaryLogarithm(x) + count;
  if (log2Magnitude < -1) return fromSafeInteger(radix, x.sign < 0 ? -1 : 0);
  checkLength(log2Magnitude / Math.log2(radix.base) - 1);
  if (count >= 0) return multiply(x, powerOfTwo(radix, count));
  const scaled = radix.root === 2 ? multiply(x, powerOfTwo(radix, count)) : ratioOf(x, powerOfTwo(radix, -count));
  return roundToPlaces(scaled, 0, 'floor');
}

/** A logarithm this far from a whole number cannot have been rounded across it. */
const LOGARITHM_MARGIN = 1e-5;

export function bitLength(x: Rational): number {
  const { radix, magnitude, exponent } = x;
  if (x.sign === 0) return 0;
  if (radix.root === 2) return bits.bitLength(radix, magnitude) + exponent * bits.bitsPerLimb(radix);
  const log2Magnitude = binaryLogarithm(x);
  if (Math.abs(log2Magnitude - Math.round(log2Magnitude)) > LOGARITHM_MARGIN) return Math.ceil(log2Magnitude);
  return bits.bitLength(radixOf(2), binaryMagnitude(x));
}

export function bitCount(x: Rational): number {
  return bits.bitCount(x.radix.root === 2 ? x.magnitude : binaryMagnitude(x));
}

/** Returns x modulo 2^count, as an unsigned or a signed integer of `count` bits. */
export function wrapToWord(x: Rational, count: number, isSigned: boolean): Rational {
  const { radix } = x;
  if (count === 0) return fromSafeInteger(radix, 0);
  if ((x.sign >= 0 || isSigned) && bitLength(x) < count) return x;
  const binary = binaryFor(radix);
  const perLimb = bits.bitsPerLimb(binary);
  const allBits = bitsOf(x);
  const topLimbIndex = Math.floor((count - 1) / perLimb);
  const wordLimbs = paddedCopy(section(allBits, 0, topLimbIndex + 1), 0, Math.min(allBits.length, topLimbIndex + 1));
  const topBit = 1 << ((count - 1) % perLimb);
  const hasTopBit = topLimbIndex < wordLimbs.length && (wordLimbs[topLimbIndex] & topBit) !== 0;
  if (topLimbIndex < wordLimbs.length) wordLimbs[topLimbIndex] &= topBit - 1;
  // In `low`, the word's top bit and all higher bits equal the sign bit of x. Adding a multiple of 2^(count − 1) gives
  // the top bit its true value and weight.
  const low = fromBits(radix, trimmed(wordLimbs), x.sign < 0);
  const topBitMultiple = (hasTopBit === x.sign < 0 ? 0 : isSigned ? 1 : -1) - (x.sign < 0 ? 1 : 0);
  return topBitMultiple === 0
    ? low
    : minus(low, multiply(powerOfTwo(radix, count - 1), fromSafeInteger(radix, topBitMultiple)));
}
