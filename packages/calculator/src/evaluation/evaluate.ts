// The ways to evaluate an expression: at once, stage by stage, or as one of many with the same options.
import { Adviser } from './advice.ts';
import { BalancingInterpreter } from './balancing.ts';
import { Calculation } from './calculation.ts';
import type { EvaluateOptions, Evaluation } from './options.ts';
import { type PreparedOptions, prepareOptions } from './prepared-options.ts';
import { wordInterpreter } from './word-interpreter.ts';

/**
 * Evaluates an expression. A rational result is exact. Any other result is within one unit of its last place, or has a
 * note that says what was assumed.
 *
 * @param expression One or more statements separated by `;`. The last one gives the result.
 * @param options The base of the numerals, the variables, and how to round and write the result. By default the
 * result is written in the base of the numerals.
 * @throws {BXCError} `SYNTAX` if the expression is malformed. `INVALID_DIGIT` or `INVALID_NUMERAL` for a bad numeral.
 * `INVALID_BASE` for an unknown base or system. `INVALID_ARGUMENT` for a bad option, a variable with no value, or a
 * fraction where a whole number is needed. `DIVISION_BY_ZERO` if a divisor is zero. `OUT_OF_RANGE` if an argument is
 * outside a function's domain or a number does not fit the word. `INEXACT` if a step needs an exact value and has none.
 * `LIMIT_EXCEEDED` if a number would have over 100 million digits or the expression nests over 1,000 deep. For an error
 * within the expression, `position` is the index of the cause, and `suggestion` may be a corrected expression.
 * @example
 * evaluate('FF.8 * A', { base: 16 }).text; // → 9FB
 * evaluate('1/7 to base 12').text; // → 0.(186A35)
 * evaluate('sqrt($x)', { variables: { x: 2 }, places: 5 }).text; // → 1.41421
 * evaluate('1 +'); // → throws SYNTAX
 */
export function evaluate(expression: string, options: EvaluateOptions = {}): Evaluation {
  return calculate(expression, options).result();
}

/** Evaluates any number of expressions with the same options, which it checks and prepares only once. */
export class Calculator {
  private readonly prepared: PreparedOptions;

  /** `isPlain` rounds every result whose digits never end, as the command's --plain does. */
  constructor(options: EvaluateOptions, isPlain = false) {
    this.prepared = prepareOptions(options, isPlain);
  }

  /** Parses an expression without running it. `mayDefer` lets a long exact value be computed only as far as needed. */
  start(expression: string, mayDefer: boolean): Calculation {
    return new Calculation(expression, this.prepared, mayDefer, this.createAdviser);
  }

  /** Parses and runs an expression. Its answer is not formatted until the caller asks for the result. */
  calculate(expression: string): Calculation {
    return runCalculation(this.start(expression, true));
  }

  private readonly createAdviser = (source: string): Adviser =>
    new Adviser(
      source,
      this.prepared,
      (other: string) => runCalculation(new Calculation(other, this.prepared, true)).written().text,
    );
}

/** Parses an expression for a worked solution, which needs every exact value in full. */
export function startCalculation(expression: string, options: EvaluateOptions): Calculation {
  return new Calculator(options).start(expression, false);
}

/** Parses and runs a single expression, without formatting its answer. */
export function calculate(expression: string, options: EvaluateOptions): Calculation {
  return new Calculator(options).calculate(expression);
}

export function runCalculation(calculation: Calculation): Calculation {
  if (calculation.word) calculation.run(wordInterpreter(calculation, calculation.word));
  else calculation.run(new BalancingInterpreter(calculation));
  return calculation;
}
