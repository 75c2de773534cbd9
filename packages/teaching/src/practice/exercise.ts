import type { FormatOptions, System } from '@bxc/convert';
import type { Explanation } from '../paper/explanation.ts';
import type { Slip } from './slips/mistakes.ts';

/** A question with everything that is needed to mark it. It is plain data, and can be stored as JSON. */
export interface Exercise {
  /** The topic's name. `topic`, `level` and `seed` are absent on an exercise from `exerciseFrom`. */
  topic?: string;
  /** The level that the exercise was generated with. */
  level?: number;
  /** The seed that the exercise was generated with. */
  seed?: number | string;
  /** The base that the exercise is set in. */
  base: number;
  /** The question in words. */
  question: string;
  /** The teacher's own words, with which `question` starts. Without a `unit`, any of them may follow the answer. */
  comment?: string;
  /**
   * What the answer counts, such as `'bytes'`, or null if the question names nothing. A pupil may write it after the
   * number. `mark` also accepts what "how many" counts in `question`.
   */
  unit?: string | null;
  /** The answer. A quotient with its remainder is written `12 r 3`. */
  answer: string;
  /** The numeral system of the answer. */
  system: System;
  /** How the answer is formatted. It is absent if the default format is used. */
  format?: FormatOptions;
  /**
   * The form that the answer must have. By default it is one number. `word` needs the word's full width, `digits` and
   * `fraction` need that notation, and `remainder` is a quotient with a remainder. The others are not numbers:
   * `overflow` is yes or no, `codes` are character codes, `text` is characters, `expansion` is a sum of place values,
   * `solutions` are those of an equation, `list` is several numbers, and `factors` is a product of primes.
   */
  form?:
    | 'word'
    | 'digits'
    | 'fraction'
    | 'remainder'
    | 'overflow'
    | 'codes'
    | 'text'
    | 'expansion'
    | 'solutions'
    | 'list'
    | 'factors';
  /** A hint that does not reveal the answer. */
  hint: string;
  /** The wrong answers that common mistakes lead to. */
  slips: Slip[];
  /** The worked solution. */
  explanation: Explanation;
}
