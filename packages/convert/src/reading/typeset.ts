// Numerals as books and LaTeX print them.

import { BXCError } from '@bxc/arithmetic';
import { SUBSCRIPT_DIGITS } from '@bxc/arithmetic/text';
import { baseInWords } from '../catalogue/number-words.ts';
import type { Punctuation } from '../options/checked-options.ts';
import { toSubscript } from '../text/base-marks.ts';
import type { MappedText } from '../text/mapped-text.ts';
import { findSuffixes } from './marks.ts';

/** ½ and the like, for use in a character class. */
export const FRACTION_SIGNS = '¼-¾⅐-⅞↉';
/** The superscript digits, for use in a character class. */
export const SUPERSCRIPTS = '⁰¹²³⁴-⁹';

const DOT_ABOVE = '\u0307';
const OVERLINE = '\u0305';
const REPEAT_MARK = /[\u0304\u0305\u0307]/g;
/** The letters that Unicode has ready-made with a macron or a dot above. */
const MARKED_LETTER = /[Ā-ȳḂ-ẏ]/g;
const POWER_OF_TEN = new RegExp(
  `\\s?(?:[×·⋅*x]|\\\\times|\\\\cdot)\\s?10(?:([⁻⁺]?[${SUPERSCRIPTS}]+)|\\^([-+]?\\d+)|\\^[{(]([-+]?\\d+)[})])$`,
  'g',
);
const VULGAR_FRACTION = new RegExp(
  `(?:[${FRACTION_SIGNS}]|[${SUPERSCRIPTS}]{1,99}[⁄/][₀-₉]{1,99}|(?<=^|[ +-])\\d+⁄\\d+|\\\\[dt]?frac\\{\\w+\\}\\{\\w+\\})$`,
);

const asciiDigits = (text: string): string => text.normalize('NFKC').replace('−', '-');

/** Rewrites a suffix like `_{8}`, ` base 8` or `five` as the subscript that the strict reader takes. */
function withSubscriptBase(source: MappedText): MappedText {
  const { text } = source;
  for (const { name, start, end } of findSuffixes(text, 'printed')) {
    // An underscore between digits only separates groups, as in 1_000.
    const isGroup = /^[^)]_\d/.test(text.slice(start - 1, start + 2));
    if (/^\d{1,7}$/.test(name) && !isGroup) return source.splice(start, end, toSubscript(name));
    // Letter case shows where the digits end and the word starts.
    const base = /[\dA-Z]/.test(text[start - 1]) && name === name.toLowerCase() ? baseInWords(name) : undefined;
    if (base !== undefined) return source.splice(start, end, toSubscript(String(base)));
  }
  return source;
}

/**
 * Rewrites marked repeating digits in brackets. An overline covers each digit, and dots are on each or on the first and
 * last.
 */
function withRepeatInBrackets(original: MappedText, { point, repeat }: Punctuation): MappedText {
  const source = original.replace(MARKED_LETTER, (letter: string): string => letter.normalize('NFD'));
  const { text } = source;
  const start = text.search(REPEAT_MARK) - 1;
  if (start < 0) return source;
  let end = text.length;
  while (SUBSCRIPT_DIGITS.includes(text[end - 1])) end--;
  const marked = text.slice(start, end);
  const period = marked.replace(REPEAT_MARK, '');
  const hasEndDots = marked[1] === DOT_ABOVE && marked.endsWith(DOT_ABOVE) && marked.length === period.length + 2;
  const followsPoint = [point, ','].some((mark) => text.lastIndexOf(mark, start) >= 0);
  if (!followsPoint || !(hasEndDots || marked.length === 2 * period.length)) {
    const message = `Digits with an overline or dots must be after the point and at the end, as in 0${point}1${repeat.join('6')}.`;
    throw new BXCError('INVALID_NUMERAL', message, source.origin(start));
  }
  return source.splice(start, end, repeat[0] + period + repeat[1]);
}

export function fromTypeset(original: MappedText, punctuation: Punctuation, isDecimal: boolean): MappedText {
  let source = original;
  if (source.text.length > 2 && source.text[0] === '$' && source.text.endsWith('$'))
    source = source.slice(1, -1).trim();
  source = source
    .replace(/\\[,; ]|\{,\}/g, (spacing: string): string => (spacing === '{,}' ? ',' : ' '))
    .replace(/\\(?:overline|bar)\{(\w+)\}/g, (_: string, digits: string): string =>
      digits.replace(/./g, `$&${OVERLINE}`),
    )
    .replace(
      /\\dot(?:\{(\w)\}| ?(\d))/g,
      (_: string, braced: string, unbraced: string): string => (braced ?? unbraced) + DOT_ABOVE,
    );
  source = withSubscriptBase(source).replace(
    /^([-+]?)\(([^()]+)\)(?=[₀-₉])/g,
    (_: string, sign: string, digits: string): string => sign + digits,
  );
  if (isDecimal) {
    source = source.replace(
      POWER_OF_TEN,
      (_: string, superscript: string, unbraced: string, braced: string): string =>
        `e${asciiDigits(superscript ?? unbraced ?? braced)}`,
    );
  }
  return withRepeatInBrackets(source, punctuation);
}

/** A fraction that is set apart from its whole part, as in 2½. */
export interface MixedNumber {
  /** The whole part, with its sign. It may have no digits. */
  readonly whole: MappedText;
  /** The fraction, rewritten in the form `1/2`. */
  readonly fraction: MappedText;
  /** True for a single character such as ⅒, whose digits are decimal in every base. */
  readonly isDecimal: boolean;
}

export function findMixedNumber(source: MappedText): MixedNumber | undefined {
  const found = VULGAR_FRACTION.exec(source.text);
  if (!found) return undefined;
  const fraction = asciiDigits(found[0])
    .replace(/^\\\w+\{|\}$/g, '')
    .replace(/⁄|\}\{/, '/');
  return {
    whole: source.slice(0, found.index).trim(),
    fraction: source.slice(found.index).splice(0, found[0].length, fraction),
    isDecimal: found[0].length === 1,
  };
}
