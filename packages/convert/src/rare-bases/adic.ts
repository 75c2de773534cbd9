// The n-adic numbers, whose digits go on to the left. Every rational has a numeral, and none needs a sign.

import { BXCError } from '@bxc/arithmetic';
import { MAX_NUMERIC_BASE } from '@bxc/arithmetic/limits';
import { type Digits, digitCount, naturalToDigits, radixOf } from '@bxc/arithmetic/natural';
import { lowestPlace, type Rational, rational } from '@bxc/arithmetic/rational';
import { NO_DIGITS, type Numeral, numeralToRational, rationalToNumeral } from '@bxc/arithmetic/text';
import { numeralOf, padPlaces } from '../fitting/rounding.ts';
import type { CheckedOptions } from '../options/checked-options.ts';
import { refuseOptions } from '../options/refuse-options.ts';
import { wholeNumeral } from '../system/numeral.ts';
import { type Coding, codedSystem, type PreparedSystem, unmarkedBase } from '../system/prepared.ts';
import type { DigitArray } from '../system/system.ts';
import { listDigits, scanDigitArray } from '../text/digit-array.ts';
import { scanText } from '../text/scan.ts';
import { writeNumeral } from '../text/write.ts';
import type { Measured } from '../value/measured.ts';

/** The digits that repeat to the left, and those that follow them. */
type Parts = readonly [period: Digits, tail: Numeral];
type Span = readonly [start: number, end: number];

/** For a value that is negative or does not end. Undefined where the period is too long to write. */
function repeatingParts(value: Rational): Parts | undefined {
  const { radix, denominator } = value;
  const one = rational.fromSafeInteger(radix, 1);
  const reciprocal = rationalToNumeral(rational.makeRational(radix, 1, one.magnitude, 0, denominator));
  if (reciprocal.denominator) return undefined;
  const size = reciprocal.repeating.length || 1;
  const places = Math.max(0, -lowestPlace(value));
  const units = rational.shift(value, places);
  // The period alone is worth minus this share, which is above 0 and at most 1.
  const share = rational.subtract(rational.add(rational.roundToPlaces(units, 0, 'floor'), one), units);
  const least = Math.max(places, rational.leadingPlace(units) + 1 + digitCount(radix, denominator));
  const length = size * Math.ceil(least / size);
  const digitsOf = (whole: Rational, count: number): Digits =>
    naturalToDigits(radix, rational.wholeMagnitude(whole), count);
  const period = digitsOf(rational.subtract(rational.shift(share, size), share), size);
  const digits = digitsOf(rational.add(units, rational.shift(share, length)), length);
  const point = digits.length - places;
  let start = 0;
  while (start < point && digits[start] === period[start % size]) start++;
  const turned = period.map((_: number, at: number): number => period[(start + at) % size]);
  return [turned, { ...wholeNumeral(digits.subarray(start, point)), fraction: digits.subarray(point) }];
}

/** Reads the part that starts at `offset`, and keeps the position of a fault. */
function part<T>(offset: number, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof BXCError ? new BXCError(error.code, error.message, offset + (error.position ?? 0)) : error;
  }
}

export function adicSystem(base: number): PreparedSystem {
  if (base < 2 || base > MAX_NUMERIC_BASE) {
    throw new BXCError('INVALID_BASE', `The n of an n-adic system is from 2 to ${MAX_NUMERIC_BASE}, not ${base}.`);
  }
  const name = `${base}-adic`;
  const carrier = unmarkedBase(base, name);
  const { radix } = carrier;
  const malformed = (position: number): BXCError =>
    new BXCError('INVALID_NUMERAL', `Digits repeat to the left in ${name}, as in (10)1 and (10)1.1.`, position);

  function encode(source: Measured, options: CheckedOptions): Parts {
    refuseOptions(name, options, ['bits', 'byteOrder', 'width']);
    if (options.places !== undefined) {
      const message = `${name} holds exact fractions only: a value that is rounded to places has other digits altogether.`;
      throw new BXCError('INVALID_ARGUMENT', message);
    }
    const value = rational.toRadix(source.value, radix);
    const isPlain = options.fraction || (value.sign >= 0 && rational.terminates(value));
    const parts = isPlain ? undefined : repeatingParts(value);
    if (parts) return [parts[0], padPlaces(parts[1], carrier, options.minimumPlaces)];
    return [NO_DIGITS, numeralOf(value, carrier, options)];
  }

  /** From the spans of the tail and of the period, in a text or a list. */
  function decode(scan: (start: number, end: number) => Numeral, [start, end]: Span, period?: Span): Rational {
    const tail = period && start === end ? wholeNumeral(NO_DIGITS) : part(start, () => scan(start, end));
    if (tail.repeating.length > 0 || (period && (tail.negative || tail.denominator))) throw malformed(start);
    const value = numeralToRational(radix, tail);
    if (!period) return rational.toRadix(value, radixOf(10));
    const { whole: repeating, ...rest } = part(period[0], () => scan(...period));
    if (rest.negative || rest.denominator || rest.fraction.length + rest.repeating.length > 0)
      throw malformed(period[0]);
    const share = numeralToRational(radix, { ...wholeNumeral(NO_DIGITS), repeating });
    return rational.toRadix(rational.subtract(value, rational.shift(share, tail.whole.length)), radixOf(10));
  }

  const coding: Coding = {
    rounds: 'byItsPlaces',
    write(source: Measured, options: CheckedOptions): string {
      const [period, tail] = encode(source, options);
      const write = (numeral: Numeral): string =>
        numeral.whole.length + numeral.fraction.length > 0 ? writeNumeral(numeral, carrier, options) : '';
      const [open, close] = options.punctuation.repeat;
      return (period.length > 0 ? open + write(wholeNumeral(period)) + close : '') + write(tail);
    },
    list(source: Measured, options: CheckedOptions): (number | string)[] {
      const [period, tail] = encode(source, options);
      const bracketed = period.length > 0 ? ['(', ...listDigits(wholeNumeral(period), carrier), ')'] : [];
      return bracketed.concat(listDigits(tail, carrier));
    },
    read(text: string, options: CheckedOptions): Rational {
      refuseOptions(name, options, ['bits', 'byteOrder']);
      const scan = (start: number, end: number): Numeral =>
        scanText(text.slice(start, end), carrier, options.punctuation).numeral;
      const [open, close] = options.punctuation.repeat;
      const first = text.length - text.trimStart().length;
      if (!text.includes(open)) return decode(scan, [0, text.length]);
      const closing = text.indexOf(close, first + open.length);
      if (!text.startsWith(open, first) || closing < 0) throw malformed(text.indexOf(open));
      return decode(scan, [closing + close.length, text.trimEnd().length], [first + open.length, closing]);
    },
    readList(entries: DigitArray, options: CheckedOptions): Rational {
      refuseOptions(name, options, ['bits', 'byteOrder']);
      const list: (number | string)[] = [...entries];
      const scan = (start: number, end: number): Numeral => scanDigitArray(list.slice(start, end), carrier);
      const closing = list[0] === '(' ? list.indexOf(')') : -1;
      return decode(scan, [closing + 1, list.length], closing < 0 ? undefined : [1, closing]);
    },
  };
  return codedSystem(name, 'coded', carrier, coding);
}
