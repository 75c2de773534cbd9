// Reads a numeral in the standard digits, with its base mark and exponent, into a rational.
import { BXCError } from '../errors.ts';
import type { Radix } from '../natural/radix.ts';
import { radixOf } from '../natural/radix.ts';
import { numeralToRational } from '../rational/numeral.ts';
import { makeRational, negate, type Rational, shift } from '../rational/rational.ts';
import { scanNumeral } from './grammar.ts';
import { fractionLimbs, readLimbs } from './limbs.ts';
import { scanMarks } from './marks.ts';
import { standardDigits } from './standard-digits.ts';

/** A fast path for `-digits.digits`. It returns undefined for anything else, including invalid text. */
function readPlain(radix: Radix, text: string): Rational | undefined {
  const start = text[0] === '-' ? 1 : 0;
  const found = text.indexOf('.');
  const point = found < 0 ? text.length : found;
  const limbs = point > start ? readLimbs(radix, text, start, point) : undefined;
  return limbs && makeRational(radix, start === 1 ? -1 : 1, limbs, 0 - fractionLimbs(radix, text, point));
}

/** Takes an exponent, which is written in decimal, off the end of text[start, end). */
export function scanExponent(
  text: string,
  start: number,
  end: number,
  base: number,
): { end: number; exponent: number } {
  const mark = Math.max(
    ...Array.from(base === 10 ? '@eE' : '@', (letter: string) => text.lastIndexOf(letter, end - 1)),
  );
  const exponentDigits = text.slice(mark + 1, end).replace('−', '-');
  if (mark <= start || !/^[+-]?\d+$/.test(exponentDigits)) return { end, exponent: 0 };
  if (text.includes('/')) {
    throw new BXCError('INVALID_NUMERAL', 'A fraction cannot have an exponent: it could apply to either part.', mark);
  }
  return { end: mark, exponent: Number(exponentDigits) };
}

/** Reads any numeral that `BXCNumber.from` takes. */
export function readRational(text: string, givenBase?: number): Rational {
  const plain = readPlain(radixOf(givenBase ?? 10), text);
  if (plain) return plain;

  const { start, end: markedEnd, base = 10, negative } = scanMarks(text, givenBase);
  const radix = radixOf(base);
  const { end, exponent } = scanExponent(text, start, markedEnd, base);
  const unmarkedValue = end - start < text.length ? readPlain(radix, text.slice(start, end)) : undefined;
  const value = unmarkedValue ?? numeralToRational(radix, scanNumeral(text, standardDigits(base), start, end));
  return shift(negative ? negate(value) : value, exponent);
}
