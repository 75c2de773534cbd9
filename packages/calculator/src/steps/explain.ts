import { BXCNumber } from '@bxc/arithmetic';
import type { Note } from '@bxc/convert';
import type { Value } from '@bxc/math/internal';
import { Calculation } from '../evaluation/calculation.ts';
import { workOut } from '../evaluation/evaluate.ts';
import { inWord } from '../evaluation/in-word.ts';
import type { EvaluateOptions, Evaluation } from '../evaluation/options.ts';
import type { Operation } from '../syntax/operations.ts';
import type { Interpreter } from '../syntax/parser.ts';
import type { Token } from '../syntax/tokens.ts';
import { changeBase } from './base-change.ts';
import { direct, tooLong } from './direct.ts';
import type { Explanation, Working } from './explanation.ts';
import { fitsOnPaper, MAX_CELLS, MAX_OPERATIONS } from './limits.ts';
import { paperMethod, titleOf } from './operation.ts';
import { counted, shorten, spell } from './wording.ts';
import { Worksheet } from './worksheet.ts';

/** An inexact value inside an expression is shown to this many places. The arithmetic keeps them all. */
const GLIMPSE_PLACES = 10;

/** A value, and whether it stands in the expression as it is. A sign before such a value needs no working. */
interface Operand {
  value: Value;
  given: boolean;
}

/** Follows a calculation and writes a working for each thing that it does. */
class Teacher implements Interpreter<Operand> {
  readonly workings: Working[] = [];
  private cellCount = 0;

  constructor(private readonly calculation: Calculation) {}

  follow(): void {
    const { word, base } = this.calculation;
    if (!word) {
      this.calculation.run(this);
      return;
    }
    this.calculation.run(
      inWord(this.calculation, word, (operation, operands, { value }) => {
        this.add(direct(`${titleOf(operation, operands, spell)} in ${word.bits} bits`, base, spell(value), true));
      }),
    );
  }

  numeral(token: Token): Operand {
    const value = this.calculation.numeral(token);
    if (this.workings.length < MAX_OPERATIONS) this.convert(this.calculation.asWritten(token), value.base);
    return { value, given: true };
  }

  variable(token: Token): Operand {
    return { value: this.calculation.variable(token), given: true };
  }

  apply(operation: Operation, operands: Operand[], position: number): Operand {
    const values = operands.map((operand) => operand.value);
    const value = this.calculation.apply(operation, values, position);
    const given = operation === 'negate' && operands[0].given;
    if (!given) this.add(this.work(operation, values, value));
    return { value, given };
  }

  statement({ value }: Operand, names: string[]): void {
    this.calculation.statement(value, names);
  }

  /** Changes the base of the last value and rounds it, as the options ask. */
  conclude({ text, exact }: Evaluation): void {
    const { answer, output } = this.calculation;
    const { system, heldBase: to, precision } = output;
    const result = shorten(text);
    const isPlainBase = system.rule.kind === 'positional' && system.base === to;
    if (answer instanceof BXCNumber && isPlainBase) this.convert(answer, to);
    if (!exact) {
      const goal = `${counted(precision.digits, precision.significant ? 'significant digit' : 'place')} in ${system.name}`;
      this.add(direct(`Round to ${goal}`, to, result, false, `Rounded to ${goal}, the result is ${result}.`));
    } else if (!system.standard) {
      this.add(direct(`Write in ${system.name}`, to, result, true, `In ${system.name}, the result is ${result}.`));
    } else if (this.workings.length === 0) {
      this.add(direct(result, to, result, true, `There is nothing to work out: the value is ${result}.`));
    }
  }

  private work(operation: Operation, operands: Value[], result: Value): Working {
    const { base } = this.calculation;
    const title = titleOf(operation, operands, (operand) => this.spell(operand));
    if (result instanceof BXCNumber && operands.every((operand) => operand instanceof BXCNumber)) {
      const method = paperMethod(operation, operands);
      const [x, y] = operands;
      const isShift = operation === '<<' || operation === '>>';
      const fits = method && this.hasRoom && (isShift ? fitsOnPaper(x) && fitsOnPaper(result) : fitsOnPaper(x, y));
      if (method) return fits ? method(new Worksheet(title, base), x, y) : tooLong(title, result);
    }
    return direct(title, base, this.spell(result), result instanceof BXCNumber);
  }

  private spell(value: Value): string {
    return value instanceof BXCNumber ? spell(value) : `${shorten(this.calculation.glimpse(value, GLIMPSE_PLACES))}…`;
  }

  private convert(value: BXCNumber, to: number): void {
    for (const working of changeBase(value, to, this.hasRoom)) this.add(working);
  }

  private add(working: Working): void {
    this.workings.push(working);
    for (const grid of working.grids) this.cellCount += grid.cells.length;
  }

  private get hasRoom(): boolean {
    return this.cellCount < MAX_CELLS;
  }
}

/**
 * Works out an expression as on paper, one operation after another, and returns the steps as plain data.
 *
 * @example explain('34 + 23', { base: 5 }).workings[0].steps[1].text // '4 + 3 = 12 (7 in decimal): write 2 and carry 1.'
 */
export function explain(expression: string, options: EvaluateOptions = {}): Explanation & { notes: Note[] } {
  const calculation = new Calculation(expression, options);
  const { base, output, operations } = calculation;
  const teacher = operations > MAX_OPERATIONS ? undefined : new Teacher(calculation);
  if (teacher) teacher.follow();
  else workOut(calculation);
  const result = calculation.result();
  teacher?.conclude(result);
  const { text: answer, exact, notes } = result;
  const sentence = `More than ${MAX_OPERATIONS} operations are too many to work on paper: the result is ${shorten(answer)}.`;
  const workings = teacher?.workings ?? [
    direct('The whole expression', output.heldBase, shorten(answer), exact, sentence),
  ];
  const { base: to, standard, name } = output.system;
  return { expression, base, to, ...(!standard && { system: name }), workings, answer, exact, notes };
}
