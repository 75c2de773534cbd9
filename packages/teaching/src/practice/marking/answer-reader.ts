// Reads one number of a pupil's answer. Unlike the calculator, it accepts no type suffix, exponent or operator.
import { BXCError, BXCNumber } from '@bxc/arithmetic';
import type { FormatOptions, System } from '@bxc/convert';
import { NumeralReader } from '@bxc/convert/reading';
import { type PreparedSystem, prepare } from '@bxc/convert/systems';
import { toBXCNumber } from '@bxc/convert/writing';
import { resolveSystem } from '../../lesson/explain.ts';
import { message } from '../../messages/marking.generated.ts';
import type { Message } from '../../messages/message.ts';
import { baseMarksOf } from './base-mark.ts';
import type { Task } from './task.ts';

/** One possible reading of a number in an answer. */
export interface AnswerNumber {
  readonly value: BXCNumber;
  /** The number's text, without any base mark. */
  readonly digits: string;
  readonly isFraction: boolean;
}

const LATEX_COMMAND = /\\[a-z]+/g;
const EXPONENT = /[@^×*·⋅]/;
const FRACTION = /[/⁄]|frac\{/;
const MIXED_NUMBER = /^([-+]?)(\w+) (?:and )?(\w+\/\w+)$/;
const COMMA_GROUPS = /^[-+]?\w{1,4}(?:(?:,\w{3})+|(?:,\w{4})+)(?:\.|$)/;
/** Longer text is not searched for a base mark or a mixed number, which bounds the time that the searches take. */
const MAX_MARKED_LENGTH = 5000;

/** Returns a message about the first letter or digit that is not valid in the base, if there is one. */
function invalidDigitMessage(text: string, base: number): Message | undefined {
  const character = text.match(/[\da-z]/gi)?.find((symbol) => !BXCNumber.isValid(symbol, base));
  if (character === undefined) return undefined;
  return message('unreadable.digit', { character, base, highest: BXCNumber.from(base - 1).toString(base) });
}

export class AnswerReader {
  readonly system: PreparedSystem;
  /** The system as the exercise names it, before `prepare`. */
  private readonly systemSpec: System;
  private readonly formats: readonly (FormatOptions | undefined)[];
  private readonly takesExponent: boolean;
  private readonly fractionBits: number | undefined;

  constructor({ system, format }: Pick<Task, 'system' | 'format'>) {
    const { point, repeat, group, separator, byteOrder, fractionBits, scientific } = format ?? {};
    this.systemSpec = resolveSystem(system);
    this.system = prepare(this.systemSpec);
    this.formats = format ? [{ point, repeat, group, separator, byteOrder }, undefined] : [undefined];
    this.takesExponent = Boolean(scientific);
    this.fractionBits = fractionBits;
  }

  /** Returns every reading of the text. `1,234` has two, and an answer is right if any reading is. */
  read(text: string): AnswerNumber[] {
    if (text.length > MAX_MARKED_LENGTH) return this.readDigits(text);
    const unmarkedReadings = this.readUnmarked(text);
    // If the text is valid as digits, a base mark counts only when a space or an underscore separates it.
    if (unmarkedReadings.length > 0 && !/[ _]/.test(text)) return unmarkedReadings;
    const marksOfThisBase = baseMarksOf(text, this.system).filter(({ base }) => base === this.system.base);
    return [...unmarkedReadings, ...marksOfThisBase.flatMap(({ digits }) => this.readUnmarked(digits))];
  }

  /**
   * Returns whether the text is a valid numeral marked with a different base. A single final letter is more likely a
   * typing error, so it does not count as a mark.
   */
  namesOtherBase(text: string): boolean {
    return (
      text.length <= MAX_MARKED_LENGTH &&
      baseMarksOf(text, this.system).some(
        ({ base, digits }) =>
          base !== this.system.base &&
          Math.abs(base) <= 62 &&
          !(digits === text.slice(0, -1) && /[a-z]$/i.test(text)) &&
          BXCNumber.isValid(digits, Math.abs(base)),
      )
    );
  }

  /** Returns a message for unreadable text, if the cause is an invalid digit. */
  digitError(text: string): Message | undefined {
    if (text.length > MAX_MARKED_LENGTH) return undefined;
    const { base, isNamedByBase, codec, rule } = this.system;
    const digits = baseMarksOf(text, this.system).find((mark) => mark.base === base)?.digits ?? text;
    // Two letters suggest a word, if one of them is neither a hex digit nor the T of balanced ternary.
    const isProse = base <= 16 && /[g-su-z].*[a-z]|[a-z].*[g-su-z]/i.test(digits);
    if (isProse || !/^[-+]?[\w.,:/() ]+$/.test(digits)) return undefined;
    const isBitPattern = codec !== undefined && rule.kind !== 'mixed' && (base === 2 || base === 16);
    const invalidDigit =
      (isNamedByBase || isBitPattern) && Math.abs(base) <= 62 ? invalidDigitMessage(digits, Math.abs(base)) : undefined;
    if (invalidDigit) return invalidDigit;
    const error = this.parse(digits, undefined);
    const character = error instanceof BXCError && error.code === 'INVALID_DIGIT' && digits[error.position ?? -1];
    return character && rule.kind !== 'mixed' ? message('unreadable.symbol', { character }) : undefined;
  }

  /**
   * Returns a message for unreadable text that has only this system's symbols, such as the Roman `IXL` or `1100` in
   * BCD. It breaks a rule of the system, which is what the question tests, so it is a wrong answer.
   */
  brokenRule(text: string): Message | undefined {
    const { name, base, codec, rule } = this.system;
    if (!codec) return undefined;
    const kind = name === 'roman' ? 'roman' : rule.kind === 'mixed' ? 'mixed' : 'code';
    const symbols = { roman: /^[IVXLCDM ]+$/i, mixed: /^\d+:[\d:]+$/, code: base === 16 ? /^[\da-f ]+$/i : /^[01 ]+$/ };
    return symbols[kind].test(text) ? message('verdict.broken-rule', { kind }) : undefined;
  }

  private readUnmarked(text: string): AnswerNumber[] {
    const spellings = new Set([text]);
    if (COMMA_GROUPS.test(text)) spellings.add(text.replaceAll(',', ''));
    if (/^[^.,]+,[^.,]+$/.test(text)) spellings.add(text.replace(',', '.'));
    const { base, rule } = this.system;
    const places = text.split('.')[1]?.replace(/[^01]/g, '').length;
    // A pupil may write the implied point of a fixed-point word or a mantissa.
    const showsPoint =
      places !== undefined && (rule.kind === 'float' ? /^[01]\./.test(text) : places === this.fractionBits);
    if (base === 2 && showsPoint) return this.readDigits(text.replace('.', ''));
    return [...this.readMixed(text), ...[...spellings].flatMap((spelling) => this.readDigits(spelling))];
  }

  private readMixed(text: string): AnswerNumber[] {
    const [match, sign, ...parts] = MIXED_NUMBER.exec(text) ?? [];
    const [whole, fraction] = parts.map((digits) => this.readDigits(digits)[0]?.value);
    if (!match || !this.system.standard || !whole || !fraction?.lessThan(1)) return [];
    const magnitude = whole.add(fraction);
    return [{ value: sign === '-' ? magnitude.negate() : magnitude, digits: text, isFraction: true }];
  }

  private readDigits(digits: string): AnswerNumber[] {
    const { base, isNamedByBase, codec, digits: symbols } = this.system;
    if (codec && EXPONENT.test(digits)) return [];
    if (isNamedByBase && Math.abs(base) <= 62 && !codec) {
      const mantissa = this.takesExponent ? digits.split(base === 10 ? /[e@×x*]/i : '@')[0] : digits;
      const withoutLatex = mantissa.replace(LATEX_COMMAND, '');
      if (
        EXPONENT.test(withoutLatex) ||
        /[#$%&₀-₉](?<![/⁄][₀-₉]+)/.test(withoutLatex) ||
        invalidDigitMessage(withoutLatex, Math.abs(base))
      )
        return [];
    }
    const value = this.formats.map((format) => this.parse(digits, format)).find((read) => read instanceof BXCNumber);
    const isFraction = FRACTION.test(digits.normalize('NFKC')) && !symbols.collidesWith('/');
    return value ? [{ value, digits, isFraction }] : [];
  }

  private parse(text: string, options: FormatOptions | undefined): BXCNumber | BXCError {
    try {
      return toBXCNumber(new NumeralReader(this.systemSpec, options).read(text).value);
    } catch (error) {
      if (error instanceof BXCError) return error;
      throw error;
    }
  }
}
