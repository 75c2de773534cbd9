// What a topic must provide, and the lists of bases that topics share.

import type { ExplainOptions } from '../../lesson/explain.ts';
import type { Message, Wording } from '../../messages/message.ts';
import type { Working } from '../../paper/explanation.ts';
import type { Slip } from '../slips/mistakes.ts';
import type { SeededRandom } from './seeded-random.ts';

/** A generated question that is an expression for `explain` to work out. */
export interface ExpressionQuestion {
  readonly expression: string;
  readonly options: ExplainOptions;
  /** Replaces the sentences that are generated from the expression. */
  readonly question?: readonly Message[];
  /** What the answer counts, if the question names it. */
  readonly unit?: string;
  /** The required notation, if the same value in another notation would only repeat the question. */
  readonly form?: 'digits' | 'fraction';
}

/** A generated question that cannot be written as an expression, and so includes its own workings. */
export interface WorkedQuestion {
  /** A short form of what is given. It is also used to detect repeated questions in a set. */
  readonly expression: Message | string;
  /** The sentences of the question. */
  readonly question: readonly Message[];
  /** What the answer counts, if the question names it. */
  readonly unit?: string;
  readonly workings: Working[];
  readonly answer: string;
  /** The base of the answer, if it is not decimal. */
  readonly to?: number;
  /** The kind of answer, if it is not a single number. */
  readonly form?: 'overflow' | 'codes' | 'text' | 'expansion' | 'solutions';
  /** Replaces the method's usual hint. */
  readonly hint?: Message;
  readonly slips: Slip[];
}

/**
 * Saved links hold a topic, base, level and seed. Topics and levels may be added, but what one draws must never change.
 */
export interface TopicDefinition {
  readonly name: string;
  readonly bases: readonly number[];
  readonly usualBase: number;
  /** The titles of the topic and of its levels are in messages/topics.json. */
  readonly levelCount: number;
  /** `wording` is only for the workings of a `WorkedQuestion`, and must not change what is drawn. */
  draw(random: SeededRandom, base: number, level: number, wording: Wording): ExpressionQuestion | WorkedQuestion;
}

export const BINARY_ONLY: Pick<TopicDefinition, 'bases' | 'usualBase'> = { bases: [2], usualBase: 2 };
export const EVERY_BASE: readonly number[] = Array.from({ length: 61 }, (_, index) => index + 2);
export const NOT_DECIMAL: readonly number[] = EVERY_BASE.filter((base) => base !== 10);

/** Returns how many digits to draw. Bases 2 and 3 need more than `usual` to give a similar amount of work. */
export function lengthIn(base: number, usual: number): number {
  return base === 2 ? usual + 3 : base === 3 ? usual + 1 : usual;
}
