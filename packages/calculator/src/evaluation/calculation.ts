import { BXCError, BXCNumber } from '@bxc/arithmetic';
import { checkWordSize, quote } from '@bxc/arithmetic/internal';
import type { Note } from '@bxc/convert';
import {
  finite,
  floatLayoutOf,
  heldNumber,
  octalNote,
  type PreparedSystem,
  type Reading,
  systemFromText,
} from '@bxc/convert/internal';
import { Real, RealArithmetic, resolved, type Value } from '@bxc/math/internal';
import { mistakenWord } from '../syntax/mistakes.ts';
import { Numerals } from '../syntax/numerals.ts';
import type { Operation } from '../syntax/operations.ts';
import { type Interpreter, parse } from '../syntax/parser.ts';
import { addNote, survey } from '../syntax/survey.ts';
import type { Token } from '../syntax/tokens.ts';
import { type Binding, carried, published } from './bindings.ts';
import { MEANINGS } from './meanings.ts';
import { type EvaluateOptions, type Evaluation, unknownOptionNotes, type Variables } from './options.ts';
import { Output } from './output.ts';
import { Word, type WordResult } from './word.ts';

/** Runs `work` and points its error at the expression: at `position`, or that far past it for an error in a numeral. */
export function locate<T>(position: number, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof BXCError ? new BXCError(error.code, error.message, position + (error.position ?? 0)) : error;
  }
}

function demand(condition: boolean, message: string): void {
  if (!condition) throw new BXCError('INVALID_ARGUMENT', message);
}

/** One call of `evaluate` or `explain`: its checked options, and the variables that it has set so far. */
export class Calculation implements Interpreter<Value> {
  readonly base: number;
  readonly output: Output;
  /** The word that the expression works in, if it was given one. */
  readonly word: Word | undefined;
  /** Minus zero, an infinity or a NaN that stands alone and is written as a float. No arithmetic is done on one. */
  special: Reading | undefined;
  private readonly flags = { carry: false, overflow: false };
  /** How many operations the expression has. */
  readonly operations: number;
  private readonly numerals: Numerals;
  private readonly notes: Note[];
  private readonly variables: Variables;
  private readonly math: RealArithmetic;
  private readonly stored = new Set<Real>();
  private readonly assigned = new Map<string, Binding>();
  /** What the statement under way rests on, and where its latest step stands. */
  private assumptions: string[] = [];
  private position: number | undefined;

  constructor(
    private readonly expression: string,
    options: EvaluateOptions,
    /** Whether long exact values may stay between bounds, which a working on paper cannot use. */
    mayDefer = false,
  ) {
    demand(typeof expression === 'string', 'An expression is text, such as "1 + 1".');
    demand(typeof options === 'object' && options !== null, 'The options are an object, such as { base: 16 }.');
    const { base = 10, to = base, variables = {}, bits, signed = false } = options;
    this.numerals = Numerals.of(base);
    this.base = this.numerals.system.base;
    if (bits !== undefined) demand(typeof signed === 'boolean', 'signed is true or false.');
    this.word = bits === undefined ? undefined : new Word(checkWordSize(bits, 1), signed);
    this.output = new Output(to, options);
    const isRecord = typeof variables === 'object' && variables !== null && !(Symbol.iterator in variables);
    demand(isRecord, 'variables is a plain object, such as { x: 5 }.');
    this.variables = variables;

    const { operations, notes, target } = survey(expression, this.numerals, bits !== undefined);
    this.operations = operations;
    this.notes = [...unknownOptionNotes(options), ...notes];
    if (target)
      this.output = locate(target.end - target.text.length, () => new Output(systemFromText(target.text), options));
    if (operations <= 1 && !this.word) this.findSpecial(expression.slice(0, target?.position));
    const { target: needs } = this.output;
    const defers = mayDefer && needs.defers && !this.word;
    this.math = new RealArithmetic(this.base, { ...needs, defers, stored: this.stored }, (what) => this.assume(what));
  }

  /** The system of the expression's numerals. */
  get system(): PreparedSystem {
    return this.numerals.system;
  }

  /** Reads the expression again, now for its value. A power that fails may have been meant as exclusive or. */
  run<T>(interpreter: Interpreter<T>): void {
    if (this.special?.special?.refusal) return;
    try {
      parse(this.expression, this.numerals, interpreter, this.word !== undefined);
    } catch (error) {
      if (!(error instanceof BXCError)) throw error;
      const doubt = this.notes.find(({ code, position }) => code === 'CARET_POWER' && position === error.position);
      throw doubt ? new BXCError(error.code, `${error.message} ${doubt.message}`, error.position) : error;
    }
  }

  /** A numeral in the base that it is written in. */
  asWritten(token: Token): BXCNumber {
    return heldNumber(this.read(token).value);
  }

  numeral(token: Token): BXCNumber {
    const { value: read, notes } = this.read(token);
    for (const note of notes) addNote(this.notes, { ...note, position: token.position + (note.position ?? 0) });
    const octal = this.word && this.base === 10 ? octalNote(token.text) : undefined;
    if (octal) addNote(this.notes, { ...octal, position: token.position });
    const value = heldNumber(read);
    return value.base === this.base ? value : locate(token.position, () => value.toBase(this.base));
  }

  variable({ text: name, position }: Token): Value {
    const own = this.assigned.get(name);
    const value =
      own?.value ?? (Object.hasOwn(this.variables, name) ? this.variables[name] : this.variables[`$${name}`]);
    this.position = position;
    for (const what of own?.assumptions ?? (value instanceof Real ? value.assumptions : [])) this.assume(what);
    if (value instanceof Real) {
      if (value.deferred && !this.math.target.defers)
        return locate(position, () => (resolved(value) as BXCNumber).toBase(this.base));
      this.stored.add(value);
      return value;
    }
    if (value === undefined) {
      const inHex = /^[\da-f]{2,32}$/i.test(name) ? ` For the hexadecimal number write 0x${name}.` : '';
      const advice = name === 'ans' ? 'There is no earlier result.' : `Give it one first, as in $x = 5.${inHex}`;
      throw new BXCError('INVALID_ARGUMENT', `${quote(`$${name}`)} has no value. ${advice}`, position);
    }
    try {
      return BXCNumber.from(
        typeof value === 'string' ? heldNumber(this.numerals.reader.read(value).value) : (value as BXCNumber),
        this.base,
      );
    } catch (error) {
      if (!(error instanceof BXCError)) throw error;
      throw new BXCError(error.code, `${quote(`$${name}`)} has a bad value. ${error.message}`, position);
    }
  }

  apply(operation: Operation, operands: Value[], position: number): Value {
    this.position = position;
    return locate(position, () => this.meaning(operation, operands));
  }

  meaning(operation: Operation, operands: Value[]): Value {
    return MEANINGS[operation](this.math, operands);
  }

  /** Records whether a step in a word fitted. */
  flag({ carry, overflow }: WordResult, position: number): void {
    const { bits, signed } = this.word as Word;
    if (signed ? overflow && !this.flags.overflow : carry && !this.flags.carry) {
      const message = `A result does not fit ${signed ? 'a signed' : 'an unsigned'} word of ${bits} bits, and wraps around. For the true result use more bits.`;
      this.notes.push({ code: 'WORD_OVERFLOW', message, position });
    }
    this.flags.carry ||= carry;
    this.flags.overflow ||= overflow;
  }

  statement(value: Value, names: string[]): void {
    for (const name of [...names, 'ans']) {
      // A value that is replaced is let go, or a long chain would keep the bounds of every step.
      const replaced = this.assigned.get(name)?.value;
      if (replaced instanceof Real) this.stored.delete(replaced);
      this.assigned.set(name, { value, assumptions: this.assumptions });
    }
    this.assumptions = [];
    this.position = undefined;
  }

  /** The value of the last statement. */
  get answer(): Value {
    return (this.assigned.get('ans') as Binding).value;
  }

  /** `ans` and each variable that was assigned, for later calculations. */
  get bindings(): Record<string, Value> {
    return carried(this.assigned, this.math);
  }

  /** The answer, written as the options ask. */
  result(): Evaluation {
    if (this.special) return this.specialResult(this.special);
    const { text, value, exact, note } = this.output.write(this.answer, this.math);
    const notes = this.notes.concat(note ?? []).sort((x, y) => (x.position ?? -1) - (y.position ?? -1));
    const isProved = this.assigned.get('ans')?.assumptions.length === 0;
    const result = { text, value, exact: exact && isProved, bindings: published(this.bindings), notes };
    return this.word ? { ...result, ...this.flags } : result;
  }

  /** The first places of an inexact value from within the expression, in the expression's base. */
  glimpse(value: Real, places: number): string {
    const math = new RealArithmetic(this.base, { to: this.base, places, stored: this.stored }, () => undefined);
    return math.approximate(value, { places, rounding: 'trunc' }).toFixed(places);
  }

  private findSpecial(text: string): void {
    const { reader } = this.numerals;
    if (!floatLayoutOf(this.output.system) || !reader.reads(text, undefined, true)) return;
    const reading = reader.readForFloat(text);
    if (reading.special) this.special = reading;
  }

  private specialResult(reading: Reading): Evaluation {
    const result = {
      text: this.output.writeSpecial(reading),
      exact: true,
      bindings: published(this.bindings),
      notes: this.notes,
    };
    return Object.defineProperty(result as Evaluation, 'value', {
      enumerable: !reading.special?.refusal,
      get: (): BXCNumber => heldNumber(finite(reading).value),
    });
  }

  private assume(message: string): void {
    if (!this.assumptions.includes(message)) this.assumptions.push(message);
    if (this.notes.some((note) => note.message === message)) return;
    this.notes.push({ code: 'ASSUMED', message, ...(this.position !== undefined && { position: this.position }) });
  }

  private read(token: Token): Reading {
    try {
      return this.numerals.reader.read(token.text);
    } catch (error) {
      if (!(error instanceof BXCError)) throw error;
      const cause = mistakenWord(token, this.expression, this.base);
      if (cause) throw new BXCError(error.code, cause, token.position);
      throw new BXCError(error.code, error.message, token.position + (error.position ?? 0));
    }
  }
}
