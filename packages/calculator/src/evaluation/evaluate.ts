import { balancing } from './balancing.ts';
import { Calculation } from './calculation.ts';
import { inWord } from './in-word.ts';
import type { EvaluateOptions, Evaluation } from './options.ts';

/**
 * Works out an expression. A rational result is exact, and any other is within a unit of its last place, or has a
 * note that says what was assumed.
 *
 * @example evaluate('FF.8 * A', { base: 16 }).text // '9FB'
 */
export function evaluate(expression: string, options: EvaluateOptions = {}): Evaluation {
  return calculate(expression, options).result();
}

/** The calculation, with its answer still to be written. */
export function calculate(expression: string, options: EvaluateOptions): Calculation {
  const calculation = new Calculation(expression, options, true);
  workOut(calculation);
  return calculation;
}

export function workOut(calculation: Calculation): void {
  if (calculation.word) calculation.run(inWord(calculation, calculation.word));
  else calculation.run(balancing(calculation));
}
