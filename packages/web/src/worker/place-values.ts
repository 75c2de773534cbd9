// Splits a numeral into its digits and their weights, for the place-value table.
import { BXCError, BXCNumber } from '@bxc/arithmetic';
import { type FormatOptions, type System, systemOf, toDigits } from '@bxc/convert';
import type { Side } from '../link/settings.ts';

/** One digit of a numeral. `weight` and `contribution`, which is the digit times its weight, are in decimal. */
export interface Place {
  symbol: string;
  digit: number;
  exponent: number;
  /** The top bit of a signed word has a negative weight, or is only a sign. */
  role: 'plain' | 'negative' | 'sign';
  weight: string;
  contribution: string;
  repeats: boolean;
}

export interface PlaceValues {
  side: Side;
  base: number;
  negative: boolean;
  places: Place[];
  /** The magnitude of the system's largest digit. */
  maxDigit: number;
  /** The sum of all the places, including the endless repetitions of a period. */
  total: string;
  /** The numeral's value, if it differs from `total`, as in excess notation and some bijective systems. */
  meaning?: string;
}

const MAX_PLACES = 64;

/** Writes a value as a short decimal if possible, or else as a fraction, which is easier to read than a long period. */
function inDecimal(value: BXCNumber): string {
  const text = value.toString();
  return value.isInteger() || (value.terminates() && text.length < 9)
    ? text
    : `${value.numerator}/${value.denominator}`;
}

function digitsOf(value: BXCNumber, system: System, word: FormatOptions): (number | string)[] | undefined {
  try {
    return toDigits(value, system, word);
  } catch (error) {
    // `toDigits` rejects some alphabets whose symbols include a point or a sign, although `format` accepts them.
    if (error instanceof BXCError) return undefined;
    throw error;
  }
}

function topWeight(sign: 'twos' | 'ones' | 'magnitude', power: BXCNumber, fractionBits: number): BXCNumber {
  if (sign === 'magnitude') return BXCNumber.from(0);
  return sign === 'twos' ? power.negate() : BXCNumber.from(2).power(-fractionBits).subtract(power);
}

/** Returns undefined if the numeral is too long to draw, is written as a fraction, or has no place values. */
export function computePlaceValues(
  side: Side,
  value: BXCNumber,
  requestedSystem: System,
  { bits, fractionBits, sign }: FormatOptions,
): PlaceValues | undefined {
  if (!['positional', 'balanced', 'bijective'].includes(systemOf(requestedSystem).kind)) return undefined;
  // A negative or fixed-point word is shown in binary, because its sign and its point are defined on bits.
  const isInBits = bits !== undefined && (value.sign < 0 || fractionBits !== undefined);
  const system = isInBits ? 2 : requestedSystem;
  const { base, symbols, lowestDigit, kind } = systemOf(system);
  const entries = digitsOf(value, system, { bits, fractionBits, sign });
  const signEncoding = isInBits && sign !== 'unsigned' && sign !== 'excess' ? (sign ?? 'twos') : undefined;
  if (entries === undefined) return undefined;
  const isPunctuation = (entry: number | string): boolean => typeof entry === 'string' && !symbols?.includes(entry);
  const punctuationIndex = (character: string): number => (isPunctuation(character) ? entries.indexOf(character) : -1);
  if (punctuationIndex('/') >= 0 || entries.filter((entry) => !isPunctuation(entry)).length > MAX_PLACES)
    return undefined;

  const hasMinus = punctuationIndex('-') === 0;
  const negative = hasMinus || (signEncoding === 'magnitude' && value.sign < 0);
  let exponent =
    (punctuationIndex('.') < 0 ? entries.length : punctuationIndex('.')) - (hasMinus ? 1 : 0) - (fractionBits ?? 0);
  let sum = BXCNumber.from(0);
  const places: Place[] = [];
  for (const [index, entry] of entries.entries()) {
    if (isPunctuation(entry)) continue;
    const digit = typeof entry === 'number' ? entry : (symbols ?? []).indexOf(entry) + lowestDigit;
    const power = BXCNumber.from(base).power(--exponent);
    const weight = index === 0 && signEncoding ? topWeight(signEncoding, power, fractionBits ?? 0) : power;
    const contribution = weight.multiply(digit);
    sum = sum.add(contribution);
    places.push({
      symbol: symbols?.[digit - lowestDigit] ?? String(digit),
      digit,
      exponent,
      role: index === 0 && signEncoding ? (signEncoding === 'magnitude' ? 'sign' : 'negative') : 'plain',
      weight: inDecimal(weight),
      contribution: inDecimal(contribution),
      repeats: punctuationIndex('(') >= 0 && index > punctuationIndex('('),
    });
  }
  const total = bits !== undefined || kind === 'bijective' ? (negative ? sum.negate() : sum) : value.toBase(10);
  return {
    side,
    base,
    negative,
    places,
    maxDigit: Math.abs(base) - 1 + lowestDigit,
    total: total.toString(),
    meaning: total.equals(value) ? undefined : value.toString(10),
  };
}
