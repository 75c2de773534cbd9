// Powers with rational exponents, which are exact where they are rational.
import { BXCError } from '@bxc/arithmetic';
import { divisionByZero } from '@bxc/arithmetic/errors';
import { natural } from '@bxc/arithmetic/natural';
import { type Rational, rational } from '@bxc/arithmetic/rational';
import { type Ball, negateIfNegative } from '../ball/ball.ts';
import type { PrecisionContext } from '../ball/precision-context.ts';
import { pow, root, wholePower } from '../elementary/exponential.ts';
import { exactRoot } from './exact-root.ts';
import type { Enclosure, Outcome } from './outcome.ts';
import { besideOne } from './unary.ts';

/** An exact power of up to this many limbs is quicker than bounds on it. */
const SHORT_POWER_LIMBS = 200;
/**
 * If p or q in the exponent p/q exceeds this, a root and a whole power cost more than a logarithm and an exponential.
 */
const MAX_SIMPLE_TERM = 2 ** 20;

/** An exponent ±p/q in lowest terms. Above 2^53, p and q are only approximate. */
export interface Exponent {
  readonly value: Rational;
  readonly p: number;
  readonly q: number;
}

export function exponentOf(value: Rational): Exponent {
  if (rational.isInteger(value)) return { value, p: Math.abs(rational.toNumber(value)), q: 1 };
  // The denominator of such a small exponent exceeds every safe integer, and finding its lowest terms could be slow.
  if (rational.binaryLogarithm(value) < -64) return { value, p: Number.POSITIVE_INFINITY, q: Number.POSITIVE_INFINITY };
  const { numerator, denominator } = rational.lowestTerms(value);
  return { value, p: natural.approximate(value.radix, numerator), q: natural.approximate(value.radix, denominator) };
}

export function hasOddDenominator(y: Rational): boolean {
  return rational.isInteger(y) || natural.isOdd(y.radix, rational.lowestTerms(y).denominator);
}

export function throwEvenRootError(): never {
  throw new BXCError(
    'OUT_OF_RANGE',
    'This power is an even root of a negative number, so it has no real value. For an odd root, write the exponent as a fraction, such as 1/3.',
  );
}

/** The sign of a negative number to this power, which is real only if the denominator is odd. */
export function signOfPower(y: Rational): -1 | 1 {
  if (rational.isInteger(y)) return rational.isOdd(y) ? -1 : 1;
  if (!hasOddDenominator(y)) throwEvenRootError();
  return natural.isOdd(y.radix, rational.lowestTerms(y).numerator) ? -1 : 1;
}

/** x^|y|, for a ball x that is positive unless y is whole. */
export function raise(ctx: PrecisionContext, x: Ball, { value, p, q }: Exponent): Ball {
  if (q === 1 ? Number.isSafeInteger(p) : Math.max(p, q) <= MAX_SIMPLE_TERM) {
    return wholePower(ctx, root(ctx.withExtraBits(Math.log2(p)), x, q), p);
  }
  return pow(ctx, x, negateIfNegative(ctx.withExtraBits(30).from(value), value.sign));
}

function withSign(enclosure: Enclosure, sign: number): Enclosure {
  if (sign > 0) return enclosure;
  const { enclose, above, below, exactly } = enclosure;
  return {
    ...enclosure,
    enclose: (ctx: PrecisionContext): Ball => negateIfNegative(enclose(ctx), -1),
    above: below && rational.negate(below),
    below: above && rational.negate(above),
    exactly: exactly && ((): Rational => rational.negate(exactly())),
  };
}

/** x^y, for x > 0 that is not 1. */
function enclosePower(x: Rational, y: Exponent, comparedToOne: number): Enclosure {
  const enclose = (ctx: PrecisionContext): Ball => {
    // A power multiplies the relative error of x by y, which costs log₂ y bits. The extra bits are capped, so that a
    // huge y does not slow the first attempt.
    const extraBits = Math.min(Math.max(0, rational.binaryLogarithm(y.value)), 64 + 2 * ctx.bits);
    const highPrecision = ctx.withExtraBits(extraBits + 8);
    const base = y.value.sign > 0 ? x : rational.ratioOf(rational.fromSafeInteger(x.radix, 1), x);
    return raise(highPrecision, highPrecision.from(base), y);
  };
  return { enclose, ...besideOne(x, comparedToOne) };
}

/**
 * x^(p/q) is rational if and only if x is a qth power. A long rational power is also returned as an enclosure. Rounding
 * that still ends: a power on a rounding boundary fits in the requested digits, so repeated squaring finds it exactly.
 */
export function powerOutcome(x: Rational, y: Rational): Outcome {
  const { radix } = x;
  const one = rational.fromSafeInteger(radix, 1);
  if (y.sign === 0) return one;
  if (x.sign === 0 && y.sign < 0) throw divisionByZero();
  if (x.sign === 0) return x;
  const sign = x.sign < 0 ? signOfPower(y) : 1;
  const absoluteBase = x.sign < 0 ? rational.negate(x) : x;
  const comparedToOne = rational.compare(absoluteBase, one) * y.sign;
  if (comparedToOne === 0) return rational.fromSafeInteger(radix, sign);

  const exponent = exponentOf(y);
  const rationalRoot = exactRoot(absoluteBase, exponent.q);
  if (!rationalRoot) return withSign(enclosePower(absoluteBase, exponent, comparedToOne), sign);
  const count = rational.multiply(y, rational.fromSafeInteger(radix, exponent.q));
  const wholeExponent = exponentOf(count);
  const exactly = (): Rational => rational.power(rationalRoot, y.sign * wholeExponent.p);
  const limbs = rationalRoot.magnitude.length + Math.abs(rationalRoot.exponent) + rationalRoot.denominator.length - 1;
  if (wholeExponent.p > 1 && wholeExponent.p * limbs > SHORT_POWER_LIMBS) {
    const exactLength = rational.powerLength(rationalRoot, y.sign * wholeExponent.p);
    return withSign({ ...enclosePower(rationalRoot, wholeExponent, comparedToOne), exactly, exactLength }, sign);
  }
  return sign < 0 ? rational.negate(exactly()) : exactly();
}

export function zeroDegreeError(): BXCError {
  return new BXCError('OUT_OF_RANGE', 'There is no root of degree 0.');
}

export function rootExponent(n: Rational): Rational {
  if (n.sign === 0) throw zeroDegreeError();
  return rational.divide(rational.fromSafeInteger(n.radix, 1), n);
}
