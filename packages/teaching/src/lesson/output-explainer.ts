// Explains how a calculation's value becomes its answer: the conversion to the output system, and any rounding.

import { BXCNumber } from '@bxc/arithmetic';
import { checkRounding } from '@bxc/arithmetic/limits';
import type { Evaluation } from '@bxc/calculator';
import type { Calculation, WordArithmetic } from '@bxc/calculator/evaluation';
import { type FloatLayout, floatLayoutOf } from '@bxc/convert/floats';
import { changeBase } from '../bases/base-change.ts';
import { toExpandedNotation } from '../bases/expanded-notation.ts';
import { methodFor, toSystem } from '../bases/other-systems.ts';
import { formatRepeating, repeatingFraction } from '../bases/repeating-fraction.ts';
import { toRoman } from '../bases/roman.ts';
import { placesKept } from '../bases/rounding.ts';
import { BYTE, bitsOf, MAX_PAPER_BITS } from '../machine/bits.ts';
import { decimalCode, gray } from '../machine/codes.ts';
import { writeFloat } from '../machine/floats.ts';
import { changeByHeadings } from '../machine/headings.ts';
import { layoutOf, readWord, writeWord } from '../machine/word-layouts.ts';
import { message } from '../messages/lesson.generated.ts';
import { withPoint } from '../messages/message.ts';
import { type Alphabet, alphabetOf } from '../paper/alphabet.ts';
import { digitsOf, type RepeatingDigits, repeatingDigitsOf } from '../paper/digits.ts';
import { directWorking, withDigits } from '../paper/direct.ts';
import type { Lesson } from '../paper/lesson.ts';
import { fitsOnPaper, MAX_PAPER_DIGITS } from '../paper/limits.ts';
import { Sheet } from '../paper/sheet.ts';
import { systemValues } from '../paper/system-values.ts';
import { formatNumber, shorten } from '../paper/wording.ts';
import { isNatural } from './operation.ts';
import { roundingWorking } from './rounding.ts';
import type { Operand } from './tracing-interpreter.ts';
import { typedPaddedWidth } from './typed-digits.ts';

export class OutputExplainer {
  constructor(
    private readonly calculation: Calculation,
    private readonly lesson: Lesson,
    private readonly result: Evaluation,
    private readonly operand: Operand | undefined,
  ) {}

  /** The digits as typed, if the value is a numeral of the expression. */
  private get typed(): RepeatingDigits | undefined {
    return this.operand?.typed;
  }

  /** Returns the expression's own digit symbols, if the value is still in the expression's base. */
  private alphabetOf({ base }: BXCNumber): Alphabet {
    return base === this.calculation.base ? alphabetOf(this.calculation.system) : undefined;
  }

  explain(): void {
    const { answer, output, word } = this.calculation;
    const { system, workingBase } = output;
    const { lesson } = this;
    const { wording } = lesson;
    const hasFixedWidth = word !== undefined || output.format?.bits !== undefined;
    const changesDigits = !this.calculation.system.standard && workingBase === this.calculation.base;
    const isExact = answer instanceof BXCNumber;
    const isRounded = isExact && this.explainConversion(this.operand?.loneNumeral ?? answer);
    const text = shorten(this.result.text);
    const lastWorking = lesson.workings.at(-1);
    if (!this.result.exact && !isRounded)
      lesson.add(roundingWorking(this.calculation, this.result.value, text, wording));
    else if (!lastWorking && system.standard && !changesDigits)
      lesson.add(
        directWorking(
          { calculation: message('expression.value-title', { formatted: text }) },
          workingBase,
          text,
          true,
          message('expression.nothing-to-do', { formatted: text }),
          wording,
        ),
      );
    else if (
      withPoint(lastWorking?.result ?? '', wording) !== text &&
      (hasFixedWidth || changesDigits || !system.standard)
    ) {
      const sentence = message('output.result', { ...systemValues(system), formatted: text });
      const title = message('output.title', systemValues(system));
      lesson.add(withDigits(directWorking(title, workingBase, text, true, sentence, wording), alphabetOf(system)));
    }
  }

  /** Adds the workings that convert the value. Returns whether they also explain the rounding. */
  private explainConversion(value: BXCNumber): boolean {
    const { lesson } = this;
    const { output, word } = this.calculation;
    const { system, format, precision, workingBase } = output;
    const float = floatLayoutOf(system);
    const layout = layoutOf(system.standard ? format : system.word);
    const fitsPaper = lesson.hasRoom && fitsOnPaper(value);
    const from = this.alphabetOf(value);
    // The methods for floats and words use only standard digits, so other digits are converted to decimal first.
    const inDecimal = (): BXCNumber => {
      if (from) changeBase(lesson, value, 10, { from });
      return from ? value.toBase(10) : value;
    };
    if (float) return fitsPaper && this.explainAsFloat(inDecimal(), float);
    const isPlainWord = system.standard && format?.fractionBits === undefined;
    if (word && isPlainWord && word.bits <= MAX_PAPER_BITS && this.explainFromWord(value, word)) return false;
    if (layout) {
      if (!fitsPaper || layout.bits > MAX_PAPER_BITS || layout.fractionBits > MAX_PAPER_BITS) return false;
      const rounding = system.word ? checkRounding(format?.rounding ?? 'halfEven') : precision.rounding;
      this.regroupPattern(writeWord(lesson, inDecimal(), layout, rounding), layout.bits);
      return true;
    }
    if (system.standard || (system.rule.kind === 'positional' && system.base === workingBase)) {
      const places =
        precision.isAsked && !this.result.exact ? Math.max(0, placesKept(precision, this.result.value) + 1) : undefined;
      if (!(fitsPaper && this.explainByPlaces(value, workingBase)))
        changeBase(lesson, value, workingBase, {
          width: typedPaddedWidth(this.typed),
          places,
          from,
          into: alphabetOf(system),
        });
      if (fitsPaper && this.result.exact) this.asFraction(value.toBase(workingBase));
    } else if (fitsPaper && value.isInteger()) this.explainInOtherSystem(value);
    return false;
  }

  /** Converts a lone numeral by headings or expanded notation, if that method was requested. Returns whether it did. */
  private explainByPlaces(value: BXCNumber, to: number): boolean {
    const { lesson } = this;
    if (lesson.workings.length > 0 || !this.result.exact || value.sign < 0 || !value.terminates()) return false;
    const isByte = value.isInteger() && value.bitLength() <= BYTE;
    const nonDecimalBase = to === 10 ? value.base : value.base === 10 ? to : undefined;
    const from = this.alphabetOf(value);
    const isStandard = !from && this.calculation.output.system.standard;
    if (isStandard && isByte && (nonDecimalBase === 2 || nonDecimalBase === 16) && lesson.offer('headings'))
      changeByHeadings(lesson, value, to);
    else if (to === 10 && lesson.offer('expanded-notation'))
      lesson.add(toExpandedNotation(value, true, from, lesson.wording));
    return lesson.workings.length > 0;
  }

  /** Converts the bit pattern that a word calculation ends with. Returns false if there is no such pattern. */
  private explainFromWord(value: BXCNumber, { bits, signed }: WordArithmetic): boolean {
    const { lesson, calculation } = this;
    const lastWorking = lesson.workings.at(-1);
    // A lone numeral counts as a bit pattern if it is negative or is not decimal.
    const isTypedPattern = calculation.operations === 0 && (calculation.base !== 10 || value.sign < 0);
    const hasPattern = lastWorking ? lastWorking.method !== 'direct' : isTypedPattern;
    if (!hasPattern) return false;
    const pattern = value.asUintN(bits);
    if (calculation.output.format?.bits !== undefined) {
      if (!lastWorking && value.base !== calculation.output.workingBase)
        changeBase(lesson, pattern, calculation.output.workingBase, {
          width: Math.ceil(bits / Math.log2(value.base)),
          from: this.alphabetOf(value),
        });
      else if (lastWorking) this.regroupPattern(pattern.toBase(2), bits);
      return true;
    }
    if (value.base === calculation.output.workingBase && !lastWorking && value.sign >= 0) return true;
    if (!lastWorking)
      changeBase(lesson, pattern, 2, { width: Math.ceil(bits / Math.log2(value.base)), from: this.alphabetOf(value) });
    // The last step of an operation has already given the value of a pattern that is not negative.
    if (!lastWorking || value.sign < 0)
      readWord(lesson, bitsOf(value, bits), { bits, fractionBits: 0, sign: signed ? 'twos' : 'unsigned' });
    changeBase(lesson, value.toBase(10), calculation.output.workingBase);
    return true;
  }

  private regroupPattern(pattern: BXCNumber, bits: number): void {
    changeBase(this.lesson, pattern, this.calculation.output.system.base, { width: bits });
  }

  /** Explains the encoding as a float. Returns false if the value is zero or overflows, or the format is too wide. */
  private explainAsFloat(value: BXCNumber, layout: FloatLayout): boolean {
    const { system, format } = this.calculation.output;
    if (value.isZero() || layout.bits > MAX_PAPER_BITS) return false;
    const mode = checkRounding(format?.rounding ?? 'halfEven');
    const rounded = value.toBase(2).round({ significantDigits: layout.fractionBits + 1, rounding: mode });
    const { bias, largest } = layout;
    const overflows = largest
      ? rounded.abs().greaterThan(largest)
      : bias !== undefined && rounded.trunc().bitLength() > bias + 1;
    if (overflows) return false;
    const pattern = writeFloat(this.lesson, value, system.name, layout, mode);
    changeBase(this.lesson, pattern, layout.base, { width: layout.bits });
    return true;
  }

  /** Adds the working that turns repeating digits into a fraction, if it is the only working or was requested. */
  private asFraction(value: BXCNumber): void {
    const { lesson, calculation } = this;
    const isFirstWorking = lesson.workings.length === 0;
    const digits =
      (isFirstWorking ? this.typed : undefined) ?? (fitsOnPaper(value) ? repeatingDigitsOf(value) : undefined);
    if (!digits || digits.repeating.length === 0 || digits.repeating.length > MAX_PAPER_DIGITS / 2) return;
    const asFraction = calculation.output.format?.fraction === true;
    if (isFirstWorking || lesson.offer('repeating-fraction')) {
      const alphabet = alphabetOf(calculation.output.system);
      const title = message('output.fraction-title', { numeral: formatRepeating(digits, alphabet) });
      const sheet = new Sheet(title, value.base, { wording: lesson.wording, alphabet, operandAlphabet: alphabet });
      lesson.add(repeatingFraction(sheet, digits, asFraction));
    }
  }

  private explainInOtherSystem(value: BXCNumber): void {
    const { lesson } = this;
    const { system, to, format } = this.calculation.output;
    const decimal = value.toBase(10);
    const { wording } = lesson;
    const title = message('output.from-decimal-title', { numeral: formatNumber(decimal), ...systemValues(system) });
    const sheet = new Sheet(title, 10, { wording });
    if (system.name === 'gray') {
      changeBase(lesson, value, 2, { from: this.alphabetOf(value) });
      const bits = digitsOf(
        value.toBase(2),
        Math.min(MAX_PAPER_BITS, format?.bits ?? typedPaddedWidth(value.base === 2 ? this.typed : undefined)),
      ).whole;
      lesson.add(gray(new Sheet(message('output.gray-title', { numeral: bits.join('') }), 2, { wording }), bits, true));
    } else if (system.name === 'roman') {
      changeBase(lesson, value, 10, { from: this.alphabetOf(value) });
      lesson.add(toRoman(sheet, decimal.toNumber()));
    } else if (
      methodFor(system) ||
      (system.name === 'excess3' && isNatural(value)) ||
      (system.name === 'bcd' && isNatural(value) && lesson.workings.at(-1)?.method !== 'bcd-addition')
    ) {
      changeBase(lesson, value, 10, { from: this.alphabetOf(value) });
      lesson.add(methodFor(system) ? toSystem(sheet, decimal, to) : decimalCode(sheet, decimal, system.name, true));
    }
  }
}
