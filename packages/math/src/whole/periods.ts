// The repeating digits of a fraction. A number's stored denominator is coprime to its base, because the base's primes
// are moved into its exponent. So the exponent gives the digits before the repeating ones, and the period is the order
// of the base modulo the denominator.
import { BXCError, BXCNumber, type BXCValue } from '@bxc/arithmetic';
import { checkLength, MAX_BASE, MAX_DIGITS } from '@bxc/arithmetic/limits';
import { natural, naturalToDigits, radixOf } from '@bxc/arithmetic/natural';
import { lowestPlace, numberOf, type Rational, rational } from '@bxc/arithmetic/rational';
import { DIGIT_SYMBOLS, printRational } from '@bxc/arithmetic/text';
import { Effort, type EffortOptions } from '../factoring/effort.ts';
import { orderByFactors, SMALL_MODULUS, smallOrder } from '../factoring/order.ts';
import { checkOptions, type DigitOptions } from './arguments.ts';
import { inBase } from './digits.ts';
import { searchPeriod } from './period-search.ts';

function periodOf({ radix, denominator }: Rational, effort: Effort): bigint {
  if (natural.isOne(denominator)) return 0n;
  const smallDenominator = denominator.length > 2 ? SMALL_MODULUS : natural.approximate(radix, denominator);
  if (smallDenominator < SMALL_MODULUS) return BigInt(smallOrder(radix.base % smallDenominator, smallDenominator));
  const byFactors = (): bigint => {
    const modulus = numberOf(rational.toRadix(rational.fromNatural(radix, denominator), radixOf(16))).toBigInt();
    return orderByFactors(BigInt(radix.base), modulus, radix.base <= MAX_BASE ? radix.base : 10, effort);
  };
  if (denominator.length <= 2) return byFactors();

  // A numeral typed with repeating digits has a denominator about as long as its period. That may be far too hard to
  // factor, so a short period is searched for first.
  const digits = denominator.length * radix.digitsPerLimb;
  const likelyMaxPeriod = Math.min(MAX_DIGITS, 1000 + digits * Math.max(8, 2 * Math.log2(radix.base)));
  const shortPeriod = searchPeriod(radix, denominator, likelyMaxPeriod);
  if (shortPeriod !== undefined) return BigInt(shortPeriod);
  try {
    return byFactors();
  } catch (error) {
    if (!(error instanceof BXCError) || error.code !== 'LIMIT_EXCEEDED') throw error;
    // Reducing to lowest terms may have left a denominator much shorter than the period, so the search is repeated up
    // to the limit on digits.
    const longPeriod = searchPeriod(radix, denominator, MAX_DIGITS * Math.min(1, effort.factor));
    if (longPeriod === undefined) throw error;
    return BigInt(longPeriod);
  }
}

const preperiodOf = (x: Rational): number => (x.exponent < 0 ? -lowestPlace(x) : 0);

/**
 * Returns the length of the repeating block of digits in x, or 0n if its digits end. It does not write the digits out,
 * so the period may be very long.
 *
 * @throws {BXCError} `INVALID_BASE` unless the base is a whole number from 2 to 2^20. `INVALID_ARGUMENT` for an invalid
 * option. `LIMIT_EXCEEDED` if factoring needs more work than the option `effort` allows.
 * @example
 * period('1/7'); // → 6
 */
export function period(x: BXCValue, options?: DigitOptions & EffortOptions): bigint;
export function period(x: BXCValue, options?: DigitOptions & EffortOptions, list?: unknown): bigint {
  return periodOf(inBase(BXCNumber.from(x), checkOptions(options, list, 'base', 'effort')), new Effort(options));
}

/**
 * Returns how many digits lie between the point and the repeating digits. If none repeat, that is all the digits after
 * the point.
 *
 * @throws {BXCError} `INVALID_BASE` unless the base is a whole number from 2 to 2^20. `INVALID_ARGUMENT` for an unknown
 * option.
 * @example
 * preperiod('1/12'); // → 2
 */
export function preperiod(x: BXCValue, options?: DigitOptions): number;
export function preperiod(x: BXCValue, options?: DigitOptions, list?: unknown): number {
  return preperiodOf(inBase(BXCNumber.from(x), checkOptions(options, list, 'base')));
}

/**
 * Returns the repeating block of digits in x as text, or an empty string if its digits end. Above base 62, the digits
 * are decimal numbers separated by colons.
 *
 * @throws {BXCError} `INVALID_BASE` unless the base is a whole number from 2 to 2^20. `INVALID_ARGUMENT` for an invalid
 * option. `LIMIT_EXCEEDED` if factoring needs more work than the option `effort` allows, or if the text would have over
 * 100 million characters.
 * @example
 * repetend('1/7'); // → 142857
 */
export function repetend(x: BXCValue, options?: DigitOptions & EffortOptions): string;
export function repetend(x: BXCValue, options?: DigitOptions & EffortOptions, list?: unknown): string {
  const value = inBase(BXCNumber.from(x), checkOptions(options, list, 'base', 'effort'));
  const { radix, denominator } = value;
  const length = Number(periodOf(value, new Effort(options)));
  if (length === 0) return '';
  checkLength(length * (radix.base > MAX_BASE ? String(radix.base).length + 1 : 1));
  const { magnitude, exponent } = rational.shift(value, preperiodOf(value));
  const remainder = natural.remainder(radix, natural.shiftLimbs(magnitude, exponent), denominator);
  const digits = natural.quotient(radix, natural.shiftDigits(radix, remainder, length), denominator);
  if (radix.base > MAX_BASE) return naturalToDigits(radix, digits, length).join(':');
  return printRational(rational.fromNatural(radix, digits)).padStart(length, DIGIT_SYMBOLS[0]);
}
