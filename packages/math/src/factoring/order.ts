// The multiplicative order of a modulo m. Modulo a prime p the order divides p − 1, so it is found by dividing primes
// out of p − 1 for as long as the power of a stays 1. If that power is 1 modulo p^j but not p^(j+1), the order modulo
// p^k is p^(k−j) times as large. The order modulo m is the least common multiple over its prime powers.
import { BXCNumber } from '@bxc/arithmetic';
import type { Effort } from './effort.ts';
import { factorise, factoriseSmall } from './factorise.ts';
import { bitLength, gcd, removeFactor } from './integers.ts';

/** Below this, a product of two residues is exact in a double. */
export const SMALL_MODULUS = 2 ** 26;
/** With a longer modulus, trying the powers one by one is too slow. */
const MAX_SEARCHED_BITS = 40_000;

function smallPower(x: number, exponent: number, modulus: number): number {
  let result = 1;
  for (let square = x, remaining = exponent; remaining > 0; remaining >>= 1) {
    if (remaining & 1) result = result * square - Math.floor((result * square) / modulus) * modulus;
    square = square * square - Math.floor((square * square) / modulus) * modulus;
  }
  return result;
}

/** Returns the order of a modulo m, for coprime a < m < SMALL_MODULUS. */
export function smallOrder(a: number, m: number): number {
  let order = 1;
  for (const [prime, exponent] of factoriseSmall(m)) {
    const residue = a % prime;
    let localOrder = prime - 1;
    for (const [factor] of factoriseSmall(localOrder)) {
      while (localOrder % factor === 0 && smallPower(residue, localOrder / factor, prime) === 1)
        localOrder = (localOrder / factor) | 0;
    }
    const power = prime ** exponent;
    while (exponent > 1 && smallPower(a % power, localOrder, power) !== 1) localOrder *= prime;
    let commonDivisor = order;
    for (let other = localOrder; other > 0; ) [commonDivisor, other] = [other, commonDivisor % other];
    order = ((order / commonDivisor) * localOrder) | 0;
  }
  return order;
}

const power = (a: bigint, exponent: bigint, modulus: bigint): bigint =>
  BXCNumber.from(a, 16).modPow(exponent, modulus).toBigInt();

function primePowerOrder(a: bigint, prime: bigint, exponent: number, base: number, effort: Effort): bigint {
  // For powers of 2, the rule above holds only from the modulus 4 on, so this starts with the order modulo 4.
  let order = prime === 2n && exponent > 1 && a % 4n === 3n ? 2n : prime - 1n;
  for (const [factor] of factorise(prime - 1n, base, effort)) {
    while (order % factor === 0n && power(a, order / factor, prime) === 1n) order /= factor;
  }
  for (let testedExponent = 1; testedExponent < exponent; ) {
    testedExponent = Math.min(exponent, 2 * testedExponent);
    const powerMinusOne = power(a, order, prime ** BigInt(testedExponent)) - 1n;
    if (powerMinusOne !== 0n) return order * prime ** BigInt(exponent - removeFactor(powerMinusOne, prime)[1]);
  }
  return order;
}

/**
 * Tries the first powers one by one. A modulus such as a^k − 1 may be too hard to factor although the order is small.
 */
function shortOrder(a: bigint, m: bigint): bigint | undefined {
  const bits = bitLength(m);
  if (bits <= 64 || bits > MAX_SEARCHED_BITS || a >= 2n ** 32n) return undefined;
  for (let order = 1, residue = a; order <= 1000 + 2 * bits; order++, residue = (residue * a) % m)
    if (residue === 1n) return BigInt(order);
  return undefined;
}

/** Returns the order of a modulo m, for coprime a < m. */
export function orderOf(a: bigint, m: bigint, base: number, effort: Effort): bigint {
  if (m < SMALL_MODULUS) return BigInt(smallOrder(Number(a), Number(m)));
  return shortOrder(a, m) ?? orderByFactors(a, m, base, effort);
}

/**
 * Returns the order of a modulo m, for coprime a and m. If the effort runs out, the error writes its numbers in `base`.
 */
export function orderByFactors(a: bigint, m: bigint, base: number, effort: Effort): bigint {
  return factorise(m, base, effort).reduce((order: bigint, [prime, exponent]): bigint => {
    const localOrder = primePowerOrder(a, prime, exponent, base, effort);
    return (order / gcd(order, localOrder)) * localOrder;
  }, 1n);
}
