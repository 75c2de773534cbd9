// The lexer of expressions and equations. The parser asks for one token at a time, and says what it expects next.
import { BXCError } from '@bxc/arithmetic';
import { quote } from '@bxc/arithmetic/errors';
import { INVISIBLES, matchEnd, spreadsheetError } from '@bxc/convert/reading';
import { type Clause, readClause } from './clause.ts';
import { type Edit, expressionError } from './edits.ts';
import { functionNamed } from './functions.ts';
import type { Numerals } from './numerals.ts';
import { canonicalSymbol, SYMBOL, WORD_OPERATOR } from './operations.ts';

export interface Token {
  /**
   * A `call` is a function's name with its opening bracket, an `assignment` is a variable with its `=`, a `constant` is
   * `pi` or `e` with no brackets, and an `exponent` is a run of superscript digits.
   */
  readonly kind: 'numeral' | 'variable' | 'constant' | 'assignment' | 'call' | 'exponent' | 'symbol' | 'clause' | 'end';
  /** A numeral as written, a name with no `$`, or a symbol in its usual spelling. */
  readonly text: string;
  readonly position: number;
  readonly end: number;
  readonly clause?: Clause;
}

/** What the parser can take next: an operator, a value, or a value that a comma would end. */
export type Expectation = 'operator' | 'value' | 'argument';

/**
 * Reads the tokens that only an equation has, such as a numeral with an unknown in it. It is tried first at the start
 * of each token, and returns undefined to leave that token to the lexer.
 */
export type EquationTokenReader = (source: string, position: number, expected: Expectation) => Token | undefined;

const SPACE_CODE = 32;
const POINT_CODE = 46;
const ZERO_CODE = 48;
const SPACE = new RegExp(`[\\s${INVISIBLES}]*`, 'y');
const COMMENT = /(?<=^|\s)#[^\r\n]*/y;
const NAME = /[A-Za-z]\w*/y;
const EXPONENT = /[⁻⁺]?[⁰¹²³⁴-⁹]+/y;
/** Matches the `=`, `= ?` or `?` that ends a question on paper. */
const QUESTION_END = /(?:=\s*\??|\?)(?=\s*(?:$|;|#))/y;
/** Names that need no brackets or `$`. A capital E is left out, since it is more likely a digit in the wrong base. */
const CONSTANT = /^(?:[Pp][Ii]|e|[Aa][Nn][Ss])$/;
/** Matches a CSS colour, which is unlikely to be meant as a comment. */
const COLOUR = /^#(?=[a-fA-F]*\d|[A-F]+$)[\da-fA-F]{6}(?:[\da-fA-F]{2})?\s*$/;

/** Skips white space and comments. */
function skipBlanks(source: string, start: number): number {
  if (start === source.length) return start;
  let at = matchEnd(SPACE, source, start);
  while (source[at] === '#' && matchEnd(COMMENT, source, at) > at) at = matchEnd(SPACE, source, COMMENT.lastIndex);
  return at;
}

/** Returns an error if the comment at `start` was clearly meant as a value, as `#FF8800` and `#DIV/0!` are. */
export function mistakenComment(source: string, start: number): BXCError | undefined {
  const position = matchEnd(SPACE, source, start);
  const text = source.slice(position, position + 40);
  const cause = spreadsheetError(text)?.message;
  if (cause) return new BXCError('SYNTAX', cause, position);
  if (!COLOUR.test(text)) return undefined;
  const message = `"#" starts a comment here. For the number write 0x${text.slice(1).trim()}.`;
  return expressionError(source, message, position, [[position, position + 1, '0x']]);
}

/** Whether a line has nothing to work out. */
export function isBlank(line: string): boolean {
  return skipBlanks(line, 0) === line.length && !mistakenComment(line, 0);
}

/** The first token at or after `start`. */
export function readToken(
  source: string,
  start: number,
  numerals: Numerals,
  expected: Expectation,
  readEquationToken?: EquationTokenReader,
): Token {
  const plain = readEquationToken ? undefined : readPlainToken(source, start, expected);
  if (plain) return plain;
  let position = skipBlanks(source, start);
  const isAfterValue = expected === 'operator';
  if (isAfterValue) {
    // In an equation, "?" is an unknown digit.
    if (!readEquationToken) position = skipBlanks(source, matchEnd(QUESTION_END, source, position));
  } else if (source[position] === '≈' || (start === 0 && /^=(?!")/.test(source.slice(position, position + 2)))) {
    // A pasted result may start with "≈", and a spreadsheet's formula starts with "=".
    position = skipBlanks(source, position + 1);
  }
  if (position === source.length) return { kind: 'end', text: '', position, end: position };
  const token =
    readEquationToken?.(source, position, expected) ??
    (isAfterValue ? readAfterValue(source, position) : undefined) ??
    readCall(source, position);
  if (token) return token;
  if (source[position] === '$' && !/\d/.test(source.charAt(position + 1))) return readVariable(source, position);
  if (source[position] === 'π') return { kind: 'constant', text: 'pi', position, end: position + 1 };

  const symbolEnd = matchEnd(SYMBOL, source, position);
  // Where a value is expected, "%" and "(" may start a numeral, as in %1010 and (42)₈.
  const end = symbolEnd > position && isAfterValue ? position : numerals.end(source, position, expected === 'value');
  if (end > position) return wordOrNumeral(source.slice(position, end), position, numerals);
  if (symbolEnd > position) return symbol(source, position, symbolEnd);
  throw strayCharacter(source, position);
}

function wordOrNumeral(text: string, position: number, { reader }: Numerals): Token {
  const end = position + text.length;
  if (!CONSTANT.test(text) || reader.reads(text)) return { kind: 'numeral', text, position, end };
  const name = text.toLowerCase();
  return { kind: name === 'ans' ? 'variable' : 'constant', text: name, position, end };
}

function strayCharacter(source: string, position: number): BXCError {
  const [character] = source.slice(position, position + 2);
  const message = `${quote(character)} has no meaning here. The operators are + - * / // % ^ << >> & | ~ ! and round brackets.`;
  const edits = Array.from(
    source.matchAll(/[[\]{}]/g),
    ({ 0: mark, index }): Edit => [index, index + 1, '[{'.includes(mark) ? '(' : ')'],
  );
  return expressionError(source, message, position, '[{'.includes(character) ? edits : undefined);
}

const isDigitCode = (code: number): boolean => code >= ZERO_CODE && code <= ZERO_CODE + 9;

/** Whether the character is one of `+ - * / ^ )`, none of which can continue a numeral of decimal digits. */
function isPlainOperator(character: string): boolean {
  return (
    character === '+' ||
    character === '-' ||
    character === '*' ||
    character === '/' ||
    character === '^' ||
    character === ')'
  );
}

/**
 * Reads the commonest tokens without a regular expression: the end, a one-character operator, and a run of decimal
 * digits and points that one of those follows. It never reads past the end of the text, which would deoptimise it.
 */
function readPlainToken(source: string, start: number, expected: Expectation): Token | undefined {
  const { length } = source;
  const position = start < length && source.charCodeAt(start) === SPACE_CODE ? start + 1 : start;
  if (position === length) return { kind: 'end', text: '', position, end: position };
  let end = position + 1;
  if (expected === 'operator') {
    const text = source[position];
    // `**`, `//` and `->` start with the same characters.
    const isLonger = end < length && (source[end] === '>' || (source[end] === text && text !== ')'));
    return (isPlainOperator(text) || text === ',') && !isLonger ? { kind: 'symbol', text, position, end } : undefined;
  }
  if (!isDigitCode(source.charCodeAt(position))) return undefined;
  while (end < length && (isDigitCode(source.charCodeAt(end)) || source.charCodeAt(end) === POINT_CODE)) end++;
  const next = end < length && source.charCodeAt(end) === SPACE_CODE ? end + 1 : end;
  if (next < length && !isPlainOperator(source[next])) return undefined;
  const text = source.slice(position, end);
  return expected === 'argument' && text.includes('..') ? undefined : { kind: 'numeral', text, position, end };
}

function symbol(source: string, position: number, end: number): Token {
  return { kind: 'symbol', text: canonicalSymbol(source.slice(position, end)), position, end };
}

function readVariable(source: string, position: number): Token {
  const end = matchEnd(NAME, source, position + 1);
  if (end === position + 1) {
    throw new BXCError(
      'SYNTAX',
      '"$" must be followed by a variable name that starts with a letter, as in $x.',
      position,
    );
  }
  const text = source.slice(position + 1, end);
  const next = matchEnd(SPACE, source, end);
  const isAssignment =
    source[next] === '=' &&
    source[next + 1] !== '=' &&
    (matchEnd(QUESTION_END, source, next) === next || position === 0);
  if (isAssignment) return { kind: 'assignment', text, position, end: next + 1 };
  return { kind: 'variable', text, position, end };
}

function readCall(source: string, position: number): Token | undefined {
  const nameEnd = matchEnd(NAME, source, position);
  const bracket = nameEnd > position ? matchEnd(SPACE, source, nameEnd) : -1;
  if (source[bracket] !== '(') return undefined;
  const text = functionNamed(source.slice(position, nameEnd));
  return text && { kind: 'call', text, position, end: bracket + 1 };
}

/**
 * Reads a word operator, a superscript or a clause. A numeral cannot follow a value, so these words work even in a base
 * where they are numerals.
 */
function readAfterValue(source: string, position: number): Token | undefined {
  const wordEnd = matchEnd(WORD_OPERATOR, source, position);
  if (wordEnd > position) return symbol(source, position, wordEnd);
  const end = matchEnd(EXPONENT, source, position);
  if (end > position)
    return {
      kind: 'exponent',
      text: source.slice(position, end).normalize('NFKC').replace('−', '-').replace('+', ''),
      position,
      end,
    };
  const clause = readClause(source, position);
  return clause && { kind: 'clause', text: clause.word, position, end: clause.end, clause };
}
