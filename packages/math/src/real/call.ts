// A function's result as a value: rational where it is, and otherwise between bounds.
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

/** Bounds that stay within a function's range prove that asin(sin(x)) has a value, where no search would. */
function clampedTo(range: Range | undefined, rule: IntervalRule): IntervalRule {
  if (!range) return rule;
  return (accuracy: Accuracy, ...operands: Interval[]): Interval | undefined => {
    const bounds = rule(accuracy, ...operands);
    return bounds && clamp(bounds, range);
  };
}

/** A function of exact operands: its rational result, or else a value that can be rounded correctly in any base. */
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
    const advice = 'A power of everyday size can be rounded instead: ask for places or digits.';
    if (!target.isAsked) throw new BXCError(error.code, `${error.message} ${advice}`);
  }
  return new Real(clampedTo(range, rule), [], target, { exactOperands: operands, outcomeIn });
}

/** A function with an inexact operand. */
export function callOnBounds({ target }: RealArithmetic, rule: IntervalRule, operands: Value[], range?: Range): Real {
  return new Real(clampedTo(range, rule), operands, target, { exactOperands: [] });
}
