// Binary-coded decimal (BCD), excess-3 and the reflected Gray code.

import { BXCError } from '@bxc/arithmetic';
import { checkLength } from '@bxc/arithmetic/limits';
import { allocateDigits, type Digits, radixOf } from '@bxc/arithmetic/natural';
import { type Rational, rational } from '@bxc/arithmetic/rational';
import { type Numeral, numeralToRational, rationalToNumeral } from '@bxc/arithmetic/text';
import { numeralOf, roundForSystem } from '../fitting/rounding.ts';
import { wrongArgument } from '../options/arguments.ts';
import type { CheckedOptions } from '../options/checked-options.ts';
import { rejectOptions } from '../options/reject-options.ts';
import { countLeadingZeros, padDigits, wholeNumeral } from '../system/numeral.ts';
import { type PreparedSystem, systemOfBase } from '../system/prepared.ts';
import type { SourceValue } from '../value/source-value.ts';
import { patternSystem, requirePlainDigits } from './pattern.ts';

const NIBBLE = 4;

/** A code that stores each decimal digit, plus `excess`, in four bits. `title` is its name in messages. */
interface DecimalCode {
  readonly name: string;
  readonly title: string;
  readonly excess: number;
}

/**
 * Pads a code to the width in the `bits` option, if that is given. `largest` describes the maximum for the error
 * message.
 */
export function fitToBits(
  bits: Digits,
  { bits: width }: CheckedOptions,
  largest: (width: number) => string,
  position?: number,
): Digits {
  if (width === undefined) return bits;
  const significant = bits.subarray(countLeadingZeros(bits));
  if (significant.length <= width) return padDigits(2, significant, width);
  const message = `The value does not fit in ${width} bits, which hold 0 to ${largest(width)}. Use more bits.`;
  throw new BXCError('OUT_OF_RANGE', message, position);
}

function toNibbles(digits: Digits, { excess }: DecimalCode): Digits {
  checkLength(NIBBLE * digits.length);
  const bits = allocateDigits(2, NIBBLE * digits.length);
  for (let at = 0; at < bits.length; at++) bits[at] = ((digits[at >> 2] + excess) >> (3 - (at & 3))) & 1;
  return bits;
}

/**
 * Decodes groups of four bits to decimal digits. `offset` is the index of the first bit within the numeral. It is 0 for
 * the integer part, which alone may omit leading zeros.
 */
function fromNibbles(given: Digits, offset: number, { title, excess }: DecimalCode): Digits {
  const missing = -given.length & 3;
  if (missing > 0 && offset > 0) {
    throw new BXCError(
      'INVALID_NUMERAL',
      `Each decimal digit of ${title} has 4 bits, and the last has fewer.`,
      offset + given.length - 1,
    );
  }
  const bits = padDigits(2, given, given.length + missing);
  return Uint8Array.from({ length: bits.length / NIBBLE }, (_: unknown, index: number): number => {
    const group = bits.subarray(NIBBLE * index, NIBBLE * (index + 1));
    const stored = 8 * group[0] + 4 * group[1] + 2 * group[2] + group[3];
    if (stored >= excess && stored <= excess + 9) return stored - excess;
    const ends = [excess, excess + 9].map((end: number) => end.toString(2).padStart(NIBBLE, '0'));
    const message = `The group ${group.join('')} is ${stored}, and a digit of ${title} is ${ends.join(' to ')}.`;
    throw new BXCError('INVALID_DIGIT', message, offset + NIBBLE * index - missing);
  });
}

function spaceNibbles(run: string): string {
  const first = run.length % NIBBLE || NIBBLE;
  return run.slice(0, first) + run.slice(first).replace(/.{4}/g, ' $&');
}

function largestInBcd(width: number): string {
  const top = 2 ** (width % NIBBLE);
  return width <= 32
    ? String(top * 10 ** Math.floor(width / NIBBLE) - 1)
    : `${top} × 10^${Math.floor(width / NIBBLE)} - 1`;
}

/**
 * Pads the decimal digits before they are encoded. Excess-3 cannot be padded afterwards, since 0000 is not a digit in
 * it.
 */
function paddedDigits(whole: Digits, { name, excess }: DecimalCode, options: CheckedOptions): Digits {
  if (excess === 0) return whole;
  rejectOptions(name, options, ['width']);
  const { bits = 0, isLittleEndian } = options;
  if (bits % NIBBLE !== 0) throw wrongArgument(`The bits of ${name}`, 'a multiple of 4', bits);
  return padDigits(10, whole, Math.max(bits / NIBBLE, isLittleEndian ? whole.length + (whole.length % 2) : 0));
}

export function bcdSystem(): PreparedSystem {
  return decimalCodeSystem({ name: 'bcd', title: 'BCD', excess: 0 });
}

export function excess3System(): PreparedSystem {
  return decimalCodeSystem({ name: 'excess3', title: 'excess-3', excess: 3 });
}

function decimalCodeSystem(code: DecimalCode): PreparedSystem {
  const decimal = systemOfBase(10);
  return patternSystem({
    name: code.name,
    kind: 'coded',
    base: 2,
    encode(source: SourceValue, options: CheckedOptions): Numeral {
      const value = roundForSystem(source, decimal, options);
      if (options.bits !== undefined) requireNatural(value, `A word of ${code.title}`);
      const { negative, whole, fraction, repeating, denominator } = numeralOf(value, decimal, {
        ...options,
        bits: undefined,
      });
      const parts = {
        whole: fitToBits(toNibbles(paddedDigits(whole, code, options), code), options, largestInBcd),
        fraction: toNibbles(fraction, code),
        repeating: toNibbles(repeating, code),
      };
      return { negative, ...parts, denominator: denominator && toNibbles(denominator, code) };
    },
    decode({ negative, whole, fraction, repeating, denominator }: Numeral, options: CheckedOptions): Rational {
      fitToBits(whole, options, largestInBcd, 0);
      const after = Math.max(1, whole.length);
      const parts = {
        whole: fromNibbles(whole, 0, code),
        fraction: fromNibbles(fraction, after, code),
        repeating: fromNibbles(repeating, after + fraction.length, code),
      };
      return numeralToRational(decimal.radix, {
        negative,
        ...parts,
        denominator: denominator && fromNibbles(denominator, after, code),
      });
    },
    spaceFields: (text: string): string => text.replace(/[01]+/g, spaceNibbles),
  });
}

/** Throws unless the value is a non-negative integer. `holder` is the subject of the message, such as "Gray code". */
export function requireNatural(value: Rational, holder: string): void {
  if (!rational.isInteger(value))
    throw new BXCError('INEXACT', `${holder} holds whole numbers only. Round with places: 0.`);
  if (value.sign < 0) throw new BXCError('OUT_OF_RANGE', `${holder} holds the numbers from 0 up, and has no sign.`);
}

const largestInBinary = (width: number): string => (width <= 32 ? String(2 ** width - 1) : `2^${width} - 1`);

/** The Gray code of n is n XOR (n >> 1), so the codes of consecutive numbers differ in one bit. */
export function graySystem(): PreparedSystem {
  const radix = radixOf(2);
  return patternSystem({
    name: 'gray',
    kind: 'coded',
    base: 2,
    encode(source: SourceValue, options: CheckedOptions): Numeral {
      const value = roundForSystem(source, systemOfBase(2), options);
      requireNatural(value, 'Gray code');
      return wholeNumeral(
        fitToBits(
          rationalToNumeral(rational.bitwise('xor', value, rational.shiftBits(value, -1))).whole,
          options,
          largestInBinary,
        ),
      );
    },
    decode(numeral: Numeral, options: CheckedOptions): Rational {
      requirePlainDigits(numeral, 'Gray code is bits');
      const bits = fitToBits(numeral.whole, options, largestInBinary, 0).slice();
      for (let at = 1; at < bits.length; at++) bits[at] ^= bits[at - 1];
      return numeralToRational(radix, wholeNumeral(bits));
    },
  });
}
