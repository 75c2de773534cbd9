// The one grammar of numerals, for any set of symbols.
import { BXCError, divisionByZero, quote } from '../errors.ts';
import type { Digits } from '../natural/digits.ts';
import { NO_DIGITS, type Numeral } from '../rational/numeral.ts';

export interface DigitRun {
  readonly digits: Digits;
  readonly end: number;
  /** The index of the last space that was accepted between two digits without being a declared separator. */
  readonly lastSpace?: number | undefined;
}

/** The symbols of a numeral system. */
export interface DigitReader {
  readonly point: string;
  readonly repeat: readonly [string, string];
  /** The longest run of digits from `start`, which may be empty. It is tried before any sign, point or bracket. */
  readDigits(text: string, start: number, end: number): DigitRun;
  /** Returns the words that complete the message "… is not a digit of". */
  describeDigits(): string;
}

export const MINUS_SIGNS = '-−－';
export const SIGNS = `${MINUS_SIGNS}+＋`;

function unexpectedTextError(text: string, at: number, end: number, reader: DigitReader, expected: string): BXCError {
  const malformed = (message: string): BXCError => new BXCError('INVALID_NUMERAL', message, at);
  if (at >= end) return malformed(`The numeral ${quote(text)} ends where ${expected} should follow.`);
  const character = String.fromCodePoint(text.codePointAt(at) as number);
  const { point, repeat } = reader;
  if (/[,，]/.test(character) && point !== character) {
    return malformed(
      `A comma could be a radix point or a thousands separator. Write ${quote(point)} for the point, and leave separators out.`,
    );
  }
  const isMark = [point, ...repeat, ...SIGNS, '/', '_', ' '].some((mark: string) => text.startsWith(mark, at));
  if (isMark || reader.readDigits(text, at, end).end > at) {
    return malformed(`${quote(character)} is out of place in the numeral ${quote(text)}: expected ${expected}.`);
  }
  return new BXCError('INVALID_DIGIT', `${quote(character)} is not a digit of ${reader.describeDigits()}.`, at);
}

/**
 * Most people mean one and a half by `1 1/2`, but it would be read as 11/2, so it is an error. `1 000/3` is accepted,
 * because there the space can only separate groups of digits.
 */
function mixedNumberError(numeral: string, space: number): BXCError {
  const message = `The space in ${quote(numeral)} could group digits or make a mixed number. Write one fraction with no space, such as 3/2.`;
  return new BXCError('INVALID_NUMERAL', message, space);
}

/** Reads `sign? digits (point digits (open digits close)?)?` or `sign? digits / digits` from text[start, end). */
export function scanNumeral(text: string, reader: DigitReader, start: number, end: number): Numeral {
  let at = start;
  let lastSpace: number | undefined;
  const readDigits = (): Digits => {
    const run = reader.readDigits(text, at, end);
    at = run.end;
    lastSpace = run.lastSpace;
    return run.digits;
  };
  const skip = (mark: string): boolean => {
    const found = at + mark.length <= end && text.startsWith(mark, at);
    if (found) at += mark.length;
    return found;
  };
  const expect = (found: boolean, expected: string): void => {
    if (!found) throw unexpectedTextError(text, at, end, reader, expected);
  };

  if (start >= end && text.trim() === '') throw new BXCError('INVALID_NUMERAL', 'The numeral is empty.', 0);
  let whole = readDigits();
  let negative = false;
  if (at === start && at < end && SIGNS.includes(text[at])) {
    negative = MINUS_SIGNS.includes(text[at++]);
    whole = readDigits();
  }
  let fraction = NO_DIGITS;
  let repeating = NO_DIGITS;
  if (skip(reader.point) || (reader.point === '.' && skip('．'))) {
    fraction = readDigits();
    if (skip(reader.repeat[0])) {
      repeating = readDigits();
      expect(repeating.length > 0, 'a repeating digit');
      expect(skip(reader.repeat[1]), `the closing ${quote(reader.repeat[1])}`);
    }
  } else if (whole.length > 0 && skip('/')) {
    const [denominatorStart, space] = [at, lastSpace];
    const denominator = readDigits();
    expect(denominator.length > 0, 'a denominator');
    expect(at === end, 'a digit or the end');
    if (!denominator.some((digit: number): boolean => digit !== 0)) throw divisionByZero(denominatorStart);
    if (space !== undefined && reader.readDigits(text, space + 1, end).digits.length <= denominator.length) {
      throw mixedNumberError(text.slice(start, end), space);
    }
    return { negative, whole, fraction, repeating, denominator };
  }
  expect(whole.length + fraction.length + repeating.length > 0, 'a digit');
  expect(at === end, repeating.length > 0 ? 'the end' : 'a digit or the end');
  return { negative, whole, fraction, repeating };
}
