// The public real functions. Each returns an exact or correctly rounded result.
import { BXCError, BXCNumber, type BXCValue, type Precision } from '@bxc/arithmetic';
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

/**
 * Returns the logarithm of x to the given base. The result is in the base of x.
 *
 * @param base The base of the logarithm. It does not affect the base in which the result is written.
 * @param precision How to round the result. It is needed unless the result is rational, as for log(8, 4).
 * @throws {BXCError} `INEXACT` if there is no precision and the result is irrational. `OUT_OF_RANGE` unless x and the
 * base are positive and the base is not 1. `LIMIT_EXCEEDED` if it would need over 100 million digits.
 * @example
 * log(8, 4); // → 1.5
 * log(2, 10, { places: 5 }); // → 0.30103
 */
export function log(x: BXCValue, base: BXCValue, precision?: Precision): BXCNumber {
  if (base === undefined || Object.getPrototypeOf(Object(base)) === Object.prototype) {
    const message = 'log needs a base, as in log(x, 10, precision). For the natural logarithm, use ln.';
    throw new BXCError('INVALID_ARGUMENT', message);
  }
  return evaluateBinary('log', logarithmOutcome, x, base, precision);
}

/**
 * Returns x to the power y, which may be a fraction. The result is in the base of x.
 *
 * @param precision How to round the result. It is needed unless the result is rational, as for pow(4, 0.5).
 * @throws {BXCError} `INEXACT` if there is no precision and the result is irrational. `OUT_OF_RANGE` if x is negative
 * and the denominator of y is even. `LIMIT_EXCEEDED` if it would need over 100 million digits. `DIVISION_BY_ZERO` for a
 * negative power of 0.
 * @example
 * pow(8, '2/3'); // → 4
 * pow(2, '0.5', { places: 5 }); // → 1.41421
 */
export function pow(x: BXCValue, y: BXCValue, precision?: Precision): BXCNumber {
  return evaluateBinary('pow', powerOutcome, x, y, precision);
}

/**
 * Returns the nth root of x. The result is in the base of x.
 *
 * @param n The degree of the root. It may be negative or a fraction.
 * @param precision How to round the result. It is needed unless the result is rational, as for root(27, 3).
 * @throws {BXCError} `INEXACT` if there is no precision and the result is irrational. `OUT_OF_RANGE` if n is 0, or for
 * an even root of a negative x. `LIMIT_EXCEEDED` if it would need over 100 million digits. `DIVISION_BY_ZERO` if x is 0
 * and n is negative.
 * @example
 * root(-27, 3); // → -3
 * root(2, 3, { places: 5 }); // → 1.25992
 */
export function root(x: BXCValue, n: BXCValue, precision?: Precision): BXCNumber {
  return evaluateBinary(
    'root',
    (radicand: Rational, degree: Rational): Outcome => powerOutcome(radicand, rootExponent(degree)),
    x,
    n,
    precision,
  );
}

/**
 * Returns the angle of the point (x, y) in radians, above −π and up to π. The result is in the base of y.
 *
 * @param precision How to round the result. It is needed unless the result is rational, as for atan2(0, 1).
 * @throws {BXCError} `INEXACT` if there is no precision and the result is irrational. `LIMIT_EXCEEDED` if it would need
 * over 100 million digits.
 * @example
 * atan2(1, -1, { places: 5 }); // → 2.35619
 * atan2(0, 0); // → 0
 */
export function atan2(y: BXCValue, x: BXCValue, precision?: Precision): BXCNumber {
  return evaluateBinary('atan2', angleOutcome, y, x, precision);
}

/**
 * Returns e to the power x. The result is in the base of x.
 *
 * @param precision How to round the result. It is needed unless the result is rational, as for exp(0).
 * @throws {BXCError} `INEXACT` if there is no precision and the result is irrational. `LIMIT_EXCEEDED` if it would need
 * over 100 million digits.
 * @example
 * exp(1, { places: 5 }); // → 2.71828
 * exp(1); // → throws INEXACT
 */
export function exp(x: BXCValue, precision?: Precision): BXCNumber {
  return evaluateUnary(unary.exp, x, precision);
}

/**
 * Returns the natural logarithm of x. The result is in the base of x.
 *
 * @param precision How to round the result. It is needed unless the result is rational, as for ln(1).
 * @throws {BXCError} `INEXACT` if there is no precision and the result is irrational. `OUT_OF_RANGE` unless x is
 * positive. `LIMIT_EXCEEDED` if it would need over 100 million digits.
 * @example
 * ln(2, { places: 5 }); // → 0.69315
 * ln(2); // → throws INEXACT
 */
export function ln(x: BXCValue, precision?: Precision): BXCNumber {
  return evaluateUnary(unary.ln, x, precision);
}

/**
 * Returns the sine of x radians. The result is in the base of x.
 *
 * @param precision How to round the result. It is needed unless the result is rational, as for sin(0).
 * @throws {BXCError} `INEXACT` if there is no precision and the result is irrational. `LIMIT_EXCEEDED` if it would need
 * over 100 million digits.
 * @example
 * sin(1, { places: 5 }); // → 0.84147
 * sin(1); // → throws INEXACT
 */
export function sin(x: BXCValue, precision?: Precision): BXCNumber {
  return evaluateUnary(unary.sin, x, precision);
}

/**
 * Returns the cosine of x radians. The result is in the base of x.
 *
 * @param precision How to round the result. It is needed unless the result is rational, as for cos(0).
 * @throws {BXCError} `INEXACT` if there is no precision and the result is irrational. `LIMIT_EXCEEDED` if it would need
 * over 100 million digits.
 * @example
 * cos(2, { places: 5 }); // → -0.41615
 * cos(2); // → throws INEXACT
 */
export function cos(x: BXCValue, precision?: Precision): BXCNumber {
  return evaluateUnary(unary.cos, x, precision);
}

/**
 * Returns the tangent of x radians. The result is in the base of x.
 *
 * @param precision How to round the result. It is needed unless the result is rational, as for tan(0).
 * @throws {BXCError} `INEXACT` if there is no precision and the result is irrational. `LIMIT_EXCEEDED` if it would need
 * over 100 million digits.
 * @example
 * tan(1, { places: 5 }); // → 1.55741
 * tan(1); // → throws INEXACT
 */
export function tan(x: BXCValue, precision?: Precision): BXCNumber {
  return evaluateUnary(unary.tan, x, precision);
}

/**
 * Returns the angle from −π/2 to π/2 radians whose sine is x. The result is in the base of x.
 *
 * @param precision How to round the result. It is needed unless the result is rational, as for asin(0).
 * @throws {BXCError} `INEXACT` if there is no precision and the result is irrational. `OUT_OF_RANGE` unless x is from
 * −1 to 1. `LIMIT_EXCEEDED` if it would need over 100 million digits.
 * @example
 * asin('0.25', { places: 5 }); // → 0.25268
 * asin('0.25'); // → throws INEXACT
 */
export function asin(x: BXCValue, precision?: Precision): BXCNumber {
  return evaluateUnary(unary.asin, x, precision);
}

/**
 * Returns the angle from 0 to π radians whose cosine is x. The result is in the base of x.
 *
 * @param precision How to round the result. It is needed unless the result is rational, as for acos(1).
 * @throws {BXCError} `INEXACT` if there is no precision and the result is irrational. `OUT_OF_RANGE` unless x is from
 * −1 to 1. `LIMIT_EXCEEDED` if it would need over 100 million digits.
 * @example
 * acos(-1, { places: 5 }); // → 3.14159
 * acos(-1); // → throws INEXACT
 */
export function acos(x: BXCValue, precision?: Precision): BXCNumber {
  return evaluateUnary(unary.acos, x, precision);
}

/**
 * Returns the angle between −π/2 and π/2 radians whose tangent is x. The result is in the base of x.
 *
 * @param precision How to round the result. It is needed unless the result is rational, as for atan(0).
 * @throws {BXCError} `INEXACT` if there is no precision and the result is irrational. `LIMIT_EXCEEDED` if it would need
 * over 100 million digits.
 * @example
 * atan(2, { places: 5 }); // → 1.10715
 * atan(2); // → throws INEXACT
 */
export function atan(x: BXCValue, precision?: Precision): BXCNumber {
  return evaluateUnary(unary.atan, x, precision);
}

/**
 * Returns the hyperbolic sine of x. The result is in the base of x.
 *
 * @param precision How to round the result. It is needed unless the result is rational, as for sinh(0).
 * @throws {BXCError} `INEXACT` if there is no precision and the result is irrational. `LIMIT_EXCEEDED` if it would need
 * over 100 million digits.
 * @example
 * sinh(2, { places: 5 }); // → 3.62686
 * sinh(2); // → throws INEXACT
 */
export function sinh(x: BXCValue, precision?: Precision): BXCNumber {
  return evaluateUnary(unary.sinh, x, precision);
}

/**
 * Returns the hyperbolic cosine of x. The result is in the base of x.
 *
 * @param precision How to round the result. It is needed unless the result is rational, as for cosh(0).
 * @throws {BXCError} `INEXACT` if there is no precision and the result is irrational. `LIMIT_EXCEEDED` if it would need
 * over 100 million digits.
 * @example
 * cosh(1, { places: 5 }); // → 1.54308
 * cosh(1); // → throws INEXACT
 */
export function cosh(x: BXCValue, precision?: Precision): BXCNumber {
  return evaluateUnary(unary.cosh, x, precision);
}

/**
 * Returns the hyperbolic tangent of x. The result is in the base of x.
 *
 * @param precision How to round the result. It is needed unless the result is rational, as for tanh(0).
 * @throws {BXCError} `INEXACT` if there is no precision and the result is irrational. `LIMIT_EXCEEDED` if it would need
 * over 100 million digits.
 * @example
 * tanh(1, { places: 5 }); // → 0.76159
 * tanh(1); // → throws INEXACT
 */
export function tanh(x: BXCValue, precision?: Precision): BXCNumber {
  return evaluateUnary(unary.tanh, x, precision);
}

/**
 * Returns the inverse hyperbolic sine of x. The result is in the base of x.
 *
 * @param precision How to round the result. It is needed unless the result is rational, as for asinh(0).
 * @throws {BXCError} `INEXACT` if there is no precision and the result is irrational. `LIMIT_EXCEEDED` if it would need
 * over 100 million digits.
 * @example
 * asinh(1, { places: 5 }); // → 0.88137
 * asinh(1); // → throws INEXACT
 */
export function asinh(x: BXCValue, precision?: Precision): BXCNumber {
  return evaluateUnary(unary.asinh, x, precision);
}

/**
 * Returns the inverse hyperbolic cosine of x. The result is in the base of x.
 *
 * @param precision How to round the result. It is needed unless the result is rational, as for acosh(1).
 * @throws {BXCError} `INEXACT` if there is no precision and the result is irrational. `OUT_OF_RANGE` if x is below 1.
 * `LIMIT_EXCEEDED` if it would need over 100 million digits.
 * @example
 * acosh(2, { places: 5 }); // → 1.31696
 * acosh(2); // → throws INEXACT
 */
export function acosh(x: BXCValue, precision?: Precision): BXCNumber {
  return evaluateUnary(unary.acosh, x, precision);
}

/**
 * Returns the inverse hyperbolic tangent of x. The result is in the base of x.
 *
 * @param precision How to round the result. It is needed unless the result is rational, as for atanh(0).
 * @throws {BXCError} `INEXACT` if there is no precision and the result is irrational. `OUT_OF_RANGE` unless x is
 * strictly between −1 and 1. `LIMIT_EXCEEDED` if it would need over 100 million digits.
 * @example
 * atanh('0.5', { places: 5 }); // → 0.54931
 * atanh('0.5'); // → throws INEXACT
 */
export function atanh(x: BXCValue, precision?: Precision): BXCNumber {
  return evaluateUnary(unary.atanh, x, precision);
}
