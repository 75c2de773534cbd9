// The one error class, and functions that build its messages.

/**
 * The kind of a `BXCError`.
 *
 * - `INVALID_DIGIT`: a character is not a digit of the base.
 * - `INVALID_NUMERAL`: a numeral is malformed, or its mark names another base.
 * - `INVALID_BASE`, `INVALID_ALPHABET`: there is no such base or system.
 * - `INVALID_ARGUMENT`: an argument has the wrong type or form.
 * - `DIVISION_BY_ZERO`: a divisor, modulus or denominator is zero.
 * - `INEXACT`: no exact result exists, and no precision was given.
 * - `OUT_OF_RANGE`: the value does not fit, or is outside a function's domain.
 * - `LIMIT_EXCEEDED`: the result would be too long, or memory ran out.
 * - `SYNTAX`: an expression does not parse.
 */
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
  /** The kind of error. */
  readonly code: BXCErrorCode;
  /** For an error in text, the zero-based index at which it was found, in UTF-16 code units. */
  readonly position: number | undefined;
  /** The whole input, rewritten as it was probably meant. It is absent if no correction is known. */
  declare readonly suggestion?: string;
  /** The result of evaluating `suggestion`. It is absent if that would be slow. */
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

/** Adds a suggested correction of the input to the error, and returns the error. */
export function withSuggestion(error: BXCError, suggestion: string, result?: string): BXCError {
  return Object.assign(error, { suggestion }, result !== undefined && { result });
}

const QUOTED_LENGTH = 32;

/** Quotes a short excerpt for a message. Invisible characters are escaped, so that they cannot control a terminal. */
export function quote(text: string): string {
  const excerpt = text
    .slice(0, QUOTED_LENGTH)
    .replace(/[\p{C}\p{Zl}\p{Zp}]/gu, (hidden: string): string => `\\u{${hidden.codePointAt(0)?.toString(16)}}`);
  return `"${excerpt}${text.length > QUOTED_LENGTH ? '…' : ''}"`;
}

/** The key of a property by which an object tells `describe` what to call it. */
export const DESCRIPTION: unique symbol = /* @__PURE__ */ Symbol('description');

/** Describes a value of any type, for an error message. */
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
