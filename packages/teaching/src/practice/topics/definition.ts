import type { ExplainOptions } from '../../lesson/explain.ts';
import type { Working } from '../../paper/explanation.ts';
import type { Slip } from '../slips/mistakes.ts';
import type { SeededRandom } from './seeded-random.ts';

/** What a topic draws. */
export interface ExpressionQuestion {
  readonly expression: string;
  readonly options: ExplainOptions;
  /** In place of the usual wording. */
  readonly question?: string;
  /** Where another spelling of the answer would only repeat the question. */
  readonly form?: 'digits' | 'fraction';
}

/** A question that no expression asks, so it brings its own working. */
export interface WorkedQuestion {
  /** What is given, in short. */
  readonly expression: string;
  readonly question: string;
  readonly workings: Working[];
  readonly answer: string;
  /** The base of the answer, if it is not decimal. */
  readonly to?: number;
  /** For an answer that is not one number. */
  readonly form?: 'overflow' | 'codes' | 'text' | 'expansion' | 'solutions';
  /** In place of the method's own. */
  readonly hint?: string;
  readonly slips: Slip[];
}

/** Links hold a topic, base, level and seed. Add topics and levels, and never change what one draws. */
export interface TopicDefinition {
  readonly name: string;
  readonly title: string;
  readonly bases: readonly number[];
  readonly usualBase: number;
  /** What makes each level hard. */
  readonly levels: readonly string[];
  draw(random: SeededRandom, base: number, level: number): ExpressionQuestion | WorkedQuestion;
}

export const EVERY_BASE: readonly number[] = Array.from({ length: 61 }, (_, index) => index + 2);
export const NOT_DECIMAL: readonly number[] = EVERY_BASE.filter((base) => base !== 10);

/** Small bases need more digits for as much work. */
export function lengthIn(base: number, usual: number): number {
  return base === 2 ? usual + 3 : base === 3 ? usual + 1 : usual;
}
