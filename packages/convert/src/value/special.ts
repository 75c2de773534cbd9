// IEEE 754 has values that no rational is: minus zero, the infinities and NaNs. They pass only from text or a float
// to a float. Anywhere else minus zero is zero, and the rest are refused.

import { BXCError } from '@bxc/arithmetic';
import { quote } from '@bxc/arithmetic/errors';
import type { Rational } from '@bxc/arithmetic/rational';
import { irrationalError } from './irrational.ts';

export interface SpecialValue {
  readonly kind: 'zero' | 'infinity' | 'nan';
  readonly isNegative: boolean;
  /** The fraction field of a NaN, as a value below 1. */
  readonly payload?: Rational;
  /** What a place that cannot hold it throws. */
  readonly error?: BXCError;
}

export const MINUS_ZERO: SpecialValue = { kind: 'zero', isNegative: true };

/** YAML writes a point before the name. */
const NAMED = /^\s*(?:\+|([-−]))?(?:\.?inf|infinity|∞|\.?(nan))\s*$/i;

export function namedSpecial(text: string): SpecialValue | undefined {
  const found = NAMED.exec(text);
  if (!found) return undefined;
  const message = `${quote(text.trim())} is not a finite number, and only those have digits. An IEEE float such as float32 can hold it.`;
  const error = new BXCError('INVALID_DIGIT', message, 0);
  return { kind: found[2] ? 'nan' : 'infinity', isNegative: found[1] !== undefined, error };
}

/** Refuses what was read unless it is rational. */
export function requireFinite<T extends { readonly special?: SpecialValue | undefined; readonly irrational?: unknown }>(
  read: T,
): T {
  if (read.irrational) throw irrationalError();
  if (read.special?.error) throw read.special.error;
  return read;
}
