export * from './functions/index.ts';
export { binomial, factorial } from './whole/combinatorics.ts';
export { digitAt, digitCount, digitSum, reverseDigits } from './whole/digits.ts';
export { bestFraction, continuedFraction } from './whole/fractions.ts';
export { isPrime, nextPrime, previousPrime } from './whole/primes.ts';
export { primes } from './whole/prime-range.ts';
export { period, preperiod, repetend } from './whole/periods.ts';
export { divisors, factor, order, totient } from './whole/factors.ts';
export type { EffortOptions } from './factoring/effort.ts';
