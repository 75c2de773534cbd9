// Parses each side of an equation as an expression, and reduces its syntax tree to the operations that can be solved.
import { BXCError, type BXCNumber } from '@bxc/arithmetic';
import { quote } from '@bxc/arithmetic/errors';
import { FRACTION_SIGNS, INVISIBLES } from '@bxc/convert/reading';
import { toBXCNumber } from '@bxc/convert/writing';
import { Numerals } from '../syntax/numerals.ts';
import { parse } from '../syntax/parser.ts';
import { SizeLimit } from '../syntax/size-limit.ts';
import { type Node, rootOf } from '../syntax/tree.ts';
import type { NumeralPattern, PatternReader } from './numerals.ts';

export interface NumeralLeaf extends NumeralPattern {
  readonly kind: 'numeral';
  readonly position: number;
  /** Whether it directly follows "^". Without a mark, it is then never in the unknown base. */
  readonly isExponent?: boolean;
  /** The text of a numeral like `0.(3)`, whose value is right only if numerals with no mark are in the given base. */
  readonly baseDependentText?: string | undefined;
}

export type Side =
  | NumeralLeaf
  | { readonly kind: '+' | '-' | '*' | '/' | '^'; readonly left: Side; readonly right: Side; readonly position: number }
  | { readonly kind: 'negate' | '√' | '()'; readonly inner: Side; readonly position: number };

/** The limit on the size of a side. It also bounds the recursion depth of every walk over its tree. */
const MAX_NODES = 1000;
/** Matches an equals sign, except the one in a spreadsheet's `="0012"`, which is part of that numeral. */
const EQUALS_SIGN = /[=＝](?!")/g;
/** Decimal digits of any script, with their groups, point and fraction sign, which mean the same in every base. */
const PLAIN_DECIMAL_DIGITS = new RegExp(`^[\\p{Nd}\\s._,'’"=．，٫٬${INVISIBLES}]*([${FRACTION_SIGNS}])?$`, 'u');

function unsupportedError(text: string, position: number): BXCError {
  const message = `${quote(text)} is not allowed in an equation. Use + - * / ^ √, percentages and round brackets.`;
  return new BXCError('SYNTAX', message, position);
}

/** Returns the sides of an equation. Errors carry no suggestion, since the parser's would rewrite only one side. */
export function parseSides(source: string, reader: PatternReader): [Side, Side] {
  const [sign, secondSign] = source.matchAll(EQUALS_SIGN);
  if (!sign) throw new BXCError('SYNTAX', 'An equals sign is missing here.', source.trimEnd().length);
  if (secondSign) throw new BXCError('SYNTAX', 'An equation can have only one equals sign.', secondSign.index);
  // The right side is padded with spaces, so that positions in it are also positions in the whole equation.
  const texts = [source.slice(0, sign.index), source.slice(sign.index + 1).padStart(source.length)];
  try {
    const [left, right] = texts.map((text: string) => new SideBuilder(text, reader).build());
    return [left, right];
  } catch (error) {
    throw error instanceof BXCError ? new BXCError(error.code, error.message, error.position) : error;
  }
}

/** Returns the numerals of a side, from left to right. */
export function leavesOf(side: Side): NumeralLeaf[] {
  if (side.kind === 'numeral') return [side];
  return 'inner' in side ? leavesOf(side.inner) : [...leavesOf(side.left), ...leavesOf(side.right)];
}

const decimalLeaf = (body: string, position: number): NumeralLeaf => ({ kind: 'numeral', body, mark: 10, position });
const bracketed = (inner: Side): Side => ({ kind: '()', inner, position: inner.position });

/** Powers group to the right, superscripts too: `2²^3` is `2^2^3`. */
function power(left: Side, right: Side, position: number): Side {
  return left.kind === '^'
    ? { ...left, right: power(left.right, right, position) }
    : { kind: '^', left, right, position };
}

/** Returns a known value as a numeral, or as a quotient of two. */
function constant(value: BXCNumber, position: number, baseDependentText?: string): Side {
  if (value.sign < 0) {
    return bracketed({ kind: 'negate', inner: constant(value.abs(), position, baseDependentText), position });
  }
  const [left, right] = [value.numerator, value.denominator].map(
    (part: BXCNumber): Side => ({
      kind: 'numeral',
      body: part.toString(value.base),
      mark: value.base,
      position,
      baseDependentText,
    }),
  );
  return value.isInteger() ? left : bracketed({ kind: '/', left, right, position });
}

class SideBuilder {
  constructor(
    private readonly source: string,
    private readonly reader: PatternReader,
  ) {}

  build(): Side {
    const { source, reader } = this;
    if (source.trim() === '') throw new BXCError('SYNTAX', 'A numeral is missing here.', source.length);
    if (source.includes(';')) throw unsupportedError(';', source.indexOf(';'));
    const { statements, clauses } = parse(
      source,
      reader.numerals,
      false,
      new SizeLimit(),
      reader.readToken.bind(reader),
    );
    const [clause] = clauses;
    if (clause) throw unsupportedError(source.slice(clause.position, clause.end), clause.position);
    if (statements[0].nodes.length > MAX_NODES)
      throw new BXCError('LIMIT_EXCEEDED', 'Each side of an equation can have at most 1,000 numerals and operators.');
    return this.convert(rootOf(statements[0]));
  }

  private convert(node: Node, isExponent = false): Side {
    return node.isBracketed
      ? bracketed(this.convertIgnoringBrackets(node, false))
      : this.convertIgnoringBrackets(node, isExponent);
  }

  private convertIgnoringBrackets(node: Node, isExponent: boolean): Side {
    const { kind, form, text, position, operands } = node;
    if (kind === 'numeral') return this.numeral(node, isExponent);
    const operand = (index: number): Side => this.convert(operands[index]);
    const percent = (left: Side): Side => bracketed({ kind: '/', left, right: decimalLeaf('100', position), position });
    switch (kind === 'operation' && text) {
      case '+':
      case '-':
      case '*':
      case '/':
        return { kind: text as '+' | '-' | '*' | '/', left: operand(0), right: operand(1), position };
      case '^':
        return power(this.convert(operands[0], isExponent), this.convert(operands[1], true), position);
      case 'negate':
        return { kind: 'negate', inner: operand(0), position };
      case 'sqrt':
        return { kind: '√', inner: form === 'call' ? bracketed(operand(0)) : operand(0), position };
      case 'percent':
        return percent(operand(0));
      case '+%':
      case '-%': {
        const factor: Side = {
          kind: text === '+%' ? '+' : '-',
          left: decimalLeaf('1', position),
          right: percent(operand(1)),
          position,
        };
        return { kind: '*', left: bracketed(operand(0)), right: bracketed(factor), position };
      }
      default:
        throw unsupportedError(/^(?:\$?[a-z]+|[/<>]+|.)/iu.exec(this.source.slice(position))?.[0] ?? text, position);
    }
  }

  private numeral({ form, text, position }: Node, isExponent: boolean): Side {
    // A superscript is decimal in every base, so the parser may have given it the prefix `10#`.
    if (form === 'suffix') {
      const magnitude = decimalLeaf(text.replace(/^-?(?:10#)?/, ''), position);
      return text[0] === '-' ? { kind: 'negate', inner: magnitude, position } : magnitude;
    }
    const pattern = this.reader.patterns.get(position);
    if (pattern) return { ...pattern, kind: 'numeral', position, isExponent };

    const value = this.valueOf(text, position);
    const [isPlainDigits, fractionSign] = PLAIN_DECIMAL_DIGITS.exec(text) ?? [];
    if (!isPlainDigits || value.base !== this.reader.numerals.system.base)
      return constant(value, position, isExponent || this.namesItsBase(text, value) ? undefined : text);
    const whole = fractionSign ? value.trunc() : value;
    const left: Side = { kind: 'numeral', body: whole.toString(value.base), mark: undefined, position, isExponent };
    if (!fractionSign) return left;
    const right = constant(value.subtract(whole), position);
    return whole.isZero() ? right : bracketed({ kind: '+', left, right, position });
  }

  private valueOf(text: string, position: number): BXCNumber {
    try {
      return toBXCNumber(this.reader.numerals.reader.read(text).value);
    } catch (error) {
      throw error instanceof BXCError
        ? new BXCError(error.code, error.message, position + (error.position ?? 0))
        : error;
    }
  }

  /** Whether a numeral has a base mark. It has one if its base stays the same when the default base is changed. */
  private namesItsBase(text: string, { base }: BXCNumber): boolean {
    if (base !== this.reader.numerals.system.base) return true;
    const { reader } = Numerals.of(base === 2 ? 3 : 2);
    return reader.reads(text) && reader.read(text).value.radix.base === base;
  }
}
