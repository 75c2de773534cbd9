// The Baillie–PSW test, with the extra strong Lucas test (Baillie and Wagstaff 1980; Grantham 2001). No composite number
// is known to pass it, and none below 2^64 does.
import { BXCError, BXCNumber, type BXCValue } from '@bxc/arithmetic';
import { type Natural, natural, naturalToDigits, type Radix, radixOf, rebase } from '@bxc/arithmetic/natural';
import { numberOf, rational, rationalOf, wholeNumber } from '@bxc/arithmetic/rational';
import { primesUpTo } from './sieve.ts';

const TRIAL_LIMIT = 1000;
const TRIAL_PRIMES: Uint32Array = /* @__PURE__ */ primesUpTo(TRIAL_LIMIT);
/** This is below every limb base, so that a remainder takes one pass. */
const MAX_SIEVING_PRIME = 2 ** 20;
/**
 * A square has no Lucas parameter, and almost every other number has one below this. So a search that reaches this
 * parameter tests whether the number is a square.
 */
const SQUARE_TEST_PARAMETER = 20;

/** The Jacobi symbol (a/n) for an odd n, by quadratic reciprocity. */
function jacobi(a: number, n: number): number {
  let [numerator, denominator, sign] = [a % n, n, 1];
  while (numerator !== 0) {
    for (; numerator % 2 === 0; numerator /= 2) if (denominator % 8 === 3 || denominator % 8 === 5) sign = -sign;
    if (numerator % 4 === 3 && denominator % 4 === 3) sign = -sign;
    [numerator, denominator] = [denominator % numerator, numerator];
  }
  return denominator === 1 ? sign : 0;
}

/** x = odd × 2^twos, in base 2. */
function splitTwos(binary: Radix, x: Natural): { odd: Natural; twos: number } {
  const twos = natural.lowZeroDigits(binary, x);
  return { odd: natural.shiftDigits(binary, x, -twos), twos };
}

function isStrongProbablePrime(binary: Radix, n: Natural): boolean {
  const minusOne = natural.subtract(binary, n, natural.ONE);
  const { odd, twos } = splitTwos(binary, minusOne);
  let power = natural.modularPower(binary, natural.fromSafeInteger(binary, 2), odd, n);
  if (natural.isOne(power)) return true;
  const divide = natural.prepareDivision(binary, n, n.length + 1);
  for (let i = 1; i < twos && natural.compare(power, minusOne) !== 0; i++) {
    power = divide(natural.multiply(binary, power, power)).remainder;
  }
  return natural.compare(power, minusOne) === 0;
}

/** The least P from 3 whose discriminant P² − 4 has the symbol −1, or undefined if the search shows n to be composite. */
function lucasParameter(binary: Radix, n: Natural): number | undefined {
  for (let p = 3; ; p++) {
    const discriminant = p * p - 4;
    // The symbol (D/n) depends only on n modulo 4D.
    const remainder = natural.remainder(binary, n, natural.fromSafeInteger(binary, 4 * discriminant));
    const symbol = jacobi(discriminant, natural.approximate(binary, remainder));
    if (symbol < 0) return p;
    if (symbol === 0 || (p === SQUARE_TEST_PARAMETER && natural.sqrt(binary, n).exact)) return undefined;
  }
}

/** With Q = 1, the Lucas sequence has V(2k) = V(k)² − 2 and V(2k + 1) = V(k) V(k + 1) − P. */
function isLucasProbablePrime(binary: Radix, n: Natural): boolean {
  const parameter = lucasParameter(binary, n);
  if (parameter === undefined) return false;
  const [two, p] = [2, parameter].map((value: number): Natural => natural.fromSafeInteger(binary, value));
  const divide = natural.prepareDivision(binary, n, n.length + 1);
  const step = (a: Natural, b: Natural, subtrahend: Natural): Natural => {
    const product = divide(natural.multiply(binary, a, b)).remainder;
    return natural.subtract(
      binary,
      natural.compare(product, subtrahend) < 0 ? natural.add(binary, product, n) : product,
      subtrahend,
    );
  };
  const { odd, twos } = splitTwos(binary, natural.add(binary, n, natural.ONE));
  let [v, next] = [two, p];
  for (const bit of naturalToDigits(binary, odd)) {
    [v, next] = bit === 1 ? [step(v, next, p), step(next, next, two)] : [step(v, v, two), step(v, next, p)];
  }
  // U(k) is 0 just when 2 V(k + 1) = P V(k).
  const isSame = (a: Natural, b: Natural): boolean => natural.compare(a, b) === 0;
  if (isSame(v, two) && isSame(next, p)) return true;
  if (isSame(natural.add(binary, v, two), n) && isSame(natural.add(binary, next, p), n)) return true;
  for (let i = 0; i < twos - 1; i++, v = step(v, v, two)) if (v.length === 0) return true;
  return false;
}

function passesBailliePsw(radix: Radix, n: Natural): boolean {
  const value = n.length > 2 ? Number.POSITIVE_INFINITY : natural.approximate(radix, n);
  for (const prime of TRIAL_PRIMES) {
    if (prime * prime > value) return value > 1;
    if ((n.length > 2 ? natural.remainderByLimb(radix, n, prime) : value % prime) === 0) return false;
  }
  const binary = radixOf(2);
  const bits = rebase(n, radix, binary);
  return isStrongProbablePrime(binary, bits) && isLucasProbablePrime(binary, bits);
}

/**
 * Returns whether a whole number is prime, by the Baillie–PSW test. The test is proved correct below 2^64, and no
 * exception is known above that.
 *
 * @throws {BXCError} `INVALID_ARGUMENT` unless n is a whole number.
 * @example
 * isPrime(97); // → true
 */
export function isPrime(n: BXCValue): boolean {
  const x = rationalOf(wholeNumber(n, 'The argument of isPrime'));
  return x.sign > 0 && x.exponent === 0 && passesBailliePsw(x.radix, x.magnitude);
}

/** Marks which of the `width` numbers from `start` are divisible by one of the primes. */
function sieveFrom(radix: Radix, start: Natural, primes: Uint32Array, width: number): Uint8Array {
  const hasFactor = new Uint8Array(width);
  for (const prime of primes) {
    for (let i = (prime - natural.remainderByLimb(radix, start, prime)) % prime; i < width; i += prime)
      hasFactor[i] = 1;
  }
  return hasFactor;
}

/** The first prime from `first` on, upwards or downwards. There must be one. */
function searchFrom(first: BXCNumber, step: 1 | -1): BXCNumber {
  const { radix, magnitude, exponent } = rationalOf(first);
  const length = magnitude.length + exponent;
  // A longer number costs more to test, so it is sieved with more primes. A number of three limbs is far above those
  // primes, so none of them is marked as its own multiple.
  const primes = primesUpTo(length < 3 ? 0 : Math.min(MAX_SIEVING_PRIME, 16 * length ** 2));
  const width = length < 3 ? 1 : 32 * length;
  for (let windowStart = first; ; windowStart = windowStart.add(step * width)) {
    const start = rational.wholeMagnitude(rationalOf(step > 0 ? windowStart : windowStart.subtract(width - 1)));
    const hasFactor = sieveFrom(radix, start, primes, width);
    for (let i = step > 0 ? 0 : width - 1; i >= 0 && i < width; i += step) {
      const candidate = hasFactor[i] ? undefined : natural.add(radix, start, natural.fromSafeInteger(radix, i));
      if (candidate && passesBailliePsw(radix, candidate)) return numberOf(rational.fromNatural(radix, candidate));
    }
  }
}

/**
 * Returns the smallest prime above x, in the base of x.
 *
 * @example
 * nextPrime(100); // → 101
 */
export function nextPrime(x: BXCValue): BXCNumber {
  return searchFrom(BXCNumber.max(BXCNumber.from(x).floor(), 1).add(1), 1);
}

/**
 * Returns the largest prime below x, in the base of x.
 *
 * @throws {BXCError} `OUT_OF_RANGE` unless x is above 2.
 * @example
 * previousPrime(100); // → 97
 */
export function previousPrime(x: BXCValue): BXCNumber {
  const first = BXCNumber.from(x).ceil().subtract(1);
  if (first.lessThan(2)) throw new BXCError('OUT_OF_RANGE', 'There is no prime below 2.');
  return searchFrom(first, -1);
}
