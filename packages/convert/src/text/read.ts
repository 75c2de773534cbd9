// From what a caller passes to a value.

import { BXCError, BXCNumber, type BXCValue } from '@bxc/arithmetic';
import { MAX_BASE, type Numeral, rational, rationalOf, readRational } from '@bxc/arithmetic/internal';
import { type CheckedOptions, USUAL_PUNCTUATION } from '../checked-options.ts';
import { wholeNumeral } from '../rules/numeral.ts';
import type { PreparedSystem } from '../systems/prepared.ts';
import type { DigitArray } from '../systems/system.ts';
import { swapBytes } from '../value/byte-order.ts';
import { type Measured, measure } from '../value/rounding.ts';
import { fromPattern, wordOf } from '../value/word.ts';
import { TEXT_SUFFIX } from './base-marks.ts';
import { scanDigitArray } from './digit-array.ts';
import { type Scanned, scanText } from './scan.ts';

export function readList(entries: DigitArray, system: PreparedSystem, options: CheckedOptions): Measured {
  if (system.coding) return measure(system.coding.readList(entries, options));
  return evaluate({ numeral: scanDigitArray(entries, system), exponent: 0 }, system, options);
}

/** `countPlaces` asks for the places as written, trailing zeros included. */
export function readText(
  text: string,
  system: PreparedSystem,
  options: CheckedOptions,
  countPlaces: boolean,
): Measured {
  if (system.coding) return measure(system.coding.read(text, options));
  const { punctuation } = options;
  const needsDigits = countPlaces || options.isLittleEndian || options.fractionBits !== undefined;
  const isUsual = system.standard && punctuation === USUAL_PUNCTUATION && !needsDigits && !text.includes(TEXT_SUFFIX);
  if (!isUsual) return evaluate(scanText(text, system, punctuation), system, options);
  return inWord({ value: readRational(text, system.base), places: undefined }, system, options);
}

export function inWord(read: Measured, system: PreparedSystem, options: CheckedOptions): Measured {
  return options.bits === undefined ? read : measure(fromPattern(read.value, wordOf(system, options.bits), options));
}

/** A fixed-point word is written raw, but in base 2 its point may be shown. */
function withoutPoint(numeral: Numeral, { base }: PreparedSystem, fractionBits: number): Numeral {
  const { whole, fraction } = numeral;
  if (fraction.length === 0) return numeral;
  if (base === 2 && fraction.length === fractionBits && numeral.repeating.length === 0) {
    return wholeNumeral(Uint8Array.from([...whole, ...fraction]), numeral.negative);
  }
  const place = base === 2 ? `before its last ${fractionBits} bits` : 'only in base 2';
  throw new BXCError('INVALID_NUMERAL', `A fixed-point word is written raw, or with its point ${place}.`, 0);
}

export function takeValue(value: BXCValue, { radix }: PreparedSystem): Measured {
  // A bigint has no base of its own, and comes out of hexadecimal in linear time.
  const base = typeof value !== 'bigint' ? undefined : radix.base <= MAX_BASE ? radix.base : 16;
  return measure(rationalOf(BXCNumber.from(value, base)));
}

function evaluate(scanned: Scanned, system: PreparedSystem, options: CheckedOptions): Measured {
  const { exponent } = scanned;
  let { numeral } = scanned;
  if (exponent !== 0 && options.isLittleEndian) throw new BXCError('INVALID_NUMERAL', 'Bytes take no exponent.', 0);
  if (options.fractionBits !== undefined) numeral = withoutPoint(numeral, system, options.fractionBits);
  if (options.isLittleEndian) numeral = swapBytes(numeral, system, options.bits, false);
  const isExact = numeral.denominator !== undefined || numeral.repeating.length > 0;
  const value = rational.shift(system.rule.toValue(system.radix, numeral), exponent);
  return inWord(
    { value, places: isExact ? undefined : Math.max(0, numeral.fraction.length - exponent) },
    system,
    options,
  );
}
