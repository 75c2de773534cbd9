import { BXCNumber } from '@bxc/arithmetic';
import type { Calculation, Interpreter } from '@bxc/calculator/evaluation';
import type { Node, Operation } from '@bxc/calculator/syntax';
import { isExact, type Value } from '@bxc/math/real';
import { euclid } from '../arithmetic/euclid.ts';
import { power, suitsRepeatedMultiplication } from '../arithmetic/power.ts';
import { changeBase } from '../bases/base-change.ts';
import { placesKept } from '../bases/rounding.ts';
import { addRows } from '../columns/addition.ts';
import { squareRoot } from '../columns/square-root.ts';
import { bitsOf, MAX_PAPER_BITS } from '../machine/bits.ts';
import { BIT_RULES, combineBits } from '../machine/word-operations.ts';
import { message } from '../messages/lesson.generated.ts';
import { sentenceOf, textOf } from '../messages/message.ts';
import { type Alphabet, alphabetOf, inAlphabet } from '../paper/alphabet.ts';
import type { RepeatingDigits } from '../paper/digits.ts';
import { directWorking, tooLongWorking, withDigits } from '../paper/direct.ts';
import type { Working } from '../paper/explanation.ts';
import type { Lesson } from '../paper/lesson.ts';
import { fitsOnPaper, MAX_OPERATIONS } from '../paper/limits.ts';
import { Sheet } from '../paper/sheet.ts';
import { systemValues } from '../paper/system-values.ts';
import { formatPadded, shorten } from '../paper/wording.ts';
import { FractionTracer } from './fraction-tracer.ts';
import { isNatural, MAX_SUM_ROWS, paperMethod } from './operation.ts';
import { operationTitle } from './operation-title.ts';
import type { PerformedOperation } from './problem.ts';
import { parseTypedDigits, typedPaddedWidth } from './typed-digits.ts';

/** An inexact intermediate value is shown to this many places. The calculation itself is not rounded. */
const PREVIEW_PLACES = 10;
/** A square root is worked by hand if it needs at most this many places. */
const DEFAULT_ROOT_PLACES = 6;
/** The limit on places when the method 'square-root' is requested. */
const MAX_ROOT_PLACES = 30;

export interface Operand {
  readonly value: Value;
  /** Whether the value is a numeral or a variable, and not a result. Negating such a value needs no working. */
  readonly isLiteral: boolean;
  /** The digits as typed, with any leading zeros, if the value is a numeral of the expression. */
  readonly typed?: RepeatingDigits | undefined;
  /** If the expression is only this numeral, its value in the base that it was written in. */
  readonly loneNumeral?: BXCNumber;
  /** Set on the result of an addition, so that a further addition can merge with it into one sum of several rows. */
  readonly sum?: { readonly terms: Operand[]; readonly working: Working };
}

/** Evaluates a calculation, and adds a working to the lesson for each operation. */
export class TracingInterpreter implements Interpreter<Operand> {
  readonly performed: PerformedOperation[] = [];
  /** The value of the last statement. */
  lastValue: Operand | undefined;
  private operationsLeft: number;
  private readonly alphabet: Alphabet;
  private readonly fractions: FractionTracer;
  /** Earlier `//` and `%` workings, by their operands. One long division shows both the quotient and the remainder. */
  private readonly divisions = new Map<string, { operation: Operation; working: Working }>();

  constructor(
    private readonly calculation: Calculation,
    private readonly lesson: Lesson,
  ) {
    this.operationsLeft = calculation.operations;
    this.alphabet = alphabetOf(calculation.system);
    this.fractions = new FractionTracer(calculation, lesson, (title) => this.newSheet(title, []));
  }

  numeral(token: Node): Operand {
    const value = this.calculation.numeral(token);
    const inOwnBase = this.calculation.asWritten(token);
    const typed = parseTypedDigits(
      token.text,
      inOwnBase.base,
      inOwnBase.base === value.base ? this.alphabet : undefined,
    );
    // A lone numeral is converted later, directly from its own base to the answer's.
    if (this.calculation.operations === 0) return { value, isLiteral: true, typed, loneNumeral: inOwnBase };
    if (this.lesson.workings.length < MAX_OPERATIONS)
      changeBase(this.lesson, inOwnBase, value.base, { width: typedPaddedWidth(typed), into: this.alphabet });
    const operand = { value, isLiteral: true, typed: inOwnBase.base === value.base ? typed : undefined };
    this.fractions.recordNumeral(operand, token);
    return operand;
  }

  variable(token: Node): Operand {
    return { value: this.calculation.variable(token), isLiteral: true };
  }

  apply(operation: Operation, operands: Operand[], position: number): Operand {
    this.operationsLeft--;
    const values = operands.map((operand) => operand.value);
    const value = this.calculation.apply(operation, values, position);
    const [first, second] = operands;
    if (operation === 'negate' && first.isLiteral) {
      const typed = first.typed && { ...first.typed, negative: !first.typed.negative };
      const negated = { value, isLiteral: true, typed };
      this.fractions.recordOperation(negated, operation, operands);
      return negated;
    }
    this.performed.push({ operation, operands: values });
    const fraction = { value, isLiteral: false };
    const endsAsFraction = this.operationsLeft === 0 && this.calculation.output.format?.fraction === true;
    if (this.fractions.explain(fraction, operation, operands, endsAsFraction)) return fraction;

    const canBeRow = (x: Value): boolean => isExact(x) && x.sign >= 0 && x.terminates();
    const terms = operation === '+' && values.every(canBeRow) ? [...(first.sum?.terms ?? [first]), second] : undefined;
    const working = (terms && this.mergeIntoRows(terms, first)) ?? this.explainOperation(operation, operands, value);
    this.lesson.add(working);
    const result = { value, isLiteral: false, sum: terms && { terms, working } };
    this.fractions.recordOperation(result, operation, operands, working);
    return result;
  }

  toValue({ value }: Operand): Value {
    return value;
  }

  skipsPower(operands: Operand[], operation: 'mod' | '%'): boolean {
    return this.calculation.skipsPower(
      operands.map(({ value }) => value),
      operation,
    );
  }

  statement(operand: Operand, names: string[]): void {
    this.lastValue = operand;
    this.calculation.statement(operand.value, names);
  }

  /** Replaces the previous addition by one column sum of all the terms, if the method 'rows' was requested. */
  private mergeIntoRows(terms: Operand[], { sum }: Operand): Working | undefined {
    const values = terms.map((term) => term.value as BXCNumber);
    if (!sum || terms.length > MAX_SUM_ROWS || !fitsOnPaper(...values) || !this.lesson.offer('rows')) return undefined;
    this.lesson.remove(sum.working);
    return addRows(
      this.newSheet(
        operationTitle('+', terms, (term) => this.formatOperand(term)),
        terms,
      ),
      values,
    );
  }

  private explainOperation(operation: Operation, operands: Operand[], result: Value): Working {
    const { lesson, calculation } = this;
    const title = operationTitle(operation, operands, (operand) => this.formatOperand(operand));
    const values = operands.map((operand) => operand.value);
    if (values.every(isExact)) {
      const rootOrBitwise =
        lesson.hasRoom &&
        (operation === 'sqrt' ? this.explainRoot(title, values[0], result) : this.explainBitwise(operation, operands));
      if (rootOrBitwise) return rootOrBitwise;
      const inTable = lesson.hasRoom && isExact(result) && this.explainInTable(title, operation, values, result);
      if (inTable) return inTable;
      const method =
        isExact(result) && paperMethod(lesson, operation, values, calculation.output.system.name === 'bcd');
      if (method) {
        const isShift = ['<<', '>>', 'shift'].includes(operation);
        const fits =
          lesson.hasRoom && (isShift ? fitsOnPaper(values[0]) && fitsOnPaper(result) : fitsOnPaper(...values));
        if (!fits) return tooLongWorking({ calculation: title }, result, this.alphabet, lesson.wording);
        const working = method(this.newSheet(title, operands), this.placesNeeded(result));
        return operation === '//' || operation === '%' ? this.joinDivisions(operation, values, working) : working;
      }
    }
    const text = this.formatOperand({ value: result, isLiteral: false });
    return withDigits(
      directWorking({ calculation: title }, calculation.base, text, isExact(result), undefined, lesson.wording),
      this.alphabet,
    );
  }

  private joinDivisions(operation: Operation, values: BXCNumber[], working: Working): Working {
    const earlier = this.divisions.get(values.join());
    if (!earlier || earlier.operation === operation) {
      this.divisions.set(values.join(), { operation, working });
      return working;
    }
    // Only adjacent workings are merged, so that no result is used before it is found.
    if (this.lesson.workings.at(-1) !== earlier.working) return working;
    this.lesson.remove(earlier.working);
    const title = message('expression.quotient-and-remainder-title', {
      first: earlier.working.title,
      second: working.title,
    });
    return { ...working, title: textOf(title, this.lesson.wording) };
  }

  /**
   * Returns how many places a method must find. If the answer is rounded in the same base, the last operation needs
   * only one place more than the answer has. Otherwise there is no limit.
   */
  private placesNeeded(result: Value): number {
    const { precision, system } = this.calculation.output;
    if (this.operationsLeft > 0 || !precision.isAsked || system.base !== this.calculation.base)
      return Number.POSITIVE_INFINITY;
    const approximation = isExact(result)
      ? result
      : BXCNumber.from(this.calculation.leadingDigits(result, PREVIEW_PLACES), this.calculation.base);
    return Math.max(0, placesKept(precision, approximation) + 1);
  }

  /** Returns the working of a gcd, an lcm or a power, unless it is too long or only the result was requested. */
  private explainInTable(
    title: string,
    operation: Operation,
    values: BXCNumber[],
    result: BXCNumber,
  ): Working | undefined {
    const [x, y] = values;
    let working: Working | undefined;
    if ((operation === 'gcd' || operation === 'lcm') && values.length > 1)
      working = euclid(this.newSheet(title, []), operation, values);
    else if (operation === '^' && suitsRepeatedMultiplication(x, y, result))
      working = power(this.newSheet(title, []), x, y.toNumber());
    if (!working) return undefined;
    this.lesson.offer(working.method);
    return this.lesson.offer('direct') ? undefined : working;
  }

  private explainRoot(title: string, x: BXCNumber, result: Value): Working | undefined {
    if (x.sign <= 0 || !x.terminates() || !fitsOnPaper(x)) return undefined;
    const sheet = this.newSheet(title, []);
    if (isExact(result)) return squareRoot(sheet, x, Number.POSITIVE_INFINITY);
    const places = this.placesNeeded(result);
    if (places <= DEFAULT_ROOT_PLACES) return squareRoot(sheet, x, places);
    return this.lesson.offer('square-root')
      ? squareRoot(sheet, x, places <= MAX_ROOT_PLACES ? places : DEFAULT_ROOT_PLACES)
      : undefined;
  }

  private explainBitwise(operation: Operation, operands: Operand[]): Working | undefined {
    const values = operands.map((operand) => operand.value as BXCNumber);
    if (!BIT_RULES[operation] || operation === 'not' || !values.every(isNatural)) return undefined;
    const { base } = this.calculation;
    const width = Math.max(
      1,
      ...operands.map(({ typed }, i) => Math.max(values[i].bitLength(), base === 2 ? typedPaddedWidth(typed) : 0)),
    );
    if (width > MAX_PAPER_BITS) return undefined;
    const rows = values.map((value) => bitsOf(value, width));
    const title = operationTitle(operation, operands, (operand) => this.formatOperand(operand));
    const isBinary = base === 2 && !this.alphabet;
    const { wording } = this.lesson;
    const sheet = new Sheet(isBinary ? { calculation: title } : message('as-bits.title', { calculation: title }), 2, {
      wording,
    });
    if (!isBinary) sheet.addStep(message('as-bits.operands', { x: rows[0].join(''), y: rows[1].join('') }));
    const working = combineBits(sheet, operation, rows, false);
    const result = inAlphabet(BXCNumber.from(working.result, 2).toString(base), this.alphabet);
    if (this.alphabet || (base !== 2 && base !== 10)) {
      const sentence = message('as-bits.result', { ...systemValues({ name: this.alphabet?.name, base }), result });
      working.steps.push({ ...sentenceOf(sentence, wording), cells: [] });
    }
    return { ...working, result };
  }

  private newSheet(title: string, operands: Operand[]): Sheet {
    const widths = operands
      .filter(({ typed }) => typedPaddedWidth(typed) > 0)
      .map(({ value, typed }) => [`${(value as BXCNumber).abs()}`, typedPaddedWidth(typed)] as const);
    return new Sheet({ calculation: title }, this.calculation.base, {
      wording: this.lesson.wording,
      typedWidths: new Map(widths),
      alphabet: this.alphabet,
      operandAlphabet: this.alphabet,
    });
  }

  private formatOperand({ value, typed }: Operand): string {
    const text = isExact(value)
      ? formatPadded(value, typedPaddedWidth(typed))
      : `${shorten(this.calculation.leadingDigits(value, PREVIEW_PLACES))}…`;
    return inAlphabet(text, this.alphabet);
  }
}
