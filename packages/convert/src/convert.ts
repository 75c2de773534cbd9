import { BXCError, type BXCNumber, type BXCValue } from '@bxc/arithmetic';
import { MAX_BASE, numberOf, radixOf, rational } from '@bxc/arithmetic/internal';
import { CONVERT_KEYS, checkOptions, DIGIT_KEYS, FORMAT_KEYS } from './checked-options.ts';
import type { ConvertOptions, DigitOptions, FormatOptions } from './options.ts';
import { prepare } from './systems/resolve.ts';
import type { DigitArray, System } from './systems/system.ts';
import { listDigits } from './text/digit-array.ts';
import { readStrictly, takeValue } from './text/read.ts';
import { writeText } from './text/write.ts';
import { numeralOf, roundFor } from './value/rounding.ts';

/**
 * Rewrites a numeral in another system. The result is exact unless `places` is given.
 * @example convert('0.1', 10, 2) // '0.0(0011)'
 */
export function convert(numeral: string | DigitArray, from: System, to: System, options?: ConvertOptions): string {
  const checked = checkOptions(options, CONVERT_KEYS);
  const prepared = prepare(to);
  const source = readStrictly(numeral, from, checkOptions(options?.source, FORMAT_KEYS), checked.places === 'source');
  return writeText(roundFor(source, prepared, checked), prepared, checked);
}

/**
 * Reads a numeral. The number is held in the system's base where that is 2 to 62, whatever its sign, or else in base 10.
 * @example parse('E2', 16, { bits: 8 }).toBigInt() // -30n
 */
export function parse(numeral: string | DigitArray, system: System, options?: FormatOptions): BXCNumber {
  const { value } = readStrictly(numeral, system, checkOptions(options, FORMAT_KEYS), false);
  return numberOf(value.radix.base <= MAX_BASE ? value : rational.toRadix(value, radixOf(10)));
}

/**
 * Writes a value in a system.
 * @example format(255, 16, { prefix: true, width: 6 }) // '0x00FF'
 */
export function format(value: BXCValue, system: System, options?: FormatOptions): string {
  const checked = checkOptions(options, FORMAT_KEYS);
  const prepared = prepare(system);
  return writeText(roundFor(takeValue(value, prepared), prepared, checked), prepared, checked);
}

/**
 * Lists a value's digits: values for a base, symbols for an alphabet, and `-`, `.`, `(`, `)` and `/` as entries.
 * @example toDigits(25610, 62) // [6, 41, 4]
 */
export function toDigits(value: BXCValue, system: System, options?: DigitOptions): (number | string)[] {
  const checked = checkOptions(options, DIGIT_KEYS);
  const prepared = prepare(system);
  return listDigits(numeralOf(roundFor(takeValue(value, prepared), prepared, checked), prepared, checked), prepared);
}

/**
 * Whether `parse` would succeed. It answers false for a bad system or option too, and never throws for them.
 * @example isValid('G4', 16) // false
 */
export function isValid(numeral: string | DigitArray, system: System, options?: FormatOptions): boolean {
  try {
    readStrictly(numeral, system, checkOptions(options, FORMAT_KEYS), false);
    return true;
  } catch (error) {
    if (error instanceof BXCError) return false;
    throw error;
  }
}
