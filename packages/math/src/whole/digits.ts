// A number is held in its own base, so there each of these is one pass over its limbs, or less.
import { BXCError, type BXCNumber, type BXCValue } from '@bxc/arithmetic';
import { describe } from '@bxc/arithmetic/errors';
import { checkList, MAX_BASE } from '@bxc/arithmetic/limits';
import { natural, naturalFromDigits, radixOf } from '@bxc/arithmetic/natural';
import { numberOf, type Rational, rational, rationalOf, wholeNumber } from '@bxc/arithmetic/rational';
import { checkOptions, type DigitOptions, digitRadix } from './arguments.ts';
import { countDigits, listDigits, reversed, sumOfDigits } from './digit-passes.ts';
import { valuation } from './roots.ts';

const wholeArgument = (n: BXCValue, name: string): BXCNumber => wholeNumber(n, `The argument of ${name}`);

export function inBase(x: BXCNumber, { base }: DigitOptions): Rational {
  return base === undefined ? rationalOf(x) : rational.toRadix(rationalOf(x), digitRadix(base));
}

/** For the functions that `Array.from` may call with an index, and no list. */
export const optionsIgnoringIndex = (options: DigitOptions | undefined, list: unknown): DigitOptions =>
  checkOptions(typeof options === 'object' ? options : undefined, list, 'base');

const lengthOf = (x: Rational): number => (x.sign === 0 ? 1 : rational.leadingPlace(x) + 1);

/**
 * The digits of a whole number, highest first, with zeros in front up to `width`.
 * @example digits(255, { base: 6 }) // [1, 1, 0, 3]
 */
export function digits(n: BXCValue, options?: DigitOptions & { readonly width?: number }): number[];
export function digits(n: BXCValue, options?: DigitOptions & { readonly width?: number }, list?: unknown): number[] {
  const { base, width = 1 } = checkOptions(options, list, 'base', 'width');
  if (!Number.isInteger(width) || width < 0) {
    throw new BXCError('INVALID_ARGUMENT', `width must be a whole number, 0 or more, not ${describe(width)}.`);
  }
  const x = inBase(wholeArgument(n, 'digits'), { base });
  return listDigits(x.radix, x.magnitude, -x.exponent * x.radix.digitsPerLimb, Math.max(width, lengthOf(x)));
}

/** The number with these digits, highest first. It is in their base, or in decimal where that is above 62. */
export function fromDigits(list: Iterable<number>, base = 10): BXCNumber {
  const radix = digitRadix(base);
  const values = Array.isArray(list) ? list : [...checkList(list)];
  const wrong = values.findIndex((digit: number) => !Number.isInteger(digit) || digit < 0 || digit >= base);
  if (wrong >= 0) {
    const cause = `Item ${wrong} of the list is ${describe(values[wrong])}`;
    throw new BXCError('INVALID_DIGIT', `${cause}, and a digit of base ${base} is a number from 0 to ${base - 1}.`);
  }
  const x = rational.fromNatural(radix, naturalFromDigits(radix, values));
  return numberOf(base > MAX_BASE ? rational.toRadix(x, radixOf(10)) : x);
}

/** How many digits a whole number has. Zero has one. */
export function digitCount(x: BXCValue): number;
export function digitCount(x: BXCValue, options: DigitOptions | undefined): number;
export function digitCount(x: BXCValue, options?: DigitOptions, list?: unknown): number {
  return lengthOf(inBase(wholeArgument(x, 'digitCount'), optionsIgnoringIndex(options, list)));
}

/** How often each digit value stands in a whole number, from 0 up. */
export function digitCounts(n: BXCValue, options?: DigitOptions): number[];
export function digitCounts(n: BXCValue, options?: DigitOptions, list?: unknown): number[] {
  const x = inBase(wholeArgument(n, 'digitCounts'), checkOptions(options, list, 'base'));
  const counts = countDigits(x.radix, x.magnitude);
  counts[0] = counts.reduce((zeros: number, count: number) => zeros - count, lengthOf(x));
  return counts;
}

/** The sum of a whole number's digits, without regard to its sign. */
export function digitSum(x: BXCValue): number;
export function digitSum(x: BXCValue, options: DigitOptions | undefined): number;
export function digitSum(x: BXCValue, options?: DigitOptions, list?: unknown): number {
  const { radix, magnitude } = inBase(wholeArgument(x, 'digitSum'), optionsIgnoringIndex(options, list));
  return sumOfDigits(radix, magnitude);
}

/** A whole number with its digits in the opposite order. It keeps its sign, and its own base. */
export function reverseDigits(x: BXCValue): BXCNumber;
export function reverseDigits(x: BXCValue, options: DigitOptions | undefined): BXCNumber;
export function reverseDigits(x: BXCValue, options?: DigitOptions, list?: unknown): BXCNumber {
  const number = wholeArgument(x, 'reverseDigits');
  const { radix, sign, magnitude } = inBase(number, optionsIgnoringIndex(options, list));
  return numberOf(
    rational.toRadix(rational.fromNatural(radix, reversed(radix, magnitude), sign), radixOf(number.base)),
  );
}

/** Turns the lower half of the digits round, until it meets the upper half. */
function isShortPalindrome(n: number, base: number): boolean {
  if (n % base === 0) return n === 0;
  let [upper, lower] = [n, 0];
  while (upper > lower) {
    const quotient = Math.floor(upper / base);
    lower = lower * base + (upper - quotient * base);
    upper = quotient;
  }
  return upper === lower || upper === Math.floor(lower / base);
}

/** Whether a whole number's digits read the same from both ends, without regard to its sign. */
export function isPalindrome(n: BXCValue, options?: DigitOptions): boolean;
export function isPalindrome(n: BXCValue, options?: DigitOptions, list?: unknown): boolean {
  const number = wholeArgument(n, 'isPalindrome');
  const { base = number.base } = checkOptions(options, list, 'base');
  const short = number.abs();
  if (short.lessThan(Number.MAX_SAFE_INTEGER)) return isShortPalindrome(short.toNumber(), digitRadix(base).base);
  const { radix, magnitude, exponent } = inBase(number, { base });
  return exponent === 0 && natural.compare(reversed(radix, magnitude), magnitude) === 0;
}

/** How many zeros a whole number ends in. Zero has one. */
export function trailingZeros(n: BXCValue, options?: DigitOptions): number;
export function trailingZeros(n: BXCValue, options?: DigitOptions, list?: unknown): number {
  const number = wholeArgument(n, 'trailingZeros');
  const { base } = digitRadix(checkOptions(options, list, 'base').base ?? number.base);
  return number.isZero() ? 1 : valuation(number, base);
}
