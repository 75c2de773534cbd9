// Multiplies powers of the base's primes together, and divides them out of a number.
import { divideByLimb } from './divide/by-limb.ts';
import { multiply } from './multiply/index.ts';
import { fromSafeInteger, lowZeroLimbs, type Natural, ONE, section, shiftLimbs } from './natural.ts';
import { power } from './power.ts';
import { type PrimePower, powersOf, type Radix } from './radix.ts';

export function productOfPowers(radix: Radix, factors: readonly PrimePower[]): Natural {
  let product = ONE;
  for (const { prime, count } of factors) {
    product = multiply(radix, product, power(radix, fromSafeInteger(radix, prime), count));
  }
  return product;
}

/**
 * Divides x > 0 by a prime of the base as many times as possible, up to `maxCount`. Let P be the largest power of the
 * prime that divides the limb size. Dividing by P equals multiplying by limb ÷ P and dropping a zero limb, so many
 * factors can be removed with a few products.
 */
export function removeFactor(
  radix: Radix,
  x: Natural,
  { prime, count: perLimb }: PrimePower,
  maxCount: number,
): { remaining: Natural; count: number } {
  if (x[0] % prime !== 0) return { remaining: x, count: 0 };
  const primePower = powersOf(prime, perLimb)[perLimb];
  const cofactor = fromSafeInteger(radix, radix.limb / primePower);
  const maxLimbs = Math.floor(maxCount / perLimb);
  let limbs = 0;
  for (let testedLimbs = 0; limbs === testedLimbs && testedLimbs < maxLimbs && x[0] % primePower === 0; ) {
    testedLimbs = Math.min(2 * testedLimbs + 1, maxLimbs);
    const low = multiply(radix, section(x, 0, testedLimbs), power(radix, cofactor, testedLimbs));
    limbs = low.length === 0 ? testedLimbs : Math.min(testedLimbs, lowZeroLimbs(low));
  }
  const remaining = shiftLimbs(multiply(radix, x, power(radix, cofactor, limbs)), -limbs);
  let count = limbs * perLimb;
  let divisor = 1;
  for (; count < maxCount && remaining[0] % (divisor * prime) === 0; count++) divisor *= prime;
  return { remaining: divideByLimb(radix, remaining, divisor).quotient, count };
}
