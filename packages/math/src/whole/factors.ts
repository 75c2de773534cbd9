import { BXCError, BXCNumber, type BXCValue } from '@bxc/arithmetic';
import { checkLength } from '@bxc/arithmetic/limits';
import { wholeNumber } from '@bxc/arithmetic/rational';
import { Effort, type EffortOptions } from '../factoring/effort.ts';
import { factorise } from '../factoring/factorise.ts';
import { orderOf } from '../factoring/order.ts';
import { wholeAtLeast } from './arguments.ts';
import { digitCount } from './digits.ts';

/** Each is an object, so more would fill the heap. */
const MAX_DIVISORS = 2_000_000;

function factorsOf(n: BXCNumber, options: unknown): [prime: BXCNumber, exponent: number][] {
  return factorise(n.toBigInt(), n.base, new Effort(options)).map(([prime, exponent]) => [
    BXCNumber.from(prime, n.base),
    exponent,
  ]);
}

/**
 * The primes of n ≥ 1 with their exponents, in rising order. Past a fixed amount of work it throws `LIMIT_EXCEEDED`.
 * @example factor(360) // [[2, 3], [3, 2], [5, 1]]
 */
export function factor(n: BXCValue, options?: EffortOptions): [prime: BXCNumber, exponent: number][] {
  return factorsOf(wholeAtLeast(1, n, 'The argument of factor'), options);
}

/** Every divisor of n ≥ 1, in rising order. */
export function divisors(n: BXCValue, options?: EffortOptions): BXCNumber[] {
  const number = wholeAtLeast(1, n, 'The argument of divisors');
  const factors = factorsOf(number, options);
  const count = factors.reduce((product: number, [, exponent]) => product * (exponent + 1), 1);
  if (count > MAX_DIVISORS) {
    throw new BXCError(
      'LIMIT_EXCEEDED',
      `This number has ${count.toLocaleString('en-US')} divisors, and the limit is 2 million. Use its factors.`,
    );
  }
  checkLength((count * digitCount(number)) / 2);
  const list = [BXCNumber.from(1, number.base)];
  for (const [prime, exponent] of factors) {
    for (let at = 0, end = list.length * exponent; at < end; at++) list.push(list[at].multiply(prime));
  }
  return list.sort(BXCNumber.compare);
}

/** Euler's φ: how many numbers from 1 to n share no factor with n. */
export function totient(n: BXCValue, options?: EffortOptions): BXCNumber {
  const number = wholeAtLeast(1, n, 'The argument of totient');
  return factorsOf(number, options).reduce(
    (count: BXCNumber, [prime]) => count.subtract(count.quotient(prime)),
    number,
  );
}

/** The least k ≥ 1 for which a^k is 1 modulo m. */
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

/** The x for which a × x is 1 modulo m. */
export function modInverse(a: BXCValue, m: BXCValue): BXCNumber {
  const number = wholeNumber(a, 'An argument of modInverse');
  return number.modPow(-1, wholeNumber(m, 'The modulus of modInverse', number.base));
}
