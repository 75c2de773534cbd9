// The public options and result of `evaluate`, and the notes about options that have no effect.
import type { BXCNumber, Rounding } from '@bxc/arithmetic';
import { quote } from '@bxc/arithmetic/errors';
import type { FormatOptions, Note, System } from '@bxc/convert';

/**
 * An irrational value such as `sqrt(2)`, which can be computed to any number of places. Only `evaluate` makes one, in
 * `bindings`, and it can be passed back in `variables`.
 */
export interface InexactValue {
  /** Always false, which tells this value from a `BXCNumber`. */
  readonly exact: false;
}

/** The values of variables, by name without the `$`. A string is read as a numeral in the expression's base. */
export type Variables = Readonly<Record<string, BXCNumber | InexactValue | string | bigint | number>>;

/** The options of `evaluate` and `explain`. */
export interface EvaluateOptions {
  /** The base of the expression's numerals, or its name, such as `'hex'` or `'dozenal'`: 10 by default. */
  base?: number | string;
  /** The system of the result: `base` by default. An expression that ends in `to hex` overrules it. */
  to?: System;
  /** Rounds the result to exactly this many places. By default a rational result is exact, and any other has 30. */
  places?: number;
  /** Rounds the result to exactly this many significant digits. Give this or `places`, not both. */
  significantDigits?: number;
  /** How the last place is rounded: `halfExpand` by default. */
  rounding?: Rounding;
  /**
   * Computes in a machine word of this many bits, as C does: results wrap around, `/` truncates and `^` is exclusive
   * or. By default numbers have no fixed size.
   */
  bits?: number;
  /** Whether the word that `bits` gives is signed, in two's complement. The default is false. */
  signed?: boolean;
  /** How the result is written, with the options of `format` in `bxc/convert`. By default it is a plain numeral. */
  format?: FormatOptions;
  /** The value of each `$name` in the expression: none by default. The object is never changed. */
  variables?: Variables;
}

/** The result of `evaluate`. */
export interface Evaluation {
  /** The result in the system `to`, such as `0.1(6)`, `1/1019` or `1.414`. */
  text: string;
  /**
   * The value of `text` as a number. If `text` denotes an irrational number, as it may in base `phi`, this is the
   * result before rounding. If `text` is a float's infinity or NaN, reading this property throws.
   */
  value: BXCNumber;
  /** The result to 12 significant digits. It is present only if no precision was given and `text` is hard to read. */
  readable?: string;
  /** False when `text` is rounded. */
  exact: boolean;
  /**
   * `ans` and each variable that the expression assigned, never rounded.
   * `Object.assign(variables, result.bindings)` carries them to the next line.
   */
  bindings: Record<string, BXCNumber | InexactValue>;
  /** Warnings about input that may have been meant differently, and about assumptions. Ordinary input has none. */
  notes: Note[];
  /** Whether any step's true result did not fit an unsigned word. It is present only with `bits`. */
  carry?: boolean;
  /** Whether any step's true result did not fit a signed word. It is present only with `bits`. */
  overflow?: boolean;
}

const OPTION_NAMES: readonly string[] = [
  'base',
  'to',
  'places',
  'significantDigits',
  'rounding',
  'bits',
  'signed',
  'format',
  'variables',
];
const OPTION_CORRECTIONS: Readonly<Record<string, string>> = {
  from: 'base',
  radix: 'base',
  precision: 'places or significantDigits',
  digits: 'significantDigits',
  scale: 'places',
};

/** An unknown option gets a note rather than an error, because released versions accepted it. */
export function unknownOptionNotes(options: EvaluateOptions): Note[] {
  const message = 'signed has no effect without a word size. Set bits too.';
  const signedNotes = options.signed && options.bits === undefined ? [{ code: 'UNKNOWN_OPTION', message }] : [];
  return Object.keys(options)
    .filter((name) => !OPTION_NAMES.includes(name) && options[name as keyof EvaluateOptions] !== undefined)
    .map((name) => {
      const advice = Object.hasOwn(OPTION_CORRECTIONS, name) ? OPTION_CORRECTIONS[name] : OPTION_NAMES.join(', ');
      return { code: 'UNKNOWN_OPTION', message: `${quote(name)} is not an option, and has no effect. Use ${advice}.` };
    })
    .concat(signedNotes);
}
