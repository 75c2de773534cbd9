// Reads numerals with colons: bytes in base 16, and digits that are written as decimal numbers in larger bases.

import { quote } from '@bxc/arithmetic/errors';
import type { Punctuation } from '../options/checked-options.ts';
import { DecimalSet } from '../symbols/decimal-set.ts';
import { POSITIONAL } from '../system/place-rule.ts';
import { createSystem, type PreparedSystem } from '../system/prepared.ts';
import type { MappedText } from '../text/mapped-text.ts';
import { sexagesimalAdvice, toColonNotation } from './diagnoses.ts';
import type { Note } from './note.ts';

/** Removes the separators from bytes such as 00:b9:cd or 00-B9-CD. Returns undefined for any other text. */
export function joinBytes(mapped: MappedText): MappedText | undefined {
  const { text } = mapped;
  if (text.length % 3 !== 2 || !':-'.includes(text[2] ?? ' ')) return undefined;
  for (let at = 0; at < text.length; at++) if ((text[at] === text[2]) !== (at % 3 === 2)) return undefined;
  // Two bytes joined by a hyphen could equally be a range, such as 10-20.
  return text[2] === '-' && text.length < 8 ? undefined : mapped.remove(/[:-]/g);
}

/**
 * If the text writes each digit as a decimal number, as in 1:30:45, returns a system of the same base that reads it.
 */
export function withDecimalDigits(
  text: string,
  { base }: PreparedSystem,
  { separator }: Punctuation,
): PreparedSystem | undefined {
  const isSeparated = separator ? base > 10 : base > 16 && text.includes(':');
  if (!isSeparated || /[a-z]/i.test(separator ? text.replaceAll(separator, '') : text)) return undefined;
  return createSystem(`base ${base}`, new DecimalSet(base, 0), POSITIONAL, { isNamedByBase: true });
}

/** Converts the digits of a decimal fraction to base 60. The result always terminates, because 10 divides 60. */
function sixtiethsOf(places: string): string {
  const unit = 10n ** BigInt(places.length);
  const digits: bigint[] = [];
  for (let remainder = BigInt(places); remainder > 0n; remainder = (remainder * 60n) % unit)
    digits.push((remainder * 60n) / unit);
  return digits.join(':');
}

/** Warns that the 5 in 1:30.5 is read as 5/60, although on a stopwatch it means 5/10. */
export function stopwatchNote(text: string, base: number): Note | undefined {
  const [, places] = /:\d+\.(\d*[1-9]\d*)$/.exec(text.slice(-16)) ?? [];
  if (base !== 60 || !places) return undefined;
  const message = `In ${quote(text)} the ${places} is read as sixtieths. For a decimal fraction, use an expression with + 10#0.${places}.`;
  const position = text.length - places.length;
  return { code: 'SEXAGESIMAL', message, position, suggestion: text.slice(0, position) + sixtiethsOf(places) };
}

/** Warns that with ";" as the point, 3;30 is read as having the two places 3 and 0. Historians mean 3 + 30/60. */
export function semicolonNote(text: string, base: number): Note | undefined {
  const numeral = text.trim();
  if (base !== 60 || !/^\d\d?;[0-5]\d$/.test(numeral)) return undefined;
  const message = `In ${quote(numeral)} each character is read as one digit of base 60. ${sexagesimalAdvice(numeral)}`;
  return { code: 'SEXAGESIMAL', message, position: text.indexOf(';'), suggestion: toColonNotation(numeral) };
}

/** Warns that the time 1:30 is read as minutes and seconds, not as hours and minutes. */
export function shortTimeNote(text: string, { name }: PreparedSystem): Note | undefined {
  const numeral = text.trim();
  if (name !== 'time' || !/^-?\d+:\d+$/.test(numeral)) return undefined;
  const message = `${quote(numeral)} is read as minutes and seconds. For hours and minutes write ${numeral}:00.`;
  return { code: 'SEXAGESIMAL', message, position: text.indexOf(':'), suggestion: `${numeral}:00` };
}
