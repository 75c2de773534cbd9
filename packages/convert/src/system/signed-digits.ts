// Balanced and negative bases. Both are treated as the ordinary base b with digits that may have negative values. A
// balanced digit is from -h to h, where b = 2h + 1. In base -b, a digit is from 0 to b - 1 at even places and is
// negated at odd places. The loops use sign bits instead of branches, which would be mispredicted on random digits.

import { allocateDigits, type Digits, type Radix } from '@bxc/arithmetic/natural';
import { type Rational, rational } from '@bxc/arithmetic/rational';
import { type Numeral, numeralToRational } from '@bxc/arithmetic/text';
import { countLeadingZeros, padDigits, sameDigits, wholeNumeral } from './numeral.ts';
import type { PlaceRule } from './place-rule.ts';

/**
 * At an even place, the digit d has the value d, or d - base if d > `highest`. An odd place multiplies that by
 * `oddSign`.
 */
interface DigitRule {
  readonly base: number;
  readonly highest: number;
  readonly oddSign: 1 | -1;
}

export function balancedRule(base: number): PlaceRule {
  const highest = (base - 1) / 2;
  return signedRule('balanced', -highest, { base, highest, oddSign: 1 });
}

export function negativeBaseRule(base: number): PlaceRule {
  return signedRule('positional', 0, { base, highest: base - 1, oddSign: -1 });
}

function signedRule(kind: PlaceRule['kind'], lowestDigit: number, rule: DigitRule): PlaceRule {
  return {
    kind,
    lowestDigit,
    toValue: (radix, numeral) => toValue(rule, radix, numeral),
    toNumeral: (value, ordinary) => recode(rule, ordinary(value)),
  };
}

/** Evaluates the positive and the negative digits as two ordinary numerals, and subtracts one from the other. */
function toValue(rule: DigitRule, radix: Radix, numeral: Numeral): Rational {
  const { negative, whole, fraction, denominator } = numeral;
  if (denominator) {
    const numerator = toValue(rule, radix, wholeNumeral(whole, negative));
    return rational.divide(numerator, toValue(rule, radix, wholeNumeral(denominator)));
  }
  const repeating = evenPeriod(rule, numeral.repeating);
  const valueWithSign = (sign: number): Rational =>
    numeralToRational(radix, {
      negative,
      whole: digitsWithSign(rule, sign, whole, whole.length - 1),
      fraction: digitsWithSign(rule, sign, fraction, -1),
      repeating: digitsWithSign(rule, sign, repeating, -1 - fraction.length),
    });
  return rational.subtract(valueWithSign(1), valueWithSign(-1));
}

/** Returns the magnitudes of the digits whose values have the given sign, with zeros in place of the others. */
function digitsWithSign(
  { base, highest, oddSign }: DigitRule,
  sign: number,
  digits: Digits,
  firstPlace: number,
): Digits {
  if (digits.length === 0) return digits;
  const magnitudes = allocateDigits(base, digits.length);
  let factor = firstPlace & 1 ? sign * oddSign : sign;
  for (let index = 0; index < digits.length; index++) {
    const digit = digits[index];
    const value = Math.imul(digit - (base & ((highest - digit) >> 31)), factor);
    magnitudes[index] = value & ~(value >> 31);
    factor *= oddSign;
  }
  return magnitudes;
}

/** Converts an ordinary numeral to signed digits, in one carry pass from the last digit to the first. */
function recode(rule: DigitRule, ordinary: Numeral): Numeral {
  if (ordinary.denominator) {
    const numerator = recode(rule, wholeNumeral(ordinary.whole, ordinary.negative));
    return { ...numerator, denominator: recode(rule, wholeNumeral(ordinary.denominator)).whole };
  }
  const sign = ordinary.negative ? -1 : 1;
  const fraction = ordinary.fraction.slice();
  // A carry can run two places past the top in a negative base.
  const whole = padDigits(rule.base, ordinary.whole, ordinary.whole.length + 2);
  let repeating = ordinary.repeating;
  let carry = 0;
  if (repeating.length > 0) {
    // The carry into a period equals the carry out of it. A trial pass with no carry in finds whether that is 0 or 1.
    const place = -1 - fraction.length;
    repeating = evenPeriod(rule, repeating).slice();
    carry = carryThrough(rule, sign, repeating.slice(), place, 0);
    carryThrough(rule, sign, repeating, place, carry);
  }
  carry = carryThrough(rule, sign, fraction, -1, carry);
  carryThrough(rule, sign, whole, whole.length - 1, carry);
  const zeros = Math.min(countLeadingZeros(whole), whole.length - 1);
  return { negative: false, whole: whole.slice(zeros), fraction, repeating: shortestPeriod(repeating) };
}

/** Rewrites, in place, the digits of a magnitude whose sign is `sign`, and returns the carry out of the first. */
function carryThrough(rule: DigitRule, sign: number, digits: Digits, firstPlace: number, carryIn: number): number {
  const { base, highest, oddSign } = rule;
  let factor = (firstPlace - digits.length + 1) & 1 ? sign * oddSign : sign;
  let carry = carryIn;
  for (let index = digits.length - 1; index >= 0; index--) {
    const maxDigit = factor > 0 ? highest : base - 1 - highest;
    const sum = digits[index] + carry;
    carry = (maxDigit - sum) >>> 31;
    const value = Math.imul(sum - carry * base, factor);
    digits[index] = value + (base & (value >> 31));
    factor *= oddSign;
  }
  return carry;
}

/** Doubles a period of odd length in a negative base, where the alternating signs repeat only after two periods. */
function evenPeriod({ base, oddSign }: DigitRule, period: Digits): Digits {
  if (oddSign > 0 || period.length % 2 === 0) return period;
  const twice = padDigits(base, period, 2 * period.length);
  twice.set(period);
  return twice;
}

/**
 * Halves a period that consists of two equal halves. The period in base -b is 1, 2 or 1/2 times the period in base b.
 */
function shortestPeriod(period: Digits): Digits {
  if (period.length === 0 || period.length % 2 === 1) return period;
  const half = period.slice(0, period.length / 2);
  return sameDigits(half, period.subarray(half.length)) ? half : period;
}
