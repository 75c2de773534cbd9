// Gives a template the values that name a column by its place, as in "the twenty-fives column". The template says
// `the {@place} column`, and the build replaces `{@place}` by the choice of words in messages/place.icu.

const NAMES_BELOW_TWENTY: readonly string[] =
  'zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen'.split(
    ' ',
  );
const TENS: readonly string[] = 'twenty thirty forty fifty sixty seventy eighty ninety'.split(' ');
const POWER_OF_TEN_NAMES: Readonly<Record<number, string>> = {
  100: 'hundred',
  1000: 'thousand',
  10000: 'ten thousand',
  100000: 'hundred thousand',
  1000000: 'million',
};
const IRREGULAR_ORDINALS: Readonly<Record<string, string>> = {
  one: 'first',
  two: 'second',
  three: 'third',
  five: 'fifth',
  eight: 'eighth',
  nine: 'ninth',
  twelve: 'twelfth',
};
/** A larger place value is easier to read as a power, such as 16^5. */
const MAX_NAMED_VALUE = 1_000_000;

/** Returns a number in words, or undefined if it is easier to read in digits. */
function inWords(count: number): string | undefined {
  if (count >= 100) return POWER_OF_TEN_NAMES[count];
  return (
    NAMES_BELOW_TWENTY[count] ??
    TENS[Math.floor(count / 10) - 2] + (count % 10 > 0 ? `-${NAMES_BELOW_TWENTY[count % 10]}` : '')
  );
}

export function ordinal(count: number): string {
  const words = inWords(count);
  if (words)
    return words.replace(/[a-z]+$/, (lastWord) => IRREGULAR_ORDINALS[lastWord] ?? `${lastWord.replace(/y$/, 'ie')}th`);
  const ending = Math.floor(count / 10) % 10 === 1 ? undefined : ['th', 'st', 'nd', 'rd'][count % 10];
  return `${count}${ending ?? 'th'}`;
}

/** Returns the name of the place base^exponent, such as `fives`, `128s` or `quarters`. */
export function placeName(base: number, exponent: number): string {
  const placeValue = base ** Math.abs(exponent);
  if (exponent === 0) return 'units';
  if (placeValue > MAX_NAMED_VALUE) return `${base}^${exponent}`;
  if (exponent < 0) return placeValue === 2 ? 'halves' : placeValue === 4 ? 'quarters' : `${ordinal(placeValue)}s`;
  return `${(inWords(placeValue) ?? `${placeValue}`).replace(/y$/, 'ie').replace(/x$/, 'xe')}s`;
}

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
