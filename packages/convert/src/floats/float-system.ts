// Wraps a floating-point layout as a numeral system, whose numerals are bit patterns.
import { BXCError, type BXCNumber } from '@bxc/arithmetic';
import { type Digits, naturalFromDigits, naturalToDigits, radixOf } from '@bxc/arithmetic/natural';
import { numberOf, type Rational, rational, rationalOf } from '@bxc/arithmetic/rational';
import type { Numeral } from '@bxc/arithmetic/text';
import { checkPatternSize, patternSystem } from '../codes/pattern.ts';
import { checkKeys, wrongArgument } from '../options/arguments.ts';
import type { CheckedOptions } from '../options/checked-options.ts';
import type { FloatFields } from '../options/options.ts';
import { wholeNumeral } from '../system/numeral.ts';
import type { Codec, PreparedSystem } from '../system/prepared.ts';
import type { SourceValue } from '../value/source-value.ts';
import { MINUS_ZERO, type SpecialValue } from '../value/special.ts';
import {
  encodeFloat,
  examLayout,
  type FloatLayout,
  hex,
  ieeeLayout,
  timesPowerOfTwo,
  valueOfParts,
} from './float-layout.ts';

const FIELD_KEYS: ReadonlySet<string> = new Set(['exponentBits', 'fractionBits', 'mantissaBits']);
const MAX_EXPONENT_BITS = 32;
const MAX_SIGNIFICAND_BITS = 2 ** 20;
const layouts = new WeakMap<Codec, FloatLayout>();

export function floatLayoutOf({ codec }: PreparedSystem): FloatLayout | undefined {
  return codec && layouts.get(codec);
}

/** The number of digits in a written pattern. */
export const patternWidth = ({ bits, base }: FloatLayout): number => Math.ceil(bits / Math.log2(base));

/** Inserts a space after the first field of a binary pattern. In hex, a field may end in the middle of a digit. */
export function spaceFields(digits: string, { base, fields: [{ size }] }: FloatLayout): string {
  return base === 2 ? `${digits.slice(0, size)} ${digits.slice(size)}` : digits;
}

function patternDigits(pattern: BXCNumber, base: number, width: number): Digits {
  const value = rationalOf(pattern.toBase(base));
  return naturalToDigits(value.radix, rational.wholeMagnitude(value), width);
}

/**
 * Converts digits to a bit pattern. A format that is written in hex also accepts binary, and a pattern in the exam form
 * may have a point after its sign bit.
 */
export function patternOf(numeral: Numeral, layout: FloatLayout, name: string): BXCNumber {
  const { whole, fraction } = numeral;
  const patternError = (problem: string): BXCError =>
    new BXCError('INVALID_NUMERAL', `A pattern of ${name} ${problem}.`, 0);
  const showsPoint = layout.base === 2 && whole.length === 1;
  if (numeral.negative || numeral.denominator || numeral.repeating.length > 0 || (fraction.length > 0 && !showsPoint)) {
    throw patternError('has digits only, with no sign or point. To get the pattern of a value, convert to it');
  }
  let digits = fraction.length > 0 ? Uint8Array.from([...whole, ...fraction]) : whole;
  // The text was scanned as hex, so a 0b prefix appears as the two digits 0 and 11.
  if (digits.length === layout.bits + 2 && digits[0] === 0 && digits[1] === 11) digits = digits.subarray(2);
  const isBinary = digits.length === layout.bits && digits.every((digit: number) => digit < 2);
  if (!isBinary && digits.length !== patternWidth(layout)) {
    throw patternError(
      `has ${layout.base === 16 ? `${patternWidth(layout)} hex digits or ` : ''}${layout.bits} bits, not ${digits.length}`,
    );
  }
  const radix = radixOf(isBinary ? 2 : 16);
  const pattern = hex(numberOf(rational.fromNatural(radix, naturalFromDigits(radix, digits))));
  if (pattern.bitLength() > layout.bits) throw patternError(`has ${layout.bits} bits, but this value needs more`);
  return pattern;
}

export function floatSystem(name: string, layout: FloatLayout): PreparedSystem {
  const system = patternSystem({
    name,
    kind: 'float',
    base: layout.base,
    rounds: 'always',
    encode(source: SourceValue, options: CheckedOptions): Numeral {
      checkPatternSize(name, layout.bits, options);
      return wholeNumeral(
        patternDigits(encodeFloat(layout, source, options.rounding), layout.base, patternWidth(layout)),
      );
    },
    decode(numeral: Numeral, options: CheckedOptions): Rational | SpecialValue {
      checkPatternSize(name, layout.bits, options);
      const parts = layout.decode(patternOf(numeral, layout, name));
      const { kind, isNegative, units } = parts;
      if (kind === 'zero' && isNegative) return MINUS_ZERO;
      if (kind !== 'nan' && kind !== 'infinity') return rationalOf(valueOfParts(parts, layout) as BXCNumber);
      const meaning = kind === 'nan' ? 'NaN (not a number)' : `${isNegative ? 'negative ' : ''}infinity`;
      const error = new BXCError('OUT_OF_RANGE', `This pattern of ${name} is ${meaning}, which has no digits.`, 0);
      // A format with no infinity has only one NaN of each sign, so there is no payload.
      if (layout.largest) return { kind, isNegative, error };
      const payload = rationalOf(timesPowerOfTwo(units.abs().asUintN(layout.fractionBits), -layout.fractionBits));
      return { kind, isNegative, payload, error };
    },
    spaceFields: layout.base === 2 ? (digits: string): string => spaceFields(digits, layout) : undefined,
  });
  layouts.set(system.codec as Codec, layout);
  return system;
}

export function ieeeSystem(name: string, exponentBits: number, fractionBits: number): PreparedSystem {
  return floatSystem(name, ieeeLayout(exponentBits, fractionBits));
}

function checkSize(name: string, size: unknown, min: number, max: number): number {
  if (typeof size === 'number' && Number.isInteger(size) && size >= min && size <= max) return size;
  throw wrongArgument(name, `a whole number from ${min} to ${max}`, size);
}

export function customFloatSystem(fields: FloatFields): PreparedSystem {
  checkKeys('The fields of a float', fields, FIELD_KEYS);
  const { exponentBits, fractionBits, mantissaBits } = fields as Record<string, unknown>;
  if ((fractionBits === undefined) === (mantissaBits === undefined)) {
    throw new BXCError(
      'INVALID_ARGUMENT',
      "Give fractionBits for a format like IEEE 754's, or mantissaBits for the exam form.",
    );
  }
  const exponent = checkSize('exponentBits', exponentBits, 2, MAX_EXPONENT_BITS);
  if (mantissaBits === undefined) {
    const fraction = checkSize('fractionBits', fractionBits, 1, MAX_SIGNIFICAND_BITS);
    return ieeeSystem(`float:${exponent}:${fraction}`, exponent, fraction);
  }
  const mantissa = checkSize('mantissaBits', mantissaBits, 2, MAX_SIGNIFICAND_BITS);
  return floatSystem(`exam:${mantissa}:${exponent}`, examLayout(mantissa, exponent));
}
