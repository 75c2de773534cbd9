// Turns a function's result into a `Value`: an exact number if it is rational, and otherwise a `Real`.
import { BXCError, type BXCNumber } from '@bxc/arithmetic';
import { radixOf } from '@bxc/arithmetic/natural';
import { numberOf, type Rational } from '@bxc/arithmetic/rational';
import { isEnclosure, type Outcome } from '../functions/outcome.ts';
import type { Range } from '../functions/unary.ts';
import type { RealArithmetic } from './arithmetic.ts';
import { defer, isWorthDeferring } from './deferred.ts';
import { exactCall } from './exact-call.ts';
import type { IntervalRule } from './formula.ts';
import { type Accuracy, clamp, type Interval } from './interval.ts';
import { Real, type Value } from './real.ts';

export const isTooLong = (error: unknown): error is BXCError =>
  error instanceof BXCError && error.code === 'LIMIT_EXCEEDED';

/**
 * Clamps a rule's bounds to the function's range. That proves that asin(sin(x)) is defined, which narrowing alone may
 * not.
 */
function clampedTo(range: Range | undefined, rule: IntervalRule): IntervalRule {
  if (!range) return rule;
  return (accuracy: Accuracy, ...operands: Interval[]): Interval | undefined => {
    const bounds = rule(accuracy, ...operands);
    return bounds && clamp(bounds, range);
  };
}

/**
 * Calls a function on exact operands. Returns its rational result, or else a `Real` that rounds correctly in any base.
 */
export function callOnExact(
  { base, target }: RealArithmetic,
  name: string,
  outcomeOf: (...operands: Rational[]) => Outcome,
  operands: BXCNumber[],
  range?: Range,
): Value {
  const { rule, outcomeIn } = exactCall(name, outcomeOf, operands);
  const outcome = outcomeIn(radixOf(base));
  if (!isEnclosure(outcome)) return numberOf(outcome);
  const { exactly, exactLength = 0 } = outcome;
  if (exactly && isWorthDeferring(exactLength, target)) {
    const deferred = defer(exactLength, 0, (): BXCNumber => numberOf(exactly()));
    return new Real(rule, [], target, { exactOperands: operands, outcomeIn, deferred });
  }
  try {
    if (exactly) return numberOf(exactly());
  } catch (error) {
    if (!isTooLong(error)) throw error;
    const advice = 'If the value itself is not huge, round it to places or digits.';
    if (!target.isAsked) throw new BXCError(error.code, `${error.message} ${advice}`);
  }
  return new Real(clampedTo(range, rule), [], target, { exactOperands: operands, outcomeIn });
}

/** Calls a function that has an inexact operand. */
export function callOnBounds({ target }: RealArithmetic, rule: IntervalRule, operands: Value[], range?: Range): Real {
  return new Real(clampedTo(range, rule), operands, target, { exactOperands: [] });
}
