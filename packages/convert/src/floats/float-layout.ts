// Encodes and decodes the bit patterns of floating-point formats. A finite float is an integer count of units in the
// last place, times a power of two. Encoding finds the exponent and then rounds the exact value once.
//
// The "exam form" is the format of school exams, in which the mantissa and the exponent are both in two's complement.

import { BXCError, BXCNumber, type Rounding } from '@bxc/arithmetic';
import { numberOf, rational, rationalOf } from '@bxc/arithmetic/rational';
import type { SourceValue } from '../value/source-value.ts';
import type { SpecialValue } from '../value/special.ts';
import { toBXCNumber } from '../value/to-number.ts';

/**
 * The class of a float's bit pattern. Only `float80` and the two's complement format of school exams can be
 * `'unnormalised'`. The exam format is never `'subnormal'`, `'infinity'` or `'nan'`.
 */
export type FloatKind = 'zero' | 'normal' | 'unnormalised' | 'subnormal' | 'infinity' | 'nan';

/** A decoded bit pattern. Its value is units × 2^(exponent − fractionBits), where `units` is a signed integer. */
export interface FloatParts {
  readonly kind: FloatKind;
  readonly isNegative: boolean;
  readonly exponent: number;
  readonly units: BXCNumber;
}

/** A floating-point format. Its methods take and return bit patterns as unsigned integers in base 16. */
export interface FloatLayout {
  /** The base in which patterns are written as text. */
  readonly base: 2 | 16;
  readonly fields: readonly { readonly name: 'sign' | 'exponent' | 'fraction' | 'mantissa'; readonly size: number }[];
  readonly bits: number;
  /** The number of bits after the point of the significand. */
  readonly fractionBits: number;
  /**
   * The amount that is added to the exponent to store it. It is undefined in the exam form, which uses two's
   * complement.
   */
  readonly bias: number | undefined;
  /** The largest finite value. It is set only in a biased format that has no infinity, such as e4m3. */
  readonly largest?: BXCNumber | undefined;
  encode(value: BXCNumber, rounding: Rounding): BXCNumber;
  /** Encodes negative zero, an infinity or a NaN. The exam form has no such values, and omits this method. */
  encodeSpecial?(special: SpecialValue): BXCNumber;
  decode(pattern: BXCNumber): FloatParts;
  /**
   * Returns the finite pattern next to an infinity. It is omitted where that is simply the infinity's pattern minus 1.
   */
  beforeInfinity?(pattern: BXCNumber): BXCNumber;
}

export const hex = (value: BXCNumber | number): BXCNumber => BXCNumber.from(value, 16);

/** Returns x × 2^exponent exactly. */
export function timesPowerOfTwo(x: BXCNumber, exponent: number): BXCNumber {
  const value = rationalOf(x);
  return x.isZero() ? x : numberOf(rational.multiply(value, rational.powerOfTwo(value.radix, exponent)));
}

/** Returns ⌊log₂|x|⌋ for x ≠ 0. For an x far outside the range of exponents, it returns the nearer end of the range. */
function exponentOf(x: BXCNumber, minExponent: number, maxExponent: number): number {
  const log2Magnitude = rational.binaryLogarithm(rationalOf(x));
  if (log2Magnitude < minExponent || log2Magnitude > maxExponent + 1)
    return log2Magnitude < minExponent ? minExponent : maxExponent;
  const nearestInteger = Math.round(log2Magnitude);
  if (Math.abs(log2Magnitude - nearestInteger) > 1e-5) return Math.floor(log2Magnitude);
  const isBelow = x.abs().lessThan(timesPowerOfTwo(BXCNumber.from(1, x.base), nearestInteger));
  return Math.max(minExponent, Math.min(maxExponent, isBelow ? nearestInteger - 1 : nearestInteger));
}

/** Returns x ÷ 2^exponent, rounded to an integer. */
function unitsOf(x: BXCNumber, exponent: number, rounding: Rounding): BXCNumber {
  const power = BXCNumber.from(1, x.base).shiftBits(Math.abs(exponent));
  return hex(exponent < 0 ? x.multiply(power).round({ rounding }) : x.divide(power, { places: 0, rounding }));
}

/** An IEEE 754 format. If it has no infinity, the top exponent also encodes numbers, and only all ones is NaN. */
export function ieeeLayout(exponentBits: number, fractionBits: number, hasInfinity = true): FloatLayout {
  const bias = 2 ** (exponentBits - 1) - 1;
  const minExponent = 1 - bias;
  const hiddenBit = hex(1).shiftBits(fractionBits);
  const maxExponent = hasInfinity ? bias : bias + 1;
  const signBit = hex(1).shiftBits(exponentBits + fractionBits);
  const firstNonFinite = signBit.subtract(hasInfinity ? hiddenBit : 1);
  const largest = hasInfinity
    ? undefined
    : timesPowerOfTwo(hiddenBit.subtract(1).toBase(10), maxExponent + 1 - fractionBits);

  function infinity(): BXCNumber {
    if (hasInfinity) return firstNonFinite;
    const message = `This format has no infinity, and its largest value is ${largest}. Use a wider float.`;
    throw new BXCError('OUT_OF_RANGE', message);
  }

  function encodeMagnitude(value: BXCNumber, rounding: Rounding): BXCNumber {
    const underflowExponent = minExponent - fractionBits - 3;
    const exponent = exponentOf(value, underflowExponent, maxExponent + 1);
    if (exponent <= maxExponent) {
      const storedExponent = Math.max(exponent, minExponent);
      // Every value below a quarter of the smallest subnormal rounds in the same way as that quarter.
      const units =
        exponent === underflowExponent
          ? unitsOf(hex(value.sign), 2, rounding)
          : unitsOf(value, storedExponent - fractionBits, rounding);
      // Adding the units also adds their hidden bit to the exponent field, and any carry from rounding up.
      const magnitudeBits = hex(storedExponent - minExponent)
        .shiftBits(fractionBits)
        .add(units.abs());
      if (magnitudeBits.lessThan(firstNonFinite)) return magnitudeBits;
    }
    // On overflow, a mode that rounds this sign towards zero gives the largest finite value instead of infinity.
    const saturates = rounding === 'trunc' || rounding === (value.sign < 0 ? 'ceil' : 'floor');
    return saturates ? firstNonFinite.subtract(1) : infinity();
  }

  return {
    base: 16,
    fields: [
      { name: 'sign', size: 1 },
      { name: 'exponent', size: exponentBits },
      { name: 'fraction', size: fractionBits },
    ],
    bits: 1 + exponentBits + fractionBits,
    fractionBits,
    bias,
    largest,
    encode(value: BXCNumber, rounding: Rounding): BXCNumber {
      if (value.isZero()) return hex(0);
      return value.sign < 0 ? encodeMagnitude(value, rounding).add(signBit) : encodeMagnitude(value, rounding);
    },
    encodeSpecial({ kind, isNegative, payload }: SpecialValue): BXCNumber {
      let magnitudeBits = kind === 'zero' ? hex(0) : kind === 'nan' ? firstNonFinite : infinity();
      if (kind === 'nan' && hasInfinity) {
        // As in hardware, a NaN becomes quiet, and keeps the high bits of its payload.
        const payloadBits = payload ? unitsOf(numberOf(payload), -fractionBits, 'trunc').asUintN(fractionBits - 1) : 0;
        magnitudeBits = magnitudeBits.add(hiddenBit.shiftBits(-1)).add(payloadBits);
      }
      return isNegative ? magnitudeBits.add(signBit) : magnitudeBits;
    },
    decode(pattern: BXCNumber): FloatParts {
      const isNegative = pattern.greaterThanOrEqual(signBit);
      const exponentField = pattern.shiftBits(-fractionBits).asUintN(exponentBits).toNumber();
      const fraction = pattern.asUintN(fractionBits);
      const significand = exponentField === 0 ? fraction : fraction.add(hiddenBit);
      const isFiniteValue = pattern.asUintN(exponentBits + fractionBits).lessThan(firstNonFinite);
      const special =
        exponentField === 0
          ? (['zero', 'subnormal'] as const)
          : isFiniteValue
            ? undefined
            : (['infinity', 'nan'] as const);
      const kind = special?.[fraction.sign as 0 | 1] ?? 'normal';
      return {
        kind,
        isNegative,
        exponent: Math.max(1, exponentField) - bias,
        units: isNegative ? significand.negate() : significand,
      };
    },
  };
}

/** The exam form. The point follows the mantissa's sign bit, and a normalised mantissa starts with 01 or 10. */
export function examLayout(mantissaBits: number, exponentBits: number): FloatLayout {
  const fractionBits = mantissaBits - 1;
  const maxExponent = 2 ** (exponentBits - 1) - 1;
  const minExponent = -maxExponent - 1;
  const one = hex(1).shiftBits(fractionBits);
  const half = one.shiftBits(-1);

  function outOfRangeError(): BXCError {
    const range = `2^${minExponent - 1} to (1 - 2^-${fractionBits}) × 2^${maxExponent}, or down to -2^${maxExponent}`;
    return new BXCError(
      'OUT_OF_RANGE',
      `The value does not fit this format, which holds 0 and magnitudes from ${range}. Use more exponent bits.`,
    );
  }

  return {
    base: 2,
    fields: [
      { name: 'mantissa', size: mantissaBits },
      { name: 'exponent', size: exponentBits },
    ],
    bits: mantissaBits + exponentBits,
    fractionBits,
    bias: undefined,
    encode(value: BXCNumber, rounding: Rounding): BXCNumber {
      if (value.isZero()) return hex(0);
      let exponent = exponentOf(value, minExponent - 4, maxExponent + 2) + 1;
      if (exponent < minExponent - 2 || exponent > maxExponent + 1) throw outOfRangeError();
      let units = unitsOf(value, exponent - fractionBits, rounding);
      if (units.equals(one)) [units, exponent] = [half, exponent + 1];
      else if (units.equals(half.negate())) [units, exponent] = [one.negate(), exponent - 1];
      if (exponent < minExponent || exponent > maxExponent) throw outOfRangeError();
      return units.asUintN(mantissaBits).shiftBits(exponentBits).add(hex(exponent).asUintN(exponentBits));
    },
    decode(pattern: BXCNumber): FloatParts {
      const units = pattern.shiftBits(-exponentBits).asIntN(mantissaBits);
      const isNormal = units.greaterThanOrEqual(half) || units.lessThan(half.negate());
      const kind = units.isZero() ? 'zero' : isNormal ? 'normal' : 'unnormalised';
      return { kind, isNegative: units.sign < 0, exponent: pattern.asIntN(exponentBits).toNumber(), units };
    },
  };
}

/** Returns the bit pattern of a value, which may be negative zero, an infinity or a NaN. */
export function encodeFloat(
  layout: FloatLayout,
  { value, special }: SourceValue,
  rounding: Rounding = 'halfEven',
): BXCNumber {
  if (special && layout.encodeSpecial) return layout.encodeSpecial(special);
  if (!special?.error) return layout.encode(toBXCNumber(value), rounding);
  throw new BXCError(
    'OUT_OF_RANGE',
    'The exam form has no infinity and no NaN. An IEEE float such as float32 has both.',
  );
}

/** Encodes a value, or returns undefined if it is out of range in a format that has no infinity. */
export function tryEncode(layout: FloatLayout, value: BXCNumber, rounding: Rounding): BXCNumber | undefined {
  try {
    return layout.encode(value, rounding);
  } catch (error) {
    if (error instanceof BXCError && error.code === 'OUT_OF_RANGE') return undefined;
    throw error;
  }
}

/** Returns the exact value in base 10, or undefined for an infinity or a NaN. */
export function valueOfParts(
  { kind, exponent, units }: FloatParts,
  { fractionBits }: FloatLayout,
): BXCNumber | undefined {
  return kind === 'infinity' || kind === 'nan' ? undefined : timesPowerOfTwo(units.toBase(10), exponent - fractionBits);
}
