// Strict reading: turns text, a digit array or a value argument into a `SourceValue`.

import { BXCError, BXCNumber, type BXCValue } from '@bxc/arithmetic';
import { MAX_BASE } from '@bxc/arithmetic/limits';
import { type Rational, rational, rationalOf } from '@bxc/arithmetic/rational';
import { type Numeral, readRational } from '@bxc/arithmetic/text';
import { applyByteOrder } from '../fitting/byte-order.ts';
import { fromPattern, wordOf } from '../fitting/word.ts';
import { type CheckedOptions, DEFAULT_PUNCTUATION } from '../options/checked-options.ts';
import { wholeNumeral } from '../system/numeral.ts';
import { type PreparedSystem, systemOfBase } from '../system/prepared.ts';
import type { DigitArray } from '../system/system.ts';
import { type SourceValue, toSourceValue } from '../value/source-value.ts';
import { MINUS_ZERO, namedSpecial, type SpecialValue } from '../value/special.ts';
import { TEXT_SUFFIX } from './base-marks.ts';
import { scanDigitArray } from './digit-array.ts';
import { checkMixedNumbers, mixedValue, scanMixedText } from './mixed-number.ts';
import { type Scanned, scanText } from './scan.ts';

function fromSpecial(special: SpecialValue): SourceValue {
  return { value: rationalOf(BXCNumber.from(0)), places: 0, special };
}

const fromDecoded = (read: Rational | SpecialValue | SourceValue): SourceValue =>
  'value' in read ? read : 'kind' in read ? fromSpecial(read) : toSourceValue(read);

/** Marks a zero as negative zero if its text has a minus sign. */
function withZeroSign<T extends SourceValue>(read: T, text: string, { digits }: PreparedSystem): T {
  const isMinusZero = read.value.sign === 0 && /^\s*[-−－]/.test(text) && !digits.collidesWith('-');
  return isMinusZero ? { ...read, special: MINUS_ZERO } : read;
}

/**
 * Calls `read`, and if that fails, returns the infinity or NaN that the text names. Digits take priority: in base 36,
 * "inf" is 24171.
 */
export function orNamedSpecial(text: string, system: PreparedSystem, read: () => SourceValue): SourceValue {
  try {
    return withZeroSign(read(), text, system);
  } catch (error) {
    const special = error instanceof BXCError && !system.codec ? namedSpecial(text) : undefined;
    if (!special) throw error;
    return fromSpecial({ ...special, error: error as BXCError });
  }
}

export function readList(entries: DigitArray, system: PreparedSystem, options: CheckedOptions): SourceValue {
  if (system.codec) return fromDecoded(system.codec.readList(entries, options));
  return evaluate({ numeral: scanDigitArray(entries, system), exponent: 0 }, system, options);
}

/**
 * Parses text strictly. With `countPlaces`, the result has the number of places as written, including trailing zeros.
 */
export function readText(
  text: string,
  system: PreparedSystem,
  options: CheckedOptions,
  countPlaces: boolean,
): SourceValue {
  if (options.fraction === 'mixed') {
    checkMixedNumbers(system, options);
    return evaluate(scanMixedText(text, system, options.punctuation), system, options);
  }
  if (system.codec) return fromDecoded(system.codec.read(text, options));
  const { punctuation } = options;
  const needsDigits = countPlaces || options.isLittleEndian || options.fractionBits !== undefined;
  const canUseEngineParser =
    system.standard && punctuation === DEFAULT_PUNCTUATION && !needsDigits && !text.includes(TEXT_SUFFIX);
  if (!canUseEngineParser) return evaluate(scanText(text, system, punctuation), system, options);
  return inWord({ value: readRational(text, system.base), places: undefined }, system, options);
}

/** If the options give `bits`, decodes the value as the bit pattern of a word. Otherwise returns it unchanged. */
export function inWord(read: SourceValue, system: PreparedSystem, options: CheckedOptions): SourceValue {
  return options.bits === undefined
    ? read
    : toSourceValue(fromPattern(read.value, wordOf(system, options.bits), options));
}

/** Removes the point from a fixed-point word. The word is normally written without one, but base 2 may show it. */
function withoutPoint(numeral: Numeral, { base }: PreparedSystem, fractionBits: number): Numeral {
  const { whole, fraction } = numeral;
  if (fraction.length === 0) return numeral;
  if (base === 2 && fraction.length === fractionBits && numeral.repeating.length === 0) {
    return wholeNumeral(Uint8Array.from([...whole, ...fraction]), numeral.negative);
  }
  const place = base === 2 ? `before its last ${fractionBits} bits` : 'only in base 2';
  throw new BXCError(
    'INVALID_NUMERAL',
    `A fixed-point word is written without a point, or with its point ${place}.`,
    0,
  );
}

/** Converts the `value` argument of `format` or `toDigits`. A float format also accepts -0, infinities and NaN. */
export function fromArgument(value: BXCValue, { radix, rule }: PreparedSystem): SourceValue {
  const isText = typeof value === 'string';
  if (rule.kind === 'float' && (isText || typeof value === 'number')) {
    const text = isText ? value : Object.is(value, -0) ? '-0' : String(value);
    return orNamedSpecial(text, systemOfBase(10), () => toSourceValue(rationalOf(BXCNumber.from(value))));
  }
  // A bigint is converted straight to the target base if possible, and otherwise to base 16, which takes linear time.
  const base = typeof value !== 'bigint' ? undefined : radix.base <= MAX_BASE ? radix.base : 16;
  return toSourceValue(rationalOf(BXCNumber.from(value, base)));
}

function evaluate(scanned: Scanned, system: PreparedSystem, options: CheckedOptions): SourceValue {
  const { exponent } = scanned;
  let { numeral } = scanned;
  if (exponent !== 0 && options.isLittleEndian)
    throw new BXCError('INVALID_NUMERAL', 'Bytes cannot have an exponent.', 0);
  if (options.fractionBits !== undefined) numeral = withoutPoint(numeral, system, options.fractionBits);
  numeral = applyByteOrder(numeral, system, options, 'read');
  const isExact = numeral.denominator !== undefined || numeral.repeating.length > 0;
  const value = rational.shift(mixedValue(system, numeral), exponent);
  return inWord(
    { value, places: isExact ? undefined : Math.max(0, numeral.fraction.length - exponent) },
    system,
    options,
  );
}
