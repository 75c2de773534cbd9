// Recognises a precision that is written in words, as in `pi to 100 places`. Expressions have no such syntax, so this
// only serves to tell the user which option to set.

export interface PrecisionPhrase {
  readonly option: 'places' | 'significantDigits';
  /** The number of digits, as it was written but without commas. */
  readonly count: string;
  /** The expression without the phrase. */
  readonly expression: string;
}

const PHRASE =
  /\b(?:(?:correct|rounded) )?(?:to|with) (\d[\d,]{0,12}) ?(?:((?:decimal )?places?|decimals?|d\.?p)|(?:significant |sig\.? ?)?(?:digits?|figures?|figs?)|s\.?f)\b\.? ?/i;

export function findPrecisionPhrase(source: string): PrecisionPhrase | undefined {
  const match = PHRASE.exec(source);
  if (!match) return undefined;
  return {
    option: match[2] ? 'places' : 'significantDigits',
    count: match[1].replaceAll(',', ''),
    expression: source.replace(PHRASE, '').trim(),
  };
}
