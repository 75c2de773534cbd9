import { BXCError } from '@bxc/arithmetic';
import { quote } from '@bxc/arithmetic/errors';

/** Parses a field that holds a non-negative integer. Returns undefined if the field is empty. */
export function parseCount(label: string, text: string): number | undefined {
  const digits = text.trim();
  if (digits === '') return undefined;
  if (/^\d+$/.test(digits)) return Number(digits);
  throw new BXCError('INVALID_ARGUMENT', `${label} must be a whole number in decimal, not ${quote(text)}.`);
}
