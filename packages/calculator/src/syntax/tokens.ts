import { BXCError } from '@bxc/arithmetic';
import { quote } from '@bxc/arithmetic/internal';
import { DASHES, INVISIBLES, skip, spreadsheetError } from '@bxc/convert/internal';
import type { Numerals } from './numerals.ts';
import { isFunctionName } from './operations.ts';

export interface Token {
  /**
   * A `call` is a function's name with its open bracket, an `assignment` is a variable with its `=`, and a `target` is
   * `to` with the system after it.
   */
  kind: 'numeral' | 'variable' | 'assignment' | 'call' | 'symbol' | 'target' | 'end';
  /** A numeral as written, a name with no `$`, a symbol in its ASCII spelling, or a target's system. */
  text: string;
  position: number;
  end: number;
}

/** What the parser can take next: an operator, a value, or a value that a comma would end. */
export type Expectation = 'operator' | 'value' | 'argument';

const SPACE_CODE = 32;
const ZERO_CODE = 48;
const SPACE = new RegExp(`[\\s${INVISIBLES}]*`, 'y');
const COMMENT = /(?<=^|\s)#[^\r\n]*/y;
const NAME = /[A-Za-z]\w*/y;
const WORD_OPERATOR = /(?:and|or|xor|shl|shr|mod)(?![\w.#])/iy;
const TARGET = /to\b\s*(?:base\s+)?([-−]?\w[\w:-]*)?/iy;
const SYMBOL = new RegExp(`//|\\*\\*|<<|>>>?|[-+*/%^&|~!(),;=×·⋅∗÷∕＋＊／（）${DASHES}]`, 'y');
const ASCII_SPELLINGS: readonly (readonly [RegExp, string])[] = [
  [/[×·⋅∗]/, '*'],
  [/[÷∕]/, '/'],
  [new RegExp(`[${DASHES}]`), '-'],
];
/** Nobody means this as a comment. */
const COLOUR = /^#(?=[a-fA-F]*\d|[A-F]+$)[\da-fA-F]{6}(?:[\da-fA-F]{2})?\s*$/;

/** Passes over white space and comments. */
function skipBlanks(source: string, start: number): number {
  if (start === source.length) return start;
  let at = skip(SPACE, source, start);
  while (source[at] === '#' && skip(COMMENT, source, at) > at) at = skip(SPACE, source, COMMENT.lastIndex);
  return at;
}

/** The error for a comment that stands where a value should, and was plainly meant as one. */
export function mistakenComment(source: string, start: number): BXCError | undefined {
  const position = skip(SPACE, source, start);
  const text = source.slice(position, position + 40);
  const cause = spreadsheetError(text)?.message;
  if (cause) return new BXCError('SYNTAX', cause, position);
  if (!COLOUR.test(text)) return undefined;
  const message = `"#" starts a comment here. For the number write 0x${text.slice(1).trim()}.`;
  return new BXCError('SYNTAX', message, position);
}

/** Whether a line has nothing to work out. */
export function isBlank(line: string): boolean {
  return skipBlanks(line, 0) === line.length && !mistakenComment(line, 0);
}

/** The first token at or after `start`. */
export function readToken(source: string, start: number, numerals: Numerals, expected: Expectation): Token {
  const plain = readPlainToken(source, start, numerals, expected);
  if (plain) return plain;
  let position = skipBlanks(source, start);
  if (source[position] === '≈' && expected !== 'operator') position = skipBlanks(source, position + 1);
  if (position === source.length) return { kind: 'end', text: '', position, end: position };
  const named =
    expected === 'operator'
      ? (readWordOperator(source, position) ?? readTarget(source, position))
      : readCall(source, position);
  if (named) return named;
  if (source[position] === '$' && !/\d/.test(source.charAt(position + 1))) return readVariable(source, position);

  const symbolEnd = skip(SYMBOL, source, position);
  // Where a value is due, "%" and "(" may open a numeral, as in %1010 and (42)₈.
  const end =
    symbolEnd > position && expected === 'operator' ? position : numerals.end(source, position, expected === 'value');
  if (end > position) return { kind: 'numeral', text: source.slice(position, end), position, end };
  if (symbolEnd > position)
    return { kind: 'symbol', text: inAscii(source.slice(position, symbolEnd)), position, end: symbolEnd };
  const [character] = source.slice(position, position + 2);
  const message = `${quote(character)} has no meaning here. The operators are + - * / // % ^ << >> & | ~ ! and round brackets.`;
  throw new BXCError('SYNTAX', message, position);
}

/** A short cut for most tokens: a numeral that starts with a figure, or an operator of one character. */
function readPlainToken(source: string, start: number, numerals: Numerals, expected: Expectation): Token | undefined {
  const position = source.charCodeAt(start) === SPACE_CODE ? start + 1 : start;
  if (position >= source.length) return undefined;
  const first = source[position];
  if (expected === 'operator') {
    const isSingle = '+-*/^),'.includes(first) && source[position + 1] !== first;
    return isSingle ? { kind: 'symbol', text: first, position, end: position + 1 } : undefined;
  }
  if ((source.charCodeAt(position) - ZERO_CODE) >>> 0 > 9) return undefined;
  const end = numerals.end(source, position, expected === 'value');
  return { kind: 'numeral', text: source.slice(position, end), position, end };
}

function inAscii(symbol: string): string {
  if (symbol.length === 1 && symbol <= '~') return symbol;
  return ASCII_SPELLINGS.find(([pattern]) => pattern.test(symbol))?.[1] ?? symbol.normalize('NFKC');
}

function readVariable(source: string, position: number): Token {
  const end = skip(NAME, source, position + 1);
  if (end === position + 1) {
    throw new BXCError('SYNTAX', 'A name that starts with a letter must follow "$", as in $x.', position);
  }
  const text = source.slice(position + 1, end);
  const next = skip(SPACE, source, end);
  if (source[next] === '=') return { kind: 'assignment', text, position, end: next + 1 };
  return { kind: 'variable', text, position, end };
}

function readCall(source: string, position: number): Token | undefined {
  const nameEnd = skip(NAME, source, position);
  const bracket = nameEnd > position ? skip(SPACE, source, nameEnd) : -1;
  if (source[bracket] !== '(') return undefined;
  const text = source.slice(position, nameEnd).toLowerCase();
  return isFunctionName(text) ? { kind: 'call', text, position, end: bracket + 1 } : undefined;
}

/** A word after a value can only be an operator, so these are free even in a base where they are numerals. */
function readWordOperator(source: string, position: number): Token | undefined {
  const end = skip(WORD_OPERATOR, source, position);
  if (end === position) return undefined;
  const word = source.slice(position, end).toLowerCase();
  return { kind: 'symbol', text: word === 'and' ? '&' : word === 'or' ? '|' : word, position, end };
}

function readTarget(source: string, position: number): Token | undefined {
  TARGET.lastIndex = position;
  const found = TARGET.exec(source);
  if (!found) return undefined;
  if (found[1]) return { kind: 'target', text: found[1].replace('−', '-'), position, end: TARGET.lastIndex };
  throw new BXCError('SYNTAX', 'A base or a name must follow "to", as in 255 to hex or 255 to 6.', position);
}
