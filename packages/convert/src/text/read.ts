// From what a caller passes to a value.

import { BXCError, BXCNumber, type BXCValue } from '@bxc/arithmetic';
import { describe, MAX_BASE, rational, rationalOf, readRational } from '@bxc/arithmetic/internal';
import { type CheckedOptions, USUAL_PUNCTUATION } from '../checked-options.ts';
import type { PreparedSystem } from '../systems/prepared.ts';
import { isAuto, prepare } from '../systems/resolve.ts';
import type { DigitArray, System } from '../systems/system.ts';
import { type Measured, measure } from '../value/rounding.ts';
import { toSigned, wordOf } from '../value/word.ts';
import { TEXT_SUFFIX } from './base-marks.ts';
import { isDigitArray, scanDigitArray } from './digit-array.ts';
import { namedSystem, type Scanned, scanText, systemByC } from './scan.ts';

/** `countPlaces` asks for the places as written, trailing zeros included. */
export function readStrictly(
  numeral: string | DigitArray,
  system: System,
  options: CheckedOptions,
  countPlaces: boolean,
): Measured {
  if (typeof numeral === 'string') {
    const prepared = isAuto(system)
      ? (namedSystem(numeral) ?? systemByC(numeral, options.punctuation))
      : prepare(system);
    return readText(numeral, prepared, options, countPlaces);
  }
  if (!isDigitArray(numeral)) {
    const message = `A numeral is text or a digit array, not ${describe(numeral)}. To write a value, use format.`;
    throw new BXCError('INVALID_ARGUMENT', message);
  }
  const prepared = prepare(system);
  return inWord(evaluate({ numeral: scanDigitArray(numeral, prepared), exponent: 0 }, prepared), prepared, options);
}

export function readText(
  text: string,
  system: PreparedSystem,
  options: CheckedOptions,
  countPlaces: boolean,
): Measured {
  const { punctuation } = options;
  const isUsual = system.standard && punctuation === USUAL_PUNCTUATION && !countPlaces && !text.includes(TEXT_SUFFIX);
  const read = isUsual
    ? { value: readRational(text, system.base), places: undefined }
    : evaluate(scanText(text, system, punctuation), system);
  return inWord(read, system, options);
}

function inWord(read: Measured, system: PreparedSystem, { bits }: CheckedOptions): Measured {
  return bits === undefined ? read : { value: toSigned(read.value, wordOf(system, bits)), places: 0 };
}

export function takeValue(value: BXCValue, { radix }: PreparedSystem): Measured {
  // A bigint has no base of its own, and comes out of hexadecimal in linear time.
  const base = typeof value !== 'bigint' ? undefined : radix.base <= MAX_BASE ? radix.base : 16;
  return measure(rationalOf(BXCNumber.from(value, base)));
}

function evaluate({ numeral, exponent }: Scanned, prepared: PreparedSystem): Measured {
  const isExact = numeral.denominator !== undefined || numeral.repeating.length > 0;
  return {
    value: rational.shift(prepared.rule.toValue(prepared.radix, numeral), exponent),
    places: isExact ? undefined : Math.max(0, numeral.fraction.length - exponent),
  };
}
