// A float is a count of units times a power of two, and its format decides the size of the unit. So writing one is
// finding the exponent and then rounding once, from the exact value.

import { BXCError, BXCNumber, type Rounding } from '@bxc/arithmetic';
import { numberOf, rational, rationalOf } from '@bxc/arithmetic/internal';
import { heldNumber } from '../value/held.ts';
import type { Measured } from '../value/rounding.ts';
import type { Special } from '../value/special.ts';

/** What a pattern is. Only the exam form can be `'unnormalised'`, and only IEEE 754 can be the last three. */
export type FloatKind = 'zero' | 'normal' | 'unnormalised' | 'subnormal' | 'infinity' | 'nan';

/** A pattern's parts. Its value is units × 2^(exponent − fractionBits). */
export interface FloatParts {
  readonly kind: FloatKind;
  readonly isNegative: boolean;
  readonly exponent: number;
  readonly units: BXCNumber;
}

/** Patterns are whole numbers in base 16. */
export interface FloatLayout {
  readonly base: 2 | 16;
  readonly fields: readonly { readonly name: 'sign' | 'exponent' | 'fraction' | 'mantissa'; readonly size: number }[];
  readonly bits: number;
  /** Bits after the point of the significand. */
  readonly fractionBits: number;
  /** What is added to the exponent to store it. Undefined where it is stored in two's complement. */
  readonly bias: number | undefined;
  encode(value: BXCNumber, rounding: Rounding): BXCNumber;
  /** The exam form has none of these. */
  encodeSpecial?(special: Special): BXCNumber;
  decode(pattern: BXCNumber): FloatParts;
}

export const hex = (value: BXCNumber | number): BXCNumber => BXCNumber.from(value, 16);

/** x × 2^exponent, exactly. */
export function timesPowerOfTwo(x: BXCNumber, exponent: number): BXCNumber {
  const value = rationalOf(x);
  return x.isZero() ? x : numberOf(rational.multiply(value, rational.powerOfTwo(value.radix, exponent)));
}

/** ⌊log₂|x|⌋ for x ≠ 0, or the nearer bound for one that is far outside them. */
function exponentOf(x: BXCNumber, least: number, most: number): number {
  const size = rational.binaryLogarithm(rationalOf(x));
  if (size < least || size > most + 1) return size < least ? least : most;
  const near = Math.round(size);
  if (Math.abs(size - near) > 1e-5) return Math.floor(size);
  const isBelow = x.abs().lessThan(timesPowerOfTwo(BXCNumber.from(1, x.base), near));
  return Math.max(least, Math.min(most, isBelow ? near - 1 : near));
}

/** x ÷ 2^exponent, rounded to a whole number. */
function unitsOf(x: BXCNumber, exponent: number, rounding: Rounding): BXCNumber {
  const power = BXCNumber.from(1, x.base).shiftBits(Math.abs(exponent));
  return hex(exponent < 0 ? x.multiply(power).round({ rounding }) : x.divide(power, { places: 0, rounding }));
}

export function ieeeLayout(exponentBits: number, fractionBits: number): FloatLayout {
  const bias = 2 ** (exponentBits - 1) - 1;
  const least = 1 - bias;
  const hiddenBit = hex(1).shiftBits(fractionBits);
  const infinity = hex(2 * bias + 1).shiftBits(fractionBits);
  const signBit = hex(1).shiftBits(exponentBits + fractionBits);

  function encodeSize(value: BXCNumber, rounding: Rounding): BXCNumber {
    const tiny = least - fractionBits - 3;
    const exponent = exponentOf(value, tiny, bias + 1);
    if (exponent <= bias) {
      const held = Math.max(exponent, least);
      // Whatever is below a quarter of the least unit rounds as a quarter does.
      const units =
        exponent === tiny ? unitsOf(hex(value.sign), 2, rounding) : unitsOf(value, held - fractionBits, rounding);
      // The hidden bit adds 1 to the exponent's field, and so does a carry out of the fraction.
      return hex(held - least)
        .shiftBits(fractionBits)
        .add(units.abs());
    }
    // Modes that round this side towards zero stop at the largest finite value.
    const stops = rounding === 'trunc' || rounding === (value.sign < 0 ? 'ceil' : 'floor');
    return stops ? infinity.subtract(1) : infinity;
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
    encode(value: BXCNumber, rounding: Rounding): BXCNumber {
      if (value.isZero()) return hex(0);
      return value.sign < 0 ? encodeSize(value, rounding).add(signBit) : encodeSize(value, rounding);
    },
    encodeSpecial({ kind, isNegative, payload }: Special): BXCNumber {
      let size = kind === 'zero' ? hex(0) : infinity;
      if (kind === 'nan') {
        // As in hardware, a NaN becomes quiet, and keeps the high bits of its payload.
        const kept = payload ? unitsOf(numberOf(payload), -fractionBits, 'trunc').asUintN(fractionBits - 1) : 0;
        size = size.add(hiddenBit.shiftBits(-1)).add(kept);
      }
      return isNegative ? size.add(signBit) : size;
    },
    decode(pattern: BXCNumber): FloatParts {
      const isNegative = pattern.greaterThanOrEqual(signBit);
      const field = pattern.shiftBits(-fractionBits).asUintN(exponentBits).toNumber();
      const fraction = pattern.asUintN(fractionBits);
      const size = field === 0 ? fraction : fraction.add(hiddenBit);
      const special =
        field === 0 ? (['zero', 'subnormal'] as const) : field > 2 * bias ? (['infinity', 'nan'] as const) : undefined;
      const kind = special?.[fraction.sign as 0 | 1] ?? 'normal';
      return { kind, isNegative, exponent: Math.max(1, field) - bias, units: isNegative ? size.negate() : size };
    },
  };
}

/** The point stands after the mantissa's sign bit, and a normalised mantissa starts with 01 or 10. */
export function examLayout(mantissaBits: number, exponentBits: number): FloatLayout {
  const fractionBits = mantissaBits - 1;
  const most = 2 ** (exponentBits - 1) - 1;
  const least = -most - 1;
  const one = hex(1).shiftBits(fractionBits);
  const half = one.shiftBits(-1);

  function outOfRange(): BXCError {
    const sizes = `2^${least - 1} to (1 - 2^-${fractionBits}) × 2^${most}, or down to -2^${most}`;
    return new BXCError(
      'OUT_OF_RANGE',
      `The value does not fit this format, which holds 0 and sizes from ${sizes}. Use more exponent bits.`,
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
      let exponent = exponentOf(value, least - 4, most + 2) + 1;
      if (exponent < least - 2 || exponent > most + 1) throw outOfRange();
      let units = unitsOf(value, exponent - fractionBits, rounding);
      if (units.equals(one)) [units, exponent] = [half, exponent + 1];
      else if (units.equals(half.negate())) [units, exponent] = [one.negate(), exponent - 1];
      if (exponent < least || exponent > most) throw outOfRange();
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

/** The pattern of a value, or of the special that it stands for. */
export function encodeFloat(
  layout: FloatLayout,
  { value, special }: Measured,
  rounding: Rounding = 'halfEven',
): BXCNumber {
  if (special && layout.encodeSpecial) return layout.encodeSpecial(special);
  if (!special?.refusal) return layout.encode(heldNumber(value), rounding);
  throw new BXCError(
    'OUT_OF_RANGE',
    'The exam form has no infinity and no NaN. An IEEE float such as float32 has both.',
  );
}

/** The exact value in decimal, or undefined for an infinity or a NaN. */
export function valueOfParts(
  { kind, exponent, units }: FloatParts,
  { fractionBits }: FloatLayout,
): BXCNumber | undefined {
  return kind === 'infinity' || kind === 'nan' ? undefined : timesPowerOfTwo(units.toBase(10), exponent - fractionBits);
}
