import { BXCError, BXCNumber, type Rounding } from '@bxc/arithmetic';
import { checkLength, checkRounding, MAX_BASE, type Rational, rational, rationalOf } from '@bxc/arithmetic/internal';
import { type FormatOptions, parse, type System } from '@bxc/convert';
import { heldNumber, numeralWriter, type PreparedSystem, prepare } from '@bxc/convert/internal';
import type { RealArithmetic } from '../real/arithmetic.ts';
import { Real, type Value } from '../real/real.ts';
import type { EvaluateOptions, Evaluation } from './options.ts';

const DEFAULT_PLACES = 30;

/** How a result is rounded and written. */
export class Output {
  readonly system: PreparedSystem;
  /** The base in which a result is held: that of the system, if arithmetic can be done in it. */
  readonly heldBase: number;
  /** The places of a result that is rounded. */
  readonly places: number;
  readonly rounding: Rounding;
  readonly #alwaysRounds: boolean;
  readonly #write: (value: Rational, minimumPlaces: number) => string;
  /** `format.places` is the most places, where `places` is their exact number. */
  readonly #pads: boolean;

  /** Reads back a float or a fixed-point word, which rounds a value by its own rule as it writes it. */
  readonly #readBack: ((text: string) => BXCNumber) | undefined;

  constructor(to: System, options: EvaluateOptions) {
    this.system = prepare(to);
    const { standard, radix, rule } = this.system;
    const isPattern = options.bits !== undefined && standard && radix.root === 2;
    const { places, rounding } = isPattern ? { places: undefined, rounding: undefined } : options;
    const quantises = rule.kind === 'float' || options.format?.fractionBits !== undefined;
    let { format } = options;
    if (isPattern) format = { bits: options.bits, ...format };
    if (quantises) format = { rounding, ...format };
    this.#readBack = quantises ? (text: string): BXCNumber => parse(text, to, format) : undefined;
    const { base } = this.system.radix;
    this.heldBase = base <= MAX_BASE ? base : 10;
    // This checks the options before any work is done.
    if (format !== undefined) numeralWriter(to, format);
    const asked = places ?? format?.places;
    if (asked !== undefined && !(typeof asked === 'number' && Number.isInteger(asked) && asked >= 0)) {
      throw new BXCError('INVALID_ARGUMENT', 'places must be a whole number, 0 or more.');
    }
    this.places = asked ?? DEFAULT_PLACES;
    checkLength(this.places);
    this.rounding = checkRounding(rounding ?? format?.rounding);
    this.#alwaysRounds = asked !== undefined;
    this.#pads = places !== undefined || asked === undefined;
    this.#write = (value: Rational, least: number): string => {
      const minimumPlaces = Math.max(least, format?.minimumPlaces ?? 0);
      const options: FormatOptions | undefined =
        format || least > 0 ? { ...format, places: undefined, minimumPlaces } : undefined;
      return numeralWriter(to, options)({ value, places: undefined });
    };
  }

  /** The places that bounds need in `heldBase`. */
  get heldPlaces(): number {
    return Math.ceil((this.places * Math.log(this.system.radix.base)) / Math.log(this.heldBase) - 1e-9);
  }

  write(answer: Value, math: RealArithmetic): Pick<Evaluation, 'text' | 'value' | 'exact'> {
    if (this.#readBack) return this.#quantise(answer, math, this.#readBack);
    const { radix } = this.system;
    const unrounded = answer instanceof Real ? undefined : rational.toRadix(rationalOf(answer), radix);
    if (unrounded && !this.#alwaysRounds)
      return { text: this.#write(unrounded, 0), value: heldNumber(unrounded), exact: true };
    const rounded = unrounded
      ? rational.roundToPlaces(unrounded, this.places, this.rounding)
      : this.#approximate(answer as Real, math);
    const exact = unrounded !== undefined && rational.compare(rounded, unrounded) === 0;
    return { text: this.#write(rounded, this.#pads ? this.places : 0), value: heldNumber(rounded), exact };
  }

  #quantise(
    answer: Value,
    math: RealArithmetic,
    readBack: (text: string) => BXCNumber,
  ): Pick<Evaluation, 'text' | 'value' | 'exact'> {
    const write = (value: BXCNumber): string => this.#write(rationalOf(value), 0);
    const near = answer instanceof Real ? math.alikeWithin(answer, write) : answer;
    const text = write(near);
    try {
      const value = readBack(text);
      return { text, value, exact: near === answer && value.equals(near) };
    } catch (error) {
      // An infinity spells no number.
      if (error instanceof BXCError && error.code === 'OUT_OF_RANGE') return { text, value: near, exact: false };
      throw error;
    }
  }

  #approximate(answer: Real, math: RealArithmetic): Rational {
    const { radix } = this.system;
    if (radix.base === this.heldBase) return rationalOf(math.approximate(answer, this.places, this.rounding));
    // A base past 62 has no arithmetic of its own, so its last-place units are counted in decimal.
    const scaled = math.multiply(answer, BXCNumber.from(radix.base, math.base).power(this.places)) as Real;
    return rational.shift(
      rational.toRadix(rationalOf(math.approximate(scaled, 0, this.rounding)), radix),
      -this.places,
    );
  }
}
