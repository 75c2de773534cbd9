// The public types for precision and rounding, and the checks of their values.
import { BXCError, describe } from '../errors.ts';
import { checkLength } from '../limits.ts';

export const ROUNDINGS = [
  'ceil',
  'floor',
  'expand',
  'trunc',
  'halfCeil',
  'halfFloor',
  'halfExpand',
  'halfTrunc',
  'halfEven',
] as const;

/** The nine rounding modes of `Intl.NumberFormat`. */
export type Rounding = (typeof ROUNDINGS)[number];

/**
 * How much of a result to keep, counted in the number's base. Negative `places` round left of the point.
 * `rounding` is `'halfExpand'` unless given.
 */
export type Precision =
  | {
      /** The digits to keep after the point. A negative count rounds to the left of the point. */
      readonly places: number;
      readonly significantDigits?: undefined;
      /** The rounding mode, `'halfExpand'` by default. */
      readonly rounding?: Rounding;
    }
  | {
      /** The digits to keep, counted from the first that is not zero. */
      readonly significantDigits: number;
      readonly places?: undefined;
      /** The rounding mode, `'halfExpand'` by default. */
      readonly rounding?: Rounding;
    };

/** A precision that has been checked. */
export interface CheckedPrecision {
  readonly digits: number;
  readonly significant: boolean;
  readonly rounding: Rounding;
}

export function toPlaces(digits: number, rounding: Rounding): CheckedPrecision {
  return { digits, significant: false, rounding };
}

export function checkRounding(rounding: unknown = 'halfExpand'): Rounding {
  if (rounding === 'halfExpand' || ROUNDINGS.includes(rounding as Rounding)) return rounding as Rounding;
  throw new BXCError('INVALID_ARGUMENT', `${describe(rounding)} is not a rounding mode. Use ${ROUNDINGS.join(', ')}.`);
}

export function checkDigitCount(name: string, count: unknown, min: number): number {
  if (typeof count !== 'number' || !Number.isInteger(count) || count < min) {
    const range = Number.isFinite(min) ? ` of at least ${min}` : '';
    throw new BXCError('INVALID_ARGUMENT', `${name} must be a whole number${range}, not ${describe(count)}.`);
  }
  checkLength(Math.abs(count));
  return count;
}

function precisionError(problem: string): BXCError {
  return new BXCError('INVALID_ARGUMENT', `A precision must be { places } or { significantDigits }, ${problem}.`);
}

/** Validates a precision. With `wholeByDefault`, it may omit both counts, and then means 0 places. */
export function checkPrecision(precision: unknown, wholeByDefault = false): CheckedPrecision {
  if (typeof precision !== 'object' || precision === null) throw precisionError(`not ${describe(precision)}`);
  for (const key in precision) {
    if (key === 'places' || key === 'significantDigits' || key === 'rounding') continue;
    if (key !== 'increment') throw precisionError(`with optional rounding. It cannot have ${describe(key)}`);
    if ((precision as { increment: unknown }).increment !== undefined) {
      throw precisionError('because only the round method takes an increment');
    }
  }
  const { places, significantDigits, rounding } = precision as Record<string, unknown>;
  const significant = significantDigits !== undefined;
  if (significant && places !== undefined) throw precisionError('not both');
  if (!significant && places === undefined && !wholeByDefault) throw precisionError('but this has neither');
  const digits = significant
    ? checkDigitCount('significantDigits', significantDigits, 1)
    : checkDigitCount('places', places === undefined ? 0 : places, Number.NEGATIVE_INFINITY);
  return { digits, significant, rounding: checkRounding(rounding) };
}

/** Returns how many places the precision keeps, for a number whose first digit has the exponent `leadingPlace`. */
export function placesFor({ digits, significant }: CheckedPrecision, leadingPlace: number): number {
  return significant ? digits - 1 - leadingPlace : digits;
}
