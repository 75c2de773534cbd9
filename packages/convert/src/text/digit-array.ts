// Reads and writes numerals as arrays of digits.
import { BXCError } from '@bxc/arithmetic';
import { describe, quote } from '@bxc/arithmetic/errors';
import { allocateDigits, type Digits } from '@bxc/arithmetic/natural';
import { type DigitReader, type Numeral, scanNumeral } from '@bxc/arithmetic/text';
import { DEFAULT_PUNCTUATION } from '../options/checked-options.ts';
import { digitOf, digitToValue, valueToDigit } from '../symbols/digit-set.ts';
import { wholeNumeral } from '../system/numeral.ts';
import type { PreparedSystem } from '../system/prepared.ts';
import type { DigitArray } from '../system/system.ts';

const MARKS: readonly unknown[] = ['-', '+', '.', '(', ')', '/'];
/**
 * A valid numeral has at most this many marks, as in -0.(3). Scanning can stop at the next one, which is always an
 * error.
 */
const MAX_MARKS = 4;

export function isDigitArray(value: unknown): value is DigitArray {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value);
}

/** Reads a digit array. The position of an error is an index. */
export function scanDigitArray(entries: DigitArray, system: PreparedSystem): Numeral {
  const { size } = system.digits;
  const { lowestDigit, kind } = system.rule;
  const digits = allocateDigits(size, entries.length);
  // The outline is a text with one character for each entry and 0 for each digit, so that the parser of text can check
  // it.
  let outline = '';
  let marks = 0;
  for (let index = 0; index < entries.length && marks <= MAX_MARKS; index++) {
    const entry = entries[index];
    const digit = typeof entry === 'number' ? valueToDigit(entry, size, lowestDigit) : digitOfEntry(entry, system);
    if (digit >= 0) {
      digits[index] = digit;
    } else if (kind !== 'bijective' && MARKS.includes(entry)) {
      outline += '0'.repeat(index - outline.length) + entry;
      marks++;
    } else {
      const range = `${lowestDigit} to ${lowestDigit + size - 1}`;
      const message = `${describe(entry)} is not a digit of ${system.name}, whose digits are worth ${range}.`;
      throw new BXCError('INVALID_DIGIT', message, index);
    }
  }
  if (entries.length === 0) throw new BXCError('INVALID_NUMERAL', 'A digit array needs at least one digit.', 0);
  return outline === '' ? wholeNumeral(digits) : scanOutline(outline.padEnd(entries.length, '0'), digits, system);
}

function digitOfEntry(entry: unknown, system: PreparedSystem): number {
  try {
    return typeof entry === 'string' ? digitOf(system.digits, entry) : -1;
  } catch (error) {
    // The entry is a decimal number that is too large for the base. The caller reports it with its index.
    if (error instanceof BXCError) return -1;
    throw error;
  }
}

function scanOutline(outline: string, digits: Digits, system: PreparedSystem): Numeral {
  const reader: DigitReader = {
    point: DEFAULT_PUNCTUATION.point,
    repeat: DEFAULT_PUNCTUATION.repeat,
    describeDigits: () => system.name,
    readDigits(text, start) {
      let end = start;
      while (text[end] === '0') end++;
      return { digits: digits.subarray(start, end), end };
    },
  };
  try {
    return scanNumeral(outline, reader, 0, outline.length);
  } catch (error) {
    if (!(error instanceof BXCError) || error.code === 'DIVISION_BY_ZERO') throw error;
    // The parser's own message would quote the outline, which the caller has never seen.
    const { position = 0 } = error;
    const problem = position < outline.length ? `has an entry out of place at index ${position}` : 'ends too soon';
    const message = `The digit array ${problem}. Order its entries as in -1.2(3) or 1/2.`;
    throw new BXCError('INVALID_NUMERAL', message, position);
  }
}

export function listDigits(numeral: Numeral, system: PreparedSystem): (number | string)[] {
  const { negative, whole, fraction, repeating, denominator } = numeral;
  const entries: (number | string)[] = [];
  const add = (mark: string, digits: Digits): void => {
    if (mark !== '') addMark(entries, mark, system);
    for (let index = 0; index < digits.length; index++) {
      const digit = digits[index];
      entries.push(
        system.listsSymbols
          ? system.digits.symbol(digit)
          : digitToValue(digit, system.digits.size, system.rule.lowestDigit),
      );
    }
  };
  add(negative ? '-' : '', whole);
  if (denominator) add('/', denominator);
  if (fraction.length + repeating.length > 0) add('.', fraction);
  if (repeating.length > 0) {
    add('(', repeating);
    addMark(entries, ')', system);
  }
  return entries;
}

function addMark(entries: (number | string)[], mark: string, system: PreparedSystem): void {
  if (digitOf(system.digits, mark) >= 0) {
    throw new BXCError(
      'INVALID_ARGUMENT',
      `The value needs the mark ${quote(mark)}, but that is a digit of ${system.name}.`,
    );
  }
  entries.push(mark);
}
