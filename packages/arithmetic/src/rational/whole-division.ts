// Division with a whole quotient, and what is built on it: remainders, gcd, lcm and modular powers.
import { BXCError, divisionByZero } from '../errors.ts';
import { checkLength } from '../limits.ts';
import { subtract as subtractNaturals } from '../natural/add.ts';
import { divide as divideNaturals, floorQuotient, remainder as naturalRemainder } from '../natural/divide/index.ts';
import { modularInverse, gcd as naturalGcd } from '../natural/gcd/index.ts';
import { modularPower } from '../natural/modular/power.ts';
import { multiply as multiplyNaturals } from '../natural/multiply/index.ts';
import { type Natural, shiftLimbs } from '../natural/natural.ts';
import { add, cancel, multiply, subtract } from './arithmetic.ts';
import { divide, ratioOf } from './divide.ts';
import {
  fromNatural,
  isInteger,
  makeRational,
  type Rational,
  signProduct,
  terminates,
  wholeMagnitude,
  withSign,
} from './rational.ts';
import { scaledFloor } from './round.ts';

const estimateWholeLimbs = (x: Rational): number => x.magnitude.length + x.exponent - x.denominator.length;

/** Throws if y is zero, or if the quotient would certainly exceed the limit on digits. */
function checkQuotient(x: Rational, y: Rational): void {
  if (y.sign === 0) throw divisionByZero();
  checkLength((estimateWholeLimbs(x) - estimateWholeLimbs(y) - 2) * x.radix.digitsPerLimb);
}

/** Returns the quotient, truncated towards zero. */
export function quotient(x: Rational, y: Rational): Rational {
  checkQuotient(x, y);
  const { radix } = x;
  const sign = signProduct(x.sign, y.sign);
  if (!terminates(x) || !terminates(y)) return fromNatural(radix, scaledFloor(ratioOf(x, y), 0).floor, sign);
  return fromNatural(
    radix,
    floorQuotient(radix, shiftLimbs(x.magnitude, x.exponent - y.exponent), y.magnitude).floor,
    sign,
  );
}

/** Returns the quotient, truncated towards zero, and the remainder, which has the sign of x. */
export function divideWhole(x: Rational, y: Rational): [quotient: Rational, remainder: Rational] {
  if (!terminates(x) || !terminates(y)) {
    const whole = quotient(x, y);
    return [whole, subtract(x, multiply(whole, y))];
  }
  checkQuotient(x, y);
  const { radix } = x;
  const [a, b, exponent] = aligned(x, y);
  const division = divideNaturals(radix, a, b);
  return [
    fromNatural(radix, division.quotient, signProduct(x.sign, y.sign)),
    makeRational(radix, x.sign, division.remainder, exponent),
  ];
}

export function remainder(x: Rational, y: Rational): Rational {
  if (!terminates(x) || !terminates(y)) return divideWhole(x, y)[1];
  checkQuotient(x, y);
  const exponent = Math.min(x.exponent, y.exponent);
  const a = shiftLimbs(x.magnitude, x.exponent - exponent);
  const remaining = naturalRemainder(x.radix, a, shiftLimbs(y.magnitude, y.exponent - exponent));
  return makeRational(x.radix, x.sign, remaining, exponent);
}

/** Returns both magnitudes scaled to the lower of the two exponents, and that exponent. */
function aligned(x: Rational, y: Rational): [x: Natural, y: Natural, exponent: number] {
  const exponent = Math.min(x.exponent, y.exponent);
  return [shiftLimbs(x.magnitude, x.exponent - exponent), shiftLimbs(y.magnitude, y.exponent - exponent), exponent];
}

/** The remainder that has the sign of y. */
export function modulo(x: Rational, y: Rational): Rational {
  const remaining = remainder(x, y);
  return remaining.sign * y.sign < 0 ? add(remaining, y) : remaining;
}

/** The largest value of which both are whole multiples: the numerators' gcd over the denominators' lcm. */
export function gcd(x: Rational, y: Rational): Rational {
  const { radix } = x;
  const [a, b, exponent] = aligned(x, y);
  const [xCofactor] = cancel(radix, x.denominator, y.denominator);
  return makeRational(radix, 1, naturalGcd(radix, a, b), exponent, multiplyNaturals(radix, xCofactor, y.denominator));
}

export function lcm(x: Rational, y: Rational): Rational {
  return x.sign === 0 ? x : withSign(multiply(divide(x, gcd(x, y)), y), 1);
}

/** x^exponent modulo `modulus`, with the sign of the modulus. A negative exponent takes the inverse. */
export function modPow(x: Rational, exponent: Rational, modulus: Rational): Rational {
  if (![x, exponent, modulus].every(isInteger)) {
    throw new BXCError('INVALID_ARGUMENT', 'modPow takes whole numbers only. Round the fraction first.');
  }
  if (modulus.sign === 0) throw divisionByZero();
  const { radix } = x;
  const absModulus = wholeMagnitude(modulus);
  const residue = wholeMagnitude(modulo(x, withSign(modulus, 1)));
  const start = exponent.sign < 0 ? modularInverse(radix, residue, absModulus) : residue;
  if (!start) {
    throw new BXCError(
      'INVALID_ARGUMENT',
      'This number shares a factor with the modulus, so it has no modular inverse and no negative power.',
    );
  }
  const result = modularPower(radix, start, wholeMagnitude(exponent), absModulus);
  if (modulus.sign > 0 || result.length === 0) return fromNatural(radix, result);
  return fromNatural(radix, subtractNaturals(radix, absModulus, result), -1);
}
