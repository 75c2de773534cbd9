import { BXCError } from '@bxc/arithmetic';
import type { Clause } from './clause.ts';
import { expressionError } from './edits.ts';
import {
  checkArity,
  checkChain,
  checkImplied,
  misplacedClause,
  missingOperator,
  missingValue,
  strayComma,
  unclosedBracket,
} from './errors.ts';
import { FUNCTIONS, type FunctionName } from './functions.ts';
import { type Expectation, readToken, type Token } from './lexer.ts';
import type { Numerals } from './numerals.ts';
import { isOperator, type Operation, PRECEDENCE, PREFIX_PRECEDENCE } from './operations.ts';
import type { SizeLimit } from './size-limit.ts';
import { isOperation, type Node, type Statement } from './tree.ts';

const MAX_DEPTH = 1000;
const NO_OPERANDS: readonly Node[] = [];
const NO_NAMES: string[] = [];
const PREFIXES: Readonly<Record<string, Operation | 'plus'>> = {
  '-': 'negate',
  '+': 'plus',
  '~': 'not',
  '√': 'sqrt',
  '∛': 'cbrt',
};

/** An operator or an open bracket that waits for what follows it. `depth` counts the nesting inside it. */
type Pending = { position: number; depth: number } & (
  | { form: 'prefix' | 'infix' | 'implied'; operation: Operation | 'plus'; precedence: number }
  | Bracket
);
type Bracket = { form: 'bracket'; name: FunctionName | undefined; firstOperand: number; position: number };

export interface Parsed {
  readonly statements: Statement[];
  readonly clauses: Clause[];
}

/** Dijkstra's shunting yard: it keeps its own stacks, so no input can overflow the call stack. */
class Parser {
  hasShare = false;
  /** Whether a "%" that clings to its left was taken for a remainder only because a sign follows. */
  hasDoubtfulShare = false;
  private readonly pending: Pending[] = [];
  private readonly operands: Node[] = [];
  private readonly clauses: Clause[] = [];
  /** For each open bracket, whether commas divide what is in it. */
  private readonly isList: boolean[] = [];
  private nodes: Node[] = [];
  private previous: Token | undefined;
  private token: Token;

  constructor(
    private readonly source: string,
    private readonly numerals: Numerals,
    private readonly isInWord: boolean,
    private readonly limit: SizeLimit,
    private readonly prefersShares: boolean,
  ) {
    this.token = readToken(source, 0, numerals, 'value');
  }

  read(): Parsed {
    const statements: Statement[] = [];
    do {
      const names: string[] = [];
      while (this.token.kind === 'assignment') names.push(this.take('value').text);
      do {
        this.readOperand();
        while (this.readSuffix()) this.take('operator');
      } while (this.readInfix());
      this.endStatement();
      this.limit.add(this.token.position);
      // An array that has grown keeps spare room, which outweighs a short statement. A copy has none.
      statements.push({ nodes: this.nodes.slice(), names: names.length > 0 ? names.slice() : NO_NAMES });
      this.nodes = [];
    } while (this.token.kind !== 'end');
    return { statements, clauses: this.clauses };
  }

  /** Moves on, to a token of that kind. */
  private take(next: 'operator' | 'value'): Token {
    this.limit.addToken(this.token);
    this.previous = this.token;
    const expected: Expectation = next === 'value' && this.isList.at(-1) ? 'argument' : next;
    this.token = readToken(this.source, this.token.end, this.numerals, expected);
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
    const operands = count === 0 ? NO_OPERANDS : this.operands.splice(-count);
    const start = Math.min(position, operands[0]?.start ?? position);
    const node: Node = { kind, form, text, position, operands, parent: undefined, start, end, isBracketed: false };
    for (const operand of operands) operand.parent = node;
    this.nodes.push(node);
    this.operands.push(node);
    return node;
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
        this.pending.push({ form: 'bracket', name, firstOperand: this.operands.length, position, depth: this.nest() });
        this.isList.push(name !== undefined && FUNCTIONS[name].maxArguments > 1);
      } else if (kind === 'symbol' && Object.hasOwn(PREFIXES, text)) {
        this.pending.push({
          form: 'prefix',
          operation: PREFIXES[text],
          precedence: PREFIX_PRECEDENCE,
          position,
          depth: this.nest(),
        });
      } else if (this.at(')') && this.previous?.kind === 'call') {
        return;
      } else {
        throw missingValue(this.source, this.token, this.previous);
      }
    }
  }

  /** Reads what binds to the value before it, if that comes next. */
  private readSuffix(): boolean {
    const { kind, text, position, end } = this.token;
    if (kind === 'exponent') {
      // Raised figures are decimal in every base, as in a textbook.
      const isPlain =
        this.numerals.system.base === 10 || (/^-?\d$/.test(text) && Math.abs(Number(text)) < this.numerals.system.base);
      this.add('numeral', 'suffix', isPlain ? text : text.replace(/\d/, '10#$&'), position, 0, end);
      this.add('operation', 'suffix', '^', position, 2, end);
    } else if (kind !== 'symbol') return false;
    else if (text === ')') this.closeBracket();
    else if (text === '!' && this.previous?.text === '!') {
      throw expressionError(
        this.source,
        '"!!" has two meanings. For the factorial of a factorial write (3!)!.',
        position,
      );
    } else if (text === '!' || text === '°')
      this.add('operation', 'suffix', text === '!' ? text : 'radians', position, 1, end);
    else if (text === '%' && this.isShare()) {
      this.hasShare = true;
      this.add('operation', 'suffix', 'percent', position, 1, end);
    } else return text === 'rad';
    return true;
  }

  /** "%" is a remainder where an operand follows it. */
  private isShare(): boolean {
    const next = this.peek(this.token);
    if (next?.kind === 'symbol' && (next.text === '+' || next.text === '-')) {
      const clings = this.previous?.end === this.token.position;
      this.hasDoubtfulShare ||= clings;
      return clings && this.prefersShares;
    }
    if (next?.kind !== 'numeral') return !startsValue(next);
    const isOf = next.text.toLowerCase() === 'of' && startsValue(this.peek(next));
    return isOf || (/^[a-z]/i.test(next.text) && !this.numerals.reader.reads(next.text));
  }

  private peek({ end }: Token): Token | undefined {
    try {
      return readToken(this.source, end, this.numerals, 'value');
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
    if (this.at(',')) {
      if (!this.innermostBracket()?.name) throw strayComma(this.source, this.token, this.numerals.system.base);
    } else if (kind === 'symbol' && isOperator(text)) {
      const precedence = PRECEDENCE[text];
      // ^ binds to the right, so a chain of them nests.
      if (text !== '^') this.reduce(precedence);
      this.pending.push({
        form: 'infix',
        operation: text,
        precedence,
        position,
        depth: text === '^' ? this.nest() : this.depth,
      });
    } else {
      if (!this.impliesProduct()) return false;
      this.reduce(PRECEDENCE['*']);
      this.pending.push({ form: 'implied', operation: '*', precedence: PRECEDENCE['*'], position, depth: this.depth });
      return true;
    }
    this.take('value');
    return true;
  }

  /** Not between two numerals, which may be groups, nor over a line's end, nor after a word, which may be a function. */
  private impliesProduct(): boolean {
    const { token, source } = this;
    const previous = this.previous as Token;
    if (!startsValue(token) || this.at('~') || /[\r\n]/.test(source.slice(previous.end, token.position))) return false;
    if (token.kind === 'numeral') return previous.text === ')' && /^[\d.]/.test(token.text);
    return previous.kind !== 'numeral' || !/^[a-z]./i.test(previous.text);
  }

  private closeBracket(): void {
    const bracket = this.innermostBracket();
    const { position, end } = this.token;
    if (!bracket) throw expressionError(this.source, 'This ")" has no "(" to close.', position);
    this.pending.pop();
    this.isList.pop();
    const { name } = bracket;
    if (name) {
      const count = this.operands.length - bracket.firstOperand;
      checkArity(this.source, name, count, bracket.position);
      this.add('operation', 'call', name === 'pow' && count === 3 ? 'modpow' : name, bracket.position, count, end);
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
    this.take('value');
    if (clauses.length > 0 && this.token.kind !== 'end') throw misplacedClause(source, clauses[0]);
    this.operands.pop();
  }

  /** Applies every operator inside the innermost open bracket, and returns that bracket. */
  private innermostBracket(): Bracket | undefined {
    this.reduce(0);
    const top = this.pending.at(-1);
    return top?.form === 'bracket' ? top : undefined;
  }

  /** Applies the waiting operators that bind at least as tightly as `precedence`. */
  private reduce(precedence: number): void {
    for (
      let top = this.pending.at(-1);
      top && top.form !== 'bracket' && top.precedence >= precedence;
      top = this.pending.at(-1)
    ) {
      this.pending.pop();
      const { form, operation, position } = top;
      const last = this.operands[this.operands.length - 1];
      if (operation === 'plus') last.start = position;
      else if (form === 'infix' && (operation === '+' || operation === '-') && this.takesShare()) {
        this.add('operation', form, `${operation}%`, position, 2, last.end);
      } else {
        const node = this.add('operation', form, operation, position, form === 'prefix' ? 1 : 2, last.end);
        if (form === 'implied') checkImplied(this.source, node);
        else if (top.precedence === PRECEDENCE['==']) checkChain(this.source, node);
      }
    }
  }

  /** In 800 + 5% the share is of what precedes, so its own node gives way. In 10% + 5% both are of one whole. */
  private takesShare(): boolean {
    const { operands } = this;
    const last = operands[operands.length - 1];
    if (!isOperation(last, 'percent') || last.isBracketed || isShare(operands[operands.length - 2])) return false;
    this.nodes.pop();
    operands[operands.length - 1] = last.operands[0];
    return true;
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

function isShare(node: Node): boolean {
  return isOperation(isOperation(node, '+', '-', 'negate') ? node.operands.at(-1) : node, 'percent');
}

/** Whether a value other than a signed one starts with it. */
function startsValue(token: Token | undefined): boolean {
  if (token?.kind === 'symbol') return '(~√∛'.includes(token.text);
  return token !== undefined && ['numeral', 'variable', 'constant', 'call'].includes(token.kind);
}

export function parse(source: string, numerals: Numerals, isInWord: boolean, limit: SizeLimit): Parsed {
  const parser = new Parser(source, numerals, isInWord, limit, false);
  const parsed = parser.read();
  // Alone, 10% + 5 is a remainder. Beside a "%" that can only be a share, it is one too.
  return parser.hasShare && parser.hasDoubtfulShare
    ? new Parser(source, numerals, isInWord, limit, true).read()
    : parsed;
}
