// From a value to the digits that the options ask for.

import {
  allocateDigits,
  checkRounding,
  fractionNumeral,
  lowestPlace,
  type Numeral,
  type Rational,
  rational,
  rationalToNumeral,
} from '@bxc/arithmetic/internal';
import type { CheckedOptions } from '../checked-options.ts';
import { padDigits, wholeNumeral } from '../rules/numeral.ts';
import type { PreparedSystem } from '../systems/prepared.ts';
import { digitsBelow, powerIn } from './powers.ts';
import { toPattern, wordOf } from './word.ts';

/** A value, and how many places it was given with. That is `undefined` for repeating digits or a fraction. */
export interface Measured {
  readonly value: Rational;
  readonly places: number | undefined;
}

/** A value that came with no numeral has the places that it needs. */
export function measure(value: Rational): Measured {
  if (!rational.terminates(value)) return { value, places: undefined };
  return { value, places: rational.isInteger(value) ? 0 : -lowestPlace(value) };
}

/** The value in the system's radix, rounded if the options ask for that. */
export function roundFor(source: Measured, system: PreparedSystem, options: CheckedOptions): Rational {
  const value = rational.toRadix(source.value, system.radix);
  if (options.places === undefined) return value;
  const rounding = checkRounding(options.rounding);
  if (options.places !== 'source') return rational.roundToPlaces(value, options.places, rounding);
  if (source.places === undefined || rational.isInteger(value)) return value;
  const places = digitsBelow(powerIn(system.radix, source.value.radix.base, source.places));
  return rational.roundToPlaces(value, places + options.extraPlaces, rounding);
}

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

/** Digits that never end have places enough, and a bijective system has neither places nor a zero. */
function padPlaces(numeral: Numeral, { digits, rule }: PreparedSystem, places: number): Numeral {
  const ends = numeral.repeating.length === 0 && numeral.denominator === undefined;
  if (numeral.fraction.length >= places || !ends || rule.kind === 'bijective') return numeral;
  const fraction = allocateDigits(digits.size, places);
  fraction.set(numeral.fraction);
  return { ...numeral, fraction };
}
