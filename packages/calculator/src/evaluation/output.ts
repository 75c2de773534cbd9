// Rounds a calculation's answer, and writes it in the system of the result.
import { BXCError, BXCNumber } from '@bxc/arithmetic';
import { MAX_BASE, placesFor, QUICK_BUDGET, withBudget } from '@bxc/arithmetic/limits';
import { type Rational, rational, rationalOf } from '@bxc/arithmetic/rational';
import { type FormatOptions, type Note, parse, type System } from '@bxc/convert';
import { floatRangeNote } from '@bxc/convert/floats';
import type { Reading } from '@bxc/convert/reading';
import { type PreparedSystem, prepare, systemFromText } from '@bxc/convert/systems';
import {
  checkMagnitudeOptions,
  clampForWord,
  isHardToRead,
  numeralWriter,
  READABLE_PRECISION,
  toBXCNumber,
  writeReadable,
} from '@bxc/convert/writing';
import type { RealArithmetic } from '@bxc/math/real';
import { Real, type Target, type Value } from '@bxc/math/real';
import type { Clause } from '../syntax/clause.ts';
import type { EvaluateOptions, Evaluation } from './options.ts';
import { PLAIN_PLACES, plainRoundingTest } from './plain.ts';
import { precisionOf, type ResultPrecision } from './precision.ts';

export type FormattedResult = Pick<Evaluation, 'text' | 'value' | 'exact'> & { readonly note?: Note | undefined };

/** How a result is rounded and written. */
export class Output {
  readonly system: PreparedSystem;
  /** The base in which the result is computed: the system's own if it is at most 62, and otherwise 10. */
  readonly workingBase: number;
  readonly precision: ResultPrecision;
  /** The base and the number of places to which an inexact value must be computed. */
  readonly target: Omit<Target, 'stored'>;
  /** Whether an exact result is written just as its own `toString` writes it. */
  private readonly usesToString: boolean;
  /** Whether an exact value must be rounded although no precision was given. Only plain output has this. */
  private readonly needsRounding: ReturnType<typeof plainRoundingTest> | undefined;
  private readonly isScientific: boolean;
  private readonly writeRational: (value: Rational, minimumPlaces: number) => string;

  /** Parses the written text. Only a system that rounds by its own rule as it writes, such as a float, has this. */
  private readonly readBack: ((text: string) => BXCNumber) | undefined;

  /** The options for writing the result. For a bit pattern they include the size of the word. */
  readonly format: FormatOptions | undefined;

  constructor(
    readonly to: System,
    options: EvaluateOptions,
    /** Whether every result must be one numeral, with no repeating digits or fraction bar. */
    readonly isPlain: boolean,
  ) {
    this.system = prepare(to);
    const { standard, radix, codec } = this.system;
    const isPattern = options.bits !== undefined && standard && radix.root === 2;
    const precisionOptions: EvaluateOptions = isPattern ? {} : options;
    const quantises = codec?.rounds !== undefined || options.format?.fractionBits !== undefined;
    let { format } = options;
    if (isPattern) format = { bits: options.bits, ...format };
    if (quantises) format = { rounding: precisionOptions.rounding, ...format };
    this.format = format;
    const unrounded = { ...format, places: undefined };
    this.readBack = quantises ? (text: string): BXCNumber => parse(text, to, unrounded) : undefined;
    const { base } = this.system.radix;
    this.workingBase = base <= MAX_BASE ? base : 10;
    // This checks the options before any work is done.
    if (format !== undefined) numeralWriter(to, format);
    this.precision = precisionOf(precisionOptions, format, isPlain ? PLAIN_PLACES : undefined);
    this.needsRounding = isPlain ? plainRoundingTest(to, format) : undefined;
    this.isScientific = format?.scientific === true;
    const significantDigits = this.precision.significant ? this.precision.digits : undefined;
    checkMagnitudeOptions(this.system, { scientific: this.isScientific, significantDigits });
    const { digits, isAsked } = this.precision;
    const places = Math.ceil((digits * Math.log(base)) / Math.log(this.workingBase) - 1e-9);
    this.target = { to: this.workingBase, places, isAsked, defers: isAsked && !quantises };
    this.usesToString = standard && format === undefined && !isAsked;
    // Making a writer checks its options, so the last one is kept for the next result.
    let cached: { paddedPlaces: number; writer: ReturnType<typeof numeralWriter> } | undefined;
    this.writeRational = (value: Rational, paddedPlaces: number): string => {
      if (cached?.paddedPlaces !== paddedPlaces) {
        const minimumPlaces = Math.max(paddedPlaces, format?.minimumPlaces ?? 0);
        const options: FormatOptions | undefined =
          format || paddedPlaces > 0
            ? { ...format, places: undefined, significantDigits: undefined, minimumPlaces }
            : undefined;
        cached = { paddedPlaces, writer: numeralWriter(to, options) };
      }
      return cached.writer({ value, places: undefined });
    };
  }

  /** Whether a result is hard to read as it is, and the options did not ask for that particular form. */
  needsReadableForm({ text, exact }: FormattedResult): boolean {
    const { system, format } = this;
    const isFormChosen =
      this.isPlain || this.precision.isAsked || format?.fraction || format?.scientific || format?.bits !== undefined;
    return !isFormChosen && this.workingBase === system.base && isHardToRead(text, exact, system);
  }

  /** Returns the answer to 12 significant digits, or undefined if those are slow to find. */
  readableForm(answer: Value, math: RealArithmetic): string | undefined {
    const { system } = this;
    if (!(answer instanceof Real)) return writeReadable(rationalOf(answer), system);
    const approximation = withBudget(
      QUICK_BUDGET,
      () =>
        math.sign(answer, 'lastPlace') !== 0 &&
        math.approximate(answer, { significantDigits: READABLE_PRECISION.digits }),
    );
    return approximation ? writeReadable(rationalOf(approximation), system) : undefined;
  }

  writeSpecial(reading: Reading): string {
    return numeralWriter(
      this.to,
      reading.irrational && this.precision.isAsked ? this.roundingOptions : this.format,
    )(reading);
  }

  /** The format options that make the writer round, for a value that cannot be rounded beforehand. */
  private get roundingOptions(): FormatOptions {
    const { digits, significant, rounding, pads } = this.precision;
    if (significant) return { ...this.format, rounding, places: undefined, significantDigits: digits };
    const minimumPlaces = Math.max(pads ? digits : 0, this.format?.minimumPlaces ?? 0);
    return { ...this.format, rounding, places: digits, minimumPlaces };
  }

  write(answer: Value, math: RealArithmetic): FormattedResult {
    if (this.usesToString && answer instanceof BXCNumber) {
      const value = answer.toBase(this.workingBase);
      if (!this.isPlain || value.terminates()) return { text: value.toString(), value, exact: true };
    }
    if (this.readBack) return this.quantise(answer, math, this.readBack);
    const { precision, system } = this;
    const word = { bits: this.format?.bits, places: precision.digits };
    const unrounded =
      answer instanceof Real ? undefined : rational.toRadix(clampForWord(rationalOf(answer), word), system.radix);
    if (unrounded && !this.rounds(unrounded))
      return { text: this.writeRational(unrounded, 0), value: toBXCNumber(unrounded), exact: true };
    const rounded = unrounded ? rational.round(unrounded, precision) : this.approximate(answer as Real, math);
    if (!unrounded && !precision.isAsked && rational.isInteger(rounded)) this.checkWhole(answer, rounded, math);
    const exact = unrounded
      ? rational.compare(rounded, unrounded) === 0
      : (answer as Real).deferred !== undefined && math.sign(math.subtract(answer, toBXCNumber(rounded))) === 0;
    const places = placesFor(precision, this.isScientific ? 0 : firstPlace(rounded));
    return { text: this.writeRational(rounded, precision.pads ? places : 0), value: toBXCNumber(rounded), exact };
  }

  /** A system of whole numbers refuses a fraction, even one that the default precision has rounded away. */
  private checkWhole(answer: Value, rounded: Rational, math: RealArithmetic): void {
    try {
      this.writeRational(rational.shift(rational.fromSafeInteger(this.system.radix, 1), -1), 0);
    } catch (error) {
      if (!(error instanceof BXCError)) throw error;
      if (error.code === 'INEXACT' && math.sign(math.subtract(answer, toBXCNumber(rounded))) !== 0) throw error;
    }
  }

  private rounds(value: Rational): boolean {
    return this.precision.isAsked || this.needsRounding?.({ value, places: undefined }) === true;
  }

  private quantise(answer: Value, math: RealArithmetic, readBack: (text: string) => BXCNumber): FormattedResult {
    const needsPlaces =
      this.system.codec?.rounds === 'byItsPlaces' && (answer instanceof Real || this.rounds(rationalOf(answer)));
    const writer = needsPlaces ? numeralWriter(this.to, this.roundingOptions) : undefined;
    const write = (value: BXCNumber): string =>
      writer?.({ value: rationalOf(value), places: undefined }) ?? this.writeRational(rationalOf(value), 0);
    const approximation = answer instanceof Real ? math.representative(answer, write) : answer;
    const text = write(approximation);
    const note =
      this.system.note ??
      floatRangeNote({ value: rationalOf(approximation), places: undefined }, this.system, this.format?.rounding);
    try {
      const value = readBack(text);
      return { text, value, exact: approximation === answer && approximation.equals(value), note };
    } catch (error) {
      // An infinity has no value as a number, and a numeral in base φ may be irrational.
      if (error instanceof BXCError && (error.code === 'OUT_OF_RANGE' || error.code === 'INEXACT'))
        return { text, value: approximation, exact: false, note };
      throw error;
    }
  }

  /** Rounds an inexact value to the result's precision. */
  approximate(answer: Real, math: RealArithmetic): Rational {
    const { radix } = this.system;
    const { digits, significant, rounding } = this.precision;
    if (radix.base === this.workingBase) {
      return rationalOf(
        math.approximate(answer, significant ? { significantDigits: digits, rounding } : { places: digits, rounding }),
      );
    }
    // There is no arithmetic in a base above 62, so the value is scaled to a whole number and rounded in decimal.
    const leadingPlaceOf = (approximation: BXCNumber): number =>
      firstPlace(rational.toRadix(rationalOf(approximation), radix));
    const places = significant
      ? placesFor(
          this.precision,
          leadingPlaceOf(
            math.representative(answer, (approximation) => `${approximation.sign} ${leadingPlaceOf(approximation)}`),
          ),
        )
      : digits;
    const scaled = math.multiply(answer, BXCNumber.from(radix.base, math.base).power(places)) as Real;
    return rational.shift(
      rational.toRadix(rationalOf(math.approximate(scaled, { places: 0, rounding })), radix),
      -places,
    );
  }
}

function firstPlace(x: Rational): number {
  return x.sign === 0 ? 0 : rational.leadingPlace(x);
}

/** Returns the output for an expression that ends in a clause such as `to hex` or `to fraction`. */
export function outputFor({ name, bits }: Clause, to: System, options: EvaluateOptions, isPlain: boolean): Output {
  if (/^fractions?$/i.test(name)) {
    if (isPlain)
      throw new BXCError('INVALID_ARGUMENT', '--plain never writes a fraction. Leave out --plain or "to fraction".');
    return new Output(to, { ...options, format: { ...options.format, fraction: true } }, false);
  }
  return new Output(
    systemFromText(name),
    bits === undefined ? options : { ...options, format: { ...options.format, bits } },
    isPlain,
  );
}
