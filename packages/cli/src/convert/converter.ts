import { plainWriter } from '@bxc/calculator/plain';
import { convert, type FormatOptions, parse, type System } from '@bxc/convert';
import { floatLayoutOf, floatRangeNote } from '@bxc/convert/floats';
import {
  type DecimalMark,
  NumeralReader,
  numberNotBytesNote,
  octalNote,
  type Reading,
  roundedCellNote,
  zeroBytesNote,
} from '@bxc/convert/reading';
import { type PreparedSystem, prepare } from '@bxc/convert/systems';
import { isHardToRead, numeralWriter, writeReadable } from '@bxc/convert/writing';
import { isBXCError, lineLabel, UsageFailure } from '../errors/failure.ts';
import type { Notes } from '../output/notes.ts';
import { printMessage } from '../output/report.ts';
import type { NumeralSyntax, Row } from '../table/index.ts';
import { withListAdvice } from './advice.ts';
import { type SuggestCommand, withCommandSuggestion } from './command-suggestion.ts';
import type { ConvertFlags } from './flags.ts';
import { bracketsOf, definedOptions, formatOptionsOf, groupOf } from './format-flags.ts';
import { checkAlphabetFlags, hasDigit, readSystem, readTargets, type Target } from './systems.ts';

type NumeralWriter = ReturnType<typeof numeralWriter>;

const OPTION_ERROR_CODES = ['INVALID_ARGUMENT', 'INVALID_BASE', 'INVALID_ALPHABET'];

function sourceOptions(flags: ConvertFlags): FormatOptions | undefined {
  const { fromBits: bits, fromPoint: point, fromSeparator: separator } = flags;
  const repeat = bracketsOf(flags.fromRepeat);
  const word = { bits, fractionBits: flags.fromFractionBits, sign: flags.fromSign, byteOrder: flags.fromByteOrder };
  return definedOptions({
    ...word,
    point,
    separator,
    repeat,
    group: groupOf(flags.fromGroup, flags.fromGroupSeparator),
  });
}

/** Runs a trial conversion, so that an invalid option is reported once, as a usage error, and not for every line. */
function checkOptions(trial: () => unknown): void {
  try {
    trial();
  } catch (error) {
    if (!isBXCError(error) || error.code === 'LIMIT_EXCEEDED') throw error;
    if (OPTION_ERROR_CODES.includes(error.code)) throw new UsageFailure(error.message);
  }
}

function checkedWriter(system: System, options: FormatOptions | undefined, isPlain: boolean): NumeralWriter {
  checkOptions(() => convert('1', 10, system, { ...options, overflow: 'grow' }));
  return isPlain ? plainWriter(system, options) : numeralWriter(system, options);
}

/** Converts single numerals to the target systems, as the flags specify, and prints the notes on them. */
export class Converter implements NumeralSyntax {
  readonly targets: readonly Target[];
  readonly takesEitherPoint: boolean;
  readonly hasSpaceDigit: boolean;
  readonly hasBackslashDigit: boolean;
  readonly hasQuoteDigit: boolean;
  /** The current input file, for messages. It is set only if there are several. */
  file: string | undefined;
  /** The source system. Undefined means decimal unless a numeral names its base; unlike `auto`, it reads 010 as ten. */
  private readonly from: System | undefined;
  private readonly reader: NumeralReader;
  private readonly options: FormatOptions | undefined;
  private readonly isPlain: boolean;
  private readonly writers: readonly NumeralWriter[];
  private readonly floatTargets: readonly PreparedSystem[];
  private readonly isDecimalInWord: boolean;
  /** The targets that drop leading zeros. It is empty if a width or a word size keeps them. */
  private readonly unpaddedTargets: readonly PreparedSystem[];
  private commaWriters: readonly NumeralWriter[] | undefined;
  private line: number | undefined;
  private reading: Reading | undefined;

  constructor(
    flags: ConvertFlags,
    private readonly notes: Notes,
    private readonly suggestCommand?: SuggestCommand,
  ) {
    const { from, to = ['10'], places, extraPlaces, rounding } = flags;
    if (extraPlaces !== undefined && places !== 'source')
      throw new UsageFailure('--extra-places needs --places source.');
    checkAlphabetFlags([from ?? '', ...to], flags);
    this.targets = readTargets(to, flags);
    this.from = from === undefined ? undefined : readSystem(from, flags);
    this.hasSpaceDigit = hasDigit(this.from, ' ');
    this.hasBackslashDigit = hasDigit(this.from, '\\');
    this.hasQuoteDigit = hasDigit(this.from, '"');
    const source = sourceOptions(flags);
    const warn = (message: string): void => printMessage(lineLabel(this.line, this.file) + message);
    this.options = definedOptions({
      places,
      significantDigits: flags.digits,
      extraPlaces,
      rounding,
      ...formatOptionsOf(flags, warn),
    });

    checkOptions(() => parse('', this.from ?? 10, source));
    this.reader = new NumeralReader(this.from, source, places === 'source');
    this.takesEitherPoint = this.reader.takesEitherPoint;
    this.isPlain = flags.plain === true;
    this.writers = this.targets.map(({ system }) => checkedWriter(system, this.options, this.isPlain));
    this.floatTargets = this.targets.map(({ system }) => prepare(system)).filter(floatLayoutOf);
    this.isDecimalInWord = from === undefined && (this.options?.bits ?? source?.bits) !== undefined;
    const hasFixedWidth = (this.options?.bits ?? this.options?.width ?? source?.bits) !== undefined;
    this.unpaddedTargets = hasFixedWidth ? [] : this.targets.map(({ system }) => prepare(system));
  }

  hasDigit(character: string): boolean {
    return hasDigit(this.from, character);
  }

  printSystemNotes(): void {
    for (const { system } of this.targets) {
      this.notes.add(numberNotBytesNote(this.from, system));
      this.notes.add(prepare(system).note);
    }
  }

  /** Returns a result for each target. `point` is the input's decimal mark, and `resultPoint` that of the results. */
  convert(
    { numeral, line, cells }: Row,
    point: DecimalMark | undefined,
    resultPoint: DecimalMark | undefined,
  ): string[] {
    const isForFloat = this.floatTargets.length > 0;
    const reading = this.reader.readToWrite(numeral, point, isForFloat);
    const roundingNote =
      line !== undefined && this.takesEitherPoint ? roundedCellNote(numeral, cells !== undefined) : undefined;
    const leadingZeroNote = this.isDecimalInWord ? octalNote(numeral) : undefined;
    if (roundingNote || leadingZeroNote || isForFloat || reading.notes.length > 0) {
      const rangeNotes = this.floatTargets.map((float) => floatRangeNote(reading, float, this.options?.rounding));
      const subject = { text: numeral, line, file: this.file };
      const isListLine = line !== undefined && cells === undefined;
      const readerNotes = isListLine ? reading.notes.map((note) => withListAdvice(note, numeral)) : reading.notes;
      for (const note of [roundingNote, leadingZeroNote, ...readerNotes, ...rangeNotes])
        this.notes.add(withCommandSuggestion(note, numeral, this.suggestCommand), subject);
    }
    for (const target of this.unpaddedTargets) {
      const note = zeroBytesNote(numeral, this.reader.system, target);
      if (note) this.notes.add(note, { line, file: this.file });
    }
    this.line = line;
    this.reading = reading;
    return (resultPoint === ',' ? this.writersWithComma() : this.writers).map((write) => write(reading));
  }

  /** Approximates the last numeral, if its first result `text` is hard to read and no precision was given. */
  readable(text: string): string | undefined {
    const { places, significantDigits, fraction, bits } = this.options ?? {};
    if (!this.reading || this.isPlain || (places ?? significantDigits ?? fraction ?? bits) !== undefined)
      return undefined;
    const system = prepare(this.targets[0].system);
    return isHardToRead(text, true, system) ? writeReadable(this.reading.value, system) : undefined;
  }

  reads(numeral: string, point?: DecimalMark): boolean {
    return this.reader.reads(numeral, point, this.floatTargets.length > 0);
  }

  /** Writers that use a decimal comma, unless `--point` is given or a comma has another meaning in the target. */
  private writersWithComma(): readonly NumeralWriter[] {
    this.commaWriters ??= this.targets.map(({ system }, index) => {
      try {
        return checkedWriter(system, { point: ',', ...this.options }, this.isPlain);
      } catch (error) {
        if (error instanceof UsageFailure) return this.writers[index];
        throw error;
      }
    });
    return this.commaWriters;
  }
}
