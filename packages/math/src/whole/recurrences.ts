// Numbers and fractions that each come of the two before.
import { BXCError, BXCNumber, type BXCValue } from '@bxc/arithmetic';
import { checkLength, checkList } from '@bxc/arithmetic/limits';
import { rationalOf, wholeNumber } from '@bxc/arithmetic/rational';
import { wholeAtLeast } from './arguments.ts';
import { integerRoot } from './roots.ts';

const GOLDEN_RATIO = 1.618033988749895;
/** For a period, whose length is not known beforehand: its terms, and those times the limbs of n. */
const MAX_PERIOD_TERMS = 2_000_000;
const MAX_PERIOD_LIMBS = 100_000_000;

/** F(k) and F(k − 1). Doubling k takes two squares: F(2k − 1) is their sum, and F(2k + 1) is 4F(k)² − F(k − 1)² ± 2. */
function fibonacciPair(k: number, base: number): [BXCNumber, BXCNumber] {
  if (k === 0) return [BXCNumber.from(0, base), BXCNumber.from(1, base)];
  const half = Math.floor(k / 2);
  const [high, low] = fibonacciPair(half, base).map((x: BXCNumber) => x.multiply(x));
  const below = high.add(low);
  const above = high
    .multiply(4)
    .subtract(low)
    .add(half % 2 === 0 ? 2 : -2);
  return k % 2 === 0 ? [above.subtract(below), below] : [above, above.subtract(below)];
}

/** The nth Fibonacci number, where the 0th is 0 and the first is 1. n may be negative. */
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
  for (const given of terms) {
    if (pairs) {
      const [p, q, pBefore, qBefore] = pairs;
      const term = wholeAtLeast(1, given, 'A term after the first', p.base);
      pairs = [p.multiply(term).add(pBefore), q.multiply(term).add(qBefore), p, q];
    } else {
      const whole = wholeNumber(given, 'The first term');
      pairs = [whole, ...[1, 1, 0].map((value: number) => BXCNumber.from(value, whole.base))];
    }
    yield pairs[0].divide(pairs[1]);
  }
}

/**
 * The value of a continued fraction up to each of its terms, which may be without end.
 * @example [...convergents([3, 7, 16])] // 3, 22/7, 355/113
 */
export function convergents(terms: Iterable<BXCValue>): IterableIterator<BXCNumber> {
  return convergentsOf(checkList(terms));
}

/** The continued fraction of √n: its first term, and those that then repeat, of which a square has none. */
export function sqrtContinuedFraction(n: BXCValue): { whole: BXCNumber; period: BXCNumber[] } {
  const number = wholeAtLeast(0, n, 'The argument of sqrtContinuedFraction');
  const whole = integerRoot(number);
  const period: BXCNumber[] = [];
  const { magnitude, exponent } = rationalOf(number);
  const maxTerms = Math.min(MAX_PERIOD_TERMS, Math.ceil(MAX_PERIOD_LIMBS / (magnitude.length + exponent)));
  // What is left is (√n + offset) ÷ divisor, and the period ends where the divisor is 1.
  let [offset, divisor, before] = [whole, number.subtract(whole.multiply(whole)), BXCNumber.from(1, number.base)];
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
    [offset, divisor, before] = [next, before.add(term.multiply(offset.subtract(next))), divisor];
  }
  return { whole, period };
}
