// The grammar's reader for the standard digits, with their separators and full-width forms.
import { allocateBytes } from '../limits.ts';
import type { DigitReader, DigitRun } from './grammar.ts';
import { describeDigits, digitValues, NOT_A_DIGIT } from './symbols.ts';

/** The spaces that documents put between groups of digits: plain, no-break, figure, thin and narrow no-break. */
export const GROUP_SPACES = ' \u00a0\u2007\u2009\u202f';
export const FULL_WIDTH_OFFSET = 0xfee0;

/** The value of the character at `at`, full-width forms included. It may be too large for the base. */
export function digitAt(text: string, at: number, base: number): number {
  const code = text.charCodeAt(at);
  return digitValues(base)[code > 0xff00 ? code - FULL_WIDTH_OFFSET : code] ?? NOT_A_DIGIT;
}

function readDigits(base: number, text: string, start: number, end: number): DigitRun {
  const isDigit = (at: number): boolean => at < end && digitAt(text, at, base) < base;
  let stop = start;
  let count = 0;
  for (; isDigit(stop); count++) {
    stop++;
    if (!isDigit(stop) && isDigit(stop + 1) && `_${GROUP_SPACES}`.includes(text[stop])) stop++;
  }
  const digits = allocateBytes(count);
  let lastSpace: number | undefined;
  for (let at = start, i = 0; at < stop; at++) {
    const digit = digitAt(text, at, base);
    if (digit < base) digits[i++] = digit;
    else if (text[at] !== '_') lastSpace = at;
  }
  return { digits, end: stop, lastSpace };
}

/** 0-9, A-Z and a-z, with one `_` or space allowed between digits. */
export function standardDigits(base: number): DigitReader {
  return {
    point: '.',
    repeat: ['(', ')'],
    readDigits: (text: string, start: number, end: number): DigitRun => readDigits(base, text, start, end),
    describeDigits: (): string => describeDigits(base),
  };
}
