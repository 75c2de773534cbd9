// The lenient reader for text that people type. Text that `parse` reads keeps its meaning. Other text is normalised,
// one kind of spelling at a time, until `parse` reads it.

import { BXCError } from '@bxc/arithmetic';
import { quote, withSuggestion } from '@bxc/arithmetic/errors';
import { type Rational, rational } from '@bxc/arithmetic/rational';
import { GROUP_SPACES } from '@bxc/arithmetic/text';
import { isAuto, prepare } from '../catalogue/resolve.ts';
import { checkString } from '../options/arguments.ts';
import { type CheckedOptions, checkOptions, FORMAT_KEYS, NO_OPTIONS } from '../options/checked-options.ts';
import type { FormatOptions } from '../options/options.ts';
import { type PreparedSystem, systemOfBase } from '../system/prepared.ts';
import type { System } from '../system/system.ts';
import { MappedText } from '../text/mapped-text.ts';
import { inWord, orNamedSpecial, readText } from '../text/read.ts';
import { namedSystem, systemByC } from '../text/scan.ts';
import type { SourceValue } from '../value/source-value.ts';
import { requireFinite } from '../value/special.ts';
import { toBXCNumber } from '../value/to-number.ts';
import { joinBytes, semicolonNote, shortTimeNote, stopwatchNote, withDecimalDigits } from './colons.ts';
import { type DecimalMark, inferDecimalMark, withDecimalMarks } from './decimal-marks.ts';
import { diagnose } from './diagnoses.ts';
import { joinedGroupsNote } from './groups.ts';
import { findLiteral, type Literal } from './literals.ts';
import { NO_NOTES, type Note } from './note.ts';
import { cleanPastedText } from './pasted-text.ts';
import { inAscii } from './scripts.ts';
import { findMixedNumber, fromTypeset, type MixedNumber } from './typeset.ts';

export interface Reading extends SourceValue {
  readonly notes: readonly Note[];
}

/** Text with none of these characters has no digit groups to check. */
const GROUP_SEPARATOR = new RegExp(`[_,;'${GROUP_SPACES}]`);
const NAMES_ITS_BASE = /^\s*[-+−－＋]?0[box]|[#₀-₉]|_base-/i;
const APOSTROPHE_SEPARATOR = /(?<=[\da-z])'(?=[\da-z])/gi;
const MAX_SUGGESTION_LENGTH = 200;
const BARE_HEX = /^[-+]?\d*[a-f][\da-f]*$/i;
const VERILOG_SIZE = /^\s*[-+]?\d+'s?[bodh]/i;

/** Whether a suggestion is cheap to check, which a long numeral or a large exponent is not. */
function isQuickToRead(text: string): boolean {
  return text.length <= MAX_SUGGESTION_LENGTH && !/^[^x]*[e@][-+]?\d{4}/i.test(text);
}

function isSpellingError(error: unknown): error is BXCError {
  return error instanceof BXCError && (error.code === 'INVALID_DIGIT' || error.code === 'INVALID_NUMERAL');
}

/** Returns the result of `read`, or the spelling error that it throws. */
function attempt<T>(read: () => T): T | BXCError {
  try {
    return read();
  } catch (error) {
    if (isSpellingError(error)) return error;
    throw error;
  }
}

/** Returns the decimal mark that this numeral's points and commas imply for the file that contains it. */
export function impliedPoint(text: string): DecimalMark | 'either' | undefined {
  if (!/[^\d.,-]/.test(text) || !/[.,．，،]/.test(text)) return inferDecimalMark(text);
  const cleaned = attempt(() => inAscii(cleanPastedText(new MappedText(text), systemOfBase(10)), '.'));
  return inferDecimalMark(cleaned instanceof MappedText ? cleaned.text : text);
}

export class NumeralReader {
  /** Whether the text itself decides which of "." and "," is the decimal mark and which separates thousands. */
  readonly takesEitherPoint: boolean;
  private readonly defaultSystem: PreparedSystem;
  /**
   * How the system was chosen. A numeral's prefix or suffix must agree with a `given` system, but overrides a `usual`
   * one. `auto` is like `usual`, except that a leading zero means octal, as in C.
   */
  private systemRole: 'given' | 'usual' | 'auto';
  private readonly options: CheckedOptions;
  private readonly point: DecimalMark | undefined;
  private readonly countPlaces: boolean;

  /** With no system, text is decimal unless it names its base. `countPlaces` is for `places: 'source'`. */
  constructor(system?: System, options?: FormatOptions, countPlaces = false) {
    this.systemRole = system === undefined ? 'usual' : isAuto(system) ? 'auto' : 'given';
    this.defaultSystem = system === undefined || isAuto(system) ? systemOfBase(10) : prepare(system);
    this.options = checkOptions(options, FORMAT_KEYS);
    this.countPlaces = countPlaces;
    const { point } = options ?? {};
    this.point = point === '.' || point === ',' ? point : undefined;
    this.takesEitherPoint = isDecimal(this.defaultSystem) && point === this.point && !this.hasSeparatorOptions;
  }

  /** Reads in `system`, unless a numeral names another base by a mark that cannot be digits. */
  static preferring(system: System): NumeralReader {
    const reader = new NumeralReader(system);
    reader.systemRole = 'usual';
    return reader;
  }

  /** The system of a numeral that has no mark. */
  get system(): PreparedSystem {
    return this.defaultSystem;
  }

  /** `point` is the decimal mark of the text's file, if that is known. */
  read(text: string, point?: DecimalMark): Reading {
    return requireFinite(this.readChecked(text, point));
  }

  /**
   * Like `read`, but also returns values that only some systems can write: irrationals, and infinities and NaNs if
   * `isForFloat`.
   */
  readToWrite(text: string, point?: DecimalMark, isForFloat = false): Reading {
    if (isForFloat) return this.readForFloat(text, point);
    const reading = this.readChecked(text, point);
    return reading.irrational ? reading : requireFinite(reading);
  }

  /** Reads minus zero, infinities and NaNs too. A writer refuses those that its system cannot hold. */
  readForFloat(text: string, point?: DecimalMark): Reading {
    const cleaned = cleanPastedText(new MappedText(checkString('A numeral', text)), this.defaultSystem).text;
    return { notes: NO_NOTES, ...orNamedSpecial(cleaned, this.defaultSystem, () => this.readChecked(text, point)) };
  }

  /** A suggestion is made from the shape of the text, so it is kept only if this reader reads it. */
  private readChecked(text: string, point: DecimalMark | undefined): Reading {
    let reading: Reading;
    try {
      reading = this.readUnchecked(text, point);
    } catch (error) {
      if (!(error instanceof BXCError) || this.hasReadableSuggestion(error, point)) throw error;
      throw new BXCError(error.code, error.message, error.position);
    }
    if (this.defaultSystem.note) reading = { ...reading, notes: [...reading.notes, this.defaultSystem.note] };
    if (reading.notes.length === 0) return reading;
    const dropBadSuggestion = (note: Note): Note => {
      const { suggestion: _, ...withoutSuggestion } = note;
      return this.hasReadableSuggestion(note, point) ? note : withoutSuggestion;
    };
    return { ...reading, notes: reading.notes.map(dropBadSuggestion) };
  }

  private hasReadableSuggestion({ suggestion }: Note | BXCError, point: DecimalMark | undefined): boolean {
    if (suggestion === undefined) return true;
    if (!isQuickToRead(suggestion)) return false;
    try {
      requireFinite(this.readUnchecked(suggestion, point));
      return true;
    } catch (error) {
      if (error instanceof BXCError) return false;
      throw error;
    }
  }

  private readUnchecked(text: string, point: DecimalMark | undefined = this.point): Reading {
    const isPlain = !GROUP_SEPARATOR.test(checkString('A numeral', text)) && point !== ',' && !this.defaultSystem.codec;
    if (isPlain) {
      try {
        const { value, places } = readText(text, this.systemFor(text), this.options, this.countPlaces);
        return { value, places, notes: NO_NOTES };
      } catch (error) {
        if (!isSpellingError(error)) throw error;
      }
    }
    const original = new MappedText(text);
    const reading = attempt(() => this.readDigits(original, point));
    return reading instanceof BXCError ? this.normaliseAndRead(original, point) : reading;
  }

  reads(text: string, point?: DecimalMark, isForFloat = false): boolean {
    try {
      this.readToWrite(text, point, isForFloat);
      return true;
    } catch (error) {
      if (error instanceof BXCError) return false;
      throw error;
    }
  }

  private get hasSeparatorOptions(): boolean {
    const { separator, groupSize } = this.options.punctuation;
    return separator !== undefined || groupSize > 0;
  }

  private systemFor(text: string): PreparedSystem {
    if (this.systemRole === 'given') return this.defaultSystem;
    const explicitSystem = NAMES_ITS_BASE.test(text) ? namedSystem(text, this.defaultSystem) : undefined;
    const followsC = this.systemRole === 'auto' && (this.hasSeparatorOptions || !text.includes(','));
    return explicitSystem ?? (followsC ? systemByC(text, this.options.punctuation) : this.defaultSystem);
  }

  /** Reads digits with their point and groups, and the marks that `parse` knows. */
  private readDigits(original: MappedText, point: DecimalMark | undefined, explicitSystem?: PreparedSystem): Reading {
    const system = explicitSystem ?? original.read((text) => this.systemFor(text));
    const hasApostrophes = system.standard && !this.hasSeparatorOptions && !VERILOG_SIZE.test(original.text);
    const grouped = hasApostrophes ? original.replace(APOSTROPHE_SEPARATOR, (): string => '_') : original;
    const configuredPunctuation = this.options.punctuation;
    const [source, punctuation] =
      this.takesEitherPoint && isDecimal(system)
        ? withDecimalMarks(grouped, configuredPunctuation, point)
        : [grouped, configuredPunctuation];
    const options = punctuation === configuredPunctuation ? this.options : { ...this.options, punctuation };
    const parsed = source.read((text) => readText(text, system, options, this.countPlaces));
    if (system.codec) return withNote(parsed, shortTimeNote(source.text, system), source);
    const isMixedNumber = options.fraction === 'mixed' && source.text.includes('/');
    const note =
      this.hasSeparatorOptions || explicitSystem || isMixedNumber
        ? undefined
        : (semicolonNote(source.text, system.base) ?? joinedGroupsNote(source.text, system, punctuation));
    return withNote(parsed, note, source);
  }

  private normaliseAndRead(original: MappedText, point: DecimalMark | undefined): Reading {
    const system = this.defaultSystem;
    const { punctuation } = this.options;
    let source = cleanPastedText(original, system);
    if (system.isNamedByBase) source = inAscii(source, point ?? punctuation.point);
    const hasPlainDigits =
      system.rule.kind === 'positional' && system.digits.asciiCodes && !system.digits.collidesWith('$');
    if (hasPlainDigits) source = fromTypeset(source, punctuation, isDecimal(system));
    const asDigits = attempt(() => this.readDigits(source, point));
    if (!(asDigits instanceof BXCError)) return asDigits;
    const reading = attempt(() => this.readOtherNotations(source, point) ?? asDigits);
    if (!(reading instanceof BXCError)) return reading;
    const cause = system.standard ? diagnose(source.text, system.base) : undefined;
    const error = cause ? source.traced(cause) : reading;
    const isBareHex = this.systemRole !== 'given' && isDecimal(system) && BARE_HEX.test(source.text);
    throw isBareHex ? withSuggestion(error, source.text.replace(/^[-+]?/, '$&0x')) : error;
  }

  private readOtherNotations(source: MappedText, point: DecimalMark | undefined): Reading | undefined {
    const system = this.defaultSystem;
    const mixed = findMixedNumber(source);
    if (mixed && system.standard) return this.readMixed(mixed, point);
    const bytes =
      (system.standard || system.rule.kind === 'float') && system.base === 16 ? joinBytes(source) : undefined;
    if (bytes) return this.readDigits(bytes, point, system);
    const inDecimal = system.standard ? withDecimalDigits(source.text, system, this.options.punctuation) : undefined;
    if (inDecimal)
      return withNote(this.readDigits(source, point, inDecimal), stopwatchNote(source.text, system.base), source);
    if (this.systemRole === 'given' && !system.standard) return undefined;
    const isBaseKnown = this.systemRole !== 'usual' || !isDecimal(system);
    const literal = findLiteral(source, isBaseKnown ? system.base : undefined);
    return literal && this.readLiteral(literal, source);
  }

  private readMixed(
    { whole, fraction, isDecimal: isFractionCharacter }: MixedNumber,
    point: DecimalMark | undefined,
  ): Reading | undefined {
    const magnitude = whole.remove(/^[-+]/g);
    const wholePart = magnitude.text === '' ? undefined : this.readDigits(magnitude, point);
    if (wholePart && (!rational.isInteger(wholePart.value) || /^[-+]|\//.test(magnitude.text))) return undefined;
    const { radix } = wholePart?.value ?? this.defaultSystem;
    const fractionPart = fraction.read((text) =>
      readText(text, isFractionCharacter ? systemOfBase(10) : this.defaultSystem, NO_OPTIONS, false),
    );
    let value = rational.toRadix(fractionPart.value, radix);
    if (wholePart) value = rational.add(wholePart.value, value);
    // A suggestion for the whole part alone would lose the fraction, so it is dropped.
    const notes = wholePart?.notes.map(({ suggestion: _, ...note }) => note) ?? NO_NOTES;
    return { value: this.applySignAndWord(value, whole), places: undefined, notes };
  }

  private readLiteral({ digits, base, binaryExponent, word, isUnsigned, note }: Literal, source: MappedText): Reading {
    const literalError = (problem: string): BXCError =>
      new BXCError('INVALID_NUMERAL', `${quote(source.text)} ${problem}.`, source.origin(0));
    if (this.systemRole === 'given' && base !== undefined && base !== this.defaultSystem.base) {
      throw literalError(
        `is marked as base ${base} but is being read in base ${this.defaultSystem.base}. Read it in its own base`,
      );
    }
    if (isUnsigned && source.text[0] === '-')
      throw literalError('is both negative and unsigned. Leave out the sign or the suffix');
    if (/^[-+]/.test(digits.text)) throw literalError('has a sign after its prefix. Put the sign first');
    const system = base === undefined ? digits.read((text) => this.systemFor(text)) : systemOfBase(base);
    // A literal in source code always uses "." as its point, whatever the options say.
    const literalOptions = { ...NO_OPTIONS, isLittleEndian: this.options.isLittleEndian };
    const grouped = digits
      .replace(APOSTROPHE_SEPARATOR, (): string => '_')
      .replace(/__+/g, (): string => '_')
      .remove(/(?<=^(?:0[box])?)_/gi);
    let { value, places } = grouped.read((text) => readText(text, system, literalOptions, this.countPlaces));
    if (binaryExponent !== undefined && value.sign !== 0) {
      [value, places] = [rational.multiply(value, rational.powerOfTwo(value.radix, binaryExponent)), undefined];
    }
    if (word && (word.isSized || toBXCNumber(value).bitLength() <= word.bits)) {
      const wordOptions = checkOptions({ bits: word.bits, sign: word.isSigned ? 'twos' : 'unsigned' }, FORMAT_KEYS);
      value = inWord({ value, places }, system, wordOptions).value;
    }
    return withNote({ value: this.applySignAndWord(value, source), places }, note, source);
  }

  /** Applies the sign that the text starts with, and the word that the options give. */
  private applySignAndWord(magnitude: Rational, { text }: MappedText): Rational {
    const value = text[0] === '-' ? rational.negate(magnitude) : magnitude;
    return inWord({ value, places: 0 }, systemOfBase(value.radix.base), this.options).value;
  }
}

function isDecimal({ standard, base }: PreparedSystem): boolean {
  return standard && base === 10;
}

function withNote(
  { value, places, special, irrational }: SourceValue,
  note: Note | undefined,
  source: MappedText,
): Reading {
  return {
    value,
    places,
    special,
    irrational,
    notes: note ? [{ ...note, position: source.origin(note.position ?? 0) }] : NO_NOTES,
  };
}
