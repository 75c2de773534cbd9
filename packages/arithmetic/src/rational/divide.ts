// Exact division of rationals.
import { divisionByZero } from '../errors.ts';
import { checkLength, MAX_DIGITS } from '../limits.ts';
import { productOfPowers, removeFactor } from '../natural/factor.ts';
import { multiply } from '../natural/multiply/index.ts';
import type { Natural } from '../natural/natural.ts';
import type { PrimePower } from '../natural/radix.ts';
import { cancel, checkedProduct } from './arithmetic.ts';
import { makeRational, type Ratio, type Rational, signProduct } from './rational.ts';

/**
 * Normalises a ratio whose magnitude and denominator are coprime. Primes of the base move from the denominator into the
 * exponent. `morePrimes` are further factors of the denominator, which the caller has not multiplied in.
 */
export function fromCoprime(x: Ratio, morePrimes: readonly PrimePower[] = []): Rational {
  const { radix } = x;
  const maxLimbs = Math.ceil(MAX_DIGITS / radix.digitsPerLimb) + x.exponent + 1;
  let denominator: Natural = x.denominator;
  let limbs = 0;
  const counts = radix.factors.map((factor: PrimePower): number => {
    const removed = removeFactor(radix, denominator, factor, (maxLimbs + 1) * factor.count);
    const count = removed.count + (morePrimes.find(({ prime }: PrimePower) => prime === factor.prime)?.count ?? 0);
    denominator = removed.remaining;
    limbs = Math.max(limbs, Math.ceil(count / factor.count));
    return count;
  });
  if (limbs > maxLimbs) checkLength((limbs - x.exponent) * radix.digitsPerLimb);
  const complementaryPowers = radix.factors.map(({ prime, count }: PrimePower, i: number) => ({
    prime,
    count: limbs * count - counts[i],
  }));
  const nonBasePrimes = morePrimes.filter(({ prime }: PrimePower): boolean => radix.base % prime !== 0);
  const magnitude = multiply(radix, x.magnitude, productOfPowers(radix, complementaryPowers));
  denominator = checkedProduct(radix, denominator, productOfPowers(radix, nonBasePrimes));
  return makeRational(radix, x.sign, magnitude, x.exponent - limbs, denominator);
}

export function divide(x: Rational, y: Rational): Rational {
  if (y.sign === 0) throw divisionByZero();
  if (x.sign === 0) return x;
  const { radix } = x;
  const [xNumerator, yNumerator] = cancel(radix, x.magnitude, y.magnitude);
  const [xDenominator, yDenominator] = cancel(radix, x.denominator, y.denominator);
  return fromCoprime({
    radix,
    sign: signProduct(x.sign, y.sign),
    magnitude: multiply(radix, xNumerator, yDenominator),
    exponent: x.exponent - y.exponent,
    denominator: multiply(radix, yNumerator, xDenominator),
  });
}

/** Returns x ÷ y without reducing it to lowest terms. */
export function ratioOf(x: Rational, y: Rational): Ratio {
  if (y.sign === 0) throw divisionByZero();
  const { radix } = x;
  return {
    radix,
    sign: signProduct(x.sign, y.sign),
    magnitude: multiply(radix, x.magnitude, y.denominator),
    exponent: x.exponent - y.exponent,
    denominator: multiply(radix, y.magnitude, x.denominator),
  };
}
