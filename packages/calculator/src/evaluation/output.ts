import { BXCError, BXCNumber, type Rounding } from '@bxc/arithmetic';
import { checkLength, checkRounding, MAX_BASE, type Rational, rational, rationalOf } from '@bxc/arithmetic/internal';
import type { FormatOptions, System } from '@bxc/convert';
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

  constructor(to: System, { places, rounding, format }: EvaluateOptions) {
    this.system = prepare(to);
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
