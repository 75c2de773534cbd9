import type { FormatOptions, System } from '@bxc/convert';
import type { Explanation } from '../paper/explanation.ts';
import type { Slip } from './slips/mistakes.ts';

/** A question with all that is needed to mark it, as plain data. */
export interface Exercise {
  /** For an exercise of a topic: what it was drawn with. */
  topic?: string;
  level?: number;
  seed?: number | string;
  base: number;
  /** The question in words. */
  question: string;
  /** The answer. A quotient with its remainder is written `12 r 3`. */
  answer: string;
  /** The system of the answer, and how the answer is written in it. */
  system: System;
  format?: FormatOptions;
  /**
   * What the answer must be, beyond the right value: a word at its full width, digits, a fraction, or two numbers.
   * The rest are no number: yes or no, character codes, characters, a sum of places, and an equation's solutions.
   */
  form?: 'word' | 'digits' | 'fraction' | 'remainder' | 'overflow' | 'codes' | 'text' | 'expansion' | 'solutions';
  /** A push in the right direction, which does not give the answer away. */
  hint: string;
  /** The wrong answers that known slips lead to. */
  slips: Slip[];
  /** The working. */
  explanation: Explanation;
}
