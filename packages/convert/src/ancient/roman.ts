// Roman numerals from 1 to 3999. Only the standard subtractive form is read, so IIII is an error that suggests IV.
import { BXCError } from '@bxc/arithmetic';
import { describe, quote, withSuggestion } from '@bxc/arithmetic/errors';
import { radixOf } from '@bxc/arithmetic/natural';
import { type Rational, rational } from '@bxc/arithmetic/rational';
import { roundForSystem } from '../fitting/rounding.ts';
import type { CheckedOptions } from '../options/checked-options.ts';
import { rejectOptions } from '../options/reject-options.ts';
import { SymbolSet } from '../symbols/symbol-set.ts';
import { POSITIONAL } from '../system/place-rule.ts';
import { type Codec, codedSystem, createSystem, type PreparedSystem, systemOfBase } from '../system/prepared.ts';
import type { DigitArray } from '../system/system.ts';
import type { SourceValue } from '../value/source-value.ts';

/** The letters for 1 and 5 in the units, the tens and the hundreds, and then the letter for 1000. */
const LETTERS = 'IVXLCDM';
/**
 * The letters of each decimal digit, as offsets into `LETTERS` from the place's letter for 1. In the units, '01' is IV.
 */
const DIGIT_PATTERNS: readonly string[] = ['', '0', '00', '000', '01', '1', '10', '100', '1000', '02'];
const MAX_VALUE = 3999;

function toRoman(value: number): string {
  const places = [...String(value)].map((digit: string, at: number, { length }: string[]): string =>
    DIGIT_PATTERNS[Number(digit)].replace(
      /./g,
      (offset: string): string => LETTERS[2 * (length - 1 - at) + Number(offset)],
    ),
  );
  return places.join('');
}

function checkRange(value: number, position?: number): void {
  if (value >= 1 && value <= MAX_VALUE) return;
  throw new BXCError('OUT_OF_RANGE', `Roman numerals hold the whole numbers from 1 to ${MAX_VALUE}.`, position);
}

function checkOptions(options: CheckedOptions): void {
  rejectOptions('roman', options, ['bits', 'byteOrder', 'group', 'prefix', 'separator', 'suffix', 'width']);
}

function write(source: SourceValue, options: CheckedOptions): string {
  checkOptions(options);
  const value = roundForSystem(source, systemOfBase(10), options);
  if (!rational.isInteger(value)) {
    throw new BXCError('INEXACT', 'Roman numerals hold whole numbers only. To round the value, ask for 0 places.');
  }
  const count = rational.toNumber(value);
  checkRange(count);
  return options.case === 'lower' ? toRoman(count).toLowerCase() : toRoman(count);
}

const invalidLetterError = (entry: unknown, position: number): BXCError =>
  new BXCError('INVALID_DIGIT', `${describe(entry)} is not a Roman numeral's letter: use ${LETTERS}.`, position);

function read(text: string, options: CheckedOptions): Rational {
  checkOptions(options);
  const start = text.length - text.trimStart().length;
  const trimmed = text.trim();
  if (trimmed === '') throw new BXCError('INVALID_NUMERAL', 'The numeral is empty.', 0);
  const invalidAt = trimmed.search(/[^IVXLCDM]/i);
  if (invalidAt >= 0)
    throw invalidLetterError(String.fromCodePoint(trimmed.codePointAt(invalidAt) as number), start + invalidAt);
  const letters = trimmed.toUpperCase();
  let [value, highestRank] = [0, 0];
  for (let at = letters.length - 1; at >= 0; at--) {
    const rank = LETTERS.indexOf(letters[at]);
    value += (rank < highestRank ? -1 : 1) * (rank % 2 === 1 ? 5 : 1) * 10 ** (rank >> 1);
    highestRank = Math.max(highestRank, rank);
  }
  if (letters.startsWith('MMMM')) checkRange(value, start);
  const standardForm = value >= 1 && value <= MAX_VALUE ? toRoman(value) : '';
  if (standardForm === letters) return rational.fromSafeInteger(radixOf(10), value);
  const advice = standardForm && ` ${value} is ${standardForm}.`;
  const error = new BXCError('INVALID_NUMERAL', `${quote(trimmed)} is not a standard Roman numeral.${advice}`, start);
  throw standardForm ? withSuggestion(error, standardForm) : error;
}

export function romanSystem(): PreparedSystem {
  const codec: Codec = {
    write,
    read,
    list: (source: SourceValue, options: CheckedOptions): string[] => [...write(source, options)],
    readList(entries: DigitArray, options: CheckedOptions): Rational {
      const list: unknown[] = [...entries];
      const invalidAt = list.findIndex((entry: unknown) => typeof entry !== 'string' || !/^[IVXLCDM]$/i.test(entry));
      if (invalidAt >= 0) throw invalidLetterError(list[invalidAt], invalidAt);
      return read(list.join(''), options);
    },
  };
  const letters = createSystem('roman', new SymbolSet([...LETTERS], true, []), POSITIONAL);
  return { ...codedSystem('roman', 'coded', letters, codec), base: 10 };
}
