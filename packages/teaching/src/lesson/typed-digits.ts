// Recovers what a numeral's text shows and its value does not: leading zeros, and how the repeating digits were
// written.

import { BXCNumber } from '@bxc/arithmetic';
import { DIGIT_SYMBOLS } from '@bxc/arithmetic/text';
import { type Alphabet, inStandardDigits } from '../paper/alphabet.ts';
import type { RepeatingDigits } from '../paper/digits.ts';
import { MAX_PAPER_DIGITS } from '../paper/limits.ts';

const PLAIN_NUMERAL = /^([\da-z]*)(?:\.([\da-z]*)(?:\(([\da-z]+)\))?)?$/i;

/** Returns the digits as typed, ignoring base marks and separators. Returns undefined unless the numeral is plain. */
export function parseTypedDigits(typed: string, base: number, alphabet?: Alphabet): RepeatingDigits | undefined {
  const text = typed.length > 2 * MAX_PAPER_DIGITS ? undefined : inStandardDigits(typed, alphabet);
  if (text === undefined) return undefined;
  const prefix = { 2: /^0b/i, 8: /^0o/i, 16: /^0x/i }[base] ?? /^$/;
  const unmarked = text.replace(/_base-\d+$|[₀-₉]+$|^\d+#|[\s_']/g, '').replace(prefix, '');
  const [match, ...parts] = PLAIN_NUMERAL.exec(unmarked) ?? [];
  if (!match || !BXCNumber.isValid(unmarked, base)) return undefined;
  const [whole, fraction, repeating] = parts.map((part = '') =>
    [...(base > 36 ? part : part.toUpperCase())].map((symbol) => DIGIT_SYMBOLS.indexOf(symbol)),
  );
  if ([...whole, ...fraction].some((digit) => digit >= base)) return undefined;
  return { negative: false, whole: whole.length > 0 ? whole : [0], fraction, repeating };
}

/** Returns the number of whole digits if the numeral was typed with leading zeros, and otherwise 0. */
export function typedPaddedWidth(digits: RepeatingDigits | undefined): number {
  return digits && digits.whole.length > 1 && digits.whole[0] === 0 ? digits.whole.length : 0;
}
