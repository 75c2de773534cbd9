// Converts between rationals and numerals. A numeral holds the digit values of each written part, without any symbols.
import { checkLength } from '../limits.ts';
import { subtract } from '../natural/add.ts';
import { type Digits, digitCount, naturalFromDigits, naturalToDigits, shiftDigits } from '../natural/digits.ts';
import { divide as divideNaturals } from '../natural/divide/index.ts';
import { type Natural, ONE, shiftLimbs } from '../natural/natural.ts';
import type { Radix } from '../natural/radix.ts';
import { add } from './arithmetic.ts';
import { divide } from './divide.ts';
import { lowestTerms } from './radix-change.ts';
import { fromNatural, lowestPlace, negate, type Rational, shift, terminates } from './rational.ts';
import { scaledFloor } from './round.ts';

/** `whole.fraction(repeating)`, or `whole/denominator`. */
export interface Numeral {
  readonly negative: boolean;
  readonly whole: Digits;
  readonly fraction: Digits;
  readonly repeating: Digits;
  readonly denominator?: Digits;
}

export const NO_DIGITS: Digits = new Uint8Array(0);
/** A longer period is written as a fraction instead. */
const MAX_PERIOD_DIGITS = 1000;

export function numeralToRational(radix: Radix, numeral: Numeral): Rational {
  const { whole, fraction, repeating, denominator } = numeral;
  const integer = (digits: Digits): Rational => fromNatural(radix, naturalFromDigits(radix, digits));
  let value = integer(whole);
  if (denominator) value = divide(value, integer(denominator));
  if (fraction.length > 0) value = add(value, shift(integer(fraction), -fraction.length));
  if (repeating.length > 0) {
    checkLength(repeating.length);
    const nines = fromNatural(radix, subtract(radix, shiftDigits(radix, ONE, repeating.length), ONE));
    value = add(value, shift(divide(integer(repeating), nines), -fraction.length));
  }
  return numeral.negative ? negate(value) : value;
}

/** The least p with base^p ≡ 1 modulo a denominator above 1, if it is short enough to write. */
function periodOf(radix: Radix, denominator: Natural): number | undefined {
  const { base, digitsPerLimb, powers } = radix;
  if (denominator.length === 1) {
    for (let period = 1, remaining = 1; period <= MAX_PERIOD_DIGITS; period++) {
      remaining = remaining * base - Math.floor((remaining * base) / denominator[0]) * denominator[0];
      if (remaining === 1) return period;
    }
  } else if (digitCount(radix, denominator) <= MAX_PERIOD_DIGITS) {
    // Each step multiplies by a whole limb. A step that overshoots the period by j digits leaves the remainder base^j.
    for (
      let digitsDivided = digitsPerLimb, remaining = shiftLimbs(ONE, 1);
      digitsDivided < MAX_PERIOD_DIGITS + digitsPerLimb;
    ) {
      remaining = divideNaturals(radix, remaining, denominator).remainder;
      const excess = remaining.length === 1 ? powers.indexOf(remaining[0]) : -1;
      if (excess >= 0) return digitsDivided - excess <= MAX_PERIOD_DIGITS ? digitsDivided - excess : undefined;
      remaining = shiftLimbs(remaining, 1);
      digitsDivided += digitsPerLimb;
    }
  }
  return undefined;
}

/** `numerator/denominator` in lowest terms, for x ≠ 0. */
export function fractionNumeral(x: Rational): Numeral {
  const terms = lowestTerms(x);
  const whole = naturalToDigits(x.radix, terms.numerator);
  const denominator = naturalToDigits(x.radix, terms.denominator);
  return { negative: x.sign < 0, whole, fraction: NO_DIGITS, repeating: NO_DIGITS, denominator };
}

/** The shortest exact form. `whole` has at least one digit. */
export function rationalToNumeral(x: Rational): Numeral {
  const { radix } = x;
  const negative = x.sign < 0;
  const period = terminates(x) ? 0 : periodOf(radix, x.denominator);
  if (period === undefined) return fractionNumeral(x);
  const places = period + (x.exponent < 0 ? -lowestPlace(x) : 0);
  const digits = naturalToDigits(radix, scaledFloor(x, places).floor, places + 1);
  if (places === 0) return { negative, whole: digits, fraction: NO_DIGITS, repeating: NO_DIGITS };
  const point = digits.length - places;
  const repeatStart = digits.length - period;
  return {
    negative,
    whole: digits.slice(0, point),
    fraction: digits.slice(point, repeatStart),
    repeating: digits.slice(repeatStart),
  };
}
