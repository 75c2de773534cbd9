// Numerals as books and LaTeX print them.

import { BXCError } from '@bxc/arithmetic';
import { SUBSCRIPT_DIGITS } from '@bxc/arithmetic/text';
import { baseInWords } from '../catalogue/number-words.ts';
import type { Punctuation } from '../options/checked-options.ts';
import type { MappedText } from '../text/mapped-text.ts';

/** For a character class: ½ and its like. */
export const FRACTION_SIGNS = '¼-¾⅐-⅞↉';
/** For a character class. */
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
const NAMED_BASE = /(?:_\{\(?(\d{1,7})\)?\}|(?<=\))_(\d{1,7})|₍([₀-₉]{1,7})₎| base (\d{1,7})| \(base (\d{1,7})\))$/g;
/** As in 432five and 1A base twelve. */
const BASE_IN_WORDS = /(?<=[\dA-Z])(?: base |_)?([a-z][a-z-]{2,12})$/g;
const VULGAR_FRACTION = new RegExp(
  `(?:[${FRACTION_SIGNS}]|[${SUPERSCRIPTS}]{1,99}[⁄/][₀-₉]{1,99}|(?<=^|[ +-])\\d+⁄\\d+|\\\\[dt]?frac\\{\\w+\\}\\{\\w+\\})$`,
);

const asciiDigits = (text: string): string => text.normalize('NFKC').replace('−', '-');

function subscriptOf(_: string, ...bases: string[]): string {
  const base = asciiDigits(bases.find((found) => found !== undefined) as string);
  return Array.from(base, (digit) => SUBSCRIPT_DIGITS[Number(digit)]).join('');
}

/** An overline covers each repeating digit. Dots stand on the first and the last, or on each. */
function withRepeatInBrackets(written: MappedText, { point, repeat }: Punctuation): MappedText {
  const source = written.replace(MARKED_LETTER, (letter: string): string => letter.normalize('NFD'));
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
    const message = `An overline or dots mark repeating digits, which run from after the point to the end, as in 0${point}1${repeat.join('6')}.`;
    throw new BXCError('INVALID_NUMERAL', message, source.origin(start));
  }
  return source.splice(start, end, repeat[0] + period + repeat[1]);
}

export function fromTypeset(written: MappedText, punctuation: Punctuation, isDecimal: boolean): MappedText {
  let source = written;
  if (source.text.length > 2 && source.text[0] === '$' && source.text.endsWith('$'))
    source = source.slice(1, -1).trim();
  source = source
    .replace(/\\[,; ]|\{,\}/g, (spacing: string): string => (spacing === '{,}' ? ',' : ' '))
    .replace(/\\(?:overline|bar)\{(\w+)\}/g, (_: string, digits: string): string =>
      digits.replace(/./g, `$&${OVERLINE}`),
    )
    .replace(
      /\\dot(?:\{(\w)\}| ?(\d))/g,
      (_: string, braced: string, bare: string): string => (braced ?? bare) + DOT_ABOVE,
    )
    .replace(BASE_IN_WORDS, (found: string, words: string): string => {
      const base = baseInWords(words);
      return base === undefined ? found : ` base ${base}`;
    })
    .replace(NAMED_BASE, subscriptOf)
    .replace(/^([-+]?)\(([^()]+)\)(?=[₀-₉])/g, (_: string, sign: string, digits: string): string => sign + digits);
  if (isDecimal) {
    source = source.replace(
      POWER_OF_TEN,
      (_: string, raised: string, bare: string, braced: string): string => `e${asciiDigits(raised ?? bare ?? braced)}`,
    );
  }
  return withRepeatInBrackets(source, punctuation);
}

/** A fraction that is set apart from its whole part, as in 2½. */
export interface MixedNumber {
  /** With its sign. It may have no digits. */
  readonly whole: MappedText;
  /** As `1/2`. */
  readonly fraction: MappedText;
  /** A sign such as ⅒ means the same in every base. */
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
