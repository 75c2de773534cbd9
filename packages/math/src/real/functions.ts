// The real functions of values that may be irrational. If an argument is indistinguishable from a closed end of the
// domain, its bounds are clamped to the domain and that assumption is reported. At an open end or a pole, the function
// throws.
import { BXCError, BXCNumber } from '@bxc/arithmetic';
import { type Rational, rationalOf } from '@bxc/arithmetic/rational';
import * as circular from '../elementary/circular.ts';
import { angleOutcome } from '../functions/angle.ts';
import { logarithmBaseError, logarithmOutcome } from '../functions/logarithm.ts';
import type { Outcome } from '../functions/outcome.ts';
import * as unary from '../functions/unary.ts';
import type { RealArithmetic } from './arithmetic.ts';
import { ballRule } from './ball-rule.ts';
import { callOnBounds, callOnExact } from './call.ts';
import type { IntervalRule } from './formula.ts';
import { type Accuracy, clamp, type Interval } from './interval.ts';
import { isExact, resolved, type Value } from './real.ts';

const minus = (math: RealArithmetic, x: Value, whole: number): Value =>
  whole === 0 ? x : math.subtract(x, BXCNumber.from(whole, math.base));

/** Checks x against one end of the domain. `side` is 1 for the lower end, and −1 for the upper. */
function checkEnd(math: RealArithmetic, name: string, domain: unary.Domain, x: Value, end: number, side: 1 | -1): void {
  const distanceInside = side > 0 ? minus(math, x, end) : math.negate(minus(math, x, end));
  if (domain.isOpen) {
    const sign = math.sign(distanceInside);
    if (sign > 0) return;
    const { code, message } = unary.domainError(name, domain);
    throw new BXCError(code, sign < 0 ? message : `The argument is indistinguishable from ${end}, and ${message}`);
  }
  const isInside = math.isAtLeastZero(distanceInside);
  if (isInside === false) throw unary.domainError(name, domain);
  if (isInside) return;
  math.assume(
    `The argument of ${name} is indistinguishable from ${end}, so it is assumed not to be ${side > 0 ? 'below' : 'above'} it.`,
  );
}

function checkDomain(math: RealArithmetic, name: string, domain: unary.Domain, x: Value): void {
  checkEnd(math, name, domain, x, domain.min, 1);
  if (domain.max !== undefined) checkEnd(math, name, domain, x, domain.max, -1);
}

export function apply(math: RealArithmetic, definition: unary.UnaryFunction, operand: Value): Value {
  const { name, domain, range, onBalls, rationalAt } = definition;
  const mayBeRational = !isExact(operand) && operand.deferred && math.sign(minus(math, operand, rationalAt[0])) === 0;
  const x = mayBeRational ? resolved(operand) : operand;
  if (isExact(x))
    return callOnExact(
      math,
      name,
      (argument: Rational): Outcome => unary.unaryOutcome(definition, argument),
      [x],
      range,
    );
  if (domain) checkDomain(math, name, domain, x);
  if (definition === unary.tan && math.sign(apply(math, unary.cos, x)) === 0) {
    throw new BXCError(
      'OUT_OF_RANGE',
      'tan is undefined here: the angle is indistinguishable from an odd multiple of a right angle.',
    );
  }
  const rule = ballRule(onBalls);
  const inDomain: IntervalRule = (accuracy: Accuracy, bounds: Interval) =>
    rule(accuracy, domain ? clamp(bounds, domain) : bounds);
  return callOnBounds(math, inDomain, [x], range);
}

export function log(math: RealArithmetic, givenX: Value, givenBase: Value): Value {
  const [x, base] = [resolved(givenX), resolved(givenBase)];
  if (isExact(x) && isExact(base)) return callOnExact(math, 'log', logarithmOutcome, [x, base]);
  if (isExact(x)) unary.checkDomain('log', unary.POSITIVE, rationalOf(x));
  else checkDomain(math, 'log', unary.POSITIVE, x);
  if (math.sign(base) <= 0 || math.sign(minus(math, base, 1)) === 0) throw logarithmBaseError();
  return math.divide(apply(math, unary.ln, x), apply(math, unary.ln, base));
}

export function atan2(math: RealArithmetic, givenY: Value, givenX: Value): Value {
  let [y, x] = [resolved(givenY), resolved(givenX)];
  // atan2 is discontinuous only on the negative x axis and at the origin, so only there must the sign of y be decided.
  if (!isExact(y) || !isExact(x)) {
    const zero = BXCNumber.from(0, math.base);
    const isContinuous = (!isExact(y) && y.knownSign !== undefined) || math.sign(x) > 0;
    if (!isContinuous && math.signOrZero(y, 'The y of atan2') === 0) {
      y = zero;
      if (math.signOrZero(x, 'The x of atan2') === 0) x = zero;
    }
  }
  if (isExact(y) && isExact(x)) return callOnExact(math, 'atan2', angleOutcome, [y, x]);
  return callOnBounds(math, ballRule(circular.atan2), [y, x]);
}
