import { BXCError } from '@bxc/arithmetic';
import { checkArity, misplacedTarget, missingOperator, missingValue, strayComma } from './mistakes.ts';
import type { Numerals } from './numerals.ts';
import {
  ARITY,
  type FunctionName,
  isOperator,
  isPrefix,
  type Operation,
  type Operator,
  PRECEDENCE,
} from './operations.ts';
import { type Expectation, readToken, type Token } from './tokens.ts';

const MAX_DEPTH = 1000;

/** A function of any number of arguments is associative, so a long list is folded in batches and never held whole. */
const ARGUMENT_BATCH = 1000;

/** What the parts of an expression mean. The parser calls it in the order of evaluation and builds no tree. */
export interface Interpreter<T> {
  numeral(token: Token): T;
  variable(token: Token): T;
  apply(operation: Operation, operands: T[], position: number): T;
  /** Ends a statement, which assigns `value` to each of `names`. */
  statement(value: T, names: string[]): void;
}

/** An operator or an open bracket that waits for what follows it. `depth` counts the nesting inside it. */
type Pending = { position: number; depth: number } & (
  | { kind: 'operator'; operator: Operator }
  | { kind: 'bracket'; name?: FunctionName; firstOperand: number }
);

/** Dijkstra's shunting yard: it keeps its own stacks, so no input can overflow the call stack. */
class Parser<T> {
  private readonly pending: Pending[] = [];
  private readonly operands: T[] = [];
  /** For each open bracket, whether commas divide what is in it. */
  private readonly isList: boolean[] = [];
  private previous: Token | undefined;
  private target: Token | undefined;
  private token: Token;

  constructor(
    private readonly source: string,
    private readonly numerals: Numerals,
    private readonly interpreter: Interpreter<T>,
    private readonly isInWord: boolean,
  ) {
    this.token = readToken(source, 0, numerals, 'value');
  }

  /** Returns the `to …` that ends the expression, if one does. */
  readStatements(): Token | undefined {
    do {
      const names: string[] = [];
      while (this.token.kind === 'assignment') names.push(this.take().text);
      do {
        this.readOperand();
        this.readSuffixes();
      } while (this.readInfix());
      this.interpreter.statement(this.endStatement(), names);
    } while (this.token.kind !== 'end');
    return this.target;
  }

  private take(): Token {
    this.previous = this.token;
    this.token = readToken(this.source, this.token.end, this.numerals, this.expectation());
    return this.previous;
  }

  /** What can follow the current token. */
  private expectation(): Expectation {
    const { kind } = this.token;
    if (kind === 'numeral' || kind === 'variable' || kind === 'target' || this.at(')') || this.at('!'))
      return 'operator';
    return this.isList.at(-1) ? 'argument' : 'value';
  }

  private at(symbol: string): boolean {
    return this.token.kind === 'symbol' && this.token.text === symbol;
  }

  /** Reads signs and open brackets, up to and including a numeral or a variable. */
  private readOperand(): void {
    for (; ; this.take()) {
      const { kind, text, position } = this.token;
      if (kind === 'numeral' || kind === 'variable') {
        this.operands.push(this.interpreter[kind](this.take()));
        return;
      }
      if (kind === 'call' || this.at('(')) {
        const name = kind === 'call' ? (text as FunctionName) : undefined;
        this.pending.push({ kind: 'bracket', name, firstOperand: this.operands.length, position, depth: this.nest() });
        this.isList.push(name !== undefined && ARITY[name][1] > 1);
      } else if (this.at('-') || this.at('+') || this.at('~')) {
        const operator = text === '-' ? 'negate' : text === '+' ? 'plus' : 'not';
        this.pending.push({ kind: 'operator', operator, position, depth: this.nest() });
      } else if (this.at(')') && this.previous?.kind === 'call') {
        return;
      } else {
        throw missingValue(this.source, this.token, this.previous);
      }
    }
  }

  private readSuffixes(): void {
    while (this.at(')') || this.at('!')) {
      if (this.at(')')) {
        this.closeBracket();
      } else if (this.previous?.text === '!') {
        const message = '"!!" has two meanings. For the factorial of a factorial write (3!)!.';
        throw new BXCError('SYNTAX', message, this.token.position);
      } else {
        this.apply('!', 1, this.token.position);
      }
      this.take();
    }
  }

  /** Reads an operator or a comma, if one comes next. */
  private readInfix(): boolean {
    const { kind, position } = this.token;
    // In a word, as in C, ^ is exclusive or, which leaves ** for the power.
    const text = this.token.text === '**' ? '^' : this.at('^') && this.isInWord ? 'xor' : this.token.text;
    if (this.at(',')) {
      this.endArgument();
    } else if (kind === 'symbol' && isOperator(text)) {
      // ^ binds to the right, so a chain of them nests.
      if (text !== '^') this.reduce(PRECEDENCE[text]);
      this.pending.push({ kind: 'operator', operator: text, position, depth: text === '^' ? this.nest() : this.depth });
    } else {
      return false;
    }
    this.take();
    return true;
  }

  private endArgument(): void {
    const bracket = this.innermostBracket();
    if (!bracket?.name) throw strayComma(this.source, this.token, this.numerals.system.base);
    const isFull = this.operands.length - bracket.firstOperand === ARGUMENT_BATCH;
    if (isFull && ARITY[bracket.name][1] === Infinity) this.apply(bracket.name, ARGUMENT_BATCH, bracket.position);
  }

  private closeBracket(): void {
    const bracket = this.innermostBracket();
    if (!bracket) throw new BXCError('SYNTAX', 'This ")" has no "(" to close.', this.token.position);
    this.pending.pop();
    this.isList.pop();
    if (!bracket.name) return;
    const count = this.operands.length - bracket.firstOperand;
    checkArity(bracket.name, count, bracket.position);
    this.apply(bracket.name, count, bracket.position);
  }

  private endStatement(): T {
    if (this.token.kind === 'target') this.target = this.take();
    if (this.token.kind !== 'end' && !this.at(';')) {
      throw this.target
        ? misplacedTarget(this.target)
        : missingOperator(this.source, this.token, this.previous as Token);
    }
    const bracket = this.innermostBracket();
    if (bracket) throw new BXCError('SYNTAX', 'This bracket is never closed: add a ")".', bracket.position);
    this.take();
    if (this.target && this.token.kind !== 'end') throw misplacedTarget(this.target);
    return this.operands.pop() as T;
  }

  /** Applies every operator inside the innermost open bracket, and returns that bracket. */
  private innermostBracket(): Extract<Pending, { kind: 'bracket' }> | undefined {
    this.reduce(0);
    const top = this.pending.at(-1);
    return top?.kind === 'bracket' ? top : undefined;
  }

  /** Applies the waiting operators that bind at least as tightly as `precedence`. */
  private reduce(precedence: number): void {
    for (;;) {
      const top = this.pending.at(-1);
      if (top?.kind !== 'operator' || PRECEDENCE[top.operator] < precedence) return;
      this.pending.pop();
      if (top.operator !== 'plus') this.apply(top.operator, isPrefix(top.operator) ? 1 : 2, top.position);
    }
  }

  private apply(operation: Operation, count: number, position: number): void {
    const operands = this.operands.splice(this.operands.length - count);
    this.operands.push(this.interpreter.apply(operation, operands, position));
  }

  private get depth(): number {
    return this.pending.at(-1)?.depth ?? 0;
  }

  private nest(): number {
    if (this.depth < MAX_DEPTH) return this.depth + 1;
    const message = 'The expression nests more than 1,000 deep. Keep an inner part in a variable.';
    throw new BXCError('LIMIT_EXCEEDED', message, this.token.position);
  }
}

/** Returns the `to …` that ends the expression, if one does. */
export function parse<T>(
  source: string,
  numerals: Numerals,
  interpreter: Interpreter<T>,
  isInWord: boolean,
): Token | undefined {
  return new Parser(source, numerals, interpreter, isInWord).readStatements();
}
