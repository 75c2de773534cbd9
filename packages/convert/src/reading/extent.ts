// Finds where a numeral ends in a line of other text, such as an expression.

import { GROUP_SPACES } from '@bxc/arithmetic/text';
import { readSuffix } from './marks.ts';
import { DASHES, INVISIBLES } from './pasted-text.ts';
import { FRACTION_SIGNS, SUPERSCRIPTS } from './typeset.ts';

/** What the surrounding text allows a numeral to contain. */
export interface NumeralContext {
  readonly base: number;
  /** False where a comma divides a list. */
  readonly allowsCommas: boolean;
}

/**
 * Matches most numerals: a word followed by the end or an operator. The lookahead and backreference prevent
 * backtracking.
 */
const PLAIN = /(?=([\w.]+))\1(?=$|[*/);^]|(?<![eEpP])[-+]| [-+*/^<>%])/y;
const NUMERAL_OPENING =
  /="[^"]+"|\([\w.]+\)(?=[₀-₉₍]|_\{?\d)|%(?=[01])|&(?=[bho][\da-f])|\$(?=\d)|'(?=\w)|[bohx]"\w+"/iy;
const ASCII_WORD = /[\w.#]+/y;
/** The repetition is bounded, because a class with characters past U+FFFF uses stack for each one that it matches. */
const TYPESET_WORD = new RegExp(
  `[\\p{Nd}₀-₉₍₎Ａ-Ｚａ-ｚ．٫٬↊↋…⁄Ā-ȳḂ-ẏ${FRACTION_SIGNS}]{1,999}|[${SUPERSCRIPTS}]+[⁄/](?=[₀-₉])|\\\\[a-z]+(?:\\{\\w+\\}){1,2}`,
  'uy',
);
/** Characters that can continue a numeral but cannot start one. */
const CONNECTOR = new RegExp(
  [
    `[\\u0304\\u0305\\u0307${INVISIBLES}]`,
    '@[-+−]?(?=\\d)',
    "['’:](?=[\\w\\p{Nd}])",
    `[${GROUP_SPACES}](?=[${FRACTION_SIGNS}]|\\d+⁄)`,
    ` ?[×·⋅] ?10[⁻⁺]?[${SUPERSCRIPTS}]+`,
  ].join('|'),
  'uy',
);
const COMMA = /[,，،](?=\p{Nd})/uy;
const REPEATING_DIGITS = /\([\w０-９Ａ-Ｚａ-ｚ↊↋]+\)/y;
const EXPONENT_SIGN = new RegExp(`(?<=[eEpP])[-+${DASHES}](?=[\\d０-９])`, 'y');
const BEFORE_EXPONENT = /^(10#)?[._]*[\d０-９][\d０-９_.,'()．]*[eE]$/;
const BEFORE_BINARY_EXPONENT = /^0x[\da-f._']+p$/i;
/** In higher bases x is a digit, so 0x is not a prefix. */
export const LAST_BASE_WITHOUT_X = 33;

/** Where a match that starts at `start` ends; `start` if there is none. */
export function matchEnd(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : start;
}

/**
 * Whether a sign after this text starts an exponent. The base decides whether `1e-2` is one numeral or a difference.
 */
function takesExponent(numeral: string, base: number): boolean {
  const decimal = BEFORE_EXPONENT.exec(numeral);
  if (decimal) return base === 10 || decimal[1] !== undefined;
  return base <= LAST_BASE_WITHOUT_X && BEFORE_BINARY_EXPONENT.test(numeral);
}

/** Where the numeral that starts at `start` ends, or `start` if none does. It may still prove to be misspelt. */
export function numeralEnd(text: string, start: number, { base, allowsCommas }: NumeralContext): number {
  const plainEnd = matchEnd(PLAIN, text, start);
  if (plainEnd > start) return plainEnd;
  let end = matchEnd(NUMERAL_OPENING, text, start);
  let hasPeriod = false;
  for (let previousEnd = -1; end > previousEnd; ) {
    previousEnd = end;
    end = matchEnd(ASCII_WORD, text, end);
    end = matchEnd(TYPESET_WORD, text, end);
    if (end === start) break;
    if (text[end] === '{' && text[end - 1] === '_') end = readSuffix(text, end - 1, 'printed')?.end ?? end;
    end = matchEnd(CONNECTOR, text, end);
    if (allowsCommas && base === 10) end = matchEnd(COMMA, text, end);
    if (text[end] === '(' && !hasPeriod) {
      hasPeriod = true;
      if (/[.,．]/.test(text.slice(start, end))) end = matchEnd(REPEATING_DIGITS, text, end);
    }
    if (matchEnd(EXPONENT_SIGN, text, end) > end && takesExponent(text.slice(start, end), base)) end++;
  }
  return end;
}
