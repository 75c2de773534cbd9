// The IEEE 754 values that are not rationals: negative zero, the infinities and NaNs. They can be converted only from
// text or a float to a float. Everywhere else negative zero is zero, and the others are errors.

import { BXCError } from '@bxc/arithmetic';
import { quote } from '@bxc/arithmetic/errors';
import type { Rational } from '@bxc/arithmetic/rational';
import { irrationalError } from './irrational.ts';

export interface SpecialValue {
  readonly kind: 'zero' | 'infinity' | 'nan';
  readonly isNegative: boolean;
  /** The fraction field of a NaN, as a value below 1. */
  readonly payload?: Rational;
  /** The error to throw if the target cannot represent this value. Negative zero has none. */
  readonly error?: BXCError;
}

export const MINUS_ZERO: SpecialValue = { kind: 'zero', isNegative: true };

/** The optional point is for YAML, which writes .inf and .nan. */
const INFINITY_OR_NAN = /^\s*(?:\+|([-−]))?(?:\.?inf|infinity|∞|\.?(nan))\s*$/i;

export function namedSpecial(text: string): SpecialValue | undefined {
  const found = INFINITY_OR_NAN.exec(text);
  if (!found) return undefined;
  const message = `${quote(text.trim())} is not a finite number, so it has no digits. An IEEE float such as float32 can hold it.`;
  const error = new BXCError('INVALID_DIGIT', message, 0);
  return { kind: found[2] ? 'nan' : 'infinity', isNegative: found[1] !== undefined, error };
}

/** Throws if the value is an infinity, a NaN or irrational. */
export function requireFinite<T extends { readonly special?: SpecialValue | undefined; readonly irrational?: unknown }>(
  read: T,
): T {
  if (read.irrational) throw irrationalError();
  if (read.special?.error) throw read.special.error;
  return read;
}
