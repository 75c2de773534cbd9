// Converts a rational to another base, or to an ordinary fraction in lowest terms.
import { checkLength, MAX_DIGITS } from '../limits.ts';
import { productOfPowers, removeFactor } from '../natural/factor.ts';
import { multiply } from '../natural/multiply/index.ts';
import { type Natural, shiftLimbs } from '../natural/natural.ts';
import type { PrimePower, Radix } from '../natural/radix.ts';
import { rebase } from '../natural/rebase.ts';
import { binaryLogarithm } from './compare.ts';
import { fromCoprime } from './divide.ts';
import { isInteger, makeRational, type Rational, wholeMagnitude } from './rational.ts';

/** A number with this many limbs is within the limit on digits even in base 2. */
const MAX_UNCHECKED_LIMBS = MAX_DIGITS / 26;

/**
 * Returns the numerator of |x| in lowest terms. If the exponent is negative, `primes` has the factors of limb^−exponent
 * that did not cancel.
 */
function cancelExponent({ radix, magnitude, exponent }: Rational): { numerator: Natural; primes: PrimePower[] } {
  if (exponent >= 0) return { numerator: shiftLimbs(magnitude, exponent), primes: [] };
  let numerator = magnitude;
  const primes = radix.factors.map((factor: PrimePower): PrimePower => {
    const { remaining, count } = removeFactor(radix, numerator, factor, -exponent * factor.count);
    numerator = remaining;
    return { prime: factor.prime, count: -exponent * factor.count - count };
  });
  return { numerator, primes };
}

/** |x| as an ordinary fraction in lowest terms. */
export function lowestTerms(x: Rational): { numerator: Natural; denominator: Natural } {
  const { numerator, primes } = cancelExponent(x);
  return { numerator, denominator: multiply(x.radix, x.denominator, productOfPowers(x.radix, primes)) };
}

/** The same value in another radix. The only primes that move are those of the two bases, so no gcd is needed. */
export function toRadix(x: Rational, radix: Radix): Rational {
  const from = x.radix;
  if (from.base === radix.base) return x;
  if (x.sign === 0 || from.limb === radix.limb) {
    return makeRational(radix, x.sign, x.magnitude, x.exponent, x.denominator);
  }
  if (x.magnitude.length + Math.abs(x.exponent) + x.denominator.length > MAX_UNCHECKED_LIMBS) {
    checkLength(binaryLogarithm(x) / Math.log2(radix.base) - 1);
    checkLength(((x.denominator.length - 1) * Math.log2(from.limb)) / Math.log2(radix.base));
  }
  if (isInteger(x)) return makeRational(radix, x.sign, rebase(wholeMagnitude(x), from, radix), 0);
  const { numerator, primes } = cancelExponent(x);
  let bits = 0;
  for (const { prime, count } of primes) bits += count * Math.log2(prime);
  checkLength(bits / Math.log2(radix.base) - 1);
  const magnitude = rebase(numerator, from, radix);
  const denominator = rebase(x.denominator, from, radix);
  return fromCoprime({ radix, sign: x.sign, magnitude, exponent: 0, denominator }, primes);
}
