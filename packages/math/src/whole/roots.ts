// Integer roots and logarithms, perfect powers and valuations.
import { BXCError, type BXCNumber, type BXCValue } from '@bxc/arithmetic';
import { type Natural, natural, type Radix } from '@bxc/arithmetic/natural';
import { lowestPlace, numberOf, rational, rationalOf, wholeNumber } from '@bxc/arithmetic/rational';
import { floorRoot, wholeRoot } from '../functions/exact-root.ts';
import { wholeAtLeast } from './arguments.ts';
import { primesUpTo } from './sieve.ts';

/** Far more than the relative error of a logarithm in doubles. */
const LOG_TOLERANCE = 2 ** -40;
/**
 * Few residues modulo these are squares. The product of each group is below every limb base, so its remainder takes one
 * pass.
 */
const SQUARE_MODULI = [
  [63, 65, 11, 17],
  [64, 19, 23, 29],
];
const MAX_ENDING_MODULUS = 2 ** 14;

/**
 * Returns the floor of the kth root of n, in the base of n.
 *
 * @param k The degree of the root. The default is 2.
 * @throws {BXCError} `INVALID_ARGUMENT` unless n and k are whole numbers. `OUT_OF_RANGE` if k is below 1, or for an
 * even root of a negative n.
 * @example
 * integerRoot(100, 3); // → 4
 */
export function integerRoot(n: BXCValue, k: BXCValue = 2): BXCNumber {
  const number = wholeNumber(n, 'The argument of integerRoot');
  const degree = wholeAtLeast(1, k, 'The degree of a root', number.base);
  if (degree.equals(1)) return number;
  if (number.sign < 0 && !rational.isOdd(rationalOf(degree)))
    throw new BXCError('OUT_OF_RANGE', 'A negative number has no even root.');
  const x = rationalOf(number);
  const { floor, exact } = floorRoot(x.radix, rational.wholeMagnitude(x), degree.toNumber());
  return numberOf(rational.fromNatural(x.radix, floor, x.sign)).subtract(x.sign < 0 && !exact ? 1 : 0);
}

/**
 * Returns the floor of the logarithm of n to base b: the largest k for which b^k ≤ n.
 *
 * @throws {BXCError} `INVALID_ARGUMENT` unless n and b are whole numbers. `OUT_OF_RANGE` if n is below 1 or b is below
 * 2.
 * @example
 * integerLog(1000, 2); // → 9
 */
export function integerLog(n: BXCValue, b: BXCValue): number {
  const number = wholeAtLeast(1, n, 'The argument of integerLog');
  const logBase = wholeAtLeast(2, b, 'The base of a logarithm', number.base);
  if (logBase.equals(number.base)) return rational.leadingPlace(rationalOf(number));
  const estimate = rational.binaryLogarithm(rationalOf(number)) / rational.binaryLogarithm(rationalOf(logBase));
  const candidate = Math.floor(estimate * (1 + LOG_TOLERANCE));
  return candidate < estimate * (1 - LOG_TOLERANCE) || logBase.power(candidate).lessThanOrEqual(number)
    ? candidate
    : candidate - 1;
}

const squareTables: Map<number, Uint8Array> = new Map();

function isSquareModulo(value: number, modulus: number): boolean {
  let table = squareTables.get(modulus);
  if (!table) {
    table = new Uint8Array(modulus);
    for (let root = 0; root < modulus; root++) table[(root * root) % modulus] = 1;
    squareTables.set(modulus, table);
  }
  return table[value % modulus] === 1;
}

/**
 * A quick filter by quadratic residues. The last digits alone rule out most numbers, without reading the other limbs.
 */
function mayBeSquare(radix: Radix, x: Natural): boolean {
  let lastDigitsModulus = radix.base;
  while (lastDigitsModulus * radix.base <= MAX_ENDING_MODULUS) lastDigitsModulus *= radix.base;
  if (!isSquareModulo(x[0], lastDigitsModulus)) return false;
  return SQUARE_MODULI.every(([a, b, c, d]: number[]) => {
    const remainder = natural.remainderByLimb(radix, x, a * b * c * d);
    return (
      isSquareModulo(remainder, a) &&
      isSquareModulo(remainder, b) &&
      isSquareModulo(remainder, c) &&
      isSquareModulo(remainder, d)
    );
  });
}

/**
 * Returns whether a whole number is a perfect square.
 *
 * @throws {BXCError} `INVALID_ARGUMENT` unless n is a whole number.
 * @example
 * isSquare(144); // → true
 */
export function isSquare(n: BXCValue): boolean {
  const { radix, sign, magnitude, exponent } = rationalOf(wholeNumber(n, 'The argument of isSquare'));
  if (sign <= 0) return sign === 0;
  const x = natural.shiftLimbs(magnitude, exponent % 2);
  return mayBeSquare(radix, x) && natural.sqrt(radix, x).exact;
}

/**
 * Returns n as `[root, exponent]`, with the largest possible exponent. The root is in the base of n. The exponent is 1
 * if n is not a perfect power, and for 0, 1 and −1.
 *
 * @throws {BXCError} `INVALID_ARGUMENT` unless n is a whole number.
 * @example
 * perfectPower(64).join('^'); // → 2^6
 */
export function perfectPower(n: BXCValue): [root: BXCNumber, exponent: number] {
  const number = wholeNumber(n, 'The argument of perfectPower');
  const x = rationalOf(number);
  const { radix, sign } = x;
  let [root, exponent] = [rational.wholeMagnitude(x), 1];
  if (root.length === 0) return [number, 1];
  let bits = natural.logarithm(radix, root) * Math.LOG2E;
  const rootOf = (prime: number): Natural | undefined => {
    if (prime === 2 && (sign < 0 || !mayBeSquare(radix, root))) return undefined;
    const estimate = 2 ** (bits / prime);
    return Math.abs(estimate - Math.round(estimate)) > estimate * LOG_TOLERANCE
      ? undefined
      : wholeRoot(radix, root, prime);
  };
  for (const prime of primesUpTo(Math.ceil(bits))) {
    if (prime > bits + 0.5) break;
    for (let next = rootOf(prime); next; next = rootOf(prime))
      [root, exponent, bits] = [next, exponent * prime, bits / prime];
  }
  return [numberOf(rational.fromNatural(radix, root, sign)), exponent];
}

/**
 * Returns how many times b divides n: the largest k for which b^k is a factor of n.
 *
 * @throws {BXCError} `INVALID_ARGUMENT` unless n and b are whole numbers. `OUT_OF_RANGE` if n is 0 or b is below 2.
 * @example
 * valuation(48, 2); // → 4
 */
export function valuation(n: BXCValue, b: BXCValue): number {
  const number = wholeNumber(n, 'The argument of valuation');
  const divisor = wholeAtLeast(2, b, 'The divisor of valuation', number.base);
  if (number.isZero()) throw new BXCError('OUT_OF_RANGE', 'Zero has no valuation: every power divides it.');
  const x = rationalOf(number);
  if (divisor.equals(number.base)) return lowestPlace(x);
  const { radix } = x;
  const whole = rational.wholeMagnitude(x);
  // The first of b, b², b⁴ … that does not divide n leaves a remainder with the same valuation as n. Dividing that by
  // the smaller powers gives the valuation's bits, highest first.
  const powers: Natural[] = [];
  let power = rational.wholeMagnitude(rationalOf(divisor));
  let remainder = natural.remainder(radix, whole, power);
  while (remainder.length === 0) {
    powers.push(power);
    power = natural.multiply(radix, power, power);
    remainder = natural.remainder(radix, whole, power);
  }
  return powers.reduceRight((count: number, step: Natural): number => {
    const division = natural.divide(radix, remainder, step);
    const divides = division.remainder.length === 0;
    remainder = divides ? division.quotient : division.remainder;
    return 2 * count + Number(divides);
  }, 0);
}
