import type { Wording } from '../messages/message.ts';
import type { Exercise } from '../practice/exercise.ts';

/** A worksheet whose options have been checked. */
export interface Handout {
  readonly title: string;
  /** Their answers are as the key prints them. */
  readonly exercises: readonly Exercise[];
  readonly answers: boolean | 'working';
  readonly grids: boolean;
  /** The language tag of an HTML document, such as `en`. */
  readonly language: string;
  /** The fixed texts, translated but not yet escaped. `key` heads the answer key. */
  readonly headings: Readonly<Record<'name' | 'date' | 'answer' | 'key', string>>;
  readonly wording: Wording;
}
