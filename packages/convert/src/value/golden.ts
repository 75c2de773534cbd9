// Exact arithmetic in the field Q(φ), which contains the value of every base φ numeral. It relies on φ² = φ + 1.

import { BXCNumber } from '@bxc/arithmetic';
import type { Digits } from '@bxc/arithmetic/natural';

/** The number (a + bφ) ÷ d, where a, b and d are integers in base 10 and d > 0. It is rational if b is 0. */
export interface GoldenNumber {
  readonly a: BXCNumber;
  readonly b: BXCNumber;
  readonly d: BXCNumber;
}

export const PHI: number = (1 + Math.sqrt(5)) / 2;
/** The Fibonacci numbers for this many places, and their sums, are exact in a double. */
export const PLACES_IN_DOUBLE = 64;

export function golden(a: BXCNumber | number, b: BXCNumber | number = 0, d: BXCNumber | number = 1): GoldenNumber {
  return { a: BXCNumber.from(a), b: BXCNumber.from(b), d: BXCNumber.from(d) };
}

export function plus(x: GoldenNumber, y: GoldenNumber): GoldenNumber {
  const sum = (left: BXCNumber, right: BXCNumber): BXCNumber => left.multiply(y.d).add(right.multiply(x.d));
  return golden(sum(x.a, y.a), sum(x.b, y.b), x.d.multiply(y.d));
}

export function times(x: GoldenNumber, y: GoldenNumber): GoldenNumber {
  const productOfAs = x.a.multiply(y.a);
  const productOfSums = x.a.add(x.b).multiply(y.a.add(y.b));
  return golden(productOfAs.add(x.b.multiply(y.b)), productOfSums.subtract(productOfAs), x.d.multiply(y.d));
}

export const negated = ({ a, b, d }: GoldenNumber): GoldenNumber => golden(a.negate(), b.negate(), d);

/** Divides by multiplying by the divisor's conjugate, since a number times its conjugate is rational. */
export function dividedBy(x: GoldenNumber, { a, b, d }: GoldenNumber): GoldenNumber {
  const norm = a.multiply(a.add(b)).subtract(b.multiply(b));
  const scale = d.multiply(norm.sign);
  return times(x, golden(a.add(b).multiply(scale), b.negate().multiply(scale), norm.abs()));
}

export function floorOf({ a, b, d }: GoldenNumber): BXCNumber {
  const root = b.multiply(b).multiply(5).sqrt({ places: 0, rounding: 'trunc' });
  const twice = a.add(a).add(b);
  return (b.sign < 0 ? twice.subtract(root).subtract(1) : twice.add(root)).divide(d.add(d), {
    places: 0,
    rounding: 'floor',
  });
}

export function compareGolden(x: GoldenNumber, y: GoldenNumber): number {
  const difference = plus(x, negated(y));
  return difference.b.isZero() ? difference.a.sign : floorOf(difference).sign || 1;
}

/** Returns φ^n, which is F(n − 1) + F(n)φ. Repeated halving needs few distinct exponents, and `known` caches them. */
export function powerOfPhi(exponent: number, cache: Map<number, GoldenNumber> = new Map()): GoldenNumber {
  if (exponent < 2) return golden(1 - exponent, exponent);
  const half = exponent >> 1;
  const power = cache.get(exponent) ?? times(powerOfPhi(half, cache), powerOfPhi(exponent - half, cache));
  cache.set(exponent, power);
  return power;
}

/** Returns the value of base φ digits that have no point. */
export function goldenOfDigits(digits: Digits, powers: Map<number, GoldenNumber> = new Map()): GoldenNumber {
  if (digits.length <= PLACES_IN_DOUBLE) {
    let [a, b] = [0, 0];
    for (const digit of digits) [a, b] = [b + digit, a + b];
    return golden(a, b);
  }
  const lowLength = digits.length >> 1;
  const high = times(goldenOfDigits(digits.subarray(0, -lowLength), powers), powerOfPhi(lowLength, powers));
  return plus(high, goldenOfDigits(digits.subarray(-lowLength), powers));
}
