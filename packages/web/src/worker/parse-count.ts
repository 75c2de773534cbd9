import { BXCError } from '@bxc/arithmetic';
import { quote } from '@bxc/arithmetic/errors';

/** Reads a field that holds a count. An empty one gives `undefined`. */
export function parseCount(label: string, text: string): number | undefined {
  const digits = text.trim();
  if (digits === '') return undefined;
  if (/^\d+$/.test(digits)) return Number(digits);
  throw new BXCError('INVALID_ARGUMENT', `${label} must be a whole number in decimal, not ${quote(text)}.`);
}
