// Digits at chosen places, without those before them.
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
  // Counted from the units of magnitude ÷ denominator.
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

/** The digit of |x| that counts base^place: place 0 is the units, and −1 the first after the point. */
export function digitAt(x: BXCValue, place: BXCValue): number;
export function digitAt(x: BXCValue, place: BXCValue, options: DigitOptions | undefined): number;
export function digitAt(x: BXCValue, place: BXCValue, options?: DigitOptions): number {
  const number = BXCNumber.from(x);
  const value = inBase(number, optionsIgnoringIndex(options, Array.isArray(options) ? options : undefined));
  return digitsFrom(value, wholeNumber(place, 'A place', number.base), 1)[0];
}

/**
 * `count` digits of |x|, from `place` downwards.
 * @example digitsAt('1/7', -1, 3) // [1, 4, 2]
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
