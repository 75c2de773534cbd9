// Numerals as programming languages, assemblers and style sheets write them.

import { BXCError } from '@bxc/arithmetic';
import { quote, withSuggestion } from '@bxc/arithmetic/errors';
import type { MappedText } from '../text/mapped-text.ts';
import { baseOfLetter, type Prefix, readPrefix } from './marks.ts';
import type { Note } from './note.ts';

/** A literal without its sign and its marks. */
export interface Literal {
  readonly digits: MappedText;
  /** Undefined if the mark gives only a type, as in 255u. */
  readonly base?: number;
  /** The power of two that scales a hex float. */
  readonly binaryExponent?: number;
  /** The size of a Verilog literal. An unsized literal has 32 bits, or more if its digits need them. */
  readonly word?: { readonly bits: number; readonly isSigned: boolean; readonly isSized: boolean };
  readonly isUnsigned?: boolean;
  readonly note?: Note | undefined;
}

/** Recognises one kind of literal. `base` is the base that the caller expects, if any. It settles an ambiguous mark. */
type Finder = (source: MappedText, base: number | undefined) => Literal | undefined;

/** The integer type suffixes of C, C++, C#, Java, JavaScript and Rust. */
const INTEGER_TYPE = /_?(?:[ui](?:8|16|32|64|128|size)|u?(?:ll?|z|wb)|(?:ll?|z|wb)?u|n)$/i;
const FLOAT_TYPE = /_?(?:f(?:16|32|64|128)|[fdl])$/i;
const MAX_SUFFIX_LENGTH = 6;

function ambiguityError(source: MappedText, readings: string, suggestion: string): BXCError {
  const error = new BXCError('INVALID_NUMERAL', `${quote(source.text)} could be ${readings}.`, source.origin(0));
  return withSuggestion(error, suggestion);
}

function verilog(source: MappedText): Literal | undefined {
  const prefix = readPrefix(source.text, 'verilog');
  if (!prefix || !/[\da-fxz?]/i.test(source.text.charAt(prefix.start))) return undefined;
  const [, bitCount, signed] = /^(\d+)? ?'(s?)/i.exec(source.text) as RegExpExecArray;
  const digits = source.slice(prefix.start);
  const unknownBitAt = digits.text.search(/[xz?]/i);
  if (unknownBitAt >= 0) {
    const message = `${quote(digits.text[unknownBitAt])} marks unknown bits, so this literal has no single value.`;
    throw new BXCError('INVALID_DIGIT', message, digits.origin(unknownBitAt));
  }
  const word =
    bitCount || signed
      ? { bits: Number(bitCount ?? 32), isSigned: signed !== '', isSized: bitCount !== undefined }
      : undefined;
  return { digits, base: prefix.base, word };
}

function hexFloat(source: MappedText, base: number | undefined): Literal | undefined {
  const found = /^(0x)?([\da-f._']+)p([-+]?\d+)(?:[fdl]|f\d\d+)?$/i.exec(source.text);
  if (!found || !(found[1] || base === 16)) return undefined;
  const start = found[1]?.length ?? 0;
  return { digits: source.slice(start, start + found[2].length), base: 16, binaryExponent: Number(found[3]) };
}

function withTypeSuffix(source: MappedText, base: number | undefined): Literal | undefined {
  const { text } = source;
  if (!/^\.?\d/.test(text)) return undefined;
  const isPrefixed = /^0[box]/i.test(text);
  const tail = text.slice(-MAX_SUFFIX_LENGTH);
  const isFloat = !isPrefixed && (/\.|e[-+]/i.test(text) || /_f\d+$/.test(tail));
  const suffix = (isFloat ? FLOAT_TYPE : INTEGER_TYPE).exec(tail)?.[0];
  if (!suffix) return undefined;
  const digits = source.slice(0, -suffix.length);
  if (base === undefined && !isFloat && /^0[0_']*[1-7][_']?[0-7]/.test(text) && !/[89]/.test(digits.text)) {
    throw ambiguityError(
      source,
      'octal, as in C, or decimal. Write 0o in front for octal, or leave out the leading zero',
      `0o${digits.text.slice(1)}`,
    );
  }
  return { digits, isUnsigned: /u/i.test(suffix) };
}

/**
 * Reads floats like 1e3f and 255d. These are valid hexadecimal too, which is more likely with capitals or a leading
 * zero.
 */
function floatWithoutPoint(source: MappedText, base: number | undefined): Literal | undefined {
  const { text } = source;
  const shape =
    base === 10 ? /^\d[\d_]*(?:e\d+)?(?:[fd]|f32|f64)$/i : /^(?:0|[1-9][\d_]*)(?:[eE]\d+)?(?:[fd]|f32|f64)$/;
  if (!shape.test(text) || (base ?? 10) !== 10) return undefined;
  const digits = source.slice(0, text.search(/[fd]/i));
  const message = `${quote(text)} is read as the decimal ${digits.text}, with the suffix of a float. For hexadecimal write 0x in front.`;
  return {
    digits,
    base: 10,
    note: base === undefined ? { code: 'FLOAT_SUFFIX', message, suggestion: `0x${text}` } : undefined,
  };
}

/**
 * A leading zero makes #0010 hexadecimal, but it could be a ticket number. With one significant digit, both readings
 * agree.
 */
function serialNote(text: string): Note | undefined {
  const digits = /^#0+([1-9]\d{1,30})$/.exec(text)?.[1];
  if (!digits) return undefined;
  const readings = `is read as hexadecimal, ${BigInt(`0x${digits}`)}, but could be the decimal number ${digits}`;
  return {
    code: 'SERIAL_NUMBER',
    message: `${quote(text)} ${readings}. Read it in base 16, or leave out the "#" for decimal.`,
    suggestion: digits,
  };
}

/**
 * Reads a literal with a prefix: the ambiguous $FF and #FF8800, or &HFF, %1010, #xFF, 16rFF, 16#FF#, x"FF" and U+00FF.
 */
function prefixed(source: MappedText, base: number | undefined): Literal | undefined {
  const { text } = source;
  const literalAfter = ({ base, start, end }: Prefix): Literal => ({ digits: source.slice(start, end), base });
  const letter = readPrefix(text, 'letter');
  // BASIC may end a literal with the symbol of its type.
  if (letter && /[\da-f]/i.test(text.charAt(letter.start)))
    return literalAfter(/[&%]$/.test(text) ? { ...letter, end: -1 } : letter);
  const quoted = readPrefix(text, 'quoted');
  if (quoted) return literalAfter(quoted);
  const radix = readPrefix(text, 'radix');
  if (radix && radix.base >= 2 && radix.base <= 36 && /^\d+(?:r\w.*(?<!#)|#\w.*#)$/s.test(text))
    return literalAfter(radix);
  const symbol = readPrefix(text, 'symbol');
  if (!symbol) return undefined;
  if (/^(?:%[01][01_ ']*|U\+[\dA-F]{4,6})$/i.test(text)) return literalAfter(symbol);
  const lisp = readPrefix(text, 'lisp');
  if (lisp && /^[01]+$/.test(text.slice(lisp.start)) && base !== 16 && text.length !== '#RRGGBB'.length) {
    if (base === 2) return literalAfter(lisp);
    throw ambiguityError(source, 'binary, as in Lisp, or hexadecimal. Write 0b or 0x in front', `0${text.slice(1)}`);
  }
  if (!/^[$#][\da-f][\da-f_]*$/i.test(text)) return undefined;
  if (/^#\w{3}$/.test(text) && text !== '#000' && (base === 16 || /[a-f]/i.test(text))) {
    throw ambiguityError(
      source,
      `the colour ${text.replace(/\w/g, '$&$&')} or 0x${text.slice(1)}. Write one of those`,
      text.replace(/\w/g, '$&$&'),
    );
  }
  if (base === 16 || /[a-f]|^.0|^..$/i.test(text))
    return { ...literalAfter(symbol), note: base === 16 ? undefined : serialNote(text) };
  const otherMeaning = text[0] === '$' ? 'a sum of money' : 'a decimal number';
  throw ambiguityError(
    source,
    `hexadecimal or ${otherMeaning}. Write 0x in place of the "${text[0]}", or leave it out`,
    `0x${text.slice(1)}`,
  );
}

/**
 * Reads an assembler's 0C8h. With no decimal digit it must be in capitals, as in FFh, or words such as "each" would be
 * numbers.
 */
function suffixed(source: MappedText): Literal | undefined {
  const { text } = source;
  const isHex = /^[\da-f][\da-f_ ]*h$/i.test(text) && /\d|^[A-F]+h$/.test(text);
  if (!isHex && !/^(?:[01][01_ ]*[by]|[0-7][0-7_ ]*[oq])$/i.test(text)) return undefined;
  return { digits: source.slice(0, -1).trim(), base: baseOfLetter(text[text.length - 1]) };
}

/** Reads bytes that are escaped as in C and Python strings. */
function escaped(source: MappedText): Literal | undefined {
  if (!/^\\x/.test(source.text) || /\\(?!x[\da-f]{2}(?:\\|$))/i.test(source.text)) return undefined;
  return { digits: source.remove(/\\x/g), base: 16 };
}

const FINDERS: readonly Finder[] = [verilog, hexFloat, prefixed, suffixed, withTypeSuffix, floatWithoutPoint, escaped];

/** Finds the literal after any sign, and puts that sign back on each suggestion. */
export function findLiteral(signed: MappedText, base: number | undefined): Literal | undefined {
  const unsigned = signed.remove(/^[-+]/g);
  const sign = signed.text[0] === '-' ? '-' : '';
  try {
    const literal = findUnsigned(unsigned, base);
    if (literal?.note?.suggestion === undefined) return literal;
    return { ...literal, note: { ...literal.note, suggestion: sign + literal.note.suggestion } };
  } catch (error) {
    throw error instanceof BXCError && error.suggestion ? withSuggestion(error, sign + error.suggestion) : error;
  }
}

function findUnsigned(unsigned: MappedText, base: number | undefined): Literal | undefined {
  for (const find of FINDERS) {
    const literal = find(unsigned, base);
    if (literal) return literal;
  }
  return undefined;
}
