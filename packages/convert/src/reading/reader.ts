// People's text. What `parse` reads keeps its meaning; other text is respelled, a kind at a time, until `parse` reads it.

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
import type { Measured } from '../value/measured.ts';
import { requireFinite } from '../value/special.ts';
import { toBXCNumber } from '../value/to-number.ts';
import { findCause } from './causes.ts';
import { joinBytes, semicolonNote, shortTimeNote, stopwatchNote, withDecimalDigits } from './colons.ts';
import { withoutWrapping } from './copied.ts';
import { type DecimalMark, pointOfMarks, withDecimalMarks } from './decimal-marks.ts';
import { joinedGroupsNote } from './groups.ts';
import { findLiteral, type Literal } from './literals.ts';
import { NO_NOTES, type Note } from './note.ts';
import { inAscii } from './scripts.ts';
import { findMixedNumber, fromTypeset, type MixedNumber } from './typeset.ts';

export interface Reading extends Measured {
  readonly notes: readonly Note[];
}

/** Text with none of these has no groups to look at. */
const GAP_OR_COMMA = new RegExp(`[_,;'${GROUP_SPACES}]`);
const NAMES_ITS_BASE = /^\s*[-+−－＋]?0[box]|[#₀-₉]|_base-/i;
const APOSTROPHE_GAP = /(?<=[\da-z])'(?=[\da-z])/gi;
const LONGEST_SUGGESTION = 200;
const BARE_HEX = /^[-+]?\d*[a-f][\da-f]*$/i;
const VERILOG_SIZE = /^\s*[-+]?\d+'s?[bodh]/i;

/** Advice must not cost more than the refusal, as it would for a long numeral or a large exponent. */
function isQuickToRead(text: string): boolean {
  return text.length <= LONGEST_SUGGESTION && !/^[^x]*[e@][-+]?\d{4}/i.test(text);
}

function isAboutSpelling(error: unknown): error is BXCError {
  return error instanceof BXCError && (error.code === 'INVALID_DIGIT' || error.code === 'INVALID_NUMERAL');
}

/** What `read` gives, or the fault that it finds in the spelling. */
function attempt<T>(read: () => T): T | BXCError {
  try {
    return read();
  } catch (error) {
    if (isAboutSpelling(error)) return error;
    throw error;
  }
}

/** What a text's marks imply for the point of the file that it is in. */
export function impliedPoint(text: string): DecimalMark | 'either' | undefined {
  if (!/[^\d.,-]/.test(text) || !/[.,．，،]/.test(text)) return pointOfMarks(text);
  const bare = attempt(() => inAscii(withoutWrapping(new MappedText(text), systemOfBase(10)), '.'));
  return pointOfMarks(bare instanceof MappedText ? bare.text : text);
}

export class NumeralReader {
  /** Whether "." and "," may each be the point or separate thousands. */
  readonly takesEitherPoint: boolean;
  readonly #system: PreparedSystem;
  /** What a numeral's own mark does: it must agree with a `given` system, and overrules a `usual` one or C's rule. */
  #role: 'given' | 'usual' | 'auto';
  readonly #options: CheckedOptions;
  readonly #point: DecimalMark | undefined;
  readonly #countPlaces: boolean;

  /** With no system, text is decimal unless it names its base. `countPlaces` is for `places: 'source'`. */
  constructor(system?: System, options?: FormatOptions, countPlaces = false) {
    this.#role = system === undefined ? 'usual' : isAuto(system) ? 'auto' : 'given';
    this.#system = system === undefined || isAuto(system) ? systemOfBase(10) : prepare(system);
    this.#options = checkOptions(options, FORMAT_KEYS);
    this.#countPlaces = countPlaces;
    const { point } = options ?? {};
    this.#point = point === '.' || point === ',' ? point : undefined;
    this.takesEitherPoint = isDecimal(this.#system) && point === this.#point && !this.#hasGivenGaps;
  }

  /** Reads in `system`, unless a numeral names another base by a mark that cannot be digits. */
  static preferring(system: System): NumeralReader {
    const reader = new NumeralReader(system);
    reader.#role = 'usual';
    return reader;
  }

  /** The system of a numeral that has no mark. */
  get system(): PreparedSystem {
    return this.#system;
  }

  /** `point` is the decimal mark of the text's file, if that is known. */
  read(text: string, point?: DecimalMark): Reading {
    return requireFinite(this.#readChecked(text, point));
  }

  /** Lets through what only a writer can settle: an irrational value, and for a float what `readForFloat` reads. */
  readToWrite(text: string, point?: DecimalMark, isForFloat = false): Reading {
    if (isForFloat) return this.readForFloat(text, point);
    const reading = this.#readChecked(text, point);
    return reading.irrational ? reading : requireFinite(reading);
  }

  /** Reads minus zero, infinities and NaNs too. A writer refuses those that its system cannot hold. */
  readForFloat(text: string, point?: DecimalMark): Reading {
    const bare = withoutWrapping(new MappedText(checkString('A numeral', text)), this.#system).text;
    return { notes: NO_NOTES, ...orNamedSpecial(bare, this.#system, () => this.#readChecked(text, point)) };
  }

  /** A suggestion is made from the shape of the text, so it is kept only if this reader reads it. */
  #readChecked(text: string, point: DecimalMark | undefined): Reading {
    let reading: Reading;
    try {
      reading = this.#read(text, point);
    } catch (error) {
      if (!(error instanceof BXCError) || this.#isSound(error, point)) throw error;
      throw new BXCError(error.code, error.message, error.position);
    }
    if (this.#system.note) reading = { ...reading, notes: [...reading.notes, this.#system.note] };
    if (reading.notes.length === 0) return reading;
    const checked = (note: Note): Note => {
      const { suggestion: _, ...bare } = note;
      return this.#isSound(note, point) ? note : bare;
    };
    return { ...reading, notes: reading.notes.map(checked) };
  }

  #isSound({ suggestion }: Note | BXCError, point: DecimalMark | undefined): boolean {
    if (suggestion === undefined) return true;
    if (!isQuickToRead(suggestion)) return false;
    try {
      requireFinite(this.#read(suggestion, point));
      return true;
    } catch (error) {
      if (error instanceof BXCError) return false;
      throw error;
    }
  }

  #read(text: string, point: DecimalMark | undefined = this.#point): Reading {
    const isPlain = !GAP_OR_COMMA.test(checkString('A numeral', text)) && point !== ',' && !this.#system.coding;
    if (isPlain) {
      try {
        const { value, places } = readText(text, this.#systemFor(text), this.#options, this.#countPlaces);
        return { value, places, notes: NO_NOTES };
      } catch (error) {
        if (!isAboutSpelling(error)) throw error;
      }
    }
    const written = new MappedText(text);
    const reading = attempt(() => this.#readDigits(written, point));
    return reading instanceof BXCError ? this.#respell(written, point) : reading;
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

  get #hasGivenGaps(): boolean {
    const { separator, groupSize } = this.#options.punctuation;
    return separator !== undefined || groupSize > 0;
  }

  #systemFor(text: string): PreparedSystem {
    if (this.#role === 'given') return this.#system;
    const named = NAMES_ITS_BASE.test(text) ? namedSystem(text, this.#system) : undefined;
    const followsC = this.#role === 'auto' && (this.#hasGivenGaps || !text.includes(','));
    return named ?? (followsC ? systemByC(text, this.#options.punctuation) : this.#system);
  }

  /** Digits with their point and groups, and the marks that `parse` knows. */
  #readDigits(written: MappedText, point: DecimalMark | undefined, named?: PreparedSystem): Reading {
    const system = named ?? written.read((text) => this.#systemFor(text));
    const hasApostrophes = system.standard && !this.#hasGivenGaps && !VERILOG_SIZE.test(written.text);
    const grouped = hasApostrophes ? written.replace(APOSTROPHE_GAP, (): string => '_') : written;
    const usual = this.#options.punctuation;
    const [draft, punctuation] =
      this.takesEitherPoint && isDecimal(system) ? withDecimalMarks(grouped, usual, point) : [grouped, usual];
    const options = punctuation === usual ? this.#options : { ...this.#options, punctuation };
    const measured = draft.read((text) => readText(text, system, options, this.#countPlaces));
    if (system.coding) return withNote(measured, shortTimeNote(draft.text, system), draft);
    const note =
      this.#hasGivenGaps || named
        ? undefined
        : (semicolonNote(draft.text, system.base) ?? joinedGroupsNote(draft.text, system, punctuation));
    return withNote(measured, note, draft);
  }

  #respell(written: MappedText, point: DecimalMark | undefined): Reading {
    const system = this.#system;
    const { punctuation } = this.#options;
    let draft = withoutWrapping(written, system);
    if (system.numbered) draft = inAscii(draft, point ?? punctuation.point);
    const hasPlainDigits =
      system.rule.kind === 'positional' && system.digits.asciiCodes && !system.digits.collidesWith('$');
    if (hasPlainDigits) draft = fromTypeset(draft, punctuation, isDecimal(system));
    const asDigits = attempt(() => this.#readDigits(draft, point));
    if (!(asDigits instanceof BXCError)) return asDigits;
    const reading = attempt(() => this.#readOtherwise(draft, point) ?? asDigits);
    if (!(reading instanceof BXCError)) return reading;
    const cause = system.standard ? findCause(draft.text, system.base) : undefined;
    const error = cause ? draft.traced(cause) : reading;
    const isBareHex = this.#role !== 'given' && isDecimal(system) && BARE_HEX.test(draft.text);
    throw isBareHex ? withSuggestion(error, draft.text.replace(/^[-+]?/, '$&0x')) : error;
  }

  #readOtherwise(draft: MappedText, point: DecimalMark | undefined): Reading | undefined {
    const system = this.#system;
    const mixed = findMixedNumber(draft);
    if (mixed && system.standard) return this.#readMixed(mixed, point);
    const bytes =
      (system.standard || system.rule.kind === 'float') && system.base === 16 ? joinBytes(draft) : undefined;
    if (bytes) return this.#readDigits(bytes, point, system);
    const inDecimal = system.standard ? withDecimalDigits(draft.text, system, this.#options.punctuation) : undefined;
    if (inDecimal)
      return withNote(this.#readDigits(draft, point, inDecimal), stopwatchNote(draft.text, system.base), draft);
    if (this.#role === 'given' && !system.standard) return undefined;
    const isBaseKnown = this.#role !== 'usual' || !isDecimal(system);
    const literal = findLiteral(draft, isBaseKnown ? system.base : undefined);
    return literal && this.#readLiteral(literal, draft);
  }

  #readMixed({ whole, fraction, isDecimal: isSign }: MixedNumber, point: DecimalMark | undefined): Reading | undefined {
    const size = whole.remove(/^[-+]/g);
    const units = size.text === '' ? undefined : this.#readDigits(size, point);
    if (units && (!rational.isInteger(units.value) || /^[-+]|\//.test(size.text))) return undefined;
    const { radix } = units?.value ?? this.#system;
    const part = fraction.read((text) => readText(text, isSign ? systemOfBase(10) : this.#system, NO_OPTIONS, false));
    let value = rational.toRadix(part.value, radix);
    if (units) value = rational.add(units.value, value);
    // What is suggested for the units alone would lose the fraction.
    const notes = units?.notes.map(({ suggestion: _, ...note }) => note) ?? NO_NOTES;
    return { value: this.#signed(value, whole), places: undefined, notes };
  }

  #readLiteral({ digits, base, binaryExponent, word, isUnsigned, note }: Literal, draft: MappedText): Reading {
    const refuse = (fault: string): BXCError =>
      new BXCError('INVALID_NUMERAL', `${quote(draft.text)} ${fault}.`, draft.origin(0));
    if (this.#role === 'given' && base !== undefined && base !== this.#system.base) {
      throw refuse(`is marked as base ${base} but is being read in base ${this.#system.base}. Read it in its own base`);
    }
    if (isUnsigned && draft.text[0] === '-')
      throw refuse('is negative and unsigned at once. Leave out the sign or the suffix');
    if (/^[-+]/.test(digits.text)) throw refuse('has a sign after its mark. Put the sign first');
    const system = base === undefined ? digits.read((text) => this.#systemFor(text)) : systemOfBase(base);
    // A program's literal has a point, whatever its country writes.
    const bare = { ...NO_OPTIONS, isLittleEndian: this.#options.isLittleEndian };
    const grouped = digits
      .replace(APOSTROPHE_GAP, (): string => '_')
      .replace(/__+/g, (): string => '_')
      .remove(/(?<=^(?:0[box])?)_/gi);
    let { value, places } = grouped.read((text) => readText(text, system, bare, this.#countPlaces));
    if (binaryExponent !== undefined && value.sign !== 0) {
      [value, places] = [rational.multiply(value, rational.powerOfTwo(value.radix, binaryExponent)), undefined];
    }
    if (word && (word.isSized || toBXCNumber(value).bitLength() <= word.bits)) {
      const layout = checkOptions({ bits: word.bits, sign: word.isSigned ? 'twos' : 'unsigned' }, FORMAT_KEYS);
      value = inWord({ value, places }, system, layout).value;
    }
    return withNote({ value: this.#signed(value, draft), places }, note, draft);
  }

  /** Applies the sign that the text starts with, and the word that the options give. */
  #signed(size: Rational, { text }: MappedText): Rational {
    const value = text[0] === '-' ? rational.negate(size) : size;
    return inWord({ value, places: 0 }, systemOfBase(value.radix.base), this.#options).value;
  }
}

function isDecimal({ standard, base }: PreparedSystem): boolean {
  return standard && base === 10;
}

function withNote(
  { value, places, special, irrational }: Measured,
  note: Note | undefined,
  draft: MappedText,
): Reading {
  return {
    value,
    places,
    special,
    irrational,
    notes: note ? [{ ...note, position: draft.origin(note.position ?? 0) }] : NO_NOTES,
  };
}
