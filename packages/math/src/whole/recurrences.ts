// Fibonacci numbers, convergents and the continued fractions of square roots, which all follow two-term recurrences.
import { BXCError, BXCNumber, type BXCValue } from '@bxc/arithmetic';
import { checkLength, checkList } from '@bxc/arithmetic/limits';
import { rationalOf, wholeNumber } from '@bxc/arithmetic/rational';
import { wholeAtLeast } from './arguments.ts';
import { integerRoot } from './roots.ts';

const GOLDEN_RATIO = 1.618033988749895;
/** Limits on the period of √n, whose length is not known beforehand: its terms, and its terms times the limbs of n. */
const MAX_PERIOD_TERMS = 2_000_000;
const MAX_PERIOD_LIMBS = 100_000_000;

/** F(k) and F(k − 1). Doubling k takes two squares: F(2k − 1) is their sum, and F(2k + 1) is 4F(k)² − F(k − 1)² ± 2. */
function fibonacciPair(k: number, base: number): [BXCNumber, BXCNumber] {
  if (k === 0) return [BXCNumber.from(0, base), BXCNumber.from(1, base)];
  const half = Math.floor(k / 2);
  const [high, low] = fibonacciPair(half, base).map((x: BXCNumber) => x.multiply(x));
  const oddBelow = high.add(low);
  const oddAbove = high
    .multiply(4)
    .subtract(low)
    .add(half % 2 === 0 ? 2 : -2);
  return k % 2 === 0 ? [oddAbove.subtract(oddBelow), oddBelow] : [oddAbove, oddAbove.subtract(oddBelow)];
}

/**
 * Returns the nth Fibonacci number, in the base of n. F(0) is 0 and F(1) is 1, and n may be negative.
 *
 * @throws {BXCError} `INVALID_ARGUMENT` unless n is a whole number. `LIMIT_EXCEEDED` if the result would have over 100
 * million digits.
 * @example
 * fibonacci(50); // → 12586269025
 */
export function fibonacci(n: BXCValue): BXCNumber {
  const index = wholeNumber(n, 'The argument of fibonacci');
  const k = Math.abs(index.toNumber());
  checkLength(((k - 2) * Math.log(GOLDEN_RATIO)) / Math.log(index.base));
  // The last doubling needs only one of the pair, and so one product.
  const half = Math.floor(k / 2);
  const [high, low] = fibonacciPair(half, index.base);
  if (k % 2 === 0) return low.multiply(2).add(high).multiply(high).multiply(index.sign);
  const twice = high.multiply(2);
  return twice
    .add(low)
    .multiply(twice.subtract(low))
    .add(half % 2 === 0 ? 2 : -2);
}

function* convergentsOf(terms: Iterable<BXCValue>): Generator<BXCNumber, void, undefined> {
  let pairs: BXCNumber[] | undefined;
  for (const rawTerm of terms) {
    if (pairs) {
      const [p, q, pBefore, qBefore] = pairs;
      const term = wholeAtLeast(1, rawTerm, 'A term after the first', p.base);
      pairs = [p.multiply(term).add(pBefore), q.multiply(term).add(qBefore), p, q];
    } else {
      const whole = wholeNumber(rawTerm, 'The first term');
      pairs = [whole, ...[1, 1, 0].map((value: number) => BXCNumber.from(value, whole.base))];
    }
    yield pairs[0].divide(pairs[1]);
  }
}

/**
 * Returns an iterator over the convergents of a continued fraction: its value up to each term. They are in the base of
 * the first term.
 *
 * @param terms The terms, which may be an endless iterable.
 * @throws {BXCError} `INVALID_ARGUMENT` if `terms` is not iterable. While iterating, `INVALID_ARGUMENT` if a term is
 * not a whole number, and `OUT_OF_RANGE` if one after the first is below 1.
 * @example
 * [...convergents([1, 2, 2])].join(' '); // → 1 1.5 1.4
 */
export function convergents(terms: Iterable<BXCValue>): IterableIterator<BXCNumber> {
  return convergentsOf(checkList(terms));
}

/**
 * Returns the continued fraction of √n as its first term, `whole`, and the terms that then repeat, `period`. They are
 * in the base of n. The period of a perfect square is empty.
 *
 * @throws {BXCError} `INVALID_ARGUMENT` unless n is a whole number. `OUT_OF_RANGE` if n is negative. `LIMIT_EXCEEDED`
 * if the period has over 2 million terms, or fewer for a long n.
 * @example
 * sqrtContinuedFraction(7).period.join(' '); // → 1 1 1 4
 */
export function sqrtContinuedFraction(n: BXCValue): { whole: BXCNumber; period: BXCNumber[] } {
  const number = wholeAtLeast(0, n, 'The argument of sqrtContinuedFraction');
  const whole = integerRoot(number);
  const period: BXCNumber[] = [];
  const { magnitude, exponent } = rationalOf(number);
  const maxTerms = Math.min(MAX_PERIOD_TERMS, Math.ceil(MAX_PERIOD_LIMBS / (magnitude.length + exponent)));
  // The complete quotient is (√n + offset) ÷ divisor, and the period ends where the divisor is 1.
  let [offset, divisor, previousDivisor] = [
    whole,
    number.subtract(whole.multiply(whole)),
    BXCNumber.from(1, number.base),
  ];
  while (!divisor.isZero()) {
    const term = whole.add(offset).quotient(divisor);
    if (period.push(term) > maxTerms) {
      throw new BXCError(
        'LIMIT_EXCEEDED',
        `The period has over ${maxTerms.toLocaleString('en-US')} terms. For its first ones, use continuedFraction on a rounded root.`,
      );
    }
    if (divisor.equals(1)) break;
    const next = term.multiply(divisor).subtract(offset);
    [offset, divisor, previousDivisor] = [next, previousDivisor.add(term.multiply(offset.subtract(next))), divisor];
  }
  return { whole, period };
}
