// Combines the precision options of `evaluate` with those inside its `format` option.
import { BXCError, type Rounding } from '@bxc/arithmetic';
import { type CheckedPrecision, checkDigitCount, checkRounding } from '@bxc/arithmetic/limits';
import type { EvaluateOptions } from './options.ts';

const DEFAULT_PLACES = 30;

/** How a result is rounded, if it is. */
export interface ResultPrecision extends CheckedPrecision {
  /** Whether the options gave a precision. If so, an exact result is rounded too. */
  readonly isAsked: boolean;
  /** Whether to pad with zeros. A precision inside `format` is a maximum, while that of `evaluate` is exact. */
  readonly pads: boolean;
}

export function precisionOf(
  topLevel: Pick<EvaluateOptions, 'places' | 'significantDigits' | 'rounding'>,
  format: EvaluateOptions['format'],
  defaultPlaces: number = DEFAULT_PLACES,
): ResultPrecision {
  const hasTopLevelPrecision = (topLevel.places ?? topLevel.significantDigits ?? undefined) !== undefined;
  const { places, significantDigits } = hasTopLevelPrecision ? topLevel : (format ?? {});
  if (places !== undefined && significantDigits !== undefined) {
    throw new BXCError('INVALID_ARGUMENT', 'Give places or significant digits, not both.');
  }
  const isAsked = (places ?? significantDigits) !== undefined;
  const isScientific = format?.scientific === true;
  // Padding a rounded result with zeros would give wrong digits, so the default covers `minimumPlaces`.
  const unaskedPlaces = Math.max(defaultPlaces, format?.minimumPlaces ?? 0);
  // In scientific notation the places come after the first digit, which counts as one more significant digit.
  const digits =
    significantDigits === undefined
      ? checkDigitCount('places', places ?? unaskedPlaces, 0) + (isScientific ? 1 : 0)
      : checkDigitCount('significantDigits', significantDigits, 1);
  const rounding: Rounding = checkRounding(topLevel.rounding ?? format?.rounding);
  return {
    digits,
    significant: isScientific || significantDigits !== undefined,
    rounding,
    isAsked,
    pads: hasTopLevelPrecision || !isAsked,
  };
}
