// Reads and writes the plain digit strings that encode bytes and UUIDs. They have no sign, point, prefix or suffix, and
// the only separator is the hyphen of Crockford's systems.

import { BXCError } from '@bxc/arithmetic';
import { checkLength, MAX_DIGITS } from '@bxc/arithmetic/limits';
import {
  type Digits,
  digitCount,
  type Natural,
  naturalFromDigits,
  naturalToDigits,
  type Radix,
  rebase,
} from '@bxc/arithmetic/natural';
import { readLimbs } from '@bxc/arithmetic/text';
import { prepare } from '../catalogue/resolve.ts';
import { checkString } from '../options/arguments.ts';
import { DEFAULT_PUNCTUATION } from '../options/checked-options.ts';
import { sameDigits } from '../system/numeral.ts';
import { POSITIONAL } from '../system/place-rule.ts';
import type { PreparedSystem } from '../system/prepared.ts';
import type { System } from '../system/system.ts';
import { SystemDigitReader } from '../text/digit-reader.ts';
import { MappedText } from '../text/mapped-text.ts';
import { checkReadsBack } from '../text/write.ts';
import { writeDigits } from '../text/write-digits.ts';

/** One digit becomes at most 20 in another base, so input of this length cannot exceed the limit on digits. */
const MAX_UNCHECKED_DIGITS = MAX_DIGITS / 20;

export function unsignedSystem(system: System): PreparedSystem {
  const prepared = prepare(system);
  if (prepared.rule === POSITIONAL) return prepared;
  throw new BXCError('INVALID_BASE', `Bytes and UUIDs need an ordinary positive base, not ${prepared.name}.`);
}

/**
 * Calls `read` on the text, without its hyphens if the system allows them. Error positions refer to the original text.
 */
export function readIgnoringHyphens<Result>(
  text: string,
  { optionalSeparators }: PreparedSystem,
  read: (withoutHyphens: string) => Result,
): Result {
  checkString('The encoded text', text);
  return optionalSeparators.includes('-') ? new MappedText(text).remove(/(?<=[^-])-(?=[^-])/g).read(read) : read(text);
}

export function readUnsigned(text: string, prepared: PreparedSystem): Digits {
  return new SystemDigitReader(prepared, DEFAULT_PUNCTUATION, []).readOnlyDigits(text, 0, text.length);
}

export function writeUnsigned(digits: Digits, prepared: PreparedSystem): string {
  const text = writeDigits(prepared.digits, digits, DEFAULT_PUNCTUATION);
  if (!prepared.digits.selfDelimiting) checkReadsBack(text, () => sameDigits(readUnsigned(text, prepared), digits));
  return text;
}

/** A natural number and the count of digits that it was written with, including leading zeros. */
export interface PaddedNatural {
  readonly value: Natural;
  readonly length: number;
}

export function paddedNatural(radix: Radix, digits: Digits): PaddedNatural {
  return { value: naturalFromDigits(radix, digits), length: digits.length };
}

/**
 * Single-character ASCII symbols are read directly into limbs. Other symbols and invalid text go to the general reader.
 */
export function readPaddedNatural(text: string, prepared: PreparedSystem): PaddedNatural {
  const { radix, digits } = prepared;
  const { length } = text;
  const value = digits.asciiDigits && readLimbs(radix, text, 0, length, digits.asciiDigits);
  return value ? { value, length } : paddedNatural(radix, readUnsigned(text, prepared));
}

/** Returns the number's digits in another radix. With `keepZeros`, they have as many leading zeros as the input had. */
export function rebaseDigits({ value, length }: PaddedNatural, from: Radix, to: Radix, keepZeros = false): Digits {
  if (length > MAX_UNCHECKED_DIGITS) checkLength(length * Math.max(1, Math.log(from.base) / Math.log(to.base)));
  const rebased = rebase(value, from, to);
  const zeros = keepZeros ? length - digitCount(from, value) : 0;
  return naturalToDigits(to, rebased, zeros + digitCount(to, rebased));
}
