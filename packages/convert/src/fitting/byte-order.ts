// Converts numerals between big-endian and little-endian byte order.
import { BXCError } from '@bxc/arithmetic';
import type { Numeral } from '@bxc/arithmetic/text';
import type { CheckedOptions } from '../options/checked-options.ts';
import { padDigits, wholeNumeral } from '../system/numeral.ts';
import { POSITIONAL } from '../system/place-rule.ts';
import type { PreparedSystem } from '../system/prepared.ts';

const DIGITS_PER_BYTE: Readonly<Record<number, number | undefined>> = { 2: 8, 4: 4, 16: 2, 256: 1 };

/**
 * Reverses a numeral's bytes if the options ask for little-endian order. For writing, the numeral is first padded to
 * whole bytes. For reading, an incomplete byte is an error, because the text does not show which byte lacks a digit.
 */
export function applyByteOrder(
  numeral: Numeral,
  system: PreparedSystem,
  { isLittleEndian, bits }: CheckedOptions,
  direction: 'read' | 'write',
): Numeral {
  if (!isLittleEndian) return numeral;
  const isWriting = direction === 'write';
  const { base, rule, name } = system;
  const digitsPerByte = DIGITS_PER_BYTE[base];
  if (rule !== POSITIONAL || digitsPerByte === undefined) {
    throw new BXCError(
      'INVALID_ARGUMENT',
      `byteOrder needs base 2, 4, 16 or 256, whose digits make whole bytes, not ${name}.`,
    );
  }
  if (bits !== undefined && bits % 8 !== 0) {
    throw new BXCError('INVALID_ARGUMENT', `byteOrder needs a multiple of 8 bits, not ${bits}.`);
  }
  const position = isWriting ? undefined : 0;
  if (numeral.fraction.length + numeral.repeating.length > 0 || numeral.denominator) {
    throw new BXCError('INEXACT', 'Bytes hold whole numbers only. Round the value, or give fractionBits.', position);
  }
  if (numeral.negative)
    throw new BXCError(
      'OUT_OF_RANGE',
      'Bytes have no sign. To use negative values, give the word size in bits.',
      position,
    );
  if (!isWriting && numeral.whole.length % digitsPerByte !== 0) {
    throw new BXCError(
      'INVALID_NUMERAL',
      `A byte has ${digitsPerByte} digits in ${name}, so ${numeral.whole.length} digits do not make whole bytes.`,
      0,
    );
  }
  const digits = padDigits(base, numeral.whole, digitsPerByte * Math.ceil(numeral.whole.length / digitsPerByte));
  const lastByteStart = digits.length - digitsPerByte;
  return wholeNumeral(
    digits.map((_: number, index: number): number => digits[lastByteStart - index + 2 * (index % digitsPerByte)]),
  );
}
