// The limits on bases and lengths, and the checks that enforce them.
import { checkBudget } from './budget.ts';
import { BXCError, describe } from './errors.ts';

export const MAX_DIGITS = 100_000_000;
export const MAX_BASE = 62;
/** The largest base for digits that are given as numbers, and so need no symbols. */
export const MAX_NUMERIC_BASE = 2 ** 20;

/** Throws if a result of this estimated length would be too long, so that no work is wasted on it. */
export function checkLength(digits: number): void {
  if (digits <= MAX_DIGITS) {
    checkBudget('digits', digits);
    return;
  }
  const length = digits < 1e15 ? `about ${Math.ceil(digits).toLocaleString('en-US')}` : 'over 10^15';
  throw new BXCError(
    'LIMIT_EXCEEDED',
    `The result would have ${length} digits, and the limit is 100 million. Use smaller numbers or fewer places.`,
  );
}

export function checkBase(base: unknown): number {
  if (typeof base === 'number' && Number.isInteger(base) && base >= 2 && base <= MAX_BASE) return base;
  throw new BXCError('INVALID_BASE', `A base is a whole number from 2 to ${MAX_BASE}, not ${describe(base)}.`);
}

export function checkWordSize(bits: unknown, min: number): number {
  if (typeof bits !== 'number' || !Number.isInteger(bits) || bits < min) {
    throw new BXCError('INVALID_ARGUMENT', `bits must be a whole number, ${min} or more, not ${describe(bits)}.`);
  }
  if (bits <= MAX_DIGITS) return bits;
  throw new BXCError('LIMIT_EXCEEDED', `A word of ${bits} bits is too wide: the limit is 100 million bits.`);
}

export function outOfMemory(bytes: number): BXCError {
  return new BXCError(
    'LIMIT_EXCEEDED',
    `Could not get ${Math.ceil(bytes / 2 ** 20)} MB of memory. Use smaller numbers or free some memory.`,
  );
}

export function allocateBytes(length: number): Uint8Array {
  try {
    return new Uint8Array(length);
  } catch {
    throw outOfMemory(length);
  }
}
