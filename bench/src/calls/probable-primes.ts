// Primes for operands, found without BXC.
import { powerModulo } from '../programs/mod-pow.ts';

const MAX_TRIAL_DIVISOR = 10_000n;

/** Trial division and Fermat's test, which are enough for pseudo-random numbers. */
export function isProbablePrime(odd: bigint): boolean {
  for (let divisor = 3n; divisor <= MAX_TRIAL_DIVISOR && divisor < odd; divisor += 2n) {
    if (odd % divisor === 0n) return false;
  }
  return powerModulo(2n, odd - 1n, odd) === 1n;
}

export function oddPrimeFrom(start: bigint): bigint {
  let prime = start | 1n;
  while (!isProbablePrime(prime)) prime += 2n;
  return prime;
}
