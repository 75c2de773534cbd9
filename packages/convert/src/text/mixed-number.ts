// Mixed numbers such as 2 1/4, which `fraction: 'mixed'` writes and reads.
import { BXCError } from '@bxc/arithmetic';
import { quote } from '@bxc/arithmetic/errors';
import { type Rational, rational } from '@bxc/arithmetic/rational';
import { fractionNumeral, rationalToNumeral, scanNumeral } from '@bxc/arithmetic/text';
import type { CheckedOptions, Punctuation } from '../options/checked-options.ts';
import { type MixedNumeral, wholeNumeral } from '../system/numeral.ts';
import type { PreparedSystem } from '../system/prepared.ts';
import { SystemDigitReader } from './digit-reader.ts';
import { type Scanned, scanText, withoutMarks } from './scan.ts';

/** Rejects systems and options with which a mixed number has no meaning, or could not be read back. */
export function checkMixedNumbers(system: PreparedSystem, { punctuation }: CheckedOptions): void {
  const { codec, rule, base, digits, name } = system;
  if (codec || rule.kind !== 'positional' || base < 0) {
    throw new BXCError('INVALID_ARGUMENT', `A mixed number needs an ordinary base, not ${name}.`);
  }
  if (/\s/.test(punctuation.separator ?? digits.separator) || digits.collidesWith(' ') || digits.collidesWith('/')) {
    const message = 'A mixed number needs its space and its "/" for itself. Choose other symbols or another separator.';
    throw new BXCError('INVALID_ARGUMENT', message);
  }
}

/** An integer has no fraction, and a value between -1 and 1 has no whole part. */
export function mixedNumeralOf(value: Rational): MixedNumeral {
  if (rational.isInteger(value)) return rationalToNumeral(value);
  const whole = rational.roundToPlaces(value, 0, 'trunc');
  const part = fractionNumeral(rational.subtract(value, whole));
  return whole.sign === 0 ? part : { ...part, whole: rationalToNumeral(whole).whole, numerator: part.whole };
}

/** Spaces do not group the fraction of a mixed number, because 1 100/1 001 would have two meanings. */
export function fractionPunctuation(punctuation: Punctuation): Punctuation {
  const isGrouped = punctuation.groupsFraction && !/\s/.test(punctuation.groupSeparator);
  return isGrouped ? punctuation : { ...punctuation, groupSize: 0 };
}

/** Like `scanText`, but the last space before a fraction bar ends the whole part. */
export function scanMixedText(text: string, system: PreparedSystem, punctuation: Punctuation): Scanned {
  const { start, end, negative } = withoutMarks(text, system);
  const space = text.lastIndexOf(' ', text.indexOf('/'));
  if (space <= start) return scanText(text, system, punctuation);
  const reader = new SystemDigitReader(system, punctuation);
  const whole = scanNumeral(text, reader, start, space);
  const part = scanNumeral(text, reader, space + 1, end);
  const { denominator, whole: numerator } = part;
  const isWhole = whole.fraction.length + whole.repeating.length === 0 && !whole.denominator;
  const isUnsigned = reader.readDigits(text, space + 1, end).digits.length > 0;
  // In 1 000/3 and 1 234/5 the space more probably groups digits.
  const isProper =
    denominator && numerator[0] !== 0 && rational.leadingPlace(system.rule.toValue(system.radix, part)) < 0;
  if (!isWhole || !isUnsigned || !isProper) {
    const message = `${quote(text)} is not a mixed number. Write a whole number, a space and a fraction below 1, as in 2 1/4.`;
    throw new BXCError('INVALID_NUMERAL', message, space);
  }
  return { numeral: { ...whole, negative: negative || whole.negative, numerator, denominator }, exponent: 0 };
}

export function mixedValue({ rule, radix }: PreparedSystem, numeral: MixedNumeral): Rational {
  const { negative, whole, numerator } = numeral;
  if (!numerator) return rule.toValue(radix, numeral);
  return rational.add(
    rule.toValue(radix, wholeNumeral(whole, negative)),
    rule.toValue(radix, { ...numeral, whole: numerator }),
  );
}
