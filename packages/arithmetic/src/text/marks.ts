// The marks by which a numeral names its base: 0x, 0o, 0b, 36# and a subscript.
import { BXCError, quote } from '../errors.ts';
import { MAX_BASE } from '../limits.ts';
import { MINUS_SIGNS, SIGNS } from './grammar.ts';
import { digitAt } from './standard-digits.ts';

/** Where the numeral is, inside its white space and marks. */
export interface Marked {
  readonly start: number;
  readonly end: number;
  /** The base that was named or given. */
  readonly base: number | undefined;
  /** Set where a prefix was taken off, together with any sign before it. */
  readonly negative?: boolean;
}

const PREFIX_BASES: Readonly<Record<string, number>> = { b: 2, o: 8, x: 16 };
export const SUBSCRIPT_DIGITS = '₀₁₂₃₄₅₆₇₈₉';
/** Longer than any base, so that a wrong one is reported as a base. */
const LONGEST_MARK = 8;

function agree(known: number | undefined, written: string, position: number): number {
  const named = Number(written);
  if (written[0] === '0' || named < 2 || named > MAX_BASE) {
    throw new BXCError(
      'INVALID_BASE',
      `A numeral can name a base from 2 to ${MAX_BASE}, not ${quote(written)}.`,
      position,
    );
  }
  if (known === undefined || known === named) return named;
  throw new BXCError(
    'INVALID_NUMERAL',
    `The numeral is marked as base ${named} but is being read in base ${known}. Read it in its own base, then convert it.`,
    position,
  );
}

export function scanMarks(text: string, given: number | undefined): Marked {
  const start = text.length - text.trimStart().length;
  let end = Math.max(start, text.trimEnd().length);
  let base = given;

  let subscript = '';
  while (end > start && subscript.length < LONGEST_MARK && SUBSCRIPT_DIGITS.includes(text[end - 1])) {
    subscript = SUBSCRIPT_DIGITS.indexOf(text[--end]) + subscript;
  }
  if (subscript) base = agree(base, subscript, end);

  const body = start < end && SIGNS.includes(text[start]) ? start + 1 : start;
  const [prefix, letter, number] =
    /^(?:0([box])|(\d+)#)/i.exec(text.slice(body, Math.min(end, body + LONGEST_MARK))) ?? [];
  // Digits win: in base 16, 0b11 is B11.
  if (!prefix || (letter && base !== undefined && digitAt(text, body + 1, base) < base)) return { start, end, base };
  base = agree(base, number ?? String(PREFIX_BASES[letter.toLowerCase()]), body);
  const digitsStart = body + prefix.length;
  if (digitsStart < end && SIGNS.includes(text[digitsStart])) {
    throw new BXCError('INVALID_NUMERAL', `The sign goes before ${quote(prefix)}, not after it.`, digitsStart);
  }
  return { start: digitsStart, end, base, negative: MINUS_SIGNS.includes(text[start]) };
}
