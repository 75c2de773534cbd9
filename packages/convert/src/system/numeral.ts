// Small operations on numerals and arrays of digits.
import { allocateDigits, type Digits } from '@bxc/arithmetic/natural';
import { NO_DIGITS, type Numeral } from '@bxc/arithmetic/text';

/** A numeral that, if it has a `numerator`, is `whole numerator/denominator`. */
export interface MixedNumeral extends Numeral {
  readonly numerator?: Digits;
}

export function wholeNumeral(whole: Digits, negative = false): Numeral {
  return { negative, whole, fraction: NO_DIGITS, repeating: NO_DIGITS };
}

export function sameDigits(a: Digits, b: Digits): boolean {
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) if (a[index] !== b[index]) return false;
  return true;
}

export function sameNumeral(a: MixedNumeral, b: MixedNumeral): boolean {
  return (
    a.negative === b.negative &&
    sameDigits(a.whole, b.whole) &&
    sameDigits(a.fraction, b.fraction) &&
    sameDigits(a.repeating, b.repeating) &&
    sameDigits(a.numerator ?? NO_DIGITS, b.numerator ?? NO_DIGITS) &&
    sameDigits(a.denominator ?? NO_DIGITS, b.denominator ?? NO_DIGITS)
  );
}

/** Adds leading zeros, up to a total of `length` digits. */
export function padDigits(base: number, digits: Digits, length: number): Digits {
  if (digits.length >= length) return digits;
  const padded = allocateDigits(base, length);
  padded.set(digits, length - digits.length);
  return padded;
}

/** Removes leading zeros, but keeps one digit if the number is zero. */
export function withoutLeadingZeros(digits: Digits): Digits {
  return digits.subarray(Math.min(countLeadingZeros(digits), digits.length - 1));
}

export function countLeadingZeros(digits: Digits): number {
  let count = 0;
  while (count < digits.length && digits[count] === 0) count++;
  return count;
}
