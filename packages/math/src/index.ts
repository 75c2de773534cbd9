export type { EffortOptions } from './factoring/effort.ts';
export * from './functions/index.ts';
export type { DigitOptions } from './whole/arguments.ts';
export { binomial, factorial } from './whole/combinatorics.ts';
export { digitStream } from './whole/digit-stream.ts';
export {
  digitCount,
  digitCounts,
  digitSum,
  digits,
  fromDigits,
  isPalindrome,
  reverseDigits,
  trailingZeros,
} from './whole/digits.ts';
export { divisors, factor, modInverse, order, totient } from './whole/factors.ts';
export { bestFraction, continuedFraction } from './whole/fractions.ts';
export { period, preperiod, repetend } from './whole/periods.ts';
export { digitAt, digitsAt } from './whole/places.ts';
export { primes } from './whole/prime-range.ts';
export { isPrime, nextPrime, previousPrime } from './whole/primes.ts';
export { randomBelow } from './whole/random.ts';
export { convergents, fibonacci, sqrtContinuedFraction } from './whole/recurrences.ts';
export { integerLog, integerRoot, isSquare, perfectPower, valuation } from './whole/roots.ts';
