// The parser of expressions and of the sides of equations.
import { BXCError } from '@bxc/arithmetic';
import type { Clause } from './clause.ts';
import { misplacedClause } from './clause-errors.ts';
import { expressionError } from './edits.ts';
import {
  checkArity,
  checkChain,
  checkImplied,
  missingOperator,
  missingValue,
  strayComma,
  unclosedBracket,
} from './errors.ts';
import { FUNCTIONS, type FunctionName } from './functions.ts';
import { type EquationTokenReader, type Expectation, readToken, type Token } from './lexer.ts';
import type { Numerals } from './numerals.ts';
import {
  type Operation,
  PRECEDENCE,
  PREFIX_OPERATORS,
  PREFIX_PRECEDENCE,
  precedenceOf,
  RANGE_OPERATORS,
} from './operations.ts';
import { MAX_UNPACKED_STATEMENTS, StatementPacker } from './packed-statements.ts';
import { checkRangeArguments, checkRangeStart, missingRange } from './range-errors.ts';
import type { SizeLimit } from './size-limit.ts';
import { isOperation, type Node, type Statement } from './tree.ts';

const MAX_DEPTH = 1000;
const NO_OPERANDS: readonly Node[] = [];
const NO_NAMES: string[] = [];

/** An operator or an open bracket that waits for what follows it. `depth` counts the nesting inside it. */
type Pending = { position: number; depth: number } & (
  | { form: 'prefix' | 'infix' | 'implied'; operation: Operation | 'plus'; precedence: number }
  | Bracket
);
interface Bracket {
  readonly form: 'bracket';
  readonly name: FunctionName | undefined;
  readonly firstOperand: number;
  readonly position: number;
  /** How much of a range has been read in the current argument: its `$k =`, or its dots. */
  range?: 'index' | 'dots' | undefined;
}

export interface Parsed {
  readonly statements: Statement[];
  readonly clauses: Clause[];
  readonly hasCall: boolean;
}

/** Dijkstra's shunting yard: it keeps its own stacks, so no input can overflow the call stack. */
class Parser {
  hasPercentage = false;
  /** Whether a "%" directly after a value was read as a remainder only because a sign follows. */
  hasAmbiguousPercent = false;
  private hasCall = false;
  private readonly pending: Pending[] = [];
  private readonly operands: Node[] = [];
  private readonly clauses: Clause[] = [];
  /** For each open bracket, whether commas separate arguments inside it. */
  private readonly commaSeparatesArguments: boolean[] = [];
  private nodes: Node[] = [];
  private previous: Token | undefined;
  private token: Token;

  constructor(
    private readonly source: string,
    private readonly numerals: Numerals,
    private readonly isInWord: boolean,
    private readonly limit: SizeLimit,
    private readonly prefersPercentages: boolean,
    private readonly readEquationToken: EquationTokenReader | undefined,
  ) {
    this.token = readToken(source, 0, numerals, 'value', readEquationToken);
  }

  read(): Parsed {
    const statements = [this.readStatement()];
    let packer: StatementPacker | undefined;
    while (this.token.kind !== 'end') {
      this.nodes = [];
      const { nodes, names } = this.readStatement();
      // The last statement always keeps its tree, because a final clause such as `to degrees` changes it.
      if (statements.length > MAX_UNPACKED_STATEMENTS) {
        packer ??= new StatementPacker(this.source);
        statements.push(packer.pack(statements.pop() as Statement));
      }
      // An array that has grown keeps spare capacity, which adds up over many short statements. A copy has none.
      statements.push({ nodes: nodes.slice(), names: names === NO_NAMES ? names : names.slice() });
    }
    return { statements, clauses: this.clauses, hasCall: this.hasCall };
  }

  private readStatement(): Statement {
    const names = this.token.kind === 'assignment' ? [] : NO_NAMES;
    while (this.token.kind === 'assignment') names.push(this.take('value').text);
    do {
      this.readOperand();
      while (this.readSuffix()) this.take('operator');
    } while (this.readInfix());
    this.endStatement();
    this.limit.add(this.token.position);
    return { nodes: this.nodes, names };
  }

  /** Returns the current token and reads the next, which is expected to be of the given kind. */
  private take(next: 'operator' | 'value'): Token {
    this.limit.addToken(this.token);
    this.previous = this.token;
    const expected: Expectation = next === 'value' && lastOf(this.commaSeparatesArguments) ? 'argument' : next;
    this.token = readToken(this.source, this.token.end, this.numerals, expected, this.readEquationToken);
    return this.previous;
  }

  private at(symbol: string): boolean {
    return this.token.kind === 'symbol' && this.token.text === symbol;
  }

  private add(
    kind: Node['kind'],
    form: Node['form'],
    text: string,
    position: number,
    count: number,
    end: number,
  ): Node {
    this.limit.add(position);
    const operands = this.popOperands(count);
    const start = count === 0 ? position : Math.min(position, operands[0].start);
    const node: Node = { kind, form, text, position, operands, parent: undefined, start, end, isBracketed: false };
    for (let i = 0; i < count; i++) operands[i].parent = node;
    this.nodes.push(node);
    this.operands.push(node);
    return node;
  }

  private popOperands(count: number): readonly Node[] {
    if (count !== 2) return count === 0 ? NO_OPERANDS : this.operands.splice(-count);
    // Most operations are binary, and two pops are several times faster than a splice.
    const right = this.operands.pop() as Node;
    return [this.operands.pop() as Node, right];
  }

  /** Reads signs and open brackets, up to and including a numeral or a name. */
  private readOperand(): void {
    for (; ; this.take('value')) {
      const { kind, text, position, end } = this.token;
      if (kind === 'numeral' || kind === 'variable' || kind === 'constant') {
        this.add(kind === 'constant' ? 'operation' : kind, 'leaf', text, position, 0, end);
        this.take('operator');
        return;
      }
      if (kind === 'call' || this.at('(')) {
        const name = kind === 'call' ? (text as FunctionName) : undefined;
        this.pending.push({
          form: 'bracket',
          name,
          firstOperand: this.operands.length,
          position,
          depth: this.nextDepth(),
        });
        this.commaSeparatesArguments.push(name !== undefined && FUNCTIONS[name].maxArguments > 1);
      } else if (kind === 'symbol' && Object.hasOwn(PREFIX_OPERATORS, text)) {
        this.pending.push({
          form: 'prefix',
          operation: PREFIX_OPERATORS[text],
          precedence: PREFIX_PRECEDENCE,
          position,
          depth: this.nextDepth(),
        });
      } else if (kind === 'assignment' && this.previous?.kind === 'call' && RANGE_OPERATORS[this.previous.text]) {
        this.add('variable', 'leaf', text, position, 0, position + 1 + text.length);
        (lastOf(this.pending) as Bracket).range = 'index';
      } else if (this.at(')') && this.previous?.kind === 'call') {
        return;
      } else {
        throw missingValue(this.source, this.token, this.previous);
      }
    }
  }

  /** Applies the current token if it is a postfix operator or a closing bracket, and returns whether it was. */
  private readSuffix(): boolean {
    const { kind, text, position, end } = this.token;
    if (kind === 'exponent') {
      // Superscript digits are decimal in every base, as in a textbook.
      const isPlain =
        this.numerals.system.base === 10 || (/^-?\d$/.test(text) && Math.abs(Number(text)) < this.numerals.system.base);
      this.add('numeral', 'suffix', isPlain ? text : text.replace(/\d/, '10#$&'), position, 0, end);
      this.add('operation', 'suffix', '^', position, 2, end);
    } else if (kind !== 'symbol') return false;
    else if (text === ')') this.closeBracket();
    else if (text === '!' && this.previous?.text === '!') {
      throw expressionError(
        this.source,
        '"!!" is ambiguous, and the double factorial is not supported. For the factorial of a factorial, write (3!)!.',
        position,
      );
    } else if (text === '!' || text === '°')
      this.add('operation', 'suffix', text === '!' ? text : 'radians', position, 1, end);
    else if (text === '%' && this.isPercentSign()) {
      this.hasPercentage = true;
      this.add('operation', 'suffix', 'percent', position, 1, end);
    } else return text === 'rad';
    return true;
  }

  /** Whether the current "%" is a percent sign. It is a remainder if an operand follows it. */
  private isPercentSign(): boolean {
    const next = this.peek(this.token);
    if (next?.kind === 'symbol' && (next.text === '+' || next.text === '-')) {
      const isAttached = this.previous?.end === this.token.position;
      this.hasAmbiguousPercent ||= isAttached;
      return isAttached && this.prefersPercentages;
    }
    if (next?.kind !== 'numeral') return !startsValue(next);
    const isOf = next.text.toLowerCase() === 'of' && startsValue(this.peek(next));
    return isOf || (/^[a-z]/i.test(next.text) && !this.numerals.reader.reads(next.text));
  }

  private peek({ end }: Token): Token | undefined {
    try {
      return readToken(this.source, end, this.numerals, 'value', this.readEquationToken);
    } catch (error) {
      if (error instanceof BXCError) return undefined;
      throw error;
    }
  }

  /** Reads an operator or a comma, if one comes next or is implied. */
  private readInfix(): boolean {
    const { kind, position } = this.token;
    // In a word, as in C, ^ is exclusive or, which leaves ** for the power.
    const text = this.token.text === '**' ? '^' : this.at('^') && this.isInWord ? 'xor' : this.token.text;
    const precedence = kind === 'symbol' ? precedenceOf(text) : undefined;
    if (this.at(',')) {
      const bracket = this.innermostBracket();
      if (!bracket?.name) throw strayComma(this.source, this.token, this.numerals.system.base);
      this.endRange(bracket);
    } else if (kind === 'symbol' && text[0] === '.') {
      this.startRange();
    } else if (precedence !== undefined) {
      // ^ binds to the right, so a chain of them nests.
      if (text !== '^') this.reduce(precedence);
      this.pending.push({
        form: 'infix',
        operation: text as Operation,
        precedence,
        position,
        depth: text === '^' ? this.nextDepth() : this.depth,
      });
    } else {
      if (kind === 'end' || !this.impliesProduct()) return false;
      this.reduce(PRECEDENCE['*']);
      this.pending.push({ form: 'implied', operation: '*', precedence: PRECEDENCE['*'], position, depth: this.depth });
      return true;
    }
    this.take('value');
    return true;
  }

  private startRange(): void {
    const bracket = this.innermostBracket();
    const operandsBefore = bracket?.range === 'index' ? 2 : 1;
    const isFirstArgument =
      bracket?.range !== 'dots' && this.operands.length === (bracket?.firstOperand ?? 0) + operandsBefore;
    checkRangeStart(this.source, this.token, bracket?.name, isFirstArgument);
    (bracket as Bracket).range = 'dots';
  }

  /** Makes the node of a range, if the argument that ends here is one. */
  private endRange(bracket: Bracket): void {
    if (bracket.range === undefined) return;
    if (bracket.range === 'index') throw missingRange(this.source, this.token);
    bracket.range = undefined;
    const [first, last] = this.operands.slice(-2);
    const count = this.operands.length - bracket.firstOperand;
    this.add('operation', 'infix', '..', this.source.indexOf('..', first.end), count, last.end);
  }

  /**
   * No product is implied between two numerals (they may be digit groups), across a line break, or after a word (it may
   * be a misspelled function).
   */
  private impliesProduct(): boolean {
    const { token, source } = this;
    const previous = this.previous as Token;
    // In an equation, a word before a bracket is a numeral and never a misspelled function.
    if (this.readEquationToken && this.at('(')) return true;
    if (!startsValue(token) || this.at('~') || /[\r\n]/.test(source.slice(previous.end, token.position))) return false;
    if (token.kind === 'numeral') return previous.text === ')' && /^[\d.]/.test(token.text);
    return previous.kind !== 'numeral' || !/^[a-z]./i.test(previous.text);
  }

  private closeBracket(): void {
    const bracket = this.innermostBracket();
    const { position, end } = this.token;
    if (!bracket) throw expressionError(this.source, 'This ")" has no "(" to close.', position);
    this.pending.pop();
    this.commaSeparatesArguments.pop();
    const { name } = bracket;
    if (name) {
      this.hasCall = true;
      this.endRange(bracket);
      const count = this.operands.length - bracket.firstOperand;
      checkArity(this.source, name, count, bracket.position);
      const text = name === 'pow' && count === 3 ? 'modpow' : name;
      checkRangeArguments(this.source, this.add('operation', 'call', text, bracket.position, count, end));
    } else Object.assign(this.operands[this.operands.length - 1], { start: bracket.position, end, isBracketed: true });
  }

  private endStatement(): void {
    const { source, clauses } = this;
    const valueEnd = (this.previous as Token).end;
    while (this.token.kind === 'clause') clauses.push(this.take('operator').clause as Clause);
    if (this.token.kind !== 'end' && !this.at(';')) {
      throw clauses.length > 0
        ? misplacedClause(source, clauses[0])
        : missingOperator(source, this.token, this.previous as Token, this.numerals);
    }
    const bracket = this.innermostBracket();
    if (bracket) throw unclosedBracket(source, bracket.position, valueEnd);
    if (this.token.kind !== 'end') this.take('value');
    if (clauses.length > 0 && this.token.kind !== 'end') throw misplacedClause(source, clauses[0]);
    this.operands.pop();
  }

  /** Applies every operator inside the innermost open bracket, and returns that bracket. */
  private innermostBracket(): Bracket | undefined {
    this.reduce(0);
    const top = lastOf(this.pending);
    return top?.form === 'bracket' ? top : undefined;
  }

  /** Applies the waiting operators that bind at least as tightly as `precedence`. */
  private reduce(precedence: number): void {
    for (
      let top = lastOf(this.pending);
      top && top.form !== 'bracket' && top.precedence >= precedence;
      top = lastOf(this.pending)
    ) {
      this.pending.pop();
      const { form, operation, position } = top;
      const last = this.operands[this.operands.length - 1];
      if (operation === 'plus') last.start = position;
      else if (form === 'infix' && (operation === '+' || operation === '-') && this.unwrapPercentage()) {
        this.add('operation', form, `${operation}%`, position, 2, last.end);
      } else {
        const node = this.add('operation', form, operation, position, form === 'prefix' ? 1 : 2, last.end);
        // An equation reads `6/2(1+2)` from left to right, where an expression calls it ambiguous.
        if (form === 'implied' && !(this.readEquationToken && this.source[position] === '('))
          checkImplied(this.source, node);
        else if (top.precedence === PRECEDENCE['==']) checkChain(this.source, node);
      }
    }
  }

  /**
   * In `800 + 5%` the percentage is of 800, so its node is replaced by its operand and the caller makes a `+%` node.
   * `10% + 5%` is an ordinary sum.
   */
  private unwrapPercentage(): boolean {
    const { operands } = this;
    const last = operands[operands.length - 1];
    if (
      !this.hasPercentage ||
      !isOperation(last, 'percent') ||
      last.isBracketed ||
      isPercentage(operands[operands.length - 2])
    )
      return false;
    this.nodes.pop();
    operands[operands.length - 1] = last.operands[0];
    return true;
  }

  private get depth(): number {
    return lastOf(this.pending)?.depth ?? 0;
  }

  /** Returns the depth of one more level of nesting, or throws if that exceeds the limit. */
  private nextDepth(): number {
    if (this.depth < MAX_DEPTH) return this.depth + 1;
    const message = 'The expression is nested more than 1,000 levels deep. Put an inner part in a variable.';
    throw new BXCError('LIMIT_EXCEEDED', message, this.token.position);
  }
}

/** Like `at(-1)`, which is slower. */
function lastOf<T>(stack: readonly T[]): T | undefined {
  return stack.length > 0 ? stack[stack.length - 1] : undefined;
}

function isPercentage(node: Node): boolean {
  return isOperation(isOperation(node, '+', '-', 'negate') ? node.operands.at(-1) : node, 'percent');
}

/** Whether the token can start a value. A plus or minus sign does not count. */
function startsValue(token: Token | undefined): boolean {
  if (token?.kind === 'symbol') return '(~√∛'.includes(token.text);
  return token !== undefined && ['numeral', 'variable', 'constant', 'call'].includes(token.kind);
}

/** Parses an expression or, given `readEquationToken`, one side of an equation. */
export function parse(
  source: string,
  numerals: Numerals,
  isInWord: boolean,
  limit: SizeLimit,
  readEquationToken?: EquationTokenReader,
): Parsed {
  const parser = new Parser(source, numerals, isInWord, limit, false, readEquationToken);
  const parsed = parser.read();
  // Alone, `10% + 5` is a remainder. If another "%" can only be a percent sign, this one is read as one too.
  return parser.hasPercentage && parser.hasAmbiguousPercent
    ? new Parser(source, numerals, isInWord, limit, true, readEquationToken).read()
    : parsed;
}
