// Readers for the values of options, which are always decimal.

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

/** A name is checked by the library, once that is loaded. */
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

export function repeated(text: string, earlier: string[] = []): string[] {
  return [...earlier, text];
}

/** The decoding library also knows hex and base64, which turn bytes into digits. It ignores punctuation and a year in a name. */
export function textEncoding(name: string): string {
  if (!/^(?:hex|base64(?:url)?)$/i.test(name.replace(/:\d{4}$|[^a-z\d]/gi, ''))) return name;
  throw new InvalidArgumentError(
    'Give a text encoding, such as utf-8 or windows-1252. To read numerals or bytes in that system, use convert --from or decode.',
  );
}
