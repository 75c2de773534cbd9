// Decides whether a word beside a pupil's number is the unit of the answer, as in "57 sweets" or "£57".
import type { Task } from './task.ts';

/** The spellings of the units that a pupil may confuse. A lone b is a bit, and a lone B is a byte. */
const MEASURES: readonly RegExp[] = [
  /^(?:b|[bB]its?|BITS?)$/,
  /^(?:B|[bB]ytes?|BYTES?)$/,
  /^nibbles?$/i,
  /^(?:ki?b|k(?:ilo|ibi)?bytes?)$/i,
  /^(?:mi?b|m(?:ega|ebi)?bytes?)$/i,
  /^(?:gi?b|g(?:iga|ibi)?bytes?)$/i,
  /^k(?:ilo|ibi)?bits?$/i,
  /^m(?:ega|ebi)?bits?$/i,
  /^(?:s|sec(?:ond)?s?)$/i,
  /^min(?:ute)?s?$/i,
  /^(?:hr|hour)s?$/i,
  /^days?$/i,
  /^(?:£|pounds?)$/i,
  /^(?:\$|dollars?)$/i,
  /^(?:€|euros?)$/i,
];

/** Matches a word, or a compound unit such as cm² or km/h. */
export const UNIT_WORD = String.raw`\p{L}+[²³]?(?:/\p{L}+[²³]?)?`;
/** A lone letter is a unit only after a digit. */
const COMMENT_WORD = new RegExp(String.raw`(?:(?<=\d ?)|(?=\p{L}[\p{L}²³/]))${UNIT_WORD}|[\p{Sc}%°]`, 'gu');
const COUNTED_NOUN = new RegExp(`how many (?:more |fewer )?(${UNIT_WORD})`, 'iu');

const measureOf = (word: string): RegExp | undefined => MEASURES.find((spellings) => spellings.test(word));

/** Where the generated question starts, after any words of the teacher's. Stored exercises have this wording. */
const QUESTION_START = /(?:^| )(?:Work out|The number|Write) (?!.* (?:Work out|The number) )/;

const singular = (word: string): string => word.toLowerCase().replace(/(?<=.)s$/, '');

/** Returns the noun after "how many" in a teacher's sentence, or null if there is none. */
export function countedNoun(sentence: string): string | null {
  return COUNTED_NOUN.exec(sentence)?.[1] ?? null;
}

/**
 * Returns whether a word is the unit or an abbreviation of it. If there is no unit, any word or currency sign of the
 * teacher's comment is accepted.
 */
function matchesUnit(word: string, unit: Task['unit'], comment = ''): boolean {
  if (unit && measureOf(unit) && measureOf(word)) return measureOf(unit) === measureOf(word);
  if (unit && /[²³/]/.test(unit)) return unit.toLowerCase() === word.toLowerCase();
  if (unit) return unit.toLowerCase().startsWith(singular(word)) || (unit === 'zeros' && /^zeroes$/i.test(word));
  const words: string[] = comment.match(COMMENT_WORD) ?? [];
  return words.map(singular).includes(singular(word));
}

/**
 * Returns whether a word is the exercise's unit. The question's text is searched too, because a program may have
 * rewritten it, and a stored exercise may have no `unit`.
 */
export function isUnit(word: string, { question, unit, comment }: Task): boolean {
  const teachersWords = question.slice(0, Math.max(0, question.search(QUESTION_START)));
  return matchesUnit(word, unit, comment) || matchesUnit(word, countedNoun(question), teachersWords);
}

/** Returns whether a word that is not the exercise's unit is some other unit. A lone letter may be a base mark instead. */
export function isOtherUnit(word: string, { question, unit }: Task): boolean {
  const asked = unit ?? countedNoun(question);
  return asked !== null && measureOf(word) !== undefined && (word.length > 1 || measureOf(asked) !== undefined);
}
