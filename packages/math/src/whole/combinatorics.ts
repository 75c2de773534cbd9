// Factorials, binomial coefficients and permutations.
import { BXCError, BXCNumber, type BXCValue } from '@bxc/arithmetic';
import { checkLength } from '@bxc/arithmetic/limits';
import { type Natural, natural, type Radix, radixOf } from '@bxc/arithmetic/natural';
import { numberOf, rational, rationalOf, wholeNumber } from '@bxc/arithmetic/rational';
import { primesUpTo } from './sieve.ts';

/** How many of a binomial's factors are held at once. */
const BLOCK_FACTORS = 2 ** 20;

/** Multiplies as a balanced tree, so that long products are few. */
function productOf(radix: Radix, factors: readonly Natural[], start = 0, end: number = factors.length): Natural {
  if (end - start < 2) return start < end ? factors[start] : natural.ONE;
  const middle = (start + end) >> 1;
  return natural.multiply(radix, productOf(radix, factors, start, middle), productOf(radix, factors, middle, end));
}

/** The product of safe integers, which are first multiplied as far as a double holds them. */
function productOfSmall(radix: Radix, factors: Iterable<number>): Natural {
  const partialProducts: Natural[] = [];
  let partialProduct = 1;
  for (const factor of factors) {
    if (partialProduct * factor > Number.MAX_SAFE_INTEGER) {
      partialProducts.push(natural.fromSafeInteger(radix, partialProduct));
      partialProduct = 1;
    }
    partialProduct *= factor;
  }
  partialProducts.push(natural.fromSafeInteger(radix, partialProduct));
  return productOf(radix, partialProducts);
}

/** Legendre's formula: how often a prime divides n!. */
function timesInFactorial(n: number, prime: number): number {
  return n < prime ? 0 : Math.floor(n / prime) + timesInFactorial(Math.floor(n / prime), prime);
}

/**
 * Builds n! from its prime factors, one bit of their exponents at a time, so that most of the work is squaring (Borwein
 * 1985).
 */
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

/** Just under log₂ n!, for n ≥ 1, by Stirling's formula. */
function factorialBits(n: number): number {
  return n * (Math.log2(n) - Math.LOG2E) + Math.log2(2 * Math.PI * n) / 2;
}

/**
 * Returns n!, in the base of n.
 *
 * @throws {BXCError} `INVALID_ARGUMENT` unless n is a whole number. `OUT_OF_RANGE` if n is negative. `LIMIT_EXCEEDED`
 * if the result would have over 100 million digits.
 * @example
 * factorial(20); // → 2432902008176640000
 */
export function factorial(n: BXCValue): BXCNumber {
  const number = wholeNumber(n, 'The argument of factorial');
  if (number.sign < 0) throw new BXCError('OUT_OF_RANGE', 'A negative number has no factorial.');
  const count = number.toNumber();
  if (count > 2) checkLength(factorialBits(count) / Math.log2(number.base));
  const radix = radixOf(number.base);
  return numberOf(rational.fromNatural(radix, factorialOf(radix, count)));
}

/**
 * Returns n choose k as the product n(n − 1)…(n − k + 1). The primes of k! are divided out of the factors first, so
 * that no long number is divided.
 */
function cancelledProduct(radix: Radix, n: number, k: number): Natural {
  const primes = primesUpTo(k);
  const toCancel = primes.map((prime: number): number => timesInFactorial(k, prime));
  const blocks: Natural[] = [];
  for (let done = 0; done < k; done += BLOCK_FACTORS) {
    const first = n - done;
    const factors = new Float64Array(Math.min(BLOCK_FACTORS, k - done)).map(
      (_: number, i: number): number => first - i,
    );
    primes.forEach((prime: number, p: number): void => {
      for (let i = toCancel[p] > 0 ? first % prime : BLOCK_FACTORS; i < factors.length && toCancel[p] > 0; i += prime) {
        for (; toCancel[p] > 0 && factors[i] % prime === 0; toCancel[p]--) factors[i] /= prime;
      }
    });
    blocks.push(productOfSmall(radix, factors));
  }
  return productOf(radix, blocks);
}

/**
 * A close lower bound on log₂ of n choose k, for 0 < k ≤ n ÷ 2: the entropy bound minus its largest possible excess.
 */
function binomialBits(n: BXCNumber, k: number): number {
  if (!Number.isFinite(k)) return k;
  const ratioBits = rational.binaryLogarithm(rationalOf(n)) - Math.log2(k);
  const ratio = 2 ** -ratioBits;
  const complementBits = ratio < 1e-15 ? Math.LOG2E : (-Math.log1p(-ratio) * Math.LOG2E * (1 - ratio)) / ratio;
  return k * (ratioBits + complementBits) - Math.log2(8 * k) / 2;
}

/** Requires 0 < k ≤ n ÷ 2. */
function choose(n: BXCNumber, k: number): BXCNumber {
  const upperIndex = rationalOf(n);
  const { radix } = upperIndex;
  checkLength(binomialBits(n, k) / Math.log2(radix.base));
  if (Number.isSafeInteger(n.toNumber()))
    return numberOf(rational.fromNatural(radix, cancelledProduct(radix, n.toNumber(), k)));
  const whole = rational.wholeMagnitude(upperIndex);
  const factors = Array.from(
    { length: k },
    (_: unknown, i: number): Natural => natural.subtract(radix, whole, natural.fromSafeInteger(radix, i)),
  );
  return numberOf(
    rational.fromNatural(radix, natural.quotient(radix, productOf(radix, factors), factorialOf(radix, k))),
  );
}

/**
 * Returns the number of ways to choose k of n things, in the base of n. It is n(n − 1)…(n − k + 1) ÷ k!, which also
 * defines it for a negative n. It is 0 for a negative k.
 *
 * @throws {BXCError} `INVALID_ARGUMENT` unless n and k are whole numbers. `LIMIT_EXCEEDED` if the result would have
 * over 100 million digits.
 * @example
 * binomial(52, 5); // → 2598960
 */
export function binomial(n: BXCValue, k: BXCValue): BXCNumber {
  const upperIndex = wholeNumber(n, 'An argument of binomial');
  const count = wholeNumber(k, 'An argument of binomial', upperIndex.base);
  if (upperIndex.sign < 0 && count.sign >= 0) {
    const absoluteValue = binomial(count.subtract(upperIndex).subtract(1), count);
    return rational.isOdd(rationalOf(count)) ? absoluteValue.negate() : absoluteValue;
  }
  const smallerCount = BXCNumber.min(count, upperIndex.subtract(count));
  return smallerCount.sign > 0
    ? choose(upperIndex, smallerCount.toNumber())
    : BXCNumber.from(smallerCount.sign + 1, upperIndex.base);
}

/** The ways to arrange k of n things: n(n − 1)…(n − k + 1). */
export function permutations(n: BXCNumber, k: BXCNumber): BXCNumber {
  const upperIndex = n.sign < 0 ? k.subtract(n).subtract(1) : n;
  const smallerCount = BXCNumber.min(k, upperIndex.subtract(k));
  if (smallerCount.sign < 0) return BXCNumber.from(0, n.base);
  // The product's length is checked first. Otherwise the error would state one factor's length, after computing the
  // other.
  const choiceBits = smallerCount.sign > 0 ? binomialBits(upperIndex, smallerCount.toNumber()) : 0;
  if (k.sign > 0) checkLength((choiceBits + factorialBits(k.toNumber())) / Math.log2(n.base));
  return binomial(n, k).multiply(factorial(k));
}
