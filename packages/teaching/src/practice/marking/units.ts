// Decides whether a word beside a pupil's number is the unit of the answer, as in "57 sweets" or "£57".
import type { Exercise } from '../exercise.ts';

const OTHER_SPELLINGS: ReadonlyMap<string, RegExp> = new Map([
  ['kilobytes', /^(?:ki?b|kbytes?|kibibytes?)$/i],
  ['zeros', /^zeroes$/i],
]);

/** Where the generated question starts, after any words of the teacher's. Stored exercises have this wording. */
const QUESTION_START = /(?:^| )(?:Work out|The number|Write) (?!.* (?:Work out|The number) )/;

const singular = (word: string): string => word.toLowerCase().replace(/(?<=.)s$/, '');

/** Returns the noun after "how many" in a teacher's sentence, or null if there is none. */
export function countedNoun(sentence: string): string | null {
  return /how many (?:more |fewer )?(\p{L}+)/iu.exec(sentence)?.[1] ?? null;
}

/**
 * Returns whether a word is the unit or an abbreviation of it. If there is no unit, any word or currency sign of the
 * teacher's comment is accepted.
 */
function matchesUnit(word: string, unit: Exercise['unit'], comment = ''): boolean {
  if (unit) return unit.toLowerCase().startsWith(singular(word)) || OTHER_SPELLINGS.get(unit)?.test(word) === true;
  const words: string[] = comment.match(/\p{L}{2,}|(?<=\d ?)\p{L}|[\p{Sc}%°]/gu) ?? [];
  return words.map(singular).includes(singular(word));
}

/**
 * Returns whether a word is the exercise's unit. The question's text is searched too, because a program may have
 * rewritten it, and a stored exercise may have no `unit`.
 */
export function isUnit(word: string, { question, unit, comment }: Exercise): boolean {
  const teachersWords = question.slice(0, Math.max(0, question.search(QUESTION_START)));
  return matchesUnit(word, unit, comment) || matchesUnit(word, countedNoun(question), teachersWords);
}
