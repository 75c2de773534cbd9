// The standard digit symbols 0-9, A-Z and a-z, their values, and conversion of ASCII codes to a string.

export const DIGIT_SYMBOLS = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';
export const NOT_A_DIGIT = 255;
export const MAX_CASE_INSENSITIVE_BASE = 36;

function tabulateValues(lowerCaseStart: number): Int32Array {
  const values = new Int32Array(128).fill(NOT_A_DIGIT);
  for (let i = 0; i < DIGIT_SYMBOLS.length; i++)
    values[DIGIT_SYMBOLS.charCodeAt(i)] = i < 36 ? i : i - 36 + lowerCaseStart;
  return values;
}

const CASELESS_VALUES: Int32Array = tabulateValues(10);
const CASED_VALUES: Int32Array = tabulateValues(36);

/** The value of each ASCII character, which may still be too large for the base. */
export function digitValues(base: number): Int32Array {
  return base <= MAX_CASE_INSENSITIVE_BASE ? CASELESS_VALUES : CASED_VALUES;
}

export function describeDigits(base: number): string {
  const ranges = [0, 10, 36]
    .map((first: number, i: number): string => DIGIT_SYMBOLS.slice(first, Math.min(base, [10, 36, 62][i])))
    .filter((range: string): boolean => range !== '')
    .map((range: string): string => (range.length === 1 ? range : `${range[0]}-${range.at(-1)}`));
  const last = ranges.pop();
  return `base ${base}, whose digits are ${ranges.length > 0 ? `${ranges.join(', ')} and ` : ''}${last}`;
}

let decoder: TextDecoder | undefined;
/** Below this, a call into the host's decoder costs more than it saves. */
const MIN_DECODER_LENGTH = 32;
/** Well within every engine's limit on a call's arguments. */
const CHUNK_LENGTH = 4096;

function fromCodes(codes: Uint8Array): string {
  return String.fromCharCode.apply(null, codes as unknown as number[]);
}

export function asciiToString(codes: Uint8Array): string {
  if (codes.length < MIN_DECODER_LENGTH) return fromCodes(codes);
  if (decoder === undefined && typeof TextDecoder === 'function') decoder = new TextDecoder();
  if (decoder) return decoder.decode(codes);
  let text = '';
  for (let at = 0; at < codes.length; at += CHUNK_LENGTH) text += fromCodes(codes.subarray(at, at + CHUNK_LENGTH));
  return text;
}
