// Finds the digits at chosen places without computing the digits before them.
import { BXCNumber, type BXCValue } from '@bxc/arithmetic';
import { type Natural, natural } from '@bxc/arithmetic/natural';
import { type Rational, rational, rationalOf, wholeNumber } from '@bxc/arithmetic/rational';
import { checkOptions, type DigitOptions, wholeAtLeast } from './arguments.ts';
import { checkListLength, listDigits } from './digit-passes.ts';
import { inBase, optionsIgnoringIndex } from './digits.ts';

export function digitsFrom(
  { radix, magnitude, exponent, denominator }: Rational,
  place: BXCNumber,
  count: number,
): number[] {
  checkListLength(count);
  // The place, counted from the units digit of magnitude ÷ denominator.
  const offset = place.subtract(exponent * radix.digitsPerLimb);
  const lowest = offset.toNumber() - count + 1;
  if (natural.isOne(denominator)) return listDigits(radix, magnitude, lowest, count);
  if (offset.sign >= 0) {
    return listDigits(
      radix,
      natural.quotient(
        radix,
        natural.shiftDigits(radix, magnitude, -Math.min(lowest, magnitude.length * radix.digitsPerLimb)),
        denominator,
      ),
      0,
      count,
    );
  }
  // Long division would come to this place with the remainder magnitude × base^skipped.
  const skipped = rational.wholeMagnitude(rational.toRadix(rationalOf(offset.negate().subtract(1)), radix));
  const modulo = (value: Natural): Natural => natural.remainder(radix, value, denominator);
  const scale = natural.modularPower(radix, modulo(natural.fromSafeInteger(radix, radix.base)), skipped, denominator);
  const remainder = modulo(natural.multiply(radix, modulo(magnitude), scale));
  return listDigits(
    radix,
    natural.quotient(radix, natural.shiftDigits(radix, remainder, count), denominator),
    0,
    count,
  );
}

/**
 * Returns the value of the digit of x at a place, ignoring the sign.
 *
 * @param place 0 is the units, 1 is the next place to the left, and −1 is the first after the point.
 * @throws {BXCError} `INVALID_ARGUMENT` if the place is not a whole number or an option is invalid. `INVALID_BASE`
 * unless the base is a whole number from 2 to 2^20.
 * @example
 * digitAt(1234, 2); // → 2
 * digitAt('1/7', -1000000); // → 8
 */
export function digitAt(x: BXCValue, place: BXCValue): number;
export function digitAt(x: BXCValue, place: BXCValue, options: DigitOptions | undefined): number;
export function digitAt(x: BXCValue, place: BXCValue, options?: DigitOptions): number {
  const number = BXCNumber.from(x);
  const value = inBase(number, optionsIgnoringIndex(options, Array.isArray(options) ? options : undefined));
  return digitsFrom(value, wholeNumber(place, 'A place', number.base), 1)[0];
}

/**
 * Returns the values of `count` digits of x, from a place rightwards, ignoring the sign.
 *
 * @param place The place of the first digit: 0 is the units, 1 is the next place to the left, and −1 is the first after
 * the point.
 * @throws {BXCError} `INVALID_ARGUMENT` if the place or the count is not a whole number or an option is invalid.
 * `INVALID_BASE` unless the base is a whole number from 2 to 2^20. `OUT_OF_RANGE` if the count is negative.
 * `LIMIT_EXCEEDED` if it is over 2^25.
 * @example
 * digitsAt('1/7', -1, 3); // → [1,4,2]
 */
export function digitsAt(x: BXCValue, place: BXCValue, count: BXCValue, options?: DigitOptions): number[] {
  const number = BXCNumber.from(x);
  const value = inBase(number, checkOptions(options, undefined, 'base'));
  return digitsFrom(
    value,
    wholeNumber(place, 'A place', number.base),
    wholeAtLeast(0, count, 'A count of digits', number.base).toNumber(),
  );
}
