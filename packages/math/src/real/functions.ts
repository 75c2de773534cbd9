// The real functions of values that may be irrational. An argument that cannot be told from an end of a function's domain
// is taken to be on it, as a divisor that cannot be told from zero is.
import { BXCError, BXCNumber } from '@bxc/arithmetic';
import { numberOf, type Rational, radixOf, rational, rationalOf } from '@bxc/arithmetic/internal';
import { abs, type Ball, ONE, signed } from '../ball/ball.ts';
import type { Working } from '../ball/working.ts';
import * as circular from '../elementary/circular.ts';
import * as exponential from '../elementary/exponential.ts';
import { angleOutcome } from '../functions/angle.ts';
import { badLogarithmBase, logarithmOutcome } from '../functions/logarithm.ts';
import { isEnclosure, type Outcome } from '../functions/outcome.ts';
import { exponentOf, powerOutcome, raise, signOfPower, zeroDegree } from '../functions/power.ts';
import * as unary from '../functions/unary.ts';
import type { RealArithmetic } from './arithmetic.ts';
import { ballRule } from './ball-rule.ts';
import { exactCall } from './exact-call.ts';
import * as interval from './interval.ts';
import { isExact, Real, type Value } from './real.ts';

/** Up to this, an inexact value's whole power is found by squaring its bounds, which keeps an even power from below 0. */
const MOST_SQUARED_EXPONENT = 2 ** 20;

const isTooLong = (error: unknown): error is BXCError => error instanceof BXCError && error.code === 'LIMIT_EXCEEDED';

/** A function of exact operands: its rational result, or else a value that can be rounded correctly in any base. */
function ofExact(
  math: RealArithmetic,
  name: string,
  outcomeOf: (...operands: Rational[]) => Outcome,
  ...operands: BXCNumber[]
): Value {
  const call = exactCall(name, outcomeOf, operands);
  const outcome = call.outcomeIn(radixOf(math.base));
  if (!isEnclosure(outcome)) return numberOf(outcome);
  try {
    if (outcome.exactly) return numberOf(outcome.exactly());
  } catch (error) {
    if (!isTooLong(error)) throw error;
    const advice = 'A power of everyday size can be rounded instead: ask for places or digits.';
    if (!math.target.isAsked) throw new BXCError(error.code, `${error.message} ${advice}`);
  }
  return new Real(call.rule, [], math.target, call);
}

function ofBalls(math: RealArithmetic, onBalls: (w: Working, ...operands: Ball[]) => Ball, ...operands: Value[]): Real {
  return new Real(ballRule(onBalls), operands, math.target, { operands: [] });
}

/** x, or the whole number if x cannot be told from it, and the side of that number on which x lies. */
function against(math: RealArithmetic, x: Value, whole: number): [x: Value, side: number] {
  const mark = BXCNumber.from(whole, math.base);
  const side = math.sign(whole === 0 ? x : math.subtract(x, mark));
  return [side === 0 ? mark : x, side];
}

function withinDomain(math: RealArithmetic, name: string, domain: unary.Domain, given: Value): Value {
  const [raised, fromLeast] = against(math, given, domain.least);
  const [x, fromMost] = domain.most === undefined ? [raised, -1] : against(math, raised, domain.most);
  if (Math.min(fromLeast, -fromMost) < (domain.isOpen ? 1 : 0)) throw unary.outsideDomain(name, domain);
  return x;
}

export function apply(math: RealArithmetic, definition: unary.UnaryFunction, given: Value): Value {
  const { name, domain, onBalls } = definition;
  const x = domain && !isExact(given) ? withinDomain(math, name, domain, given) : given;
  if (isExact(x))
    return ofExact(math, name, (argument: Rational): Outcome => unary.unaryOutcome(definition, argument), x);
  if (definition === unary.tan && math.sign(apply(math, unary.cos, x)) === 0) {
    throw new BXCError(
      'OUT_OF_RANGE',
      'tan has no value here: the angle cannot be told from a right angle, or an odd number of them.',
    );
  }
  return ofBalls(math, onBalls, x);
}

export function log(math: RealArithmetic, given: Value, base: Value): Value {
  if (isExact(given) && isExact(base)) return ofExact(math, 'log', logarithmOutcome, given, base);
  const x = withinDomain(math, 'log', unary.POSITIVE, given);
  if (math.sign(base) <= 0 || against(math, base, 1)[1] === 0) throw badLogarithmBase();
  return math.divide(apply(math, unary.ln, x), apply(math, unary.ln, base));
}

export function atan2(math: RealArithmetic, givenY: Value, givenX: Value): Value {
  const [x, side] = against(math, givenX, 0);
  // The angle jumps only to the left of the origin, and at it.
  const y = side > 0 ? givenY : against(math, givenY, 0)[0];
  return isExact(y) && isExact(x) ? ofExact(math, 'atan2', angleOutcome, y, x) : ofBalls(math, circular.atan2, y, x);
}

function squaredPower(math: RealArithmetic, x: Real, exponent: BXCNumber): Value {
  const one = BXCNumber.from(1, math.base);
  if (exponent.isZero()) return one;
  const rule = interval.power.bind(undefined, exponent.abs().toString(2));
  return new Real(rule, [exponent.sign < 0 ? math.divide(one, x) : x], math.target);
}

function rationalPower(math: RealArithmetic, x: Real, side: number, y: Rational): Real {
  const sign = side < 0 ? signOfPower(y) : 1;
  const onBalls = (w: Working, base: Ball): Ball => {
    const size = y.sign < 0 ? w.divide(ONE, abs(base)) : abs(base);
    return signed(raise(w, size, exponentOf(rational.toRadix(y, w.radix))), sign);
  };
  return ofBalls(math, onBalls, x);
}

export function power(math: RealArithmetic, given: Value, y: Value): Value {
  if (isExact(y) && y.isInteger()) {
    // Whole powers of exact numbers are most of all powers, and need none of the rest.
    try {
      if (isExact(given)) return given.power(y);
    } catch (error) {
      if (!isTooLong(error)) throw error;
    }
    if (!isExact(given) && Math.abs(y.toNumber()) <= MOST_SQUARED_EXPONENT) return squaredPower(math, given, y);
  }
  const [x, side] = against(math, given, 0);
  if (isExact(y))
    return isExact(x) ? ofExact(math, 'pow', powerOutcome, x, y) : rationalPower(math, x, side, rationalOf(y));
  if (side === 0) return BXCNumber.from(0, math.base).power(math.sign(y));
  if (side < 0) {
    const message =
      'A negative number has no real power with an inexact exponent. If the exponent is whole, use round() on it.';
    throw new BXCError('OUT_OF_RANGE', message);
  }
  return isExact(x) && x.equals(1) ? x : ofBalls(math, exponential.pow, x, y);
}

export function root(math: RealArithmetic, x: Value, degree: Value): Value {
  if (math.sign(degree) === 0) throw zeroDegree();
  return power(math, x, math.divide(BXCNumber.from(1, math.base), degree));
}

export function sqrt(math: RealArithmetic, x: Value): Value {
  if (math.sign(x) < 0) throw new BXCError('OUT_OF_RANGE', 'A negative number has no square root.');
  if (isExact(x)) return ofExact(math, 'pow', powerOutcome, x, BXCNumber.from(1, math.base).divide(2));
  return new Real(interval.sqrt, [x], math.target);
}
