// Functions of a whole number's digits. A number is stored in its own base, so in that base each takes at most one pass
// over its limbs.
import { BXCError, BXCNumber, type BXCValue } from '@bxc/arithmetic';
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

/** Ignores a number in place of the options, because `Array.from` passes its callback an index but no list. */
export const optionsIgnoringIndex = (options: DigitOptions | undefined, list: unknown): DigitOptions =>
  checkOptions(typeof options === 'object' ? options : undefined, list, 'base');

/** Counts the digits of a terminating number as it is written, with at least one before the point. */
const lengthOf = (x: Rational): number =>
  x.sign === 0 ? 1 : Math.max(0, rational.leadingPlace(x)) + 1 - (x.exponent < 0 ? rational.lowestPlace(x) : 0);

/**
 * Returns the digit values of a whole number, highest first, ignoring its sign.
 *
 * @param options `width` pads the list with leading zeros to that length. Its default is 1.
 * @throws {BXCError} `INVALID_ARGUMENT` if n is not a whole number or an option is invalid. `INVALID_BASE` unless the
 * base is a whole number from 2 to 2^20. `LIMIT_EXCEEDED` for over 2^25 digits.
 * @example
 * digits(255, { base: 6 }); // → [1,1,0,3]
 * digits(42, { width: 4 }); // → [0,0,4,2]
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

/**
 * Returns the whole number that has these digit values, highest first. The result is in their base, or in decimal if
 * that is above 62.
 *
 * @param base The base of the digits. The default is 10.
 * @throws {BXCError} `INVALID_BASE` unless the base is a whole number from 2 to 2^20. `INVALID_DIGIT` if an item is not
 * a digit of that base. `INVALID_ARGUMENT` if `list` is not iterable.
 * @example
 * fromDigits([15, 15], 16); // → FF
 */
export function fromDigits(list: Iterable<number>, base = 10): BXCNumber {
  const radix = digitRadix(base);
  const values = Array.isArray(list) ? list : [...checkList(list)];
  const invalidIndex = values.findIndex((digit: number) => !Number.isInteger(digit) || digit < 0 || digit >= base);
  if (invalidIndex >= 0) {
    const cause = `Item ${invalidIndex} of the list is ${describe(values[invalidIndex])}`;
    throw new BXCError(
      'INVALID_DIGIT',
      `${cause}, but a digit of base ${base} must be a number from 0 to ${base - 1}.`,
    );
  }
  const x = rational.fromNatural(radix, naturalFromDigits(radix, values));
  return numberOf(base > MAX_BASE ? rational.toRadix(x, radixOf(10)) : x);
}

/**
 * Returns how many digits a whole number has. Zero has one.
 *
 * @throws {BXCError} `INVALID_ARGUMENT` if x is not a whole number or an option is invalid. `INVALID_BASE` unless the
 * base is a whole number from 2 to 2^20.
 * @example
 * digitCount(255, { base: 2 }); // → 8
 */
export function digitCount(x: BXCValue): number;
export function digitCount(x: BXCValue, options: DigitOptions | undefined): number;
export function digitCount(x: BXCValue, options?: DigitOptions, list?: unknown): number {
  return lengthOf(inBase(wholeArgument(x, 'digitCount'), optionsIgnoringIndex(options, list)));
}

/**
 * Returns how many times each digit appears in a number, as an array indexed by digit value. It counts the digits that
 * `toString` writes, including the 0 before the point of a fraction below 1.
 *
 * @throws {BXCError} `INVALID_ARGUMENT` if the digits of n repeat forever in the base, or an option is invalid.
 * `INVALID_BASE` unless the base is a whole number from 2 to 2^20.
 * @example
 * digitCounts(10, { base: 3 }); // → [1,2,0]
 * digitCounts('0.375', { base: 2 }); // → [2,2]
 */
export function digitCounts(n: BXCValue, options?: DigitOptions): number[];
export function digitCounts(n: BXCValue, options?: DigitOptions, list?: unknown): number[] {
  const x = inBase(BXCNumber.from(n), checkOptions(options, list, 'base'));
  if (!rational.terminates(x)) {
    throw new BXCError(
      'INVALID_ARGUMENT',
      `The digits of this number repeat forever in base ${x.radix.base}, so digitCounts cannot count them. Round it in that base first.`,
    );
  }
  const counts = countDigits(x.radix, x.magnitude);
  counts[0] = counts.reduce((zeros: number, count: number) => zeros - count, lengthOf(x));
  return counts;
}

/**
 * Returns the sum of a whole number's digits, ignoring its sign.
 *
 * @throws {BXCError} `INVALID_ARGUMENT` if x is not a whole number or an option is invalid. `INVALID_BASE` unless the
 * base is a whole number from 2 to 2^20.
 * @example
 * digitSum(1234); // → 10
 */
export function digitSum(x: BXCValue): number;
export function digitSum(x: BXCValue, options: DigitOptions | undefined): number;
export function digitSum(x: BXCValue, options?: DigitOptions, list?: unknown): number {
  const { radix, magnitude } = inBase(wholeArgument(x, 'digitSum'), optionsIgnoringIndex(options, list));
  return sumOfDigits(radix, magnitude);
}

/**
 * Returns a whole number with its digits in reverse order. The result has the sign and the base of x, even if the
 * digits are reversed in another base.
 *
 * @throws {BXCError} `INVALID_ARGUMENT` if x is not a whole number or an option is invalid. `INVALID_BASE` unless the
 * base is a whole number from 2 to 2^20.
 * @example
 * reverseDigits(-120); // → -21
 * reverseDigits(6, { base: 2 }); // → 3
 */
export function reverseDigits(x: BXCValue): BXCNumber;
export function reverseDigits(x: BXCValue, options: DigitOptions | undefined): BXCNumber;
export function reverseDigits(x: BXCValue, options?: DigitOptions, list?: unknown): BXCNumber {
  const number = wholeArgument(x, 'reverseDigits');
  const { radix, sign, magnitude } = inBase(number, optionsIgnoringIndex(options, list));
  return numberOf(
    rational.toRadix(rational.fromNatural(radix, reversed(radix, magnitude), sign), radixOf(number.base)),
  );
}

/** Reverses the digits from the low end until the reversed part meets the upper half. */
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

/**
 * Returns whether a whole number's digits read the same from both ends, ignoring its sign.
 *
 * @throws {BXCError} `INVALID_ARGUMENT` if n is not a whole number or an option is invalid. `INVALID_BASE` unless the
 * base is a whole number from 2 to 2^20.
 * @example
 * isPalindrome(9, { base: 2 }); // → true
 */
export function isPalindrome(n: BXCValue, options?: DigitOptions): boolean;
export function isPalindrome(n: BXCValue, options?: DigitOptions, list?: unknown): boolean {
  const number = wholeArgument(n, 'isPalindrome');
  const { base = number.base } = checkOptions(options, list, 'base');
  const absoluteValue = number.abs();
  if (absoluteValue.lessThan(Number.MAX_SAFE_INTEGER))
    return isShortPalindrome(absoluteValue.toNumber(), digitRadix(base).base);
  const { radix, magnitude, exponent } = inBase(number, { base });
  return exponent === 0 && natural.compare(reversed(radix, magnitude), magnitude) === 0;
}

/**
 * Returns how many zeros a whole number ends in. Zero ends in one.
 *
 * @throws {BXCError} `INVALID_ARGUMENT` if n is not a whole number or an option is invalid. `INVALID_BASE` unless the
 * base is a whole number from 2 to 2^20.
 * @example
 * trailingZeros(factorial(100)); // → 24
 */
export function trailingZeros(n: BXCValue, options?: DigitOptions): number;
export function trailingZeros(n: BXCValue, options?: DigitOptions, list?: unknown): number {
  const number = wholeArgument(n, 'trailingZeros');
  const { base } = digitRadix(checkOptions(options, list, 'base').base ?? number.base);
  return number.isZero() ? 1 : valuation(number, base);
}
