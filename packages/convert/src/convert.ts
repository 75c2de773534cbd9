import { BXCError, type BXCNumber, type BXCValue } from '@bxc/arithmetic';
import { describe, withSuggestion } from '@bxc/arithmetic/errors';
import { rewriteShort } from '@bxc/arithmetic/text';
import { isAuto, prepare } from './catalogue/resolve.ts';
import { type CheckedOptions, CONVERT_KEYS, checkOptions, DIGIT_KEYS, FORMAT_KEYS } from './options/checked-options.ts';
import type { ConvertOptions, DigitOptions, FormatOptions } from './options/options.ts';
import type { Note } from './reading/note.ts';
import { NumeralReader } from './reading/reader.ts';
import type { DigitArray, System } from './system/system.ts';
import { isDigitArray } from './text/digit-array.ts';
import { fromArgument, orNamedSpecial, readList, readText } from './text/read.ts';
import { namedSystem, systemByC } from './text/scan.ts';
import { listValue, writeText } from './text/write.ts';
import type { SourceValue } from './value/source-value.ts';
import { requireFinite } from './value/special.ts';
import { toBXCNumber } from './value/to-number.ts';

/**
 * Rewrites a numeral in another system. The result is exact unless `places` is given.
 * @example convert('0.1', 10, 2) // '0.0(0011)'
 */
export function convert(numeral: string | DigitArray, from: System, to: System, options?: ConvertOptions): string {
  const checked = checkOptions(options, CONVERT_KEYS);
  const prepared = prepare(to);
  if (options === undefined && typeof numeral === 'string' && prepared.standard && !isAuto(from)) {
    const { standard, radix } = prepare(from);
    const short = standard ? rewriteShort(numeral, radix, prepared.radix) : undefined;
    if (short) return short;
  }
  const written = checkOptions(options?.source, FORMAT_KEYS);
  const source = readStrictly(numeral, from, written, checked.places === 'source', prepared.rule.kind === 'float');
  return writeText(source, prepared, checked);
}

/**
 * Reads a numeral. The number is held in the system's base where that is 2 to 62, whatever its sign, or else in base 10.
 * @example parse('E2', 16, { bits: 8 }).toBigInt() // -30n
 */
export function parse(numeral: string | DigitArray, system: System, options?: FormatOptions): BXCNumber {
  return toBXCNumber(requireFinite(readStrictly(numeral, system, checkOptions(options, FORMAT_KEYS), false)).value);
}

/** What `readNumeral` found. */
export interface NumeralReading {
  /** Held as by `parse`. */
  value: BXCNumber;
  /** Empty for ordinary input. */
  notes: Note[];
}

/**
 * Reads a numeral as people write it: all that `parse` reads, and also literals of programs, typeset and copied text,
 * and the digits of other scripts. It is decimal unless the text or `system` says otherwise. The `result` of a
 * suggestion is its value in decimal.
 * @example readNumeral("8'hFF").value.toBigInt() // 255n
 */
export function readNumeral(text: string, system?: System, options?: FormatOptions): NumeralReading {
  const reader = new NumeralReader(system, options);
  const resultOf = (suggestion: string): string => toBXCNumber(reader.read(suggestion).value).toString(10);
  try {
    const { value, notes } = reader.read(text);
    const withResult = (note: Note): Note => (note.suggestion ? { ...note, result: resultOf(note.suggestion) } : note);
    return { value: toBXCNumber(value), notes: notes.map(withResult) };
  } catch (error) {
    if (!(error instanceof BXCError) || error.suggestion === undefined) throw error;
    throw withSuggestion(error, error.suggestion, resultOf(error.suggestion));
  }
}

/** Writes many values alike, with the system and the options checked once. */
export function numeralWriter(system: System, options?: FormatOptions): (source: SourceValue) => string {
  const checked = checkOptions(options, FORMAT_KEYS);
  const prepared = prepare(system);
  return (source: SourceValue): string => writeText(source, prepared, checked);
}

/**
 * Writes a value in a system.
 * @example format(255, 16, { prefix: true, width: 6 }) // '0x00FF'
 */
export function format(value: BXCValue, system: System, options?: FormatOptions): string {
  const checked = checkOptions(options, FORMAT_KEYS);
  const prepared = prepare(system);
  return writeText(fromArgument(value, prepared), prepared, checked);
}

/**
 * Lists a value's digits: values for a base, symbols for an alphabet, and `-`, `.`, `(`, `)` and `/` as entries.
 * @example toDigits(25610, 62) // [6, 41, 4]
 */
export function toDigits(value: BXCValue, system: System, options?: DigitOptions): (number | string)[] {
  const checked = checkOptions(options, DIGIT_KEYS);
  const prepared = prepare(system);
  return listValue(fromArgument(value, prepared), prepared, checked);
}

/**
 * Whether `parse` would succeed. It answers false for a bad system or option too, and never throws for them.
 * @example isValid('G4', 16) // false
 */
export function isValid(numeral: string | DigitArray, system: System, options?: FormatOptions): boolean {
  try {
    requireFinite(readStrictly(numeral, system, checkOptions(options, FORMAT_KEYS), false));
    return true;
  } catch (error) {
    if (error instanceof BXCError) return false;
    throw error;
  }
}

function readStrictly(
  numeral: string | DigitArray,
  system: System,
  options: CheckedOptions,
  countPlaces: boolean,
  isForFloat = false,
): SourceValue {
  if (typeof numeral === 'string') {
    const prepared = isAuto(system)
      ? (namedSystem(numeral) ?? systemByC(numeral, options.punctuation))
      : prepare(system);
    if (!isForFloat) return readText(numeral, prepared, options, countPlaces);
    return orNamedSpecial(numeral, prepared, () => readText(numeral, prepared, options, countPlaces));
  }
  if (!isDigitArray(numeral)) {
    const message = `A numeral is text or a digit array, not ${describe(numeral)}. To write a value, use format.`;
    throw new BXCError('INVALID_ARGUMENT', message);
  }
  return readList(numeral, prepare(system), options);
}
