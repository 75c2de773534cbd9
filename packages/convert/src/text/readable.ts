// Writes a short approximation to show beside a result that is hard to read, such as one with a long period.
import { type CheckedPrecision, placesFor } from '@bxc/arithmetic/limits';
import { type Rational, rational } from '@bxc/arithmetic/rational';
import { exponentText } from '@bxc/arithmetic/text';
import { NO_OPTIONS } from '../options/checked-options.ts';
import type { PreparedSystem } from '../system/prepared.ts';
import { writeText } from './write.ts';

export const READABLE_PRECISION: CheckedPrecision = { digits: 12, significant: true, rounding: 'halfExpand' };
const MAX_READABLE_PLACES = 20;
const MIN_SIGNIFICANT_DIGITS = 6;
/** Smaller values get an exponent instead of leading zeros, as in JavaScript. */
const MIN_PLAIN_EXPONENT = -6;

/**
 * Whether a result needs an approximation beside it. `text` must have been written with no precision or `fraction`
 * option.
 */
export function isHardToRead(text: string, isExact: boolean, { base, codec, digits, rule }: PreparedSystem): boolean {
  if (codec || rule.kind !== 'positional' || base < 0 || digits.collidesWith('/') || digits.collidesWith('.'))
    return false;
  if (!isExact) return text.replace(/^-?[0.]*|\./g, '').length < MIN_SIGNIFICANT_DIGITS;
  const point = text.indexOf('.');
  return text.includes('/') || (point >= 0 && text.length - point - 1 > MAX_READABLE_PLACES);
}

/** Writes 12 significant digits, with an exponent if the value is very large or small and the system allows one. */
export function writeReadable(value: Rational, system: PreparedSystem): string {
  const rounded = rational.round(rational.toRadix(value, system.radix), READABLE_PRECISION);
  const leadingPlace = rounded.sign === 0 ? 0 : rational.leadingPlace(rounded);
  const exponent =
    system.standard && (leadingPlace < MIN_PLAIN_EXPONENT || leadingPlace >= READABLE_PRECISION.digits)
      ? leadingPlace
      : 0;
  const options = { ...NO_OPTIONS, minimumPlaces: Math.max(0, placesFor(READABLE_PRECISION, leadingPlace - exponent)) };
  const digits = writeText({ value: rational.shift(rounded, -exponent), places: undefined }, system, options);
  return exponent === 0 ? digits : digits + exponentText(system.base, exponent);
}
