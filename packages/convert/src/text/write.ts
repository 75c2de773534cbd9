// Writes a value as text or as a digit array, and checks that the text can be parsed back.
import { BXCError } from '@bxc/arithmetic';
import { quote } from '@bxc/arithmetic/errors';
import { type Rational, rational } from '@bxc/arithmetic/rational';
import { exponentText, type Numeral, printRational } from '@bxc/arithmetic/text';
import { applyByteOrder } from '../fitting/byte-order.ts';
import { asksForRounding, checkMagnitudeOptions, numeralOf, roundForSystem } from '../fitting/rounding.ts';
import { type CheckedOptions, DEFAULT_PUNCTUATION, type Punctuation } from '../options/checked-options.ts';
import type { DigitSet } from '../symbols/digit-set.ts';
import { type MixedNumeral, padDigits, sameNumeral } from '../system/numeral.ts';
import type { PreparedSystem } from '../system/prepared.ts';
import { approximateForRounding, irrationalError } from '../value/irrational.ts';
import type { SourceValue } from '../value/source-value.ts';
import { requireFinite } from '../value/special.ts';
import { marksOf } from './base-marks.ts';
import { listDigits } from './digit-array.ts';
import { checkMixedNumbers, fractionPunctuation, mixedNumeralOf, scanMixedText } from './mixed-number.ts';
import { scanText } from './scan.ts';
import { writeDigits } from './write-digits.ts';

function checkSource(source: SourceValue, system: PreparedSystem, options: CheckedOptions): void {
  checkMagnitudeOptions(system, options);
  if (options.fraction === 'mixed') checkMixedNumbers(system, options);
  if (system.rule.kind !== 'float' && !source.irrational) requireFinite(source);
}

/** Replaces an irrational source by a rational that rounds to the same text. Any other source is returned unchanged. */
export function resolveIrrational(source: SourceValue, system: PreparedSystem, options: CheckedOptions): SourceValue {
  const { irrational, places } = source;
  if (!irrational || system.codec?.takesIrrational) return source;
  const roundsToBits = system.codec?.rounds === 'always' || (options.fractionBits !== undefined && options.rounding);
  if (!roundsToBits && !asksForRounding(places, options)) throw irrationalError();
  const withoutOverflowCheck: CheckedOptions = { ...options, overflow: 'grow' };
  return {
    value: approximateForRounding(irrational, (value: Rational) =>
      writeText({ value, places }, system, withoutOverflowCheck),
    ),
    places,
  };
}

export function writeText(unresolved: SourceValue, system: PreparedSystem, options: CheckedOptions): string {
  checkSource(unresolved, system, options);
  const source = resolveIrrational(unresolved, system, options);
  if (system.codec) return system.codec.write(source, options);
  const value = roundForSystem(source, system, options);
  if (options.scientific) return writeScientific(value, system, options);
  if (options.fraction === 'mixed') return writeNumeral(mixedNumeralOf(value), system, options);
  const isPadded = (options.width ?? options.bits) !== undefined || options.minimumPlaces > 0 || options.isLittleEndian;
  if (!system.standard || options.punctuation !== DEFAULT_PUNCTUATION || options.fraction || isPadded) {
    return writeNumeral(numeralOf(value, system, options), system, options);
  }
  // Called only to reject the case option in a base where case distinguishes digits.
  digitsInCase(system, options);
  const [prefix, suffix] = marksOf(system, options);
  const printed = options.case === 'lower' ? printRational(value).toLowerCase() : printRational(value);
  return (prefix !== '' && value.sign < 0 ? `-${prefix}${printed.slice(1)}` : prefix + printed) + suffix;
}

function writeScientific(value: Rational, system: PreparedSystem, options: CheckedOptions): string {
  const exponent = value.sign === 0 ? 0 : rational.leadingPlace(value);
  const numeral = numeralOf(rational.shift(value, -exponent), system, options);
  if (!numeral.denominator) return writeNumeral(numeral, system, options, exponentText(system.base, exponent));
  throw new BXCError(
    'INEXACT',
    'Scientific form would need over 1,000 repeating digits. Give places or significant digits.',
  );
}

export function listValue(source: SourceValue, system: PreparedSystem, options: CheckedOptions): (number | string)[] {
  if (options.fraction === 'mixed') {
    throw new BXCError('INVALID_ARGUMENT', 'A digit array cannot hold a mixed number. Use fraction: true, or format.');
  }
  checkSource(source, system, options);
  if (system.codec) return system.codec.list(source, options);
  const numeral = numeralOf(roundForSystem(source, system, options), system, options);
  return listDigits(applyByteOrder(numeral, system, options, 'write'), system);
}

export function writeNumeral(
  unpadded: MixedNumeral,
  system: PreparedSystem,
  options: CheckedOptions,
  exponent = '',
): string {
  const digits = digitsInCase(system, options);
  const [prefix, suffix] = marksOf(system, options);
  const { punctuation, width } = options;
  const neededWidth = widthOf(unpadded) + prefix.length + exponent.length;
  const padded = width === undefined ? unpadded : pad(unpadded, system, width - neededWidth);
  const numeral = applyByteOrder(padded, system, options, 'write');
  const overflows = width !== undefined && neededWidth > width;
  if (overflows && options.overflow === 'throw') {
    throw new BXCError('OUT_OF_RANGE', `The numeral needs a width of ${neededWidth}, and the width is ${width}.`);
  }
  const text = (numeral.negative ? '-' : '') + prefix + writeMagnitude(numeral, digits, options) + exponent + suffix;
  if (mayBeMisread(numeral, system.digits, punctuation)) {
    const scan = options.fraction === 'mixed' ? scanMixedText : scanText;
    checkReadsBack(text, () => sameNumeral(scan(text, system, punctuation).numeral, numeral));
  }
  if (overflows && typeof options.overflow === 'function') options.overflow({ text, width, needed: neededWidth });
  return text;
}

/** Throws if the text would be parsed as a different value, or could not be parsed at all. */
export function checkReadsBack(text: string, readsBack: () => boolean): void {
  try {
    if (readsBack()) return;
  } catch (error) {
    if (!(error instanceof BXCError) || error.code === 'LIMIT_EXCEEDED') throw error;
  }
  throw new BXCError(
    'INVALID_ARGUMENT',
    `${quote(text)} would not read back as this value: symbols run together, or one is also a sign, point, bracket or separator. Choose other symbols or punctuation.`,
  );
}

function digitsInCase(system: PreparedSystem, options: CheckedOptions): DigitSet {
  const digits = options.case === undefined ? system.digits : system.digits.inCase(options.case);
  if (digits) return digits;
  throw new BXCError('INVALID_ARGUMENT', `The case cannot be changed, as ${system.name} is case-sensitive.`);
}

function widthOf({ negative, whole, fraction, repeating, numerator, denominator }: MixedNumeral): number {
  const afterPoint = fraction.length + (repeating.length > 0 ? repeating.length + 2 : 0);
  const afterWhole = denominator?.length ?? afterPoint;
  return (
    (negative ? 1 : 0) + whole.length + (numerator ? 1 + numerator.length : 0) + (afterWhole > 0 ? 1 + afterWhole : 0)
  );
}

function pad(numeral: Numeral, { name, digits, rule }: PreparedSystem, count: number): Numeral {
  if (rule.lowestDigit > 0) {
    throw new BXCError('INVALID_ARGUMENT', `There is no zero digit to pad with in ${name}. Leave the width out.`);
  }
  const { whole } = numeral;
  return { ...numeral, whole: padDigits(digits.size, whole, whole.length + count) };
}

function writeMagnitude(numeral: MixedNumeral, digits: DigitSet, options: CheckedOptions): string {
  const { fraction, repeating, numerator, denominator } = numeral;
  const { punctuation } = options;
  if (denominator) {
    const inTerms = options.fraction === 'mixed' ? fractionPunctuation(punctuation) : punctuation;
    const ratio = `${writeDigits(digits, numerator ?? numeral.whole, inTerms)}/${writeDigits(digits, denominator, inTerms)}`;
    return numerator ? `${writeDigits(digits, numeral.whole, punctuation)} ${ratio}` : ratio;
  }
  const whole = writeDigits(digits, numeral.whole, punctuation);
  if (fraction.length + repeating.length === 0) return whole;
  const [open, close] = punctuation.repeat;
  const period = repeating.length > 0 ? open + writeDigits(digits, repeating, punctuation, true) + close : '';
  return whole + punctuation.point + writeDigits(digits, fraction, punctuation, true) + period;
}

/** Whether the symbols or the punctuation could make the text ambiguous, so that it must be checked by parsing it. */
function mayBeMisread(numeral: Numeral, digits: DigitSet, punctuation: Punctuation): boolean {
  if (!digits.selfDelimiting || !isKnownUnambiguous(punctuation, digits)) return true;
  const repeats = numeral.repeating.length > 0;
  return (
    (numeral.negative && digits.collidesWith('-')) ||
    (numeral.denominator !== undefined && digits.collidesWith('/')) ||
    ((repeats || numeral.fraction.length > 0) && digits.collidesWith(punctuation.point)) ||
    (repeats && punctuation.repeat.some((bracket) => digits.collidesWith(bracket)))
  );
}

/**
 * Whether the punctuation is known to be safe: the default point and brackets, with a common separator or none. Text
 * with any other punctuation is checked by parsing it.
 */
function isKnownUnambiguous(punctuation: Punctuation, digits: DigitSet): boolean {
  if (punctuation === DEFAULT_PUNCTUATION) return true;
  const { point, repeat, separator, groupSize, groupSeparator } = punctuation;
  const isSafeSeparator = (mark: string): boolean => /^[ _,':|-]$/.test(mark) && !digits.collidesWith(mark);
  return (
    point === DEFAULT_PUNCTUATION.point &&
    repeat === DEFAULT_PUNCTUATION.repeat &&
    (separator === undefined || isSafeSeparator(separator)) &&
    (groupSize === 0 || isSafeSeparator(groupSeparator))
  );
}
