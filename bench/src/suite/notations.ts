// The notations that bxc/convert is timed on. Each has an encoder here that does not use BXC, for the expected results.
import { DIGIT_VALUES, DIGITS } from '@bxc/benchmark';

/** How a value is handed to a contender. In a file, bytes are hexadecimal and an array is joined by commas. */
export type Form = 'text' | 'bytes' | 'array';

export interface Notation {
  readonly title: string;
  readonly source: { readonly form: Form; readonly base: number };
  readonly form: Form;
  /** The base of the digits that `encode` takes. They are those of a positive number, highest first. */
  readonly base: number;
  encode(digits: number[]): string;
}

/** The base of a cell whose source is bytes. */
export const BYTE_BASE = 256;
/** The notations that are published at one size, a million decimal digits. */
export const LONG_NOTATIONS = ['plain', 'emoji', 'negative', 'bijective', 'array'] as const;

export const EMOJI = '🍎🍌🍒🍇🍋🍉🍓🍑🍍🥝🥥🍐';
export const BIJECTIVE_SYMBOLS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';
export const BASE58_SYMBOLS = '123456789ABCDEFGHJKLMNPQRSTUVWXYZabcdefghijkmnopqrstuvwxyz';

function encodeWith(symbols: string): (digits: number[]) => string {
  const list = [...symbols];
  return (digits: number[]) => digits.map((digit: number) => list[digit]).join('');
}

/** An odd place is worth minus its power of two, so a 1 there takes a carry into the next place to make up. */
function encodeNegabinary(bits: number[]): string {
  const digits: number[] = [];
  for (let place = 0, carry = 0; place < bits.length || carry > 0; place++) {
    const sum = (bits[bits.length - 1 - place] ?? 0) + carry;
    digits.push(sum % 2);
    carry = place % 2 === 0 ? sum >> 1 : (sum + 1) >> 1;
  }
  return digits.reverse().join('');
}

/** There is no zero, so a place that would hold one borrows from the next. */
function encodeBijective(digits: number[]): string {
  const base = BIJECTIVE_SYMBOLS.length;
  const symbols: string[] = [];
  for (let at = digits.length - 1, borrow = 0; at >= 0; at--) {
    const digit = digits[at] - borrow;
    if (at === 0 && digit === 0) break;
    borrow = digit <= 0 ? 1 : 0;
    symbols.push(BIJECTIVE_SYMBOLS[digit + borrow * base - 1]);
  }
  return symbols.reverse().join('');
}

function encodeOctets(nibbles: number[]): string {
  const octets: number[] = [];
  for (let at = -(nibbles.length % 2); at < nibbles.length; at += 2)
    octets.push(16 * (nibbles[at] ?? 0) + nibbles[at + 1]);
  return octets.join();
}

/** One short division for each place, from the lowest, whose radix is 1. */
function encodeFactoradic(nibbles: number[]): string {
  const places: bigint[] = [];
  for (let rest = BigInt(`0x${encodeWith(DIGITS)(nibbles)}`), radix = 1n; rest > 0n; rest /= radix++)
    places.push(rest % radix);
  return places.reverse().join(':');
}

const DECIMAL = { form: 'text', base: 10 } as const;

export const NOTATIONS = {
  plain: { title: 'base 36', source: DECIMAL, form: 'text', base: 36, encode: encodeWith(DIGITS) },
  emoji: { title: 'an alphabet of 12 emoji', source: DECIMAL, form: 'text', base: 12, encode: encodeWith(EMOJI) },
  negative: { title: 'base −2', source: DECIMAL, form: 'text', base: 2, encode: encodeNegabinary },
  bijective: { title: 'bijective base 26', source: DECIMAL, form: 'text', base: 26, encode: encodeBijective },
  array: { title: 'an array in base 256', source: DECIMAL, form: 'array', base: 16, encode: encodeOctets },
  factoradic: { title: 'factoradic', source: DECIMAL, form: 'text', base: 16, encode: encodeFactoradic },
  base58: {
    title: 'base58',
    source: { form: 'bytes', base: 16 },
    form: 'text',
    base: 58,
    encode: encodeWith(BASE58_SYMBOLS),
  },
} as const satisfies Record<string, Notation>;

export type NotationName = keyof typeof NOTATIONS;

/** `text` is the number in the notation's `base`, in standard digits. */
export function encode(notation: NotationName, text: string): string {
  return NOTATIONS[notation].encode(Array.from(text, (symbol: string) => DIGIT_VALUES[symbol.charCodeAt(0)]));
}
