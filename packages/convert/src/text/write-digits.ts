// Writes an array of digits as text, with separators and groups.
import { BXCError } from '@bxc/arithmetic';
import { MAX_DIGITS } from '@bxc/arithmetic/limits';
import { allocateDigits, type Digits } from '@bxc/arithmetic/natural';
import { asciiToString } from '@bxc/arithmetic/text';
import type { Punctuation } from '../options/checked-options.ts';
import { type DigitSet, MAX_SYMBOL_LENGTH } from '../symbols/digit-set.ts';
import { TextBuilder } from './text-builder.ts';

/**
 * This allows a separator after each digit of the longest number, and is below every JavaScript engine's string limit.
 */
const MAX_TEXT_LENGTH = 2.5 * MAX_DIGITS;

/** Writes a run of digits. Groups are counted from its start in a fraction, and from its end otherwise. */
export function writeDigits(set: DigitSet, digits: Digits, punctuation: Punctuation, isFraction = false): string {
  const { separator = set.separator, groupSeparator } = punctuation;
  const groupSize = isFraction && !punctuation.groupsFraction ? 0 : punctuation.groupSize;
  if (set.asciiCodes && separator === '' && groupSize === 0) return writeAscii(set.asciiCodes, digits);
  checkTextLength(set, digits, separator, groupSize, groupSeparator);
  let nextGroup = groupSize === 0 ? -1 : (isFraction ? 0 : digits.length % groupSize) || groupSize;
  const text = new TextBuilder();
  for (let index = 0; index < digits.length; index++) {
    if (index === nextGroup) {
      text.append(groupSeparator);
      nextGroup += groupSize;
    } else if (index > 0) {
      text.append(separator);
    }
    text.append(set.symbol(digits[index]));
  }
  return text.finish();
}

function writeAscii(codeOf: Uint8Array, digits: Digits): string {
  const codes = allocateDigits(256, digits.length) as Uint8Array;
  for (let index = 0; index < digits.length; index++) codes[index] = codeOf[digits[index]];
  return asciiToString(codes);
}

function checkTextLength(
  set: DigitSet,
  digits: Digits,
  separator: string,
  groupSize: number,
  groupSeparator: string,
): void {
  const groups = groupSize === 0 ? 0 : Math.ceil(digits.length / groupSize) - 1;
  let length = groups * groupSeparator.length + (digits.length - 1 - groups) * separator.length;
  if (length + digits.length * MAX_SYMBOL_LENGTH <= MAX_TEXT_LENGTH) return;
  for (let index = 0; index < digits.length && length <= MAX_TEXT_LENGTH; index++) {
    length += set.symbol(digits[index]).length;
  }
  if (length <= MAX_TEXT_LENGTH) return;
  const message = `The numeral would be longer than ${MAX_TEXT_LENGTH} characters. Use shorter symbols or separators.`;
  throw new BXCError('LIMIT_EXCEEDED', message);
}
