// Reads answers that are not a single number. Each is reduced to a canonical text, so that two can be compared.
import { BXCNumber } from '@bxc/arithmetic';
import { LAST_BASE_WITHOUT_X } from '@bxc/convert/reading';
import { baseInWords } from '@bxc/convert/systems';
import { termValues } from '../../bases/expanded-notation.ts';
import type { Explanation } from '../../paper/explanation.ts';
import { canonicalPolynomial } from './polynomial.ts';

interface AnswerContext {
  readonly explanation: Explanation;
  /** Reads one number in the answer's system. */
  read(text: string): BXCNumber | undefined;
}

export type WordedForm = (text: string, context: AnswerContext) => string | undefined;

const MAX_SUM_LENGTH = 500;
const DENIAL = /\b(?:no|n|nope|not|false|none|\w+n['’]t)\b/;
const AGREEMENT = /\b(?:yes|y|yeah|true)\b/;
const DOES_NOT_FIT = /\b(?:not|cannot|\w+n['’]t) fit\b|\btoo (?:big|large|small)\b|\bout of range\b/g;
const FITS = /\bfits?\b|\b(?:with)?in range\b/g;
const WORD_SIZE = /\b(?:in|into|for) (?:\d+|eight|a|one|the)[ -](?:bits?|byte|word|register)\b/g;
const VERDICT_WORDS =
  /\b(?:yes|y|yeah|true|no|n|nope|not|false|none|(?:does|can|did|is|was|has|will)(?:n['’]t)?|overflow\w*|occur\w*|happen\w*|there(?:['’]s)?|it(?:['’]s)?|an?|the|sum|result|answer|that|error|so|with|and)\b/g;

/**
 * Reduces an answer to "yes" or "no". A wrong sum that the pupil adds is kept in the result, so that the answer does
 * not match.
 */
function canonicalOverflow(entry: string, { explanation }: AnswerContext): string | undefined {
  const [claim] = entry.toLowerCase().split(/\b(?:because|since|as)\b/);
  const text = claim.replace(DOES_NOT_FIT, 'yes').replace(FITS, 'no').replace(WORD_SIZE, '');
  const [denies, agrees] = [DENIAL.test(text), AGREEMENT.test(text)];
  const sum = text.replace(VERDICT_WORDS, '').replace(/[\s,.;:!()=-]/g, '');
  if ((denies && agrees) || !(denies || agrees || text.includes('overflow')) || /[^01]/.test(sum)) return undefined;
  const verdict = denies ? 'no' : 'yes';
  const { result, grids } = explanation.workings[0];
  const carry = grids[0]?.cells.some(({ struckAt }): boolean => struckAt !== undefined) ? '1' : '';
  return ['', result, carry + result].includes(sum) ? verdict : `${verdict} ${sum}`;
}

/** A binary code that is written as two nibbles. The first is shorter in a code of 7 bits. */
const NIBBLES = /(?<![01])([01]{2,4}) ([01]{4})(?![01])/g;

function canonicalCodes(entry: string, { explanation: { to }, read }: AnswerContext): string | undefined {
  const text = to === 2 ? entry.replace(NIBBLES, '$1$2') : entry;
  const isUnseparated = to !== 10 && /^[\da-f]+$/i.test(text);
  const bits = text.length % 7 === 0 ? 7 : 8;
  const parts = isUnseparated
    ? (text.match(new RegExp(`.{1,${to === 2 ? bits : 2}}`, 'g')) as string[])
    : text.replace(/^[[(](.*)[\])]$/, '$1').split(/(?:[\s,;]|\band\b)+/);
  const codes = parts.filter(Boolean).map(read);
  return codes.length === 0 || codes.includes(undefined) ? undefined : codes.join(' ');
}

function canonicalExpansion(text: string): string | undefined {
  const sum = text.replace(/^[^=]*=/, '').replace(/x/gi, '×');
  const terms = sum.length > MAX_SUM_LENGTH ? undefined : termValues(sum);
  return terms?.map(String).sort().join(' + ');
}

const NO_SOLUTION = /^(?:there (?:is|are) |it is )?(?:none|no|impossible|not possible)\b\D*(?:2\^20\D*)?$/;
const AND_ABOVE =
  /,? ?(?:(?:or|and) (?:any )?(?:above|more|greater|higher|up)|upwards)$|^(?:\p{L} ?|(?:any )?base )?(?:>=|≥) ?/u;
const ABOVE = /^(?:\p{L} ?|(?:any )?base )?(?:>|above|greater than) ?(\d+)$/u;
const FILLER_WORDS = /\b(?:the|in|missing|bases?|digit)\b|(?<![\p{L}\d])[\p{L}?] ?(?:=|is\b)|\bis\b|^=/gu;

function canonicalSolutions(entry: string, { explanation, read }: AnswerContext): string | undefined {
  const text = entry
    .toLowerCase()
    .replace(/(?:±|\+\/?-|plus or minus) ?([\d./]+)/g, '$1 or -$1')
    .replace(/- (?=\d)/g, '-')
    .replace(ABOVE, (_: string, bound: string): string => `${Number(bound) + 1} or above`);
  if (NO_SOLUTION.test(text)) return 'none';
  const takesLetters = explanation.workings[0].method === 'missing-digit';
  const numberOf = (word: string): string | undefined => {
    if (/^[-+]?[\d./]+$/.test(word)) return read(word)?.toString();
    return (takesLetters && /^[a-z]$/.test(word) ? BXCNumber.from(word, 36).toNumber() : baseInWords(word))?.toString();
  };
  const words = text
    .replace(AND_ABOVE, '')
    .replace(FILLER_WORDS, ' ')
    .split(/(?:[\s,;]|\b(?:or|and)\b)+/);
  const values = words.filter(Boolean).map(numberOf);
  if (values.length === 0 || values.includes(undefined)) return undefined;
  return [...new Set(values)].sort().join(' ') + (AND_ABOVE.test(text) ? ' and above' : '');
}

/** Divisors and primes may be listed in any order, but digits and the terms of a continued fraction may not. */
function canonicalList(text: string, { explanation, read }: AnswerContext): string | undefined {
  const words = text.replace(/^[[({]|[\])}]$/g, '').split(/(?:[\s,;]|\band\b)+/);
  const items = words.filter(Boolean).map((word: string) => read(word)?.toString());
  if (items.length === 0 || items.includes(undefined)) return undefined;
  return (/divisors|primes/i.test(explanation.expression) ? items.sort() : items).join(' ');
}

/** Reduces a product to its factors and their total exponents, so that `2 × 3 × 2` equals `2^2 * 3`. */
function canonicalFactors(entry: string, { explanation, read }: AnswerContext): string | undefined {
  const text = entry.replace(/[⁰¹²³⁴-⁹]+/g, (digits: string) => `^${digits.normalize('NFKC')}`).replaceAll('**', '^');
  const exponents = new Map<string, number>();
  // Where x is a digit, it is a times sign only between spaces.
  const times = explanation.to <= LAST_BASE_WITHOUT_X ? /[*×·⋅x]/i : /[*×·⋅]| x /;
  for (const power of text.split(times)) {
    const parts = power.split('^').map((part: string) => read(part.trim()));
    if (parts.length > 2 || parts.includes(undefined)) return undefined;
    const [factor, exponent] = parts;
    exponents.set(`${factor}`, (exponents.get(`${factor}`) ?? 0) + (exponent?.toNumber() ?? 1));
  }
  return [...exponents].map(String).sort().join(' ');
}

export const WORDED_FORMS = {
  list: canonicalList,
  factors: canonicalFactors,
  overflow: canonicalOverflow,
  solutions: canonicalSolutions,
  codes: canonicalCodes,
  text: (text: string): string => text.replace(/[\s,"'“”‘’]/g, ''),
  expansion: canonicalExpansion,
  polynomial: canonicalPolynomial,
} satisfies Record<string, WordedForm>;
