// Converts between rationals and JavaScript's bigints and doubles.
import { BXCError } from '../errors.ts';
import { checkLength } from '../limits.ts';
import { approximate, type Natural } from '../natural/natural.ts';
import { type Radix, radixOf } from '../natural/radix.ts';
import { rebase } from '../natural/rebase.ts';
import { printNatural, readLimbs } from '../text/limbs.ts';
import { multiply } from './arithmetic.ts';
import { binaryLogarithm } from './compare.ts';
import { ratioOf } from './divide.ts';
import { powerOfTwo } from './power.ts';
import { fromNatural, fromSafeInteger, isInteger, type Rational, wholeMagnitude } from './rational.ts';
import { scaledFloor } from './round.ts';

const SIGNIFICAND_BITS = 53;
/** A double's last bit is never worth less than 2^−1074. */
const MAX_FRACTION_BITS = 1074;

/** Converts through hexadecimal text, which BigInt reads and writes in linear time. */
export function fromBigInt(radix: Radix, value: bigint): Rational {
  const rounded = Number(value);
  if (Number.isSafeInteger(rounded)) return fromSafeInteger(radix, rounded);
  const hex = radixOf(16);
  const text = (value < 0n ? -value : value).toString(16);
  checkLength(((text.length - 1) * 4) / Math.log2(radix.base));
  return fromNatural(radix, rebase(readLimbs(hex, text, 0, text.length) as Natural, hex, radix), value < 0n ? -1 : 1);
}

function naturalToBigInt(radix: Radix, x: Natural): bigint {
  if (x.length <= 2) return BigInt(approximate(radix, x));
  const hex = radixOf(16);
  const digits = printNatural(hex, rebase(x, radix, hex));
  try {
    return BigInt(`0x${digits}`);
  } catch {
    // Each engine has its own limit, and its own error for it. Firefox stops at 2^20 bits.
    const message = `This JavaScript engine cannot hold a BigInt of about ${4 * digits.length} bits. Use toString instead.`;
    throw new BXCError('LIMIT_EXCEEDED', message);
  }
}

export function toBigInt(x: Rational): bigint {
  if (!isInteger(x)) {
    throw new BXCError('INEXACT', 'A fraction has no BigInt value. Call round, floor, ceil or trunc first.');
  }
  const absoluteValue = naturalToBigInt(x.radix, wholeMagnitude(x));
  return x.sign < 0 ? -absoluteValue : absoluteValue;
}

/** The exact value of a finite double. */
export function fromDouble(radix: Radix, value: number): Rational {
  const view = new DataView(new ArrayBuffer(8));
  view.setFloat64(0, value);
  const biased = (view.getUint16(0) >> 4) & 0x7ff;
  const significand = ((view.getUint32(0) & 0xfffff) + (biased > 0 ? 0x100000 : 0)) * 2 ** 32 + view.getUint32(4);
  const scale = powerOfTwo(radix, Math.max(1, biased) - 1 - MAX_FRACTION_BITS);
  return multiply(fromSafeInteger(radix, Math.sign(value) * significand), scale);
}

/** The nearest double, with ties to even. */
export function toNumber(x: Rational): number {
  const { radix, sign } = x;
  if (isInteger(x) && x.magnitude.length + x.exponent <= 2) return sign * approximate(radix, wholeMagnitude(x));
  const log2Magnitude = binaryLogarithm(x);
  if (log2Magnitude > 1025) return sign * Number.POSITIVE_INFINITY;
  if (log2Magnitude < -MAX_FRACTION_BITS - 2) return sign * 0;

  // Compute a few more bits than a double holds, and round them explicitly.
  const scale = SIGNIFICAND_BITS + 3 - Math.floor(log2Magnitude);
  const { floor, exact } = scaledFloor(ratioOf(x, powerOfTwo(radix, -scale)), 0);
  const bits = naturalToBigInt(radix, floor);
  const dropped = Math.max(bits.toString(2).length - SIGNIFICAND_BITS, scale - MAX_FRACTION_BITS);
  const keptBits = bits >> BigInt(dropped);
  const excessOverHalf = bits - (keptBits << BigInt(dropped)) - (1n << BigInt(dropped - 1));
  const roundsUp = excessOverHalf > 0n || (excessOverHalf === 0n && (!exact || keptBits % 2n === 1n));
  // Doubling and halving are exact, whereas the ** operator is not guaranteed to be.
  let result = sign * Number(roundsUp ? keptBits + 1n : keptBits);
  for (let exponentLeft = dropped - scale; exponentLeft !== 0; exponentLeft -= Math.sign(exponentLeft))
    result *= exponentLeft > 0 ? 2 : 0.5;
  return result;
}
