// Rounds a value as the options ask, and turns it into the digits of a system.

import { BXCError } from '@bxc/arithmetic';
import { checkRounding } from '@bxc/arithmetic/limits';
import { allocateDigits } from '@bxc/arithmetic/natural';
import { type Rational, rational } from '@bxc/arithmetic/rational';
import { fractionNumeral, type Numeral, rationalToNumeral } from '@bxc/arithmetic/text';
import type { CheckedOptions } from '../options/checked-options.ts';
import { padDigits, wholeNumeral } from '../system/numeral.ts';
import type { PreparedSystem } from '../system/prepared.ts';
import { digitsBelow, powerIn } from '../value/powers.ts';
import type { SourceValue } from '../value/source-value.ts';
import { clampForWord, toPattern, wordOf } from './word.ts';

/**
 * Rejects significant digits and scientific notation in systems where they have no clear meaning or could not be
 * parsed.
 */
export function checkMagnitudeOptions(
  system: PreparedSystem,
  options: Pick<CheckedOptions, 'scientific' | 'significantDigits'>,
): void {
  if (options.scientific && !system.standard) {
    throw new BXCError(
      'INVALID_ARGUMENT',
      `Scientific form needs a base from 2 to 62 with the standard digits, not ${system.name}.`,
    );
  }
  if (
    options.significantDigits !== undefined &&
    (system.codec || system.rule.kind !== 'positional' || system.base < 0)
  ) {
    throw new BXCError(
      'INVALID_ARGUMENT',
      `Significant digits need an ordinary base, not ${system.name}. Give places instead.`,
    );
  }
}

/**
 * Whether the options ask for rounding. `places: 'source'` does so only if the source has a finite number of places.
 */
export function asksForRounding(sourcePlaces: number | undefined, options: CheckedOptions): boolean {
  const { places, significantDigits } = options;
  return (places === 'source' ? sourcePlaces : (places ?? significantDigits)) !== undefined;
}

/** Converts a value to the system's radix, and rounds it if the options ask for that. */
export function roundForSystem(source: SourceValue, system: PreparedSystem, options: CheckedOptions): Rational {
  const clamped = clampForWord(source.value, options);
  const value = rational.toRadix(clamped, system.radix);
  const digits =
    options.scientific && typeof options.places === 'number' ? options.places + 1 : options.significantDigits;
  if (options.places === undefined && digits === undefined) return value;
  const rounding = checkRounding(options.rounding);
  if (digits !== undefined) return rational.round(value, { digits, significant: true, rounding });
  if (options.places !== 'source') return rational.roundToPlaces(value, options.places as number, rounding);
  if (source.places === undefined || rational.isInteger(value) || clamped !== source.value) return value;
  const places = digitsBelow(powerIn(system.radix, source.value.radix.base, source.places));
  return rational.roundToPlaces(value, places + options.extraPlaces, rounding);
}

/** Returns the digits of a value that is already rounded and in the system's radix. */
export function numeralOf(value: Rational, system: PreparedSystem, options: CheckedOptions): Numeral {
  const { bits, fraction, minimumPlaces } = options;
  if (bits === undefined && fraction) return system.rule.toNumeral(value, fractionOf);
  if (bits === undefined) return padPlaces(system.rule.toNumeral(value, rationalToNumeral), system, minimumPlaces);
  const word = wordOf(system, bits);
  return wholeNumeral(padDigits(system.base, rationalToNumeral(toPattern(value, word, options)).whole, word.width));
}

function fractionOf(value: Rational): Numeral {
  return rational.isInteger(value) ? rationalToNumeral(value) : fractionNumeral(value);
}

/**
 * Pads the fraction with zeros to `places` digits. Repeating digits, `a/b` and bijective numerals are left unchanged.
 */
export function padPlaces(numeral: Numeral, { digits, rule }: PreparedSystem, places: number): Numeral {
  const terminates = numeral.repeating.length === 0 && numeral.denominator === undefined;
  if (numeral.fraction.length >= places || !terminates || rule.kind === 'bijective') return numeral;
  const fraction = allocateDigits(digits.size, places);
  fraction.set(numeral.fraction);
  return { ...numeral, fraction };
}
