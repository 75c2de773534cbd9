import { BXCError, BXCNumber, type BXCValue } from '@bxc/arithmetic';
import {
  checkLength,
  type Natural,
  natural,
  numberOf,
  type Radix,
  radixOf,
  rational,
  rationalOf,
  wholeNumber,
} from '@bxc/arithmetic/internal';
import { primesUpTo } from './sieve.ts';

/** How many of a binomial's factors are held at once. */
const BLOCK = 2 ** 20;

/** Multiplies as a balanced tree, so that long products are few. */
function productOf(radix: Radix, factors: readonly Natural[], start = 0, end: number = factors.length): Natural {
  if (end - start < 2) return start < end ? factors[start] : natural.ONE;
  const middle = (start + end) >> 1;
  return natural.multiply(radix, productOf(radix, factors, start, middle), productOf(radix, factors, middle, end));
}

/** The product of safe integers, which are first multiplied as far as a double holds them. */
function productOfSmall(radix: Radix, factors: Iterable<number>): Natural {
  const packs: Natural[] = [];
  let packed = 1;
  for (const factor of factors) {
    if (packed * factor > Number.MAX_SAFE_INTEGER) {
      packs.push(natural.fromSafeInteger(radix, packed));
      packed = 1;
    }
    packed *= factor;
  }
  packs.push(natural.fromSafeInteger(radix, packed));
  return productOf(radix, packs);
}

/** Legendre's formula: how often a prime divides n!. */
function timesInFactorial(n: number, prime: number): number {
  return n < prime ? 0 : Math.floor(n / prime) + timesInFactorial(Math.floor(n / prime), prime);
}

/** From its primes, one bit of their exponents at a time, so that most of the work is squaring (Borwein 1985). */
function factorialOf(radix: Radix, n: number): Natural {
  const primes = primesUpTo(n);
  const counts = primes.map((prime: number): number => timesInFactorial(n, prime));
  let result = natural.ONE;
  for (let bit = 31 - Math.clz32(n); bit >= 0; bit--) {
    const chosen = primes.filter((_: number, i: number): boolean => ((counts[i] >> bit) & 1) === 1);
    result = natural.multiply(radix, natural.multiply(radix, result, result), productOfSmall(radix, chosen));
  }
  return result;
}

/** n!, for a whole n from 0 up. */
export function factorial(n: BXCValue): BXCNumber {
  const number = wholeNumber(n, 'The argument of factorial');
  if (number.sign < 0) throw new BXCError('OUT_OF_RANGE', 'A negative number has no factorial.');
  const count = number.toNumber();
  // Stirling: n! > (n / e)^n.
  if (count > 2) checkLength((count * (Math.log(count) - 1)) / Math.log(number.base));
  const radix = radixOf(number.base);
  return numberOf(rational.fromNatural(radix, factorialOf(radix, count)));
}

/** The k factors from n down, with the primes of k! divided out of them beforehand, so that nothing long is divided. */
function cancelledProduct(radix: Radix, n: number, k: number): Natural {
  const primes = primesUpTo(k);
  const owed = primes.map((prime: number): number => timesInFactorial(k, prime));
  const blocks: Natural[] = [];
  for (let done = 0; done < k; done += BLOCK) {
    const first = n - done;
    const factors = new Float64Array(Math.min(BLOCK, k - done)).map((_: number, i: number): number => first - i);
    primes.forEach((prime: number, p: number): void => {
      for (let i = owed[p] > 0 ? first % prime : BLOCK; i < factors.length && owed[p] > 0; i += prime) {
        for (; owed[p] > 0 && factors[i] % prime === 0; owed[p]--) factors[i] /= prime;
      }
    });
    blocks.push(productOfSmall(radix, factors));
  }
  return productOf(radix, blocks);
}

/** For 0 < k ≤ n ÷ 2. */
function choose(n: BXCNumber, k: number): BXCNumber {
  const top = rationalOf(n);
  const { radix } = top;
  // The entropy bound, less the most by which it can be too high.
  const ratioBits = rational.binaryLogarithm(top) - Math.log2(k);
  const share = 2 ** -ratioBits;
  const restBits = share < 1e-9 ? Math.LOG2E : (-Math.log2(1 - share) * (1 - share)) / share;
  checkLength((Number.isFinite(k) ? k * (ratioBits + restBits) - Math.log2(8 * k) : k) / Math.log2(radix.base));
  if (Number.isSafeInteger(n.toNumber()))
    return numberOf(rational.fromNatural(radix, cancelledProduct(radix, n.toNumber(), k)));
  const whole = rational.wholeMagnitude(top);
  const factors = Array.from(
    { length: k },
    (_: unknown, i: number): Natural => natural.subtract(radix, whole, natural.fromSafeInteger(radix, i)),
  );
  return numberOf(
    rational.fromNatural(radix, natural.quotient(radix, productOf(radix, factors), factorialOf(radix, k))),
  );
}

/** The ways to choose k of n things: n(n − 1)…(n − k + 1) ÷ k!, which also serves a negative n. It is 0 for k < 0. */
export function binomial(n: BXCValue, k: BXCValue): BXCNumber {
  const top = wholeNumber(n, 'An argument of binomial');
  const count = wholeNumber(k, 'An argument of binomial', top.base);
  if (top.sign < 0 && count.sign >= 0) {
    const size = binomial(count.subtract(top).subtract(1), count);
    return rational.isOdd(rationalOf(count)) ? size.negate() : size;
  }
  const fewer = BXCNumber.min(count, top.subtract(count));
  return fewer.sign > 0 ? choose(top, fewer.toNumber()) : BXCNumber.from(fewer.sign + 1, top.base);
}
