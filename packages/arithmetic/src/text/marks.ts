// The marks by which a numeral names its base for the strict readers: 0x, 0o, 0b, 36# and a subscript.
import { BXCError, quote } from '../errors.ts';
import { MAX_BASE } from '../limits.ts';
import { MINUS_SIGNS, SIGNS } from './grammar.ts';
import { digitAt } from './standard-digits.ts';

/** The span of a numeral without its surrounding white space and marks. */
export interface MarkedSpan {
  readonly start: number;
  readonly end: number;
  /** The base that was named or given. */
  readonly base: number | undefined;
  /** Set if a prefix was removed: whether a minus sign was removed with it. */
  readonly negative?: boolean;
}

const PREFIX_BASES: Readonly<Record<string, string>> = { b: '2', o: '8', x: '16' };
export const SUBSCRIPT_DIGITS = '₀₁₂₃₄₅₆₇₈₉';
/** This is longer than any valid mark, so that a base that is too large is reported as a bad base. */
const MAX_MARK_LENGTH = 8;

/**
 * Reads the prefix that text[start, end) starts with. Returns the prefix, if any, its base in decimal digits (not
 * yet checked), and for `0x`, `0o` and `0b` the letter, which is also a digit in high bases.
 */
export function readBasePrefix(
  text: string,
  start: number,
  end: number,
): [prefix: string | undefined, base: string, letter: string | undefined] {
  const [prefix, letter, number] =
    /^(?:0([box])|(\d+)#)/i.exec(text.slice(start, Math.min(end, start + MAX_MARK_LENGTH))) ?? [];
  return [prefix, letter ? PREFIX_BASES[letter.toLowerCase()] : number, letter];
}

/** Returns the subscript digits that text[start, end) ends with, as ordinary digits. */
export function readSubscript(text: string, start: number, end: number): string {
  let digits = '';
  while (end > start && digits.length < MAX_MARK_LENGTH && SUBSCRIPT_DIGITS.includes(text[end - 1])) {
    digits = SUBSCRIPT_DIGITS.indexOf(text[--end]) + digits;
  }
  return digits;
}

/** Returns the base that a mark names. It must be valid, and equal to any base that is already known. */
function checkMark(knownBase: number | undefined, baseText: string, position: number): number {
  const namedBase = Number(baseText);
  if (baseText[0] === '0' || namedBase < 2 || namedBase > MAX_BASE) {
    throw new BXCError(
      'INVALID_BASE',
      `A numeral can name a base from 2 to ${MAX_BASE}, not ${quote(baseText)}.`,
      position,
    );
  }
  if (knownBase === undefined || knownBase === namedBase) return namedBase;
  throw new BXCError(
    'INVALID_NUMERAL',
    `The numeral is marked as base ${namedBase} but is being read in base ${knownBase}. Read it in its own base, then convert it.`,
    position,
  );
}

export function scanMarks(text: string, givenBase: number | undefined): MarkedSpan {
  const start = text.length - text.trimStart().length;
  let end = Math.max(start, text.trimEnd().length);
  let base = givenBase;

  const subscript = readSubscript(text, start, end);
  end -= subscript.length;
  if (subscript) base = checkMark(base, subscript, end);

  const afterSign = start < end && SIGNS.includes(text[start]) ? start + 1 : start;
  const [prefix, name, letter] = readBasePrefix(text, afterSign, end);
  // Digits take priority over a prefix: in base 16, 0b11 is B11.
  if (!prefix || (letter && base !== undefined && digitAt(text, afterSign + 1, base) < base))
    return { start, end, base };
  base = checkMark(base, name, afterSign);
  const digitsStart = afterSign + prefix.length;
  if (digitsStart < end && SIGNS.includes(text[digitsStart])) {
    throw new BXCError('INVALID_NUMERAL', `The sign goes before ${quote(prefix)}, not after it.`, digitsStart);
  }
  return { start: digitsStart, end, base, negative: MINUS_SIGNS.includes(text[start]) };
}
