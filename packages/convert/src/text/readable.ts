// A short form of a result that is hard to read.
import { type CheckedPrecision, placesFor } from '@bxc/arithmetic/limits';
import { type Rational, rational } from '@bxc/arithmetic/rational';
import { exponentText } from '@bxc/arithmetic/text';
import { NO_OPTIONS } from '../options/checked-options.ts';
import type { PreparedSystem } from '../system/prepared.ts';
import { writeText } from './write.ts';

export const READABLE_PRECISION: CheckedPrecision = { digits: 12, significant: true, rounding: 'halfExpand' };
const MAX_READABLE_PLACES = 20;
const MIN_SIGNIFICANT_DIGITS = 6;
/** Below this place, as in JavaScript, an exponent is easier to read than zeros. */
const MIN_PLAIN_EXPONENT = -6;

/** For the text of a value for which no precision and no `fraction` was asked. */
export function isHardToRead(text: string, isExact: boolean, { base, codec, digits, rule }: PreparedSystem): boolean {
  if (codec || rule.kind !== 'positional' || base < 0 || digits.collidesWith('/') || digits.collidesWith('.'))
    return false;
  if (!isExact) return text.replace(/^-?[0.]*|\./g, '').length < MIN_SIGNIFICANT_DIGITS;
  const point = text.indexOf('.');
  return text.includes('/') || (point >= 0 && text.length - point - 1 > MAX_READABLE_PLACES);
}

/** 12 significant digits, with an exponent where the value is very large or small and the system has one. */
export function writeReadable(value: Rational, system: PreparedSystem): string {
  const rounded = rational.round(rational.toRadix(value, system.radix), READABLE_PRECISION);
  const first = rounded.sign === 0 ? 0 : rational.leadingPlace(rounded);
  const exponent = system.standard && (first < MIN_PLAIN_EXPONENT || first >= READABLE_PRECISION.digits) ? first : 0;
  const options = { ...NO_OPTIONS, minimumPlaces: Math.max(0, placesFor(READABLE_PRECISION, first - exponent)) };
  const digits = writeText({ value: rational.shift(rounded, -exponent), places: undefined }, system, options);
  return exponent === 0 ? digits : digits + exponentText(system.base, exponent);
}
