// The n-adic numbers, whose digits extend infinitely to the left. Every rational has such a numeral, with no sign.

import { BXCError } from '@bxc/arithmetic';
import { MAX_NUMERIC_BASE } from '@bxc/arithmetic/limits';
import { type Digits, digitCount, naturalToDigits, radixOf } from '@bxc/arithmetic/natural';
import { lowestPlace, type Rational, rational } from '@bxc/arithmetic/rational';
import { NO_DIGITS, type Numeral, numeralToRational, rationalToNumeral } from '@bxc/arithmetic/text';
import { numeralOf, padPlaces } from '../fitting/rounding.ts';
import type { CheckedOptions } from '../options/checked-options.ts';
import { rejectOptions } from '../options/reject-options.ts';
import { wholeNumeral } from '../system/numeral.ts';
import { type Codec, codedSystem, type PreparedSystem, unmarkedBase } from '../system/prepared.ts';
import type { DigitArray } from '../system/system.ts';
import { listDigits, scanDigitArray } from '../text/digit-array.ts';
import { readAtOffset } from '../text/mapped-text.ts';
import { scanText } from '../text/scan.ts';
import { writeNumeral } from '../text/write.ts';
import type { SourceValue } from '../value/source-value.ts';

/** The digits that repeat to the left, and the finite numeral that follows them. In (10)1.1 they are 10 and 1.1. */
type AdicNumeral = readonly [period: Digits, tail: Numeral];
type Span = readonly [start: number, end: number];

/** Expands a value that is negative or does not terminate. Returns undefined if its period is too long to write. */
function repeatingParts(value: Rational): AdicNumeral | undefined {
  const { radix, denominator } = value;
  const one = rational.fromSafeInteger(radix, 1);
  const reciprocal = rationalToNumeral(rational.makeRational(radix, 1, one.magnitude, 0, denominator));
  if (reciprocal.denominator) return undefined;
  const periodLength = reciprocal.repeating.length || 1;
  const places = Math.max(0, -lowestPlace(value));
  const units = rational.shift(value, places);
  // Digits that repeat to the left have the value -0.(digits), so `periodValue` is greater than 0 and at most 1.
  const periodValue = rational.subtract(rational.add(rational.roundToPlaces(units, 0, 'floor'), one), units);
  const minLength = Math.max(places, rational.leadingPlace(units) + 1 + digitCount(radix, denominator));
  const length = periodLength * Math.ceil(minLength / periodLength);
  const digitsOf = (whole: Rational, count: number): Digits =>
    naturalToDigits(radix, rational.wholeMagnitude(whole), count);
  const period = digitsOf(rational.subtract(rational.shift(periodValue, periodLength), periodValue), periodLength);
  const digits = digitsOf(rational.add(units, rational.shift(periodValue, length)), length);
  const point = digits.length - places;
  let start = 0;
  while (start < point && digits[start] === period[start % periodLength]) start++;
  const rotated = period.map((_: number, at: number): number => period[(start + at) % periodLength]);
  return [rotated, { ...wholeNumeral(digits.subarray(start, point)), fraction: digits.subarray(point) }];
}

export function adicSystem(base: number): PreparedSystem {
  if (base < 2 || base > MAX_NUMERIC_BASE) {
    throw new BXCError('INVALID_BASE', `The n of an n-adic system is from 2 to ${MAX_NUMERIC_BASE}, not ${base}.`);
  }
  const name = `${base}-adic`;
  const digitSystem = unmarkedBase(base, name);
  const { radix } = digitSystem;
  const misplacedPeriodError = (position: number): BXCError =>
    new BXCError('INVALID_NUMERAL', `Digits repeat to the left in ${name}, as in (10)1 and (10)1.1.`, position);

  function encode(source: SourceValue, options: CheckedOptions): AdicNumeral {
    rejectOptions(name, options, ['bits', 'byteOrder', 'width']);
    if (options.places !== undefined) {
      const message = `${name} cannot be rounded, as that would change all its digits. Leave places out.`;
      throw new BXCError('INVALID_ARGUMENT', message);
    }
    const value = rational.toRadix(source.value, radix);
    const isPlain = options.fraction || (value.sign >= 0 && rational.terminates(value));
    const parts = isPlain ? undefined : repeatingParts(value);
    if (parts) return [parts[0], padPlaces(parts[1], digitSystem, options.minimumPlaces)];
    return [NO_DIGITS, numeralOf(value, digitSystem, options)];
  }

  /**
   * Computes the value from the spans of the tail and the period. `scan` reads a span of either a text or a digit
   * array.
   */
  function decode(scan: (start: number, end: number) => Numeral, [start, end]: Span, period?: Span): Rational {
    const tail = period && start === end ? wholeNumeral(NO_DIGITS) : readAtOffset(start, () => scan(start, end));
    if (tail.repeating.length > 0 || (period && (tail.negative || tail.denominator))) throw misplacedPeriodError(start);
    const value = numeralToRational(radix, tail);
    if (!period) return rational.toRadix(value, radixOf(10));
    const { whole: repeating, ...otherParts } = readAtOffset(period[0], () => scan(...period));
    if (otherParts.negative || otherParts.denominator || otherParts.fraction.length + otherParts.repeating.length > 0)
      throw misplacedPeriodError(period[0]);
    const periodValue = numeralToRational(radix, { ...wholeNumeral(NO_DIGITS), repeating });
    return rational.toRadix(rational.subtract(value, rational.shift(periodValue, tail.whole.length)), radixOf(10));
  }

  const codec: Codec = {
    rounds: 'byItsPlaces',
    write(source: SourceValue, options: CheckedOptions): string {
      const [period, tail] = encode(source, options);
      const write = (numeral: Numeral): string =>
        numeral.whole.length + numeral.fraction.length > 0 ? writeNumeral(numeral, digitSystem, options) : '';
      const [open, close] = options.punctuation.repeat;
      return (period.length > 0 ? open + write(wholeNumeral(period)) + close : '') + write(tail);
    },
    list(source: SourceValue, options: CheckedOptions): (number | string)[] {
      const [period, tail] = encode(source, options);
      const bracketed = period.length > 0 ? ['(', ...listDigits(wholeNumeral(period), digitSystem), ')'] : [];
      return bracketed.concat(listDigits(tail, digitSystem));
    },
    read(text: string, options: CheckedOptions): Rational {
      rejectOptions(name, options, ['bits', 'byteOrder']);
      const scan = (start: number, end: number): Numeral =>
        scanText(text.slice(start, end), digitSystem, options.punctuation).numeral;
      const [open, close] = options.punctuation.repeat;
      const first = text.length - text.trimStart().length;
      if (!text.includes(open)) return decode(scan, [0, text.length]);
      const closing = text.indexOf(close, first + open.length);
      if (!text.startsWith(open, first) || closing < 0) throw misplacedPeriodError(text.indexOf(open));
      return decode(scan, [closing + close.length, text.trimEnd().length], [first + open.length, closing]);
    },
    readList(entries: DigitArray, options: CheckedOptions): Rational {
      rejectOptions(name, options, ['bits', 'byteOrder']);
      const list: (number | string)[] = [...entries];
      const scan = (start: number, end: number): Numeral => scanDigitArray(list.slice(start, end), digitSystem);
      const closing = list[0] === '(' ? list.indexOf(')') : -1;
      return decode(scan, [closing + 1, list.length], closing < 0 ? undefined : [1, closing]);
    },
  };
  return codedSystem(name, 'coded', digitSystem, codec);
}
