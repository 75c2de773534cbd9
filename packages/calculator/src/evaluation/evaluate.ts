import { QUICK_BUDGET, withBudget } from '@bxc/arithmetic/limits';
import { Adviser } from './advice.ts';
import { balancingInterpreter } from './balancing.ts';
import { Calculation } from './calculation.ts';
import type { EvaluateOptions, Evaluation } from './options.ts';
import { wordInterpreter } from './word-interpreter.ts';

/**
 * Works out an expression. A rational result is exact, and any other is within a unit of its last place, or has a
 * note that says what was assumed.
 *
 * @example evaluate('FF.8 * A', { base: 16 }).text // '9FB'
 */
export function evaluate(expression: string, options: EvaluateOptions = {}): Evaluation {
  return calculate(expression, options).result();
}

/** A calculation that is ready to run. `mayDefer` lets long exact values stay between bounds. */
export function startCalculation(expression: string, options: EvaluateOptions, mayDefer = false): Calculation {
  const trial = (rewritten: string): string | undefined =>
    withBudget(QUICK_BUDGET, () => runCalculation(new Calculation(rewritten, options, true)).written().text);
  return new Calculation(expression, options, mayDefer, new Adviser(expression, trial));
}

/** The calculation, with its answer still to be written. */
export function calculate(expression: string, options: EvaluateOptions): Calculation {
  return runCalculation(startCalculation(expression, options, true));
}

export function runCalculation(calculation: Calculation): Calculation {
  if (calculation.word) calculation.run(wordInterpreter(calculation, calculation.word));
  else calculation.run(balancingInterpreter(calculation));
  return calculation;
}
