/** Why a request was refused. */
export type BXCErrorCode =
  | 'INVALID_DIGIT'
  | 'INVALID_NUMERAL'
  | 'INVALID_BASE'
  | 'INVALID_ALPHABET'
  | 'INVALID_ARGUMENT'
  | 'DIVISION_BY_ZERO'
  | 'INEXACT'
  | 'OUT_OF_RANGE'
  | 'LIMIT_EXCEEDED'
  | 'SYNTAX';

/**
 * The error that BXC throws for any request that it cannot carry out. Programs should test `code`, because the wording
 * of the message may change.
 *
 * @example
 * let code;
 * try { BXCNumber.from('12', 2); } catch (error) { if (error instanceof BXCError) code = error.code; }
 * code; // → INVALID_DIGIT
 */
export class BXCError extends Error {
  override readonly name: string = 'BXCError';
  /** The kind of refusal. */
  readonly code: BXCErrorCode;
  /** For an error about text, the zero-based index of the fault in UTF-16 code units. */
  readonly position: number | undefined;
  /** The whole input, rewritten as it was probably meant, where the error knows that. */
  declare readonly suggestion?: string;
  /** What `suggestion` gives, where that is quick to find. */
  declare readonly result?: string;

  /**
   * Creates an error with a code and a message.
   *
   * @param position For an error in text, the zero-based index at which it was found.
   * @example
   * new BXCError('SYNTAX', 'Expected a number.', 4).position; // → 4
   */
  constructor(code: BXCErrorCode, message: string, position?: number) {
    super(message);
    this.code = code;
    this.position = position;
  }
}

/** The same error, with another reading of the input. */
export function withSuggestion(error: BXCError, suggestion: string, result?: string): BXCError {
  return Object.assign(error, { suggestion }, result !== undefined && { result });
}

const QUOTED_LENGTH = 32;

/** A short excerpt for a message. Invisible characters are spelled out, so that they cannot drive a terminal. */
export function quote(text: string): string {
  const excerpt = text
    .slice(0, QUOTED_LENGTH)
    .replace(/[\p{C}\p{Zl}\p{Zp}]/gu, (hidden: string): string => `\\u{${hidden.codePointAt(0)?.toString(16)}}`);
  return `"${excerpt}${text.length > QUOTED_LENGTH ? '…' : ''}"`;
}

/** The key under which an object gives its own name for `describe`. */
export const DESCRIPTION: unique symbol = /* @__PURE__ */ Symbol('description');

/** Names an argument of any type in a message. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return quote(value);
  if (value === null || ['number', 'boolean', 'undefined'].includes(typeof value)) return String(value);
  if (Array.isArray(value)) return 'an array';
  return typeof value === 'object'
    ? ((value as { [DESCRIPTION]?: string })[DESCRIPTION] ?? 'an object')
    : `a ${typeof value}`;
}

export function divisionByZero(position?: number): BXCError {
  return new BXCError('DIVISION_BY_ZERO', 'Cannot divide by zero.', position);
}
