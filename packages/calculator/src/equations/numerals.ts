// The numerals that only an equation has: a letter or "?" may be an unknown base or digit, and `_8` is a subscript.
// The lexer of expressions reads every other token.
import { BXCError } from '@bxc/arithmetic';
import { quote } from '@bxc/arithmetic/errors';
import { MAX_NUMERIC_BASE } from '@bxc/arithmetic/limits';
import { DIGIT_SYMBOLS, MAX_CASE_INSENSITIVE_BASE, readBasePrefix } from '@bxc/arithmetic/text';
import { DASHES, FRACTION_SIGNS, findAttachedWords, matchEnd, readSuffix } from '@bxc/convert/reading';
import { baseInWords } from '@bxc/convert/systems';
import type { Expectation, Token } from '../syntax/lexer.ts';
import type { Numerals } from '../syntax/numerals.ts';

/** A numeral split into its digits and its base mark, either of which may hold the unknown. */
export interface NumeralPattern {
  /** The digits, with any radix point. */
  readonly body: string;
  /** A base, or the letter of an unknown one. */
  readonly mark: number | string | undefined;
  /** Whether a subscript or the word "base" gives the mark. If not, a letter could be algebra, as in `2x`. */
  readonly isMarkExplicit?: boolean;
}

interface ScannedPattern extends NumeralPattern {
  readonly end: number;
  /** The error for a mark that names no base. It is not thrown if the text is a numeral like `1_000`. */
  readonly error?: BXCError;
}

const BODY = /[\dA-Za-z?□]+(?:\.[\dA-Za-z?□]+)?|\.\d[\dA-Za-z]*/y;
const DECIMAL_DIGITS = /\d+/y;
const WORD = /\w+/y;
const SPACE = /\s*/y;
/** A word after the digits, as in `31 x` and `324 five`. An x before an operand is a times sign instead. */
const SPACED_WORD = new RegExp(`\\s*(?!x\\s*[\\w(（√.\\p{Nd}${FRACTION_SIGNS}]|X\\s*\\d)[A-Za-z]+(?!\\w)`, 'uy');
/** In an equation these are always operators, although an expression has numerals like `0.1(6)` and `1:30`. */
const OPERATOR = / ?[(:×·⋅]/y;
const SIGN = new RegExp(`[-+${DASHES}]`);

/** Returns the value of a digit, or undefined if the base has no such digit. An unknown base has every digit. */
export function digitOf(symbol: string, base: number | undefined): number | undefined {
  const isCaseSensitive = base !== undefined && base > MAX_CASE_INSENSITIVE_BASE;
  const digit = DIGIT_SYMBOLS.indexOf(isCaseSensitive ? symbol : symbol.toUpperCase());
  return digit >= 0 && digit < (base ?? Number.POSITIVE_INFINITY) ? digit : undefined;
}

function withMark(body: string, name: string, position: number, end: number): ScannedPattern {
  const base = /^-?\d/.test(name) ? Number(name) : baseInWords(name);
  if (base === undefined ? name.length === 1 : base >= 2 && base <= MAX_NUMERIC_BASE) {
    // Unicode has no subscript b, so people type a subscript beta.
    return { body, mark: base ?? name.replace('β', 'b'), end };
  }
  const message = `${quote(name)} is not a base. Write a number from 2 up, or one letter for an unknown base.`;
  return { body, mark: undefined, end, error: new BXCError('INVALID_BASE', message, position) };
}

/** `0x`, `0o` and `0b` are prefixes only before digits of their base. Otherwise their letter may be the unknown. */
function scanPrefixed(source: string, position: number): ScannedPattern | undefined {
  const [prefix, name, letter] = readBasePrefix(source, position, source.length);
  if (!prefix) return undefined;
  const start = position + prefix.length;
  const end = matchEnd(BODY, source, start);
  if (end === start || /[₀-₉]/.test(source.charAt(end))) return undefined;
  const word = [...source.slice(start, matchEnd(WORD, source, start))];
  const hasOnlyDigits = word.length > 0 && word.every((symbol) => digitOf(symbol, Number(name)) !== undefined);
  return letter && !hasOnlyDigits ? undefined : withMark(source.slice(start, end), name, position, end);
}

/** Scans digits with or without a mark. Digits in brackets, as in `(31)₈` and `(31)8`, need one. */
function scanPattern(source: string, position: number): ScannedPattern | undefined {
  const prefixed = scanPrefixed(source, position);
  if (prefixed) return prefixed;
  const isBracketed = source[position] === '(';
  const start = isBracketed ? position + 1 : position;
  const body = source.slice(start, matchEnd(BODY, source, start));
  const end = start + body.length + (isBracketed ? 1 : 0);
  if (body === '' || (isBracketed && !/^\)[\w₀-₉₍ₐ-ₜᵢ-ᵪⱼ]/.test(source.slice(end - 1, end + 1)))) return undefined;

  const numberEnd = matchEnd(DECIMAL_DIGITS, source, end);
  if (numberEnd > end) return withMark(body, source.slice(end, numberEnd), end, numberEnd);
  const suffix = readSuffix(source, end, 'equation');
  if (suffix) return { ...withMark(body, suffix.name, end, suffix.end), isMarkExplicit: true };
  const wordEnd = matchEnd(SPACED_WORD, source, end);
  const word = source.slice(end, wordEnd).trim();
  if (word.length === 1 || baseInWords(word)) return withMark(body, word, end, wordEnd);
  const attached = findAttachedWords(body).find(({ name }) => baseInWords(name));
  if (attached) return withMark(body.slice(0, attached.start), attached.name, end, end);
  return isBracketed ? undefined : { body, mark: undefined, end };
}

/** Reads an equation's own tokens for the lexer, and remembers the pattern of each numeral. */
export class PatternReader {
  /** The patterns by position. A numeral that has none here is read as in an expression. */
  readonly patterns: Map<number, NumeralPattern> = new Map();
  /** The numerals, such as `0C8h`, that were read as ordinary numbers only because `prefersLiterals` is set. */
  readonly literals: string[] = [];

  /** With `prefersLiterals`, a numeral that an expression can read, such as `0C8h` or `1e3`, holds no unknown. */
  constructor(
    readonly numerals: Numerals,
    private readonly prefersLiterals: boolean,
  ) {}

  readToken(source: string, position: number, expected: Expectation): Token | undefined {
    if (expected === 'operator' && /[A-Za-z]/.test(source[position])) {
      // An x that names a base has already been read with its numeral.
      return source[position] === 'x' ? { kind: 'symbol', text: '*', position, end: position + 1 } : undefined;
    }
    if (source.startsWith('sqrt', position)) {
      const end = position + 'sqrt'.length;
      const next = matchEnd(SPACE, source, end);
      const isCall = source[next] === '(' && !scanPattern(source, next);
      return isCall ? undefined : { kind: 'symbol', text: '√', position, end };
    }
    const pattern = scanPattern(source, position);
    if (!pattern || this.isLiteral(source, position, pattern)) return undefined;
    if (pattern.error) throw pattern.error;
    this.patterns.set(position, pattern);
    return { kind: 'numeral', text: source.slice(position, pattern.end), position, end: pattern.end };
  }

  /** Whether the pattern is only the start of a numeral like `8'h19` or `2½`, or a misreading of one like `1_000`. */
  private isLiteral(source: string, position: number, pattern: ScannedPattern): boolean {
    const { reader, system } = this.numerals;
    const end = this.numerals.end(source, position, true);
    const extendsPastPattern = end > pattern.end;
    if (end < pattern.end || (!extendsPastPattern && !pattern.error && !this.prefersLiterals)) return false;
    if (
      extendsPastPattern &&
      matchEnd(OPERATOR, source, pattern.end) > pattern.end &&
      !scanPattern(source, pattern.end)
    )
      return false;
    const text = source.slice(position, end);
    if (!reader.reads(text)) return false;

    const base = typeof pattern.mark === 'number' ? pattern.mark : system.base;
    const hasUnknown = [...pattern.body].some((symbol) => /[a-z]/i.test(symbol) && digitOf(symbol, base) === undefined);
    // One digit and a letter, as in `1b`, are more likely algebra.
    if (this.prefersLiterals && hasUnknown && !pattern.isMarkExplicit && text.length > 2) {
      this.literals.push(text);
      return true;
    }
    // `31e-2` is a difference in the unknown base e.
    const continuesWithSign = extendsPastPattern && SIGN.test(source[pattern.end]);
    return (
      (extendsPastPattern || pattern.error !== undefined) && !continuesWithSign && reader.read(text).notes.length === 0
    );
  }
}
