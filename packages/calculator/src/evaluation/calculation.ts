import { BXCError, BXCNumber } from '@bxc/arithmetic';
import { quote } from '@bxc/arithmetic/errors';
import { checkWordSize } from '@bxc/arithmetic/limits';
import type { Note } from '@bxc/convert';
import { floatLayoutOf, requireFinite } from '@bxc/convert/floats';
import { octalNote, type Reading, zeroBytesNote } from '@bxc/convert/reading';
import type { PreparedSystem } from '@bxc/convert/systems';
import { READABLE_PRECISION, toBXCNumber } from '@bxc/convert/writing';
import { isExact, Real, RealArithmetic, resolved, sizeOf, type Value } from '@bxc/math/real';
import { type Ambiguity, findAmbiguities, sharedBase } from '../syntax/ambiguities.ts';
import { type Edit, expressionError } from '../syntax/edits.ts';
import { mistakenWord } from '../syntax/errors.ts';
import { type Expression, readExpression } from '../syntax/expression.ts';
import { Numerals } from '../syntax/numerals.ts';
import type { Operation } from '../syntax/operations.ts';
import { type Interpreter, interpret, type Node, nodesOf, rootOf } from '../syntax/tree.ts';
import type { Adviser } from './advice.ts';
import { exactAngleResult, trackAngle } from './angles.ts';
import { type Binding, toPublicBindings, valuesOfBindings } from './bindings.ts';
import { IMPLEMENTATIONS } from './implementations.ts';
import { type EvaluateOptions, type Evaluation, unknownOptionNotes, type Variables } from './options.ts';
import { type FormattedResult, Output, outputFor } from './output.ts';
import { TEXT_WRITERS } from './text-functions.ts';
import { WordArithmetic, type WordResult } from './word-arithmetic.ts';

/** A power with fewer digits is worked out before it is reduced, as on paper. */
const MAX_UNREDUCED_POWER_DIGITS = 400;

/** Runs `work` and points its error at the expression: at `position`, or that far past it for an error in a numeral. */
export function locate<T>(position: number, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof BXCError ? new BXCError(error.code, error.message, position + (error.position ?? 0)) : error;
  }
}

function checkArgument(condition: boolean, message: string): void {
  if (!condition) throw new BXCError('INVALID_ARGUMENT', message);
}

/** One call of `evaluate` or `explain`: its checked options, and the variables that it has set so far. */
export class Calculation implements Interpreter<Value> {
  readonly base: number;
  readonly output: Output;
  /** The word that the expression works in, if it was given one. */
  readonly word: WordArithmetic | undefined;
  /** What only the writer takes, with no arithmetic: a float's minus zero, infinity or NaN, or an irrational numeral. */
  special: Reading | undefined;
  /** The result's text, where a function has written it as no numeral. */
  customText: string | undefined;
  private readonly flags = { carry: false, overflow: false };
  /** How many operations the expression has. */
  readonly operations: number;
  readonly expression: Expression;
  private readonly doubts: Ambiguity[] = [];
  private readonly notes: Note[];
  private readonly variables: Variables;
  private readonly math: RealArithmetic;
  private readonly stored = new Set<Real>();
  private readonly assigned = new Map<string, Binding>();
  /** What the statement under way rests on, and where its latest step stands. */
  private assumptions: string[] = [];
  private position: number | undefined;

  constructor(
    source: string,
    options: EvaluateOptions,
    /** Whether long exact values may stay between bounds, which a working on paper cannot use. */
    mayDefer: boolean,
    /** A calculation that only tries a suggestion out has none. */
    private readonly adviser?: Adviser,
  ) {
    checkArgument(typeof source === 'string', 'An expression is text, such as "1 + 1".');
    checkArgument(typeof options === 'object' && options !== null, 'The options are an object, such as { base: 16 }.');
    const { base = 10, to = base, variables = {}, bits, signed = false } = options;
    const numerals = Numerals.of(base);
    if (bits !== undefined) checkArgument(typeof signed === 'boolean', 'signed is true or false.');
    this.word = bits === undefined ? undefined : new WordArithmetic(checkWordSize(bits, 1), signed);
    this.output = new Output(to, options);
    const isRecord = typeof variables === 'object' && variables !== null && !(Symbol.iterator in variables);
    checkArgument(isRecord, 'variables is a plain object, such as { x: 5 }.');
    this.variables = variables;

    this.expression = this.withSuggestions(() => readExpression(source, numerals, bits !== undefined));
    const { target, scope, statements } = this.expression;
    this.base = this.system.base;
    this.operations = nodesOf(this.expression).reduce(
      (count: number, { kind }: Node) => count + Number(kind === 'operation'),
      0,
    );
    this.notes = unknownOptionNotes(options);
    if (adviser) this.doubts = findAmbiguities(this.expression, options.to !== undefined);
    const named = target ?? (options.to === undefined ? scope : undefined);
    if (named) this.output = locate(named.namePosition, () => outputFor(named, scope?.name ?? to, options));
    const root = rootOf(statements[0]);
    if (
      root.kind === 'numeral' &&
      statements.length === 1 &&
      (this.output.format?.width ?? this.output.format?.bits) === undefined
    ) {
      const dropped = zeroBytesNote(root.text, this.system, this.output.system);
      if (dropped) this.notes.push(dropped);
    }
    if (this.operations <= 1 && statements.length === 1 && !this.word)
      this.findSpecial(source.slice(root.start, root.end));
    const { to: heldBase, places, isAsked, defers } = this.output.target;
    const needs = { to: heldBase, places, isAsked, defers: mayDefer && defers && !this.word, stored: this.stored };
    this.math = new RealArithmetic(this.base, needs, (what) => this.assume(what));
  }

  /** The system of the expression's numerals. */
  get system(): PreparedSystem {
    return this.expression.numerals.system;
  }

  /** The base that every numeral names, where no system is named for the result. */
  get sharedBase(): number | undefined {
    return this.doubts.some(({ code }: Ambiguity) => code === 'SHARED_BASE') ? sharedBase(this.expression) : undefined;
  }

  run<T>(interpreter: Interpreter<T>): void {
    if (!this.special?.special?.error) this.withSuggestions(() => interpret(this.expression, interpreter));
  }

  /** A numeral in the base that it is written in. */
  asWritten(node: Node): BXCNumber {
    return toBXCNumber(this.read(node).value);
  }

  /** `inspect` sees the value in the base that it is written in, and may replace it. */
  numeral(node: Node, inspect?: (written: BXCNumber) => BXCNumber): BXCNumber {
    const { value: read, notes } = this.read(node);
    const octal = this.word && this.base === 10 ? octalNote(node.text) : undefined;
    for (const { code, message, position = 0, suggestion } of octal ? [...notes, octal] : notes) {
      this.doubts.push({ code, message, position: node.position + position, edits: replaceNumeral(node, suggestion) });
    }
    const value = inspect ? inspect(toBXCNumber(read)) : toBXCNumber(read);
    return value.base === this.base ? value : locate(node.position, () => value.toBase(this.base));
  }

  variable({ text: name, position }: Node, inspect?: (given: BXCNumber) => BXCNumber): Value {
    const own = this.assigned.get(name);
    const value = own?.value ?? this.givenVariable(name);
    this.position = position;
    for (const what of own?.assumptions ?? (value instanceof Real ? value.assumptions : [])) this.assume(what);
    if (value instanceof Real) {
      if (value.deferred && !this.math.target.defers)
        return locate(position, () => (resolved(value) as BXCNumber).toBase(this.base));
      this.stored.add(value);
      return value;
    }
    if (value === undefined) {
      const isHex = /^[\da-f]{2,32}$/i.test(name);
      const inHex = isHex ? ` For the hexadecimal number write 0x${name}.` : '';
      const advice = name === 'ans' ? 'There is no earlier result.' : `Give it one first, as in $x = 5.${inHex}`;
      const edits: Edit[] | undefined = isHex ? [[position, position + 1, this.base === 16 ? '' : '0x']] : undefined;
      throw expressionError(
        this.expression.source,
        `${quote(`$${name}`)} has no value. ${advice}`,
        position,
        edits,
        'INVALID_ARGUMENT',
      );
    }
    try {
      const given = typeof value === 'string' ? toBXCNumber(this.expression.numerals.reader.read(value).value) : value;
      return BXCNumber.from(inspect && given instanceof BXCNumber ? inspect(given) : (given as BXCNumber), this.base);
    } catch (error) {
      if (!(error instanceof BXCError)) throw error;
      throw new BXCError(error.code, `${quote(`$${name}`)} has a bad value. ${error.message}`, position);
    }
  }

  apply(operation: Operation, operands: Value[], position: number): Value {
    this.position = position;
    return locate(position, () => this.compute(operation, operands));
  }

  compute(operation: Operation, operands: Value[]): Value {
    const result =
      exactAngleResult(operation, operands[0], this.base) ?? IMPLEMENTATIONS[operation](this.math, operands);
    const spelling = TEXT_WRITERS[operation];
    if (spelling) this.customText ??= spelling(operands.map(resolved).filter(isExact), this.output);
    if (result instanceof Real) trackAngle(operation, operands, result);
    return result;
  }

  /** `%` agrees with `mod` only where nothing is negative. */
  skipsPower(operands: Value[], operation: 'mod' | '%'): boolean {
    const numbers = operands.map(resolved);
    if (!numbers.every(isExact) || !numbers.every((x: BXCNumber) => x.isInteger())) return false;
    const [x, exponent, modulus] = numbers;
    const agrees =
      operation === 'mod' ? !modulus.isZero() : modulus.sign > 0 && (x.sign >= 0 || exponent.remainder(2).isZero());
    return agrees && sizeOf(x) * exponent.toNumber() > MAX_UNREDUCED_POWER_DIGITS;
  }

  addNote(note: Note): void {
    if (!this.notes.some(({ code }: Note) => code === note.code)) this.notes.push(note);
  }

  /** Records whether a step in a word fitted. */
  recordFlags({ carry, overflow }: WordResult, position: number): void {
    const { bits, signed } = this.word as WordArithmetic;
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
    return valuesOfBindings(this.assigned, this.math);
  }

  written(): FormattedResult {
    if (this.customText !== undefined) return { text: this.customText, exact: true, value: this.answer as BXCNumber };
    if (!this.special) return this.output.write(this.answer, this.math);
    return {
      text: this.output.writeSpecial(this.special),
      exact: !this.special.irrational,
      value: toBXCNumber(this.special.value),
    };
  }

  /** The answer, written as the options ask. */
  result(): Evaluation {
    const written = this.written();
    const { text, value, exact, note } = written;
    const isAlone = this.expression.statements.length === 1;
    const doubts = this.doubts.length > 0 ? (this.adviser?.notes(this.doubts, isAlone ? text : undefined) ?? []) : [];
    const notes = this.notes.concat(doubts, note ?? []).sort((x, y) => (x.position ?? -1) - (y.position ?? -1));
    const isProved = !this.assigned.get('ans')?.assumptions.length;
    const result: Evaluation = {
      text,
      value,
      exact: exact && isProved,
      bindings: toPublicBindings(this.bindings),
      notes,
    };
    const { special } = this;
    if (special?.special?.error) {
      return Object.defineProperty(result, 'value', { enumerable: false, get: (): unknown => requireFinite(special) });
    }
    const readable = this.output.readable(
      this.answer,
      written,
      this.quietMath(this.math.target.to, READABLE_PRECISION.digits),
    );
    if (readable !== undefined) result.readable = readable;
    return this.word ? { ...result, ...this.flags } : result;
  }

  /** The first places of an inexact value from within the expression, in the expression's base. */
  leadingDigits(value: Real, places: number): string {
    return this.quietMath(this.base, places).approximate(value, { places, rounding: 'trunc' }).toFixed(places);
  }

  /** For digits that are shown beside the result, and add no note to it. */
  private quietMath(to: number, places: number): RealArithmetic {
    return new RealArithmetic(this.base, { to, places, stored: this.stored }, () => undefined);
  }

  private givenVariable(name: string): Variables[string] | undefined {
    const value = Object.hasOwn(this.variables, name) ? this.variables[name] : this.variables[`$${name}`];
    return value instanceof Real ? Real.unwrap(value) : value;
  }

  private withSuggestions<T>(work: () => T): T {
    try {
      return work();
    } catch (error) {
      throw error instanceof BXCError && this.adviser ? this.adviser.error(error, this.doubts) : error;
    }
  }

  private findSpecial(text: string): void {
    const { reader } = this.expression.numerals;
    if (!floatLayoutOf(this.output.system) || !reader.reads(text, undefined, true)) return;
    const reading = reader.readForFloat(text);
    if (reading.special) this.special = reading;
  }

  private assume(message: string): void {
    if (!this.assumptions.includes(message)) this.assumptions.push(message);
    if (this.notes.some((note) => note.message === message)) return;
    this.notes.push({ code: 'ASSUMED', message, ...(this.position !== undefined && { position: this.position }) });
  }

  private read(node: Node): Reading {
    const { numerals, source } = this.expression;
    try {
      return numerals.reader.read(node.text);
    } catch (error) {
      if (!(error instanceof BXCError)) throw error;
      const isVariable = this.assigned.has(node.text) || this.givenVariable(node.text) !== undefined;
      const mistake = error.code === 'LIMIT_EXCEEDED' ? undefined : mistakenWord(node, this.base, isVariable);
      const { message, meant = error.suggestion } = mistake ?? {};
      const position = node.position + (message ? 0 : (error.position ?? 0));
      throw expressionError(source, message ?? error.message, position, replaceNumeral(node, meant), error.code);
    }
  }
}

function replaceNumeral({ position, text }: Node, spelling: string | undefined): Edit[] | undefined {
  return spelling === undefined ? undefined : [[position, position + text.length, spelling]];
}
