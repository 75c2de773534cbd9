import { BXCNumber, type BXCValue, type Precision } from '@bxc/arithmetic';
import { checkPrecision } from '@bxc/arithmetic/limits';
import { numberOf, type Rational, rationalOf } from '@bxc/arithmetic/rational';
import { angleOutcome } from './angle.ts';
import { logarithmOutcome } from './logarithm.ts';
import { type Outcome, roundOutcome } from './outcome.ts';
import { powerOutcome, rootExponent } from './power.ts';
import * as unary from './unary.ts';

function evaluateUnary(definition: unary.UnaryFunction, x: BXCValue, precision: Precision | undefined): BXCNumber {
  const target = precision === undefined ? undefined : checkPrecision(precision);
  const argument = rationalOf(BXCNumber.from(x));
  return numberOf(roundOutcome(definition.name, argument.radix, unary.unaryOutcome(definition, argument), target));
}

function evaluateBinary(
  name: string,
  outcomeOf: (first: Rational, second: Rational) => Outcome,
  first: BXCValue,
  second: BXCValue,
  precision: Precision | undefined,
): BXCNumber {
  const target = precision === undefined ? undefined : checkPrecision(precision);
  const x = rationalOf(BXCNumber.from(first));
  const y = rationalOf(BXCNumber.from(second, x.radix.base));
  return numberOf(roundOutcome(name, x.radix, outcomeOf(x, y), target));
}

/** The logarithm of x to a base. `log(8, 4)` is exactly 1.5. */
export function log(x: BXCValue, base: BXCValue, precision?: Precision): BXCNumber {
  return evaluateBinary('log', logarithmOutcome, x, base, precision);
}

/** x to any rational power. A negative x needs an exponent whose denominator is odd. */
export function pow(x: BXCValue, y: BXCValue, precision?: Precision): BXCNumber {
  return evaluateBinary('pow', powerOutcome, x, y, precision);
}

/** The nth root of x, which may be negative if n is odd. */
export function root(x: BXCValue, n: BXCValue, precision?: Precision): BXCNumber {
  return evaluateBinary(
    'root',
    (radicand: Rational, degree: Rational): Outcome => powerOutcome(radicand, rootExponent(degree)),
    x,
    n,
    precision,
  );
}

/** The angle of the point (x, y) in radians, above −π and up to π. */
export function atan2(y: BXCValue, x: BXCValue, precision?: Precision): BXCNumber {
  return evaluateBinary('atan2', angleOutcome, y, x, precision);
}

/** e to the power x. */
export function exp(x: BXCValue, precision?: Precision): BXCNumber {
  return evaluateUnary(unary.exp, x, precision);
}

/** The natural logarithm, of x above 0. */
export function ln(x: BXCValue, precision?: Precision): BXCNumber {
  return evaluateUnary(unary.ln, x, precision);
}

/** The sine of x radians. */
export function sin(x: BXCValue, precision?: Precision): BXCNumber {
  return evaluateUnary(unary.sin, x, precision);
}

/** The cosine of x radians. */
export function cos(x: BXCValue, precision?: Precision): BXCNumber {
  return evaluateUnary(unary.cos, x, precision);
}

/** The tangent of x radians. */
export function tan(x: BXCValue, precision?: Precision): BXCNumber {
  return evaluateUnary(unary.tan, x, precision);
}

/** The angle from −π/2 to π/2 whose sine is x. */
export function asin(x: BXCValue, precision?: Precision): BXCNumber {
  return evaluateUnary(unary.asin, x, precision);
}

/** The angle from 0 to π whose cosine is x. */
export function acos(x: BXCValue, precision?: Precision): BXCNumber {
  return evaluateUnary(unary.acos, x, precision);
}

/** The angle between −π/2 and π/2 whose tangent is x. */
export function atan(x: BXCValue, precision?: Precision): BXCNumber {
  return evaluateUnary(unary.atan, x, precision);
}

/** The hyperbolic sine. */
export function sinh(x: BXCValue, precision?: Precision): BXCNumber {
  return evaluateUnary(unary.sinh, x, precision);
}

/** The hyperbolic cosine. */
export function cosh(x: BXCValue, precision?: Precision): BXCNumber {
  return evaluateUnary(unary.cosh, x, precision);
}

/** The hyperbolic tangent. */
export function tanh(x: BXCValue, precision?: Precision): BXCNumber {
  return evaluateUnary(unary.tanh, x, precision);
}

/** The inverse of `sinh`. */
export function asinh(x: BXCValue, precision?: Precision): BXCNumber {
  return evaluateUnary(unary.asinh, x, precision);
}

/** The inverse of `cosh`, for x from 1 up. */
export function acosh(x: BXCValue, precision?: Precision): BXCNumber {
  return evaluateUnary(unary.acosh, x, precision);
}

/** The inverse of `tanh`, for x between −1 and 1. */
export function atanh(x: BXCValue, precision?: Precision): BXCNumber {
  return evaluateUnary(unary.atanh, x, precision);
}
