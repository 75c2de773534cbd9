// The public functions of factors and modular arithmetic.
import { BXCError, BXCNumber, type BXCValue } from '@bxc/arithmetic';
import { checkLength } from '@bxc/arithmetic/limits';
import { wholeNumber } from '@bxc/arithmetic/rational';
import { Effort, type EffortOptions } from '../factoring/effort.ts';
import { factorise } from '../factoring/factorise.ts';
import { orderOf } from '../factoring/order.ts';
import { wholeAtLeast } from './arguments.ts';
import { digitCount } from './digits.ts';

/** Each divisor is an object, so more would fill the heap. */
const MAX_DIVISORS = 2_000_000;

function factorsOf(n: BXCNumber, options: unknown): [prime: BXCNumber, exponent: number][] {
  return factorise(n.toBigInt(), n.base, new Effort(options)).map(([prime, exponent]) => [
    BXCNumber.from(prime, n.base),
    exponent,
  ]);
}

/**
 * Returns the prime factors of n with their exponents, in rising order. The primes are in the base of n.
 *
 * @throws {BXCError} `INVALID_ARGUMENT` if n is not a whole number or `effort` is not above 0. `OUT_OF_RANGE` if n is
 * below 1. `LIMIT_EXCEEDED` if factoring needs more work than the option `effort` allows.
 * @example
 * factor(360).map(([prime, exponent]) => `${prime}^${exponent}`).join(' '); // → 2^3 3^2 5^1
 */
export function factor(n: BXCValue, options?: EffortOptions): [prime: BXCNumber, exponent: number][] {
  return factorsOf(wholeAtLeast(1, n, 'The argument of factor'), options);
}

/**
 * Returns every positive divisor of n in rising order, in the base of n.
 *
 * @throws {BXCError} `INVALID_ARGUMENT` if n is not a whole number or `effort` is not above 0. `OUT_OF_RANGE` if n is
 * below 1. `LIMIT_EXCEEDED` if factoring needs more work than the option `effort` allows, or if the list would have
 * over 2 million divisors or 100 million digits.
 * @example
 * divisors(12).join(' '); // → 1 2 3 4 6 12
 */
export function divisors(n: BXCValue, options?: EffortOptions): BXCNumber[] {
  const number = wholeAtLeast(1, n, 'The argument of divisors');
  const factors = factorsOf(number, options);
  const count = factors.reduce((product: number, [, exponent]) => product * (exponent + 1), 1);
  if (count > MAX_DIVISORS) {
    throw new BXCError(
      'LIMIT_EXCEEDED',
      `This number has ${count.toLocaleString('en-US')} divisors, and the limit is 2 million. Use factor to get its prime factors instead.`,
    );
  }
  checkLength((count * digitCount(number)) / 2);
  const list = [BXCNumber.from(1, number.base)];
  for (const [prime, exponent] of factors) {
    for (let at = 0, end = list.length * exponent; at < end; at++) list.push(list[at].multiply(prime));
  }
  return list.sort(BXCNumber.compare);
}

/**
 * Returns Euler's φ(n), the count of numbers from 1 to n that are coprime to n. The result is in the base of n.
 *
 * @throws {BXCError} `INVALID_ARGUMENT` if n is not a whole number or `effort` is not above 0. `OUT_OF_RANGE` if n is
 * below 1. `LIMIT_EXCEEDED` if factoring needs more work than the option `effort` allows.
 * @example
 * totient(36); // → 12
 */
export function totient(n: BXCValue, options?: EffortOptions): BXCNumber {
  const number = wholeAtLeast(1, n, 'The argument of totient');
  return factorsOf(number, options).reduce(
    (count: BXCNumber, [prime]) => count.subtract(count.quotient(prime)),
    number,
  );
}

/**
 * Returns the multiplicative order of a modulo m: the least k ≥ 1 for which a^k is 1 modulo m.
 *
 * @throws {BXCError} `INVALID_ARGUMENT` unless a and m are coprime whole numbers. `OUT_OF_RANGE` if m is below 1.
 * `LIMIT_EXCEEDED` if factoring needs more work than the option `effort` allows.
 * @example
 * order(10, 7); // → 6
 */
export function order(a: BXCValue, m: BXCValue, options?: EffortOptions): bigint {
  const number = wholeNumber(a, 'An argument of order');
  const modulus = wholeAtLeast(1, m, 'The modulus of order', number.base);
  const effort = new Effort(options);
  if (number.gcd(modulus).equals(1))
    return orderOf(number.modulo(modulus).toBigInt(), modulus.toBigInt(), number.base, effort);
  throw new BXCError(
    'INVALID_ARGUMENT',
    'This number has no order: it shares a factor with the modulus, so no power of it is 1.',
  );
}

/**
 * Returns the x for which a × x is 1 modulo m, in the base of a.
 *
 * @throws {BXCError} `INVALID_ARGUMENT` unless a and m are coprime whole numbers. `DIVISION_BY_ZERO` if m is 0.
 * @example
 * modInverse(3, 7); // → 5
 * modInverse(6, 9); // → throws INVALID_ARGUMENT
 * modInverse(3, 0); // → throws DIVISION_BY_ZERO
 */
export function modInverse(a: BXCValue, m: BXCValue): BXCNumber {
  const number = wholeNumber(a, 'An argument of modInverse');
  return number.modPow(-1, wholeNumber(m, 'The modulus of modInverse', number.base));
}
