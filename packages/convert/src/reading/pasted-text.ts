// Removes the quotes, invisible characters and typographic dashes that come with text pasted from documents and
// spreadsheets.

import type { PreparedSystem } from '../system/prepared.ts';
import type { MappedText } from '../text/mapped-text.ts';

/** The soft hyphen and the zero-width and direction marks, for use inside a regular expression's character class. */
export const INVISIBLES = '\\u00ad\\u061c\\u180e\\u200b-\\u200f\\u202a-\\u202e\\u2060-\\u2064\\u2066-\\u2069\\ufeff';
/** The dashes and other characters that are used as a minus sign, for use inside a character class. */
export const DASHES = '\\u02d7\\u2010-\\u2015\\u2043\\u2212\\u2796\\u2e3a\\u2e3b\\ufe58\\ufe63\\uff0d';

const INVISIBLE = new RegExp(`[${INVISIBLES}]`, 'g');
/** Excludes the zero-width joiner, which may be part of an emoji that is a digit of a custom alphabet. */
const INVISIBLE_BESIDE_EMOJI = new RegExp(`(?!\\u200d)[${INVISIBLES}]`, 'g');
const DASH = new RegExp(`[${DASHES}]`, 'g');
/**
 * Matches an unsized Verilog literal such as 'hFF. If its letter is a digit of the system, the apostrophe is instead
 * taken as a spreadsheet's marker for text.
 */
const VERILOG = /^'s?[bodh]\s*[\da-f]/i;

/** Cleans pasted text. A character that is a digit of the system is never removed or replaced. */
export function cleanPastedText(original: MappedText, { digits, isNamedByBase }: PreparedSystem): MappedText {
  const isNotDigit = (mark: string): boolean => !digits.collidesWith(mark);
  const trim = (part: MappedText): MappedText => (digits.edgeSpaces === '' ? part.trim() : part);
  let mapped = trim(original.remove(isNamedByBase ? INVISIBLE : INVISIBLE_BESIDE_EMOJI));
  const { text } = mapped;
  if (/^=?"./.test(text) && text.endsWith('"') && isNotDigit('"')) {
    mapped = trim(mapped.slice(text.indexOf('"') + 1, -1));
  } else if (text[0] === "'" && isNotDigit("'") && !(VERILOG.test(text) && isNotDigit(text[1]))) {
    mapped = trim(mapped.slice(1));
  }
  if (isNotDigit('≈')) mapped = mapped.remove(/^≈\s*/g);
  return isNotDigit('-') ? mapped.replace(DASH, (dash: string): string => (isNotDigit(dash) ? '-' : dash)) : mapped;
}
