// Binary-coded decimal (BCD) and excess-3.

import { BXCError } from '@bxc/arithmetic';
import { checkLength } from '@bxc/arithmetic/limits';
import { allocateDigits, type Digits } from '@bxc/arithmetic/natural';
import type { Rational } from '@bxc/arithmetic/rational';
import { type Numeral, numeralToRational } from '@bxc/arithmetic/text';
import { numeralOf, roundForSystem } from '../fitting/rounding.ts';
import { wrongArgument } from '../options/arguments.ts';
import type { CheckedOptions } from '../options/checked-options.ts';
import { rejectOptions } from '../options/reject-options.ts';
import { padDigits } from '../system/numeral.ts';
import { type PreparedSystem, systemOfBase } from '../system/prepared.ts';
import type { SourceValue } from '../value/source-value.ts';
import { fitToBits, patternSystem, requireNatural } from './pattern.ts';

const NIBBLE = 4;

/** A code that stores each decimal digit, plus `excess`, in four bits. `title` is its name in messages. */
interface DecimalCode {
  readonly name: string;
  readonly title: string;
  readonly excess: number;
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
function fromNibbles(unpadded: Digits, offset: number, { title, excess }: DecimalCode): Digits {
  const missingBits = -unpadded.length & 3;
  if (missingBits > 0 && offset > 0) {
    throw new BXCError(
      'INVALID_NUMERAL',
      `${title} needs 4 bits for each digit, but the last group has fewer.`,
      offset + unpadded.length - 1,
    );
  }
  const bits = padDigits(2, unpadded, unpadded.length + missingBits);
  return Uint8Array.from({ length: bits.length / NIBBLE }, (_: unknown, index: number): number => {
    const group = bits.subarray(NIBBLE * index, NIBBLE * (index + 1));
    const stored = 8 * group[0] + 4 * group[1] + 2 * group[2] + group[3];
    if (stored >= excess && stored <= excess + 9) return stored - excess;
    const rangeEnds = [excess, excess + 9].map((end: number) => end.toString(2).padStart(NIBBLE, '0'));
    const message = `The group ${group.join('')} is ${stored}, but a digit of ${title} must be ${rangeEnds.join(' to ')}.`;
    throw new BXCError('INVALID_DIGIT', message, offset + NIBBLE * index - missingBits);
  });
}

function spaceNibbles(run: string): string {
  const first = run.length % NIBBLE || NIBBLE;
  return run.slice(0, first) + run.slice(first).replace(/.{4}/g, ' $&');
}

function largestInBcd(width: number): string {
  const topDigitLimit = 2 ** (width % NIBBLE);
  return width <= 32
    ? String(topDigitLimit * 10 ** Math.floor(width / NIBBLE) - 1)
    : `${topDigitLimit} × 10^${Math.floor(width / NIBBLE)} - 1`;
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
      // Called only to check that the code fits in the word.
      fitToBits(whole, options, largestInBcd, 0);
      const fractionOffset = Math.max(1, whole.length);
      const parts = {
        whole: fromNibbles(whole, 0, code),
        fraction: fromNibbles(fraction, fractionOffset, code),
        repeating: fromNibbles(repeating, fractionOffset + fraction.length, code),
      };
      return numeralToRational(decimal.radix, {
        negative,
        ...parts,
        denominator: denominator && fromNibbles(denominator, fractionOffset, code),
      });
    },
    spaceFields: (text: string): string => text.replace(/[01]+/g, spaceNibbles),
  });
}
