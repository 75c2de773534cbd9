// Splits a numeral's text into its marks, digits and exponent, for the strict reader.
import { BXCError } from '@bxc/arithmetic';
import { scanExponent, scanMarks, scanNumeral } from '@bxc/arithmetic/text';
import type { Punctuation } from '../options/checked-options.ts';
import { digitOf } from '../symbols/digit-set.ts';
import { type MixedNumeral, wholeNumeral } from '../system/numeral.ts';
import { type PreparedSystem, systemOfBase, systemOfNumber } from '../system/prepared.ts';
import { findExtendedMark } from './base-marks.ts';
import { SystemDigitReader } from './digit-reader.ts';

/** A numeral's digits, and the decimal exponent that followed them. */
export interface Scanned {
  readonly numeral: MixedNumeral;
  readonly exponent: number;
}

interface Span {
  readonly start: number;
  readonly end: number;
  /** Whether a minus sign was removed along with a prefix. */
  readonly negative?: boolean;
}

export function scanText(text: string, system: PreparedSystem, punctuation: Punctuation): Scanned {
  const reader = new SystemDigitReader(system, punctuation);
  const { start, end: bodyEnd, negative } = withoutMarks(text, system);
  if (system.rule.kind === 'bijective' && start < bodyEnd) {
    return { numeral: wholeNumeral(reader.readOnlyDigits(text, start, bodyEnd)), exponent: 0 };
  }
  const { end, exponent } = system.standard
    ? scanExponent(text, start, bodyEnd, system.base)
    : { end: bodyEnd, exponent: 0 };
  const numeral = scanNumeral(text, reader, start, end);
  return { numeral: negative ? { ...numeral, negative } : numeral, exponent };
}

/** The base that a numeral names by a prefix or suffix. Where `0b` or `0x` are digits of `usual`, they name none. */
export function namedSystem(text: string, defaultSystem?: PreparedSystem): PreparedSystem | undefined {
  const { start, end } = trim(text, '');
  const mark = findExtendedMark(text, start, end);
  if (mark) return systemOfNumber(mark.base, mark.position);
  const letter = /^\W?(0[box])/i.exec(text.slice(start, start + 3))?.[1][1];
  const startsWithDigits =
    letter !== undefined && defaultSystem !== undefined && digitOf(defaultSystem.digits, letter) >= 0;
  const { base } = scanMarks(startsWithDigits ? text.slice(text.indexOf(letter)) : text, undefined);
  return base === undefined ? undefined : systemOfBase(base);
}

/** C's rule: a whole number with a leading zero is octal. */
export function systemByC(text: string, { point }: Punctuation): PreparedSystem {
  const isOctal = /^[^0-9０-９]*[0０]/.test(text) && !text.includes(point) && !/[eE@．/]/.test(text);
  return systemOfBase(isOctal ? 8 : 10);
}

export function withoutMarks(text: string, system: PreparedSystem): Span {
  const span = trim(text, system.digits.edgeSpaces);
  if (!system.isNamedByBase) return span;
  const mark = findExtendedMark(text, span.start, span.end);
  if (mark && mark.base !== system.base) {
    const message = `The numeral is marked as base ${mark.base} but is being read in base ${system.base}. Read it in its own base, or as 'auto'.`;
    throw new BXCError('INVALID_NUMERAL', message, mark.position);
  }
  if (!system.standard) return mark ?? span;
  return scanMarks(mark ? text.slice(0, mark.end) : text, system.base);
}

/** Returns the span without outer white space, except for the characters in `kept`. */
function trim(text: string, symbolSpaces: string): Span {
  const isOuterSpace = (character: string): boolean => character.trim() === '' && !symbolSpaces.includes(character);
  let [start, end] = [0, text.length];
  while (start < end && isOuterSpace(text[start])) start++;
  while (end > start && isOuterSpace(text[end - 1])) end--;
  return { start, end };
}
