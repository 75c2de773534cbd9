// The state of one expression while it is evaluated, and the value of each kind of node.
import { BXCError, BXCNumber } from '@bxc/arithmetic';
import { quote } from '@bxc/arithmetic/errors';
import { MAX_DIGITS } from '@bxc/arithmetic/limits';
import type { Note } from '@bxc/convert';
import { floatLayoutOf, requireFinite } from '@bxc/convert/floats';
import { octalNote, type Reading, zeroBytesNote } from '@bxc/convert/reading';
import type { PreparedSystem } from '@bxc/convert/systems';
import { READABLE_PRECISION, toBXCNumber } from '@bxc/convert/writing';
import { isExact, Real, RealArithmetic, resolved, sizeOf, type Target, type Value } from '@bxc/math/real';
import { type Ambiguity, findAmbiguities, sharedBase } from '../syntax/ambiguities.ts';
import { type Edit, expressionError } from '../syntax/edits.ts';
import { type Expression, readExpression } from '../syntax/expression.ts';
import { mistakenWord } from '../syntax/mistaken-words.ts';
import type { Operation } from '../syntax/operations.ts';
import { isLazyCall, type Node, rootOf } from '../syntax/tree.ts';
import type { Adviser } from './advice.ts';
import { exactAngleResult, trackAngle } from './angles.ts';
import { type Binding, toPublicBindings, valuesOfBindings } from './bindings.ts';
import { IMPLEMENTATIONS, type Implementation } from './implementations.ts';
import { type Interpreter, interpretNodes } from './interpreter.ts';
import { LazyEvaluator, TermCounter } from './lazy-calls.ts';
import { locate, locatedAt } from './locate.ts';
import type { Evaluation, Variables } from './options.ts';
import { type FormattedResult, type Output, outputFor } from './output.ts';
import { checkArgument, type PreparedOptions } from './prepared-options.ts';
import { TEXT_WRITERS, type TextWriter } from './text-functions.ts';
import type { WordArithmetic, WordResult } from './word-arithmetic.ts';

/** In `x^n mod m`, a power of up to this many digits is computed in full and then reduced, as on paper. */
const MAX_UNREDUCED_POWER_DIGITS = 400;

/** Beyond this many, only a new kind of ambiguity is recorded, so that a long input cannot fill the memory with them. */
const MAX_AMBIGUITIES = 10_000;
const PLAIN_DIGITS = /^\d+$/;
const NO_ASSUMPTIONS: readonly string[] = [];

interface OperationEntry {
  readonly implementation: Implementation;
  readonly writeText: TextWriter | undefined;
}

/** One lookup in a Map is much faster than two by property name, which matters in a range of a million terms. */
const OPERATIONS: ReadonlyMap<string, OperationEntry> = /* @__PURE__ */ new Map(
  Object.entries(IMPLEMENTATIONS).map(([name, implementation]) => [
    name,
    { implementation, writeText: TEXT_WRITERS[name] },
  ]),
);

/** One parsed expression, with the variables that it has assigned and the notes that it has collected so far. */
export class Calculation {
  readonly base: number;
  readonly output: Output;
  /** The machine word that the expression is computed in, if the options give `bits`. */
  readonly word: WordArithmetic | undefined;
  /**
   * The reading of a lone numeral that can be written but not computed with: a float's minus zero, infinity or NaN, or
   * an irrational. Its own `special.error` is set for an infinity or a NaN.
   */
  special: Reading | undefined;
  /** The result's text, if a function such as `factor` has written it as something other than a numeral. */
  customText: string | undefined;
  private readonly flags = { carry: false, overflow: false };
  /** How many operations the expression has. */
  readonly operations: number;
  readonly expression: Expression;
  private readonly ambiguities: Ambiguity[] = [];
  private ambiguityKeys: Set<string> | undefined;
  private readonly notes: Note[];
  private readonly variables: Variables;
  private readonly math: RealArithmetic;
  /** The inexact values that variables hold, which keep their bounds so that they are not computed again. */
  private readonly storedReals = new Set<Real>();
  private readonly assigned = new Map<string, Binding>();
  /** The assumptions that the current statement has made. */
  private assumptions = NO_ASSUMPTIONS;
  /** The index in the source of the latest step, for the note about an assumption. */
  private position: number | undefined;

  constructor(
    readonly source: string,
    prepared: PreparedOptions,
    /** Whether a long exact value may be computed only as far as the result needs. Worked steps need it in full. */
    mayDefer: boolean,
    /** Left out when this calculation is itself the trial of a suggestion. */
    private readonly createAdviser?: (source: string) => Adviser,
  ) {
    checkArgument(typeof source === 'string', 'The expression must be a string, such as "1 + 1".');
    const { options, numerals, word } = prepared;
    this.word = word;
    this.variables = prepared.variables;
    this.notes = prepared.notes.slice();
    try {
      this.expression = readExpression(source, numerals, word !== undefined);
    } catch (error) {
      throw this.withSuggestion(error);
    }
    this.base = this.system.base;
    this.operations = countOperations(this.expression);
    if (createAdviser) this.ambiguities = findAmbiguities(this.expression, options.to !== undefined);
    this.output = outputOf(this.expression, prepared);
    if (this.operations <= 1 && this.expression.statements.length === 1) this.inspectLoneValue();
    const { to, places, isAsked, defers } = this.output.target;
    const target = { to, places, isAsked, defers: mayDefer && defers && !word, stored: this.storedReals };
    this.math = new RealArithmetic(this.base, target, (assumption: string) => this.assume(assumption));
  }

  /** The system of the expression's numerals. */
  get system(): PreparedSystem {
    return this.expression.numerals.system;
  }

  get target(): Target {
    return this.math.target;
  }

  /** The base that every numeral is marked with, if there is one and nothing names a system for the result. */
  get sharedBase(): number | undefined {
    return this.ambiguities.some(({ code }: Ambiguity) => code === 'SHARED_BASE')
      ? sharedBase(this.expression)
      : undefined;
  }

  run<T>(interpreter: Interpreter<T>): void {
    // An infinity or a NaN has no value to compute.
    if (this.special?.special?.error) return;
    try {
      const counter = new TermCounter();
      for (const { nodes, names } of this.expression.statements) {
        const value = nodes.some(isLazyCall)
          ? new LazyEvaluator(this, interpreter, nodes).run(counter)
          : interpretNodes(nodes, interpreter);
        interpreter.statement(value, names);
      }
    } catch (error) {
      throw this.withSuggestion(error);
    }
  }

  /** Returns a numeral's value in the base that it is written in. */
  asWritten(node: Node): BXCNumber {
    return toBXCNumber(this.read(node).value);
  }

  /**
   * Returns a numeral's value in the expression's base. `inspect` first sees it in its own base, and may replace it.
   */
  numeral(node: Node, inspect?: (written: BXCNumber) => BXCNumber): BXCNumber {
    // Most numerals are plain digits, which need none of the lenient reader's respelling and never get a note.
    const isPlain = !this.word && !inspect && this.system.standard && this.base >= 10 && PLAIN_DIGITS.test(node.text);
    if (isPlain && node.text.length <= MAX_DIGITS) return BXCNumber.from(node.text, this.base);
    const { value: writtenValue, notes } = this.read(node);
    const leadingZeroNote = this.word && this.base === 10 ? octalNote(node.text) : undefined;
    for (const { code, message, position = 0, suggestion } of leadingZeroNote ? [...notes, leadingZeroNote] : notes)
      this.addAmbiguity({ code, message, position: node.position + position, edits: replaceNumeral(node, suggestion) });
    const value = inspect ? inspect(toBXCNumber(writtenValue)) : toBXCNumber(writtenValue);
    return value.base === this.base ? value : locate(node.position, () => value.toBase(this.base));
  }

  variable({ text: name, position }: Node, inspect?: (given: BXCNumber) => BXCNumber): Value {
    const binding = this.assigned.get(name);
    const value = binding?.value ?? this.givenVariable(name);
    this.position = position;
    for (const assumption of binding?.assumptions ?? (value instanceof Real ? value.assumptions : []))
      this.assume(assumption);
    if (value instanceof Real) {
      if (value.deferred && !this.math.target.defers)
        return locate(position, () => (resolved(value) as BXCNumber).toBase(this.base));
      this.storedReals.add(value);
      return value;
    }
    if (value === undefined) {
      const isHex = /^[\da-f]{2,32}$/i.test(name);
      const hexAdvice = isHex ? ` For the hexadecimal number write 0x${name}.` : '';
      const advice = name === 'ans' ? 'There is no earlier result.' : `Set it first, as in $x = 5.${hexAdvice}`;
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
    try {
      return this.compute(operation, operands);
    } catch (error) {
      throw locatedAt(position, error);
    }
  }

  compute(operation: Operation, operands: Value[]): Value {
    const { implementation, writeText } = OPERATIONS.get(operation) as OperationEntry;
    const result = exactAngleResult(operation, operands[0], this.base) ?? implementation(this.math, operands);
    if (writeText) {
      this.customText ??= writeText(operands.map(resolved), this.output, this.math);
      if (this.customText === '') this.addNote({ code: 'EMPTY_RANGE', message: 'The list is empty.' });
    }
    if (result instanceof Real) trackAngle(operation, operands, result);
    return result;
  }

  /**
   * Whether to compute `x^n mod m` without forming the full power. `%` qualifies only where nothing is negative, since
   * it differs from `mod` otherwise.
   */
  skipsPower(operands: Value[], operation: 'mod' | '%'): boolean {
    const numbers = operands.map(resolved);
    if (!numbers.every(isExact) || !numbers.every((x: BXCNumber) => x.isInteger())) return false;
    const [x, exponent, modulus] = numbers;
    const matchesModPow =
      operation === 'mod' ? !modulus.isZero() : modulus.sign > 0 && (x.sign >= 0 || exponent.remainder(2).isZero());
    return matchesModPow && sizeOf(x) * exponent.toNumber() > MAX_UNREDUCED_POWER_DIGITS;
  }

  isTrue(condition: Value, position: number): boolean {
    if (isExact(condition)) return !condition.isZero();
    this.position = position;
    return locate(position, () => this.math.signOrZero(condition, 'The condition')) !== 0;
  }

  /** Returns the sum or the product of no terms. */
  identityOf(operator: '+' | '*'): BXCNumber {
    return BXCNumber.from(operator === '+' ? 0 : 1, this.base);
  }

  /** A numeral in a range may be read once for each term, so an ambiguity that is already recorded is left out. */
  addAmbiguity(ambiguity: Ambiguity): void {
    const { ambiguities } = this;
    const { code, position } = ambiguity;
    if (ambiguities.length >= MAX_AMBIGUITIES && ambiguities.some((old: Ambiguity) => old.code === code)) return;
    this.ambiguityKeys ??= new Set();
    if (!this.ambiguityKeys.has(`${code} ${position}`)) ambiguities.push(ambiguity);
    this.ambiguityKeys.add(`${code} ${position}`);
  }

  addNote(note: Note): void {
    if (!this.notes.some(({ code }: Note) => code === note.code)) this.notes.push(note);
  }

  /** Records the carry and overflow of a step in a word, and adds a note at the first step that wraps around. */
  recordFlags({ carry, overflow }: WordResult, position: number): void {
    const { bits, signed } = this.word as WordArithmetic;
    if (signed ? overflow && !this.flags.overflow : carry && !this.flags.carry) {
      const message = `A result does not fit in ${signed ? 'a signed' : 'an unsigned'} word of ${bits} bits, so it wraps around. For the true result, use more bits.`;
      this.notes.push({ code: 'WORD_OVERFLOW', message, position });
    }
    this.flags.carry ||= carry;
    this.flags.overflow ||= overflow;
  }

  statement(value: Value, names: string[]): void {
    const binding = { value, assumptions: this.assumptions };
    for (const name of names) this.assign(name, binding);
    this.assign('ans', binding);
    this.assumptions = NO_ASSUMPTIONS;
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
    if (this.customText !== undefined) {
      const answer = resolved(this.answer);
      const value = isExact(answer) ? answer : toBXCNumber(this.output.approximate(answer, this.math));
      return { text: this.customText, exact: isExact(answer), value };
    }
    if (!this.special) return this.output.write(this.answer, this.math);
    return {
      text: this.output.writeSpecial(this.special),
      exact: !this.special.irrational,
      value: toBXCNumber(this.special.value),
    };
  }

  /** Returns the parts of the result that are shown to a user. This is cheaper than `result`, for long batches. */
  summary(): Pick<Evaluation, 'text' | 'value' | 'exact' | 'notes'> & { readonly readable: string | undefined } {
    const written = this.written();
    const notes = this.collectNotes(written);
    const isProved = !this.assigned.get('ans')?.assumptions.length;
    const readable =
      this.customText === undefined && !this.special?.special?.error && this.output.needsReadableForm(written)
        ? this.output.readableForm(this.answer, this.mathWithoutNotes(this.math.target.to, READABLE_PRECISION.digits))
        : undefined;
    return { text: written.text, value: written.value, exact: written.exact && isProved, notes, readable };
  }

  /** Returns the notes without writing the result, for a line that prints nothing. */
  notesAlone(): Note[] {
    return this.collectNotes({});
  }

  /** Returns the result as `evaluate` gives it. */
  result(): Evaluation {
    const { text, value, exact, notes, readable } = this.summary();
    const result: Evaluation = { text, value, exact, bindings: toPublicBindings(this.bindings), notes };
    const { special } = this;
    if (special?.special?.error) {
      return Object.defineProperty(result, 'value', { enumerable: false, get: (): unknown => requireFinite(special) });
    }
    if (readable !== undefined) result.readable = readable;
    return this.word ? { ...result, ...this.flags } : result;
  }

  /** Returns an inexact intermediate value in the expression's base, truncated to this many places. */
  leadingDigits(value: Real, places: number): string {
    return this.mathWithoutNotes(this.base, places).approximate(value, { places, rounding: 'trunc' }).toFixed(places);
  }

  /** Returns arithmetic whose assumptions add no notes, for digits that are only shown beside the result. */
  private mathWithoutNotes(to: number, places: number): RealArithmetic {
    return new RealArithmetic(this.base, { to, places, stored: this.storedReals }, () => undefined);
  }

  private givenVariable(name: string): Variables[string] | undefined {
    const value = Object.hasOwn(this.variables, name) ? this.variables[name] : this.variables[`$${name}`];
    return value instanceof Real ? Real.unwrap(value) : value;
  }

  private assign(name: string, binding: Binding): void {
    // The replaced value is released, or a long run of statements would keep the bounds of every one.
    const replaced = this.assigned.get(name)?.value;
    if (replaced instanceof Real) this.storedReals.delete(replaced);
    this.assigned.set(name, binding);
  }

  /** Returns all the notes, in the order of their positions. */
  private collectNotes({ text, note }: Partial<FormattedResult>): Note[] {
    const notes = this.notes.slice();
    if (this.ambiguities.length > 0 && this.createAdviser) {
      const onlyResult = this.expression.statements.length === 1 ? text : undefined;
      notes.push(...this.createAdviser(this.source).notes(this.ambiguities, onlyResult));
    }
    if (note) notes.push(note);
    return notes.length > 1 ? notes.sort((x: Note, y: Note) => (x.position ?? -1) - (y.position ?? -1)) : notes;
  }

  private withSuggestion(error: unknown): unknown {
    if (!(error instanceof BXCError) || !this.createAdviser) return error;
    return this.createAdviser(this.source).error(error, this.ambiguities);
  }

  /** Handles what only a plain conversion can have: leading zero bytes, and a float's minus zero, infinity or NaN. */
  private inspectLoneValue(): void {
    const { statements, numerals } = this.expression;
    const { format, system } = this.output;
    const root = rootOf(statements[0]);
    const isPadded = (format?.width ?? format?.bits) !== undefined;
    const note = root.kind === 'numeral' && !isPadded ? zeroBytesNote(root.text, this.system, system) : undefined;
    if (note) this.notes.push(note);
    if (this.word || !floatLayoutOf(system)) return;
    const text = this.source.slice(root.start, root.end);
    if (!numerals.reader.reads(text, undefined, true)) return;
    const reading = numerals.reader.readForFloat(text);
    if (reading.special) this.special = reading;
  }

  private assume(message: string): void {
    if (!this.assumptions.includes(message)) this.assumptions = [...this.assumptions, message];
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
      const { message, replacement = error.suggestion } = mistake ?? {};
      const position = node.position + (message ? 0 : (error.position ?? 0));
      throw expressionError(source, message ?? error.message, position, replaceNumeral(node, replacement), error.code);
    }
  }
}

function countOperations({ statements }: Expression): number {
  let count = 0;
  for (const { nodes } of statements) for (const { kind } of nodes) if (kind === 'operation') count++;
  return count;
}

/** `to hex` in the expression overrules the options. `in base 5` counts only if nothing else names the result's system. */
function outputOf({ target, scope }: Expression, { options, output }: PreparedOptions): Output {
  const clause = target ?? (options.to === undefined ? scope : undefined);
  return clause
    ? locate(clause.namePosition, () => outputFor(clause, scope?.name ?? output.to, options, output.isPlain))
    : output;
}

function replaceNumeral({ position, text }: Node, spelling: string | undefined): Edit[] | undefined {
  return spelling === undefined ? undefined : [[position, position + text.length, spelling]];
}
