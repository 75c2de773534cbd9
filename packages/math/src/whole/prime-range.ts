// The sieve of Eratosthenes on odd numbers, a segment at a time.
import { BXCNumber, type BXCValue } from '@bxc/arithmetic';
import { nextPrime } from './primes.ts';
import { primesUpTo } from './sieve.ts';

/** Above this, generating the primes to sieve with costs more than testing each candidate. */
const MAX_SIEVED = 2 ** 48;
/** Segments start short, so that the first primes come at once, and double up to a length that fits the CPU's cache. */
const FIRST_SEGMENT_LENGTH = 2 ** 8;
const MAX_SEGMENT_LENGTH = 2 ** 17;

/** Marks the composites among `count` odd numbers from `start`. */
function sieve(isComposite: Uint8Array, count: number, start: number, sievingPrimes: Uint32Array): void {
  isComposite.fill(0, 0, count);
  for (let at = 1; at < sievingPrimes.length; at++) {
    const prime = sievingPrimes[at];
    const squareIndex = (prime * prime - start) / 2;
    if (squareIndex >= count) break;
    for (
      let i = (squareIndex >= 0 ? squareIndex : squareIndex - Math.floor(squareIndex / prime) * prime) | 0;
      i < count;
      i += prime
    )
      isComposite[i] = 1;
  }
}

function* primesBetween(first: BXCNumber, last: BXCNumber | undefined): Generator<BXCNumber, void, undefined> {
  const zero = first.multiply(0);
  const end = Math.min(MAX_SIEVED, last?.toNumber() ?? MAX_SIEVED);
  if (first.equals(2) && end >= 2) yield first;
  const isComposite = new Uint8Array(MAX_SEGMENT_LENGTH);
  const primeIndexes = new Int32Array(MAX_SEGMENT_LENGTH);
  let [sievingPrimes, sievingBound]: [Uint32Array, number] = [primesUpTo(0), 0];
  let start = 2 * Math.floor(first.toNumber() / 2) + 1;
  for (
    let segmentLength = FIRST_SEGMENT_LENGTH;
    start <= end;
    segmentLength = Math.min(MAX_SEGMENT_LENGTH, 2 * segmentLength)
  ) {
    const count = Math.min(segmentLength, Math.floor((end - start) / 2) + 1);
    if (sievingBound * sievingBound < start + 2 * count) {
      sievingBound = Math.ceil(1.25 * Math.sqrt(start + 2 * count));
      sievingPrimes = primesUpTo(sievingBound);
    }
    sieve(isComposite, count, start, sievingPrimes);
    const length = gather(isComposite, count, primeIndexes);
    for (let i = 0; i < length; i++) yield zero.add(start + 2 * primeIndexes[i]);
    start += 2 * count;
  }
  if (last?.lessThanOrEqual(MAX_SIEVED)) return;
  let prime = nextPrime(BXCNumber.max(first.subtract(1), MAX_SIEVED));
  for (; !last || prime.lessThanOrEqual(last); prime = nextPrime(prime)) yield prime;
}

/**
 * Writes the indexes of the primes to `primeIndexes`, and returns their count. It avoids a branch, which the CPU would
 * mispredict.
 */
function gather(isComposite: Uint8Array, count: number, primeIndexes: Int32Array): number {
  let length = 0;
  for (let i = 0; i < count; i++) {
    primeIndexes[length] = i;
    length += 1 - isComposite[i];
  }
  return length;
}

/**
 * Returns an iterator over the primes from `from` to `to` inclusive, in the base of `from`.
 *
 * @param to The upper limit. Without it, the iterator never ends.
 * @example
 * [...primes(89, 101)].join(' '); // → 89 97 101
 */
export function primes(from: BXCValue, to?: BXCValue): IterableIterator<BXCNumber> {
  const lowerBound = BXCNumber.from(from).ceil();
  const first = lowerBound.lessThan(2) ? BXCNumber.from(2, lowerBound.base) : lowerBound;
  return primesBetween(first, to === undefined ? to : BXCNumber.from(to, first.base).floor());
}
