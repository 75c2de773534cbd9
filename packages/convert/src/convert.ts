// The public functions that convert, parse and format numerals.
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
 * Converts a numeral from one system to another, and returns its text.
 *
 * The result is exact unless the options ask for rounding or the target is a floating-point or Q format. Repeating
 * digits are written in brackets.
 *
 * @param numeral Text, or an array of digits.
 * @param from The system of the numeral. With `0` or `'auto'`, its prefix or suffix gives the base.
 * @param options How to write the result. `options.source` says how the numeral is written.
 * @throws {BXCError} `INVALID_DIGIT` or `INVALID_NUMERAL` if the numeral is malformed. `DIVISION_BY_ZERO` if its
 * denominator is zero. `INVALID_BASE` or `INVALID_ALPHABET` if a system is invalid. `INVALID_ARGUMENT` if an option is
 * invalid or does not apply to the system. `INEXACT` if the target cannot represent the value without rounding.
 * `OUT_OF_RANGE` if the value does not fit a word, a width or the target's range. `LIMIT_EXCEEDED` if the result would
 * be too long.
 * @example
 * convert('FF', 16, 2); // → 11111111
 * convert('0.1', 10, 2); // → 0.0(0011)
 * convert('0.1', 10, 2, { places: 8 }); // → 0.0001101
 * convert('12', 2, 10); // → throws INVALID_DIGIT
 */
export function convert(numeral: string | DigitArray, from: System, to: System, options?: ConvertOptions): string {
  const checked = checkOptions(options, CONVERT_KEYS);
  const prepared = prepare(to);
  if (options === undefined && typeof numeral === 'string' && prepared.standard && !isAuto(from)) {
    const { standard, radix } = prepare(from);
    const fastResult = standard ? rewriteShort(numeral, radix, prepared.radix) : undefined;
    if (fastResult) return fastResult;
  }
  const sourceOptions = checkOptions(options?.source, FORMAT_KEYS);
  const source = readStrictly(
    numeral,
    from,
    sourceOptions,
    checked.places === 'source',
    prepared.rule.kind === 'float',
  );
  return writeText(source, prepared, checked);
}

/**
 * Parses a numeral strictly, and returns its exact value. For text that people type or paste, use `readNumeral`.
 *
 * The result is in the system's base if that is 2 to 62, in base b for a negative base -b, and otherwise in base 10.
 * Floats, codes and mixed radices give base 10.
 *
 * @param numeral Text, or an array of digits.
 * @param system The system of the numeral. With `0` or `'auto'`, its prefix or suffix gives the base.
 * @param options The options with which `format` would have written the numeral.
 * @throws {BXCError} `INVALID_DIGIT` or `INVALID_NUMERAL` if the numeral is malformed. `DIVISION_BY_ZERO` if its
 * denominator is zero. `INVALID_BASE` or `INVALID_ALPHABET` if the system is invalid. `INVALID_ARGUMENT` if an option
 * is invalid, or the numeral is neither text nor an array. `OUT_OF_RANGE` if it does not fit in `bits`, or is a float's
 * infinity or NaN. `INEXACT` if it is a fraction in a word, or is irrational in base φ. `LIMIT_EXCEEDED` if it is too
 * long.
 * @example
 * parse('FF', 16).toString(10); // → 255
 * parse('E2', 16, { bits: 8 }).toString(10); // → -30
 */
export function parse(numeral: string | DigitArray, system: System, options?: FormatOptions): BXCNumber {
  return toBXCNumber(requireFinite(readStrictly(numeral, system, checkOptions(options, FORMAT_KEYS), false)).value);
}

/** The result of `readNumeral`. */
export interface NumeralReading {
  /** The exact value, in the same base as `parse` would return it. */
  value: BXCNumber;
  /** Warnings that the text could also mean something else. The array is empty for unambiguous text. */
  notes: Note[];
}

/**
 * Parses a numeral leniently, and returns its value with notes on any ambiguity.
 *
 * It accepts all text that `parse` does, and also the literals of programming languages, typeset and pasted text,
 * thousands separators and the digits of other scripts. A note or an error may have a `suggestion`, which is a
 * corrected text, and a `result`, which is that text's value in decimal.
 *
 * @param system The system of the text. By default the text is decimal, unless it names another base as `0xFF` does.
 * @param options The same options as for `parse`.
 * @throws {BXCError} `INVALID_DIGIT` or `INVALID_NUMERAL` if the text is not a numeral or has two equally likely
 * meanings. The other codes are as for `parse`.
 * @example
 * readNumeral("8'hFF").value.toString(10); // → 255
 * readNumeral('1.234,5').value; // → 1234.5
 * readNumeral('10 20 30').notes[0].code; // → JOINED_GROUPS
 * readNumeral('1,234'); // → throws INVALID_NUMERAL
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

/** Returns a function that formats values. The system and the options are checked once, instead of for every value. */
export function numeralWriter(system: System, options?: FormatOptions): (source: SourceValue) => string {
  const checked = checkOptions(options, FORMAT_KEYS);
  const prepared = prepare(system);
  return (source: SourceValue): string => writeText(source, prepared, checked);
}

/**
 * Returns the text of a value in a numeral system.
 *
 * @param value A BXCNumber, a bigint, a number, or text as `BXCNumber.from` reads it.
 * @throws {BXCError} `INVALID_BASE` or `INVALID_ALPHABET` if the system is invalid. `INVALID_ARGUMENT` if an option is
 * invalid or does not apply to the system, or if the text would read back as another value. `INEXACT` if the system
 * cannot represent the value without rounding. `OUT_OF_RANGE` if the value does not fit a word, a width or the system's
 * range. `LIMIT_EXCEEDED` if the text would be too long. An invalid value throws as in `BXCNumber.from`.
 * @example
 * format(255, 16, { prefix: true, width: 6 }); // → 0x00FF
 * format(-1, 2, { bits: 8 }); // → 11111111
 * format(0.5, 'roman'); // → throws INEXACT
 */
export function format(value: BXCValue, system: System, options?: FormatOptions): string {
  const checked = checkOptions(options, FORMAT_KEYS);
  const prepared = prepare(system);
  return writeText(fromArgument(value, prepared), prepared, checked);
}

/**
 * Returns the digits of a value as an array, most significant first.
 *
 * The entries are digit values if the system is a base, and symbols if it is an alphabet. A sign, a point, the brackets
 * of repeating digits and a fraction bar are the entries `-`, `.`, `(`, `)` and `/`. `parse` and `convert` accept such
 * an array.
 *
 * @throws {BXCError} `INVALID_BASE`, `INVALID_ALPHABET`, `INVALID_ARGUMENT`, `INEXACT`, `OUT_OF_RANGE` and
 * `LIMIT_EXCEEDED` as for `format`.
 * @example
 * toDigits(25610, 62); // → [6,41,4]
 * toDigits(-2.5, 2); // → ["-",1,0,".",1]
 */
export function toDigits(value: BXCValue, system: System, options?: DigitOptions): (number | string)[] {
  const checked = checkOptions(options, DIGIT_KEYS);
  const prepared = prepare(system);
  return listValue(fromArgument(value, prepared), prepared, checked);
}

/**
 * Returns whether `parse` would accept these arguments. An invalid system or option gives `false` instead of an error.
 *
 * @example
 * isValid('F4', 16); // → true
 * isValid('G4', 16); // → false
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
    const message = `Expected text or a digit array, not ${describe(numeral)}. To write a value, use format.`;
    throw new BXCError('INVALID_ARGUMENT', message);
  }
  return readList(numeral, prepare(system), options);
}
