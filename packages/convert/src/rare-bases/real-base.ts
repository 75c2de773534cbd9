// What non-integer bases have in common. A value has many numerals in such a base. All of them are read, and the greedy
// one is written, in which each digit from the left is as large as possible.

import { checkLength, checkRounding } from '@bxc/arithmetic/limits';
import type { Digits } from '@bxc/arithmetic/natural';
import { roundsOutward } from '@bxc/arithmetic/rational';
import { NO_DIGITS, type Numeral } from '@bxc/arithmetic/text';
import { padPlaces } from '../fitting/rounding.ts';
import type { CheckedOptions } from '../options/checked-options.ts';
import { rejectOptions } from '../options/reject-options.ts';
import { withoutLeadingZeros } from '../system/numeral.ts';
import { type Codec, codedSystem, type PreparedSystem, unmarkedBase } from '../system/prepared.ts';
import type { DigitArray } from '../system/system.ts';
import { listDigits, scanDigitArray } from '../text/digit-array.ts';
import { scanText } from '../text/scan.ts';
import { writeNumeral } from '../text/write.ts';
import type { SourceValue } from '../value/source-value.ts';

/**
 * The digits of a greedy numeral. The first is always 0, to leave room for a carry, and the last `places` follow the
 * point.
 */
export interface GreedyDigits {
  readonly digits: Digits;
  readonly places: number;
  readonly repeating?: Digits;
}

/** The expansion of one value's magnitude. */
export interface Expansion {
  /** Returns the greedy digits, truncated to `places` and laid out as in `GreedyDigits`. */
  digits(places: number): Digits;
  /** Returns the sign of `count` × the magnitude − the value of the digits. */
  compare(count: number, digits: Digits, places: number): number;
  /** Returns the complete expansion, or throws `INEXACT` if it cannot be written. */
  exact(): GreedyDigits;
}

export interface RealBase {
  readonly name: string;
  readonly base: number;
  readonly digitCount: number;
  /** Whether `expand` handles a source's `irrational` value exactly, with no need for a rational approximation. */
  readonly takesIrrational?: boolean;
  expand(source: SourceValue): Expansion;
  /** Returns the first `count` digits of the largest greedy fraction, which is the equivalent of 0.999… in decimal. */
  largestFraction(count: number): Digits;
  /** Returns the value of a numeral. `places` is the numeral's precision, converted to decimal places. */
  evaluate(numeral: Numeral, places: number | undefined, options: CheckedOptions): SourceValue;
}

/**
 * Returns the next greedy numeral of the same length. By Parry's condition, a digit can be incremented only where it is
 * less than the corresponding digit of the largest fraction.
 */
function successor(digits: Digits, { largestFraction }: RealBase): Digits {
  let largest = NO_DIGITS;
  let lastIncrementable = -1;
  for (let at = 0; at < digits.length; at++) {
    const matched = at - lastIncrementable - 1;
    if (matched === largest.length) largest = largestFraction(2 * matched + 2);
    if (digits[at] < largest[matched]) lastIncrementable = at;
  }
  const next = digits.slice().fill(0, lastIncrementable + 1);
  next[lastIncrementable]++;
  return next;
}

function requestedPlaces(
  source: SourceValue,
  { places, extraPlaces }: CheckedOptions,
  base: number,
): number | undefined {
  if (places !== 'source') return places;
  if (source.places === undefined) return undefined;
  return Math.ceil((source.places * Math.log(source.value.radix.base)) / Math.log(base)) + extraPlaces;
}

/**
 * Rounds to the greedy numeral just below or just above the value. On a tie, the last digit decides which one is even.
 */
function roundToPlaces(
  value: Expansion,
  places: number,
  base: RealBase,
  negative: boolean,
  options: CheckedOptions,
): Digits {
  checkLength(places);
  const lower = value.digits(places);
  if (value.compare(1, lower, places) === 0) return lower;
  const upper = successor(lower, base);
  const sum = Int32Array.from(lower, (digit: number, at: number) => digit + upper[at]);
  const excess = (['belowHalf', 'half', 'aboveHalf'] as const)[value.compare(2, sum, places) + 1];
  const isOdd = lower[lower.length - 1] % 2 === 1;
  return roundsOutward(checkRounding(options.rounding), negative, excess, isOdd) ? upper : lower;
}

export function realBaseSystem(base: RealBase): PreparedSystem {
  const digitSystem = unmarkedBase(base.digitCount, base.name);
  const encode = (source: SourceValue, options: CheckedOptions): Numeral => {
    rejectOptions(base.name, options, ['bits', 'byteOrder', 'fraction']);
    const value = base.expand(source);
    const isNegative = source.value.sign < 0;
    const roundingPlaces = requestedPlaces(source, options, base.base);
    const {
      digits,
      places,
      repeating = NO_DIGITS,
    }: GreedyDigits = roundingPlaces === undefined
      ? value.exact()
      : { digits: roundToPlaces(value, roundingPlaces, base, isNegative, options), places: roundingPlaces };
    const point = digits.length - places;
    let end = digits.length;
    while (repeating.length === 0 && end > point && digits[end - 1] === 0) end--;
    const negative = isNegative && (repeating.length > 0 || digits.some(Boolean));
    const whole = withoutLeadingZeros(digits.subarray(0, point));
    const numeral = { negative, whole, fraction: digits.subarray(point, end), repeating };
    return padPlaces(numeral, digitSystem, options.minimumPlaces);
  };
  const decode = (numeral: Numeral, options: CheckedOptions): SourceValue => {
    rejectOptions(base.name, options, ['bits', 'byteOrder']);
    const isExact = numeral.denominator !== undefined || numeral.repeating.length > 0;
    const places = isExact ? undefined : Math.ceil(numeral.fraction.length * Math.log10(base.base));
    return base.evaluate(numeral, places, options);
  };
  const codec: Codec = {
    rounds: 'byItsPlaces',
    takesIrrational: base.takesIrrational,
    write: (source: SourceValue, options: CheckedOptions): string =>
      writeNumeral(encode(source, options), digitSystem, options),
    list: (source: SourceValue, options: CheckedOptions): (number | string)[] =>
      listDigits(encode(source, options), digitSystem),
    read: (text: string, options: CheckedOptions): SourceValue =>
      decode(scanText(text, digitSystem, options.punctuation).numeral, options),
    readList: (entries: DigitArray, options: CheckedOptions): SourceValue =>
      decode(scanDigitArray(entries, digitSystem), options),
  };
  return { ...codedSystem(base.name, 'coded', digitSystem, codec), base: base.base };
}
