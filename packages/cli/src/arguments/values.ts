// Parsers for the values of options. A number in an option is always decimal.

import { InvalidArgumentError } from 'commander';

export function wholeNumber(min: number, max = Infinity): (text: string) => number {
  return (text: string): number => {
    const value = /^\d+$/.test(text) ? Number(text) : Number.NaN;
    if (value >= min && value <= max) return value;
    throw new InvalidArgumentError(
      `Give a whole number${max === Infinity ? `, ${min} or more` : ` from ${min} to ${max}`}.`,
    );
  };
}

/** Only a number is checked here. The library checks a name later, so that parsing need not load it. */
export function numberOrName(min: number, max: number): (text: string) => number | string {
  return (text: string): number | string => (/^\d+$/.test(text) ? wholeNumber(min, max)(text) : text);
}

export function placesOrSource(text: string): number | 'source' {
  return text === 'source' ? text : wholeNumber(0)(text);
}

export function delimiter(text: string): string {
  if (text === 'tab' || text === '\\t') return '\t';
  if (/^[^"\r\n]$/u.test(text)) return text;
  throw new InvalidArgumentError('Give one character other than a quotation mark, or "tab".');
}

export function collectRepeated(text: string, previousValues: string[] = []): string[] {
  return [...previousValues, text];
}

/** Takes values joined by commas, and the option more than once. */
export function collectList(text: string, previousValues: string[] = []): string[] {
  return [...previousValues, ...text.split(',').map((value) => value.trim())];
}

export function positiveNumber(text: string): number {
  if (/^[\d.e+-]+$/i.test(text) && Number(text) > 0 && Number.isFinite(Number(text))) return Number(text);
  throw new InvalidArgumentError('Give a number above 0.');
}

/**
 * Rejects hex and base64, which the decoding library accepts although they are not text encodings. The name is
 * normalised as that library does it, without punctuation or a year.
 */
export function textEncoding(name: string): string {
  if (!/^(?:hex|base64(?:url)?)$/i.test(name.replace(/:\d{4}$|[^a-z\d]/gi, ''))) return name;
  throw new InvalidArgumentError(
    'Give a text encoding, such as utf-8 or windows-1252. To read a number system, use "bxc convert --from" or "bxc decode".',
  );
}
