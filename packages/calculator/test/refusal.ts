import { BXCError } from '@bxc/arithmetic';
import { expect } from 'vitest';
import { evaluate } from '../src/index.ts';

/** The BXCError that `work` throws. */
export function refusal(work: () => unknown): BXCError {
  try {
    work();
  } catch (error) {
    if (error instanceof BXCError) return error;
    throw error;
  }
  throw new Error('Nothing was refused.');
}

/** As `evaluate`, but it also runs every suggestion, which must not be refused and must give what was said. */
export function evaluateChecked(expression, options) {
  const check = ({ suggestion, result }) => {
    if (suggestion === undefined) return;
    let text: string;
    try {
      text = evaluate(suggestion, options).text;
    } catch (error) {
      throw new Error(`${expression} suggests ${suggestion}, which is refused: ${error.message}`);
    }
    expect(text, `${expression} suggests ${suggestion}`).toBe(result ?? text);
  };
  try {
    const evaluation = evaluate(expression, options);
    evaluation.notes.forEach(check);
    return evaluation;
  } catch (error) {
    if (error instanceof BXCError) check(error);
    throw error;
  }
}
