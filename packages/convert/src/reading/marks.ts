// The prefixes and suffixes that name a numeral's base, shared by the lenient reader, equations and the marking of
// answers. Each caller decides which names are valid, and whether text that could also be digits counts as a mark.

import { readBasePrefix } from '@bxc/arithmetic/text';

export interface Prefix {
  readonly base: number;
  /** The digits are text[start, end). */
  readonly start: number;
  readonly end: number;
}

const LETTER_BASES: ReadonlyMap<string, number> = new Map(
  Object.entries({ b: 2, y: 2, '%': 2, o: 8, q: 8, d: 10, h: 16, x: 16, 'u+': 16, $: 16, '#': 16 }),
);

/** Returns the base that a letter or a symbol means in programming languages, such as 16 for the h of `0C8h`. */
export const baseOfLetter = (letter: string): number | undefined => LETTER_BASES.get(letter.toLowerCase());

/** In each pattern, the first capture group that matches holds the base or the letter for it. */
const PREFIXES = {
  /** `&HFF`, `#xFF`, `0hFF` */
  letter: /^(?:&([bho])|#([xo])|0([hq]))/i,
  /** `#b101`, which could be hexadecimal too */
  lisp: /^#(b)/i,
  /** `x"FF"` */
  quoted: /^([bohx])(?:"(?=.*"$)|'(?=.*'$))/i,
  /** `8'hFF` */
  verilog: /^(?:\d{1,9} ?)?'s?([bodh]) ?/i,
  /** `16rFF`, `16#FF#` */
  radix: /^([1-9]\d*)[r#]/,
  /** `$FF`, `#FF8800`, `%1010`, `U+00E9` */
  symbol: /^([$#%]|U\+)/i,
};

export type PrefixForm = keyof typeof PREFIXES;

/** Reads a prefix of that form at the start of a numeral with no sign. */
export function readPrefix(text: string, form: PrefixForm): Prefix | undefined {
  const [mark, ...groups] = PREFIXES[form].exec(text) ?? [];
  if (!mark) return undefined;
  const name = groups.find(Boolean) as string;
  const isClosed = form === 'quoted' || (form === 'radix' && text.endsWith('#'));
  return { base: baseOfLetter(name) ?? Number(name), start: mark.length, end: text.length - (isClosed ? 1 : 0) };
}

/** Returns every prefix that a numeral with no sign may start with, including those that `BXCNumber.from` reads. */
export function findPrefixes(text: string): Prefix[] {
  const [strictPrefix, name, letter] = readBasePrefix(text, 0, text.length);
  return [
    strictPrefix && letter ? { base: Number(name), start: strictPrefix.length, end: text.length } : undefined,
    ...Object.keys(PREFIXES).map((form: string) => readPrefix(text, form as PrefixForm)),
  ].filter((prefix) => prefix !== undefined);
}

export interface Suffix {
  /** The number, word or letter that names the base, in ASCII. The caller must check that it is a valid base. */
  readonly name: string;
  /** The suffix is text[start, end). */
  readonly start: number;
  readonly end: number;
}

/**
 * Each style has the suffixes of those before it, and more. `printed` is as in books, `equation` adds freer spacing,
 * and `answer` adds whatever a pupil may write where no operator can follow.
 */
export type SuffixStyle = 'printed' | 'equation' | 'answer';

const NAME = String.raw`(-?\d+|[A-Za-z]{3,4}ty-[a-z]{3,5}|[A-Za-z]+)`;
const SUBSCRIPT = '(₋?[₀-₉]+|[ₐ-ₜᵢ-ᵪⱼ]+)';
const ANY_NAME = String.raw`(-?\w+)`;

const PRINTED = [
  SUBSCRIPT,
  `₍${SUBSCRIPT}₎`,
  String.raw`_\{\(?${NAME}\)?\}`,
  `_${NAME}`,
  ` base ${NAME}`,
  String.raw` \(base ${NAME}\)`,
];
const EQUATION = [
  ...PRINTED,
  String.raw`_\(${NAME}\)`,
  String.raw`\s*\(base\s*${NAME}\)`,
  String.raw`\s+(?:in\s+)?base\s*${NAME}`,
];
const ANSWER = [
  ...EQUATION,
  `_[{(]?${ANY_NAME}[})]?`,
  String.raw`,? ?[(_]?(?:in )?base(?:-| ?)${ANY_NAME}\)?`,
  // After a point, digits in brackets are repeating digits.
  String.raw`[([](?<![.,].*)${ANY_NAME}[)\]]`,
  String.raw` \(?(?:in )?([a-z][a-z ]+)\)?`,
];
const SUFFIXES = { printed: PRINTED, equation: EQUATION, answer: ANSWER };

/** These bound the searches at the end of a long numeral. */
const MAX_SUFFIX_LENGTH = 64;
const MAX_WORD_LENGTH = 13;

const compiled: Partial<Record<SuffixStyle, { readonly sticky: RegExp; readonly atEnd: readonly RegExp[] }>> = {};

/** Patterns are compiled on first use, since most programs read no such suffix. */
function patternsOf(style: SuffixStyle): NonNullable<(typeof compiled)[SuffixStyle]> {
  const flags = style === 'answer' ? 'i' : '';
  compiled[style] ??= {
    sticky: new RegExp(SUFFIXES[style].join('|'), `y${flags}`),
    atEnd: SUFFIXES[style].map((pattern: string) => new RegExp(`${pattern}$`, `g${flags}`)),
  };
  return compiled[style];
}

function matchSuffix(pattern: RegExp, text: string, from: number): Suffix | undefined {
  pattern.lastIndex = from;
  const found = pattern.exec(text);
  if (!found) return undefined;
  const name = (found.slice(1).find(Boolean) as string).normalize('NFKC').replace('−', '-');
  return { name, start: found.index, end: found.index + found[0].length };
}

/** Reads the suffix that starts at `start` in a line of other text. */
export function readSuffix(text: string, start: number, style: SuffixStyle): Suffix | undefined {
  return matchSuffix(patternsOf(style).sticky, text, start);
}

/** Returns each word that could end the numeral with no gap, as in `432five` and `FFh`, longest first. */
export function findAttachedWords(text: string): Suffix[] {
  const words: Suffix[] = [];
  for (let start = Math.max(1, text.length - MAX_WORD_LENGTH); start < text.length; start++) {
    const name = text.slice(start);
    if (/^[a-z]+(?:-[a-z]+)?$/i.test(name)) words.push({ name, start, end: text.length });
  }
  return words;
}

/** Returns every suffix that the numeral may end with. At least one character precedes each. */
export function findSuffixes(text: string, style: SuffixStyle): Suffix[] {
  const from = Math.max(1, text.length - MAX_SUFFIX_LENGTH);
  const marked = patternsOf(style).atEnd.flatMap((pattern: RegExp) => matchSuffix(pattern, text, from) ?? []);
  return [...marked, ...findAttachedWords(text)];
}
