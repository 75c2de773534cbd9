// Gives a template the values that name a column by its place, as in "the twenty-fives column". The template says
// `the {@place} column`, and the build replaces `{@place}` by the choice of words in messages/place.icu.

/** A larger place value is easier to read as a power, such as 16^5. */
const MAX_NAMED_VALUE = 1_000_000;

export interface PlaceValues {
  /** Whether the place is worth `placeValue`, is worth 1/`placeValue`, or is better written as `base`^`exponent`. */
  readonly placeForm: 'whole' | 'fraction' | 'power';
  /** It is 0 for the form `power`, whose value may be too large for a number. */
  readonly placeValue: number;
  readonly base: number;
  readonly exponent: number;
}

/** Returns the values for `{@place}` that name the place base^exponent, such as `fives`, `128s` or `quarters`. */
export function placeValues(base: number, exponent: number): PlaceValues {
  const placeValue = base ** Math.abs(exponent);
  if (placeValue > MAX_NAMED_VALUE) return { placeForm: 'power', placeValue: 0, base, exponent };
  return { placeForm: exponent < 0 ? 'fraction' : 'whole', placeValue, base, exponent };
}
