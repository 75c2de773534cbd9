export * from './functions/index.ts';
export { binomial, factorial } from './whole/combinatorics.ts';
export { digitAt, digitCount, digitSum, reverseDigits } from './whole/digits.ts';
export { bestFraction, continuedFraction } from './whole/fractions.ts';
export { isPrime, nextPrime } from './whole/primes.ts';
