// Powers and roots of values that may be irrational.
import { BXCError, BXCNumber } from '@bxc/arithmetic';
import { checkLength, MAX_DIGITS } from '@bxc/arithmetic/limits';
import { type Rational, rational, rationalOf } from '@bxc/arithmetic/rational';
import { abs, type Ball, negateIfNegative, ONE } from '../ball/ball.ts';
import type { PrecisionContext } from '../ball/precision-context.ts';
import * as exponential from '../elementary/exponential.ts';
import {
  exponentOf,
  hasOddDenominator,
  powerOutcome,
  raise,
  signOfPower,
  throwEvenRootError,
  zeroDegreeError,
} from '../functions/power.ts';
import type { RealArithmetic } from './arithmetic.ts';
import { ballRule } from './ball-rule.ts';
import { callOnBounds, callOnExact, isTooLong } from './call.ts';
import { isWorthDeferring } from './deferred.ts';
import type { IntervalRule } from './formula.ts';
import * as interval from './interval.ts';
import { isExact, Real, resolved, type Value } from './real.ts';

/**
 * Up to this exponent, a whole power is found by squaring the bounds, which keeps those of an even power from going
 * below 0.
 */
const MAX_SQUARED_EXPONENT = 2 ** 20;

function squaringRule(exponent: BXCNumber): IntervalRule {
  const bits = exponent.toString(2);
  return (accuracy: interval.Accuracy, x: interval.Interval) => {
    try {
      return interval.power(bits, accuracy, x);
    } catch (error) {
      // The error is about one of the squares on the way. State the length of the whole power instead.
      if (isTooLong(error) && !interval.containsZero(x)) {
        const digits = rational.binaryLogarithm(rationalOf(x.low)) / Math.log2(accuracy.base);
        checkLength(Math.abs(digits) * exponent.toNumber());
      }
      throw error;
    }
  };
}

function squaredPower(math: RealArithmetic, operand: Real, exponent: BXCNumber): Value {
  const one = BXCNumber.from(1, math.base);
  if (exponent.isZero()) return one;
  const x = exponent.sign < 0 ? math.divide(one, operand) : operand;
  const rule = squaringRule(exponent.abs());
  const isTooLongToHold = !isExact(x) && (x.deferred?.length ?? 0) * exponent.abs().toNumber() > MAX_DIGITS;
  if (isTooLongToHold) return new Real(rule, [x], math.target);
  return math.operate(rule, (exact: BXCNumber): BXCNumber => exact.power(exponent.abs()), x);
}

/**
 * Returns the rule for a positive power of a value that may be zero. The power grows with |x|, so each bound is raised
 * separately. `negativeBaseSign` is the sign of a negative number's power, or 0 if the value is assumed not to be
 * negative.
 */
function powerRuleAcrossZero(positiveRule: IntervalRule, negativeBaseSign: number): IntervalRule {
  return (accuracy: interval.Accuracy, x: interval.Interval, ...otherOperands: interval.Interval[]) => {
    const zero = x.low.multiply(0);
    const [first, second] = [x.low, x.high].map((bound: BXCNumber): interval.Interval | undefined => {
      const sign = bound.sign < 0 ? negativeBaseSign : bound.sign;
      const absolute =
        sign === 0
          ? { low: zero, high: zero }
          : positiveRule(accuracy, { low: bound.abs(), high: bound.abs() }, ...otherOperands);
      return absolute && sign < 0 ? interval.negate(accuracy, absolute) : absolute;
    });
    if (!first || !second) return undefined;
    const endpoints = [first.low, first.high, second.low, second.high, ...(interval.containsZero(x) ? [zero] : [])];
    return { low: BXCNumber.min(...endpoints), high: BXCNumber.max(...endpoints) };
  };
}

function checkNotNegative(math: RealArithmetic, x: Value, what: string, throwError: () => never): void {
  const isNonNegative = math.isAtLeastZero(x);
  if (isNonNegative === false) throwError();
  if (!isNonNegative) math.assume(`${what} is indistinguishable from 0, so it is assumed not to be negative.`);
}

function rationalPower(math: RealArithmetic, x: Real, y: Rational): Value {
  const ruleWithSign = (sign: number): IntervalRule =>
    ballRule((ctx: PrecisionContext, base: Ball): Ball => {
      const absolute = y.sign < 0 ? ctx.divide(ONE, abs(base)) : abs(base);
      return negateIfNegative(raise(ctx, absolute, exponentOf(rational.toRadix(y, ctx.radix))), sign);
    });
  if (y.sign > 0 && x.knownSign === undefined) {
    if (hasOddDenominator(y)) return callOnBounds(math, powerRuleAcrossZero(ruleWithSign(1), signOfPower(y)), [x]);
    checkNotNegative(math, x, 'The number under an even root', throwEvenRootError);
    return callOnBounds(math, powerRuleAcrossZero(ruleWithSign(1), 0), [x]);
  }
  math.checkDivisor(x);
  return callOnBounds(math, ruleWithSign(math.sign(x) < 0 ? signOfPower(y) : 1), [x]);
}

function throwNegativeBaseError(): never {
  const message =
    'A negative number has no real power with an inexact exponent. If the exponent is whole, use round() on it.';
  throw new BXCError('OUT_OF_RANGE', message);
}

function inexactPower(math: RealArithmetic, x: Value, y: Real): Value {
  const baseSign = math.sign(x);
  if (baseSign < 0) throwNegativeBaseError();
  const rule = ballRule(exponential.pow);
  if (baseSign > 0) return isExact(x) && x.equals(1) ? x : callOnBounds(math, rule, [x, y]);
  const exponentSign = math.signOrZero(y, 'The exponent');
  if (exponentSign < 0) math.checkDivisor(x);
  if (exponentSign === 0 || isExact(x)) return BXCNumber.from(0, math.base).power(exponentSign);
  checkNotNegative(math, x, 'The base of the power', throwNegativeBaseError);
  // Until the exponent's lower bound is positive, the bounds include a power of zero that is undefined.
  const nonNegativeRule = powerRuleAcrossZero(rule, 0);
  const whenPositive: IntervalRule = (accuracy, base, exponent) =>
    exponent.low.sign > 0 ? nonNegativeRule(accuracy, base, exponent) : undefined;
  return callOnBounds(math, whenPositive, [x, y]);
}

export function power(math: RealArithmetic, operand: Value, exponent: Value): Value {
  const y = resolved(exponent);
  if (isExact(y) && y.isInteger()) {
    // This is a fast path for the most common case, a whole power of an exact number.
    try {
      const length =
        isExact(operand) && math.target.defers ? rational.powerLength(rationalOf(operand), y.toNumber()) : 0;
      if (isExact(operand) && !isWorthDeferring(length, math.target)) return operand.power(y);
    } catch (error) {
      if (!isTooLong(error)) throw error;
    }
    if (!isExact(operand) && Math.abs(y.toNumber()) <= MAX_SQUARED_EXPONENT) return squaredPower(math, operand, y);
  }
  const x = isExact(y) ? resolved(operand) : operand;
  if (!isExact(y)) return inexactPower(math, x, y);
  return isExact(x) ? callOnExact(math, 'pow', powerOutcome, [x, y]) : rationalPower(math, x, rationalOf(y));
}

export function root(math: RealArithmetic, x: Value, degree: Value): Value {
  if (math.sign(degree) === 0) throw zeroDegreeError();
  return power(math, x, math.divide(BXCNumber.from(1, math.base), degree));
}

export function sqrt(math: RealArithmetic, operand: Value): Value {
  const x = resolved(operand);
  checkNotNegative(math, x, 'The argument of sqrt', (): never => {
    throw new BXCError('OUT_OF_RANGE', 'A negative number has no square root.');
  });
  if (isExact(x)) return callOnExact(math, 'pow', powerOutcome, [x, BXCNumber.from(1, math.base).divide(2)]);
  return new Real(interval.sqrt, [x], math.target);
}
