// Replaces the words of another language that a pupil may write by the English ones that the marker reads.
import { listOf, mustBe, optional, record } from '../../paper/check.ts';

/** Further words to read in an answer, in any case. The English ones are always read. */
export interface AnswerWords {
  /** Words between a quotient and its remainder, such as `Rest`. */
  remainder?: readonly string[];
  /** Words for yes, such as `ja`. */
  yes?: readonly string[];
  /** Words for no, such as `nein`. */
  no?: readonly string[];
}

export function checkWords(words: unknown): void {
  const list = optional(listOf(mustBe('a word', (word) => typeof word === 'string' && word.trim() !== '')));
  optional(record({ remainder: list, yes: list, no: list }))(words, 'words');
}

const folded = (text: string): string => text.trim().normalize().toLowerCase();

/** Replaces each word of the given kinds by the name of its kind, which is the English word. */
export function inEnglish(text: string, words: AnswerWords, kinds: readonly (keyof AnswerWords)[]): string {
  const kindOf = new Map(kinds.flatMap((kind) => (words[kind] ?? []).map((word) => [folded(word), kind])));
  if (kindOf.size === 0) return text;
  const longestFirst = [...kindOf.keys()].sort((a, b) => b.length - a.length);
  const alternatives = longestFirst.map((word) => word.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&')).join('|');
  const pattern = new RegExp(` ?(?<!\\p{L})(${alternatives})(?!\\p{L})`, 'giu');
  return text
    .normalize()
    .replace(pattern, (_: string, word: string) => ` ${kindOf.get(folded(word)) ?? word}`)
    .trim();
}
