// Translates between the standard digits, in which the methods calculate, and the digits of a system such as dozenal.
import { DIGIT_SYMBOLS } from '@bxc/arithmetic/text';
import type { PreparedSystem } from '@bxc/convert/systems';
import { digitOf } from '@bxc/convert/writing';
import type { OwnDigits } from './explanation.ts';

/** A system's own digit symbols, or undefined for the standard digits. */
export type Alphabet = OwnDigits | undefined;

const PRINTABLE_ASCII = Array.from({ length: 94 }, (_, index) => String.fromCharCode(33 + index));
const PUNCTUATION = /[-+./()]/;

/**
 * Returns a system's own digits. Returns undefined if they are the standard ones, or if the system is not an ordinary
 * base up to 62, since such systems have their own methods.
 */
export function alphabetOf({ name, base, standard, rule, digits }: PreparedSystem): Alphabet {
  const { symbols } = digits;
  if (standard || !symbols || rule.kind !== 'positional' || base < 2 || base > DIGIT_SYMBOLS.length) return undefined;
  const candidates = [
    ...PRINTABLE_ASCII,
    '↊',
    '↋',
    ...symbols.flatMap((symbol) => [symbol.toLowerCase(), symbol.toUpperCase()]),
  ];
  const aliases = candidates
    .map((text) => [text, symbols[digitOf(digits, text)]])
    .filter(([text, symbol]) => symbol !== undefined && symbol !== text);
  return { name, symbols: [...symbols], aliases: Object.fromEntries(aliases) };
}

/** Rewrites a numeral from standard digits into the alphabet. Its sign, point and brackets are unchanged. */
export function inAlphabet(numeral: string, alphabet: Alphabet): string {
  return alphabet ? numeral.replace(/[\da-z]/gi, (digit) => alphabet.symbols[DIGIT_SYMBOLS.indexOf(digit)]) : numeral;
}

/**
 * The inverse of `inAlphabet`. It reads a single digit, or a numeral whose digits are one character each, and returns
 * undefined for any other text.
 */
export function inStandardDigits(numeral: string, alphabet: Alphabet): string | undefined {
  if (!alphabet) return numeral;
  const { symbols, aliases } = alphabet;
  const standardDigit = (text: string): string | undefined =>
    DIGIT_SYMBOLS[symbols.indexOf(Object.hasOwn(aliases, text) ? aliases[text] : text)];
  const characters = [...numeral].map((text) => standardDigit(text) ?? PUNCTUATION.exec(text)?.[0]);
  return standardDigit(numeral) ?? (characters.includes(undefined) ? undefined : characters.join(''));
}

/** Returns the value by which a message names a system: the alphabet's name, or `standard` for a plain base. */
export function systemKey(alphabet: Alphabet): string {
  return alphabet?.name ?? 'standard';
}
