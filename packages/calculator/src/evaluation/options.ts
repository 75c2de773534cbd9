import type { BXCNumber, Rounding } from '@bxc/arithmetic';
import { quote } from '@bxc/arithmetic/errors';
import type { FormatOptions, Note, System } from '@bxc/convert';

/** A value such as `sqrt(2)`, kept so that it can be worked out to any number of places. Only `evaluate` makes one. */
export interface InexactValue {
  readonly exact: false;
}

/** Values by name, without the `$`. Text is read as a numeral of the expression would be. */
export type Variables = Readonly<Record<string, BXCNumber | InexactValue | string | bigint | number>>;

/** The options of `evaluate` and `explain`. */
export interface EvaluateOptions {
  /** The base of the expression's numerals, or its name, such as `'hex'` or `'dozenal'`: 10 by default. */
  base?: number | string;
  /** The system of the result: `base` by default. An expression that ends in `to hex` overrules it. */
  to?: System;
  /** Write exactly this many places. By default a rational result is exact and any other has 30. */
  places?: number;
  /** Write exactly this many significant digits, in place of `places`. */
  significantDigits?: number;
  /** How the last place is rounded: `halfExpand` by default. */
  rounding?: Rounding;
  /** Works as C does on a word of this many bits. */
  bits?: number;
  /** Whether that word is signed. By default it is not. */
  signed?: boolean;
  /** How the result is written, as for `format` of `bxc/convert`. */
  format?: FormatOptions;
  /** What `$name` stands for. It is never changed. */
  variables?: Variables;
}

/** The result of `evaluate`. */
export interface Evaluation {
  /** The result in the system `to`, such as `0.1(6)`, `1/1019` or `1.414`. */
  text: string;
  /** The number that `text` spells, or the unrounded one where that is irrational, as in `phi`. After `inf` or `nan` to a float, reading it throws. */
  value: BXCNumber;
  /** 12 significant digits, where no precision was asked for and `text` is hard to read. */
  readable?: string;
  /** False when `text` is rounded. */
  exact: boolean;
  /**
   * `ans` and each variable that the expression assigned, never rounded.
   * `Object.assign(variables, result.bindings)` carries them to the next line.
   */
  bindings: Record<string, BXCNumber | InexactValue>;
  /** What may not have been meant as it was read. Ordinary input has none. */
  notes: Note[];
  /** With `bits`: whether the true result of some step did not fit as unsigned. */
  carry?: boolean;
  /** With `bits`: whether the true result of some step did not fit as signed. */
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

/** An unknown option is no error, because programs have passed them. */
export function unknownOptionNotes(options: EvaluateOptions): Note[] {
  const message = 'signed describes a word, and has no effect without its bits.';
  const signedNotes = options.signed && options.bits === undefined ? [{ code: 'UNKNOWN_OPTION', message }] : [];
  return Object.keys(options)
    .filter((name) => !OPTION_NAMES.includes(name) && options[name as keyof EvaluateOptions] !== undefined)
    .map((name) => {
      const advice = Object.hasOwn(OPTION_CORRECTIONS, name) ? OPTION_CORRECTIONS[name] : OPTION_NAMES.join(', ');
      return { code: 'UNKNOWN_OPTION', message: `${quote(name)} is not an option, and has no effect. Use ${advice}.` };
    })
    .concat(signedNotes);
}
