import { BXCError, type Rounding } from '@bxc/arithmetic';
import { type CheckedPrecision, checkDigitCount, checkRounding } from '@bxc/arithmetic/limits';
import type { EvaluateOptions } from './options.ts';

const DEFAULT_PLACES = 30;

/** How a result is rounded, if it is. */
export interface ResultPrecision extends CheckedPrecision {
  /** Whether the user asked for it, so that an exact result is rounded too. */
  readonly isAsked: boolean;
  /** The options of `format` give the most digits, where those of `evaluate` give their exact number. */
  readonly pads: boolean;
}

export function precisionOf(
  own: Pick<EvaluateOptions, 'places' | 'significantDigits' | 'rounding'>,
  format: EvaluateOptions['format'],
): ResultPrecision {
  const hasOwn = (own.places ?? own.significantDigits ?? undefined) !== undefined;
  const { places, significantDigits } = hasOwn ? own : (format ?? {});
  if (places !== undefined && significantDigits !== undefined) {
    throw new BXCError('INVALID_ARGUMENT', 'Give places or significant digits, not both.');
  }
  const isAsked = (places ?? significantDigits) !== undefined;
  const isScientific = format?.scientific === true;
  // In scientific form, places follow the first digit.
  const digits =
    significantDigits === undefined
      ? checkDigitCount('places', places ?? DEFAULT_PLACES, 0) + (isScientific ? 1 : 0)
      : checkDigitCount('significantDigits', significantDigits, 1);
  const rounding: Rounding = checkRounding(own.rounding ?? format?.rounding);
  return {
    digits,
    significant: isScientific || significantDigits !== undefined,
    rounding,
    isAsked,
    pads: hasOwn || !isAsked,
  };
}
