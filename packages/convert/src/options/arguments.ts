// Run-time checks of the types of arguments and options.
import { BXCError } from '@bxc/arithmetic';
import { describe, quote } from '@bxc/arithmetic/errors';

export function wrongArgument(name: string, expected: string, value: unknown): BXCError {
  return new BXCError('INVALID_ARGUMENT', `${name} must be ${expected}, not ${describe(value)}.`);
}

/** Rejects unknown keys, because ignoring a misspelt option would silently give a different result. */
export function checkKeys(name: string, options: unknown, known: ReadonlySet<string>): void {
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throw wrongArgument(name, 'an object', options);
  }
  for (const key in options) {
    if (!known.has(key)) {
      throw new BXCError('INVALID_ARGUMENT', `${quote(key)} is not an option here. Use ${[...known].join(', ')}.`);
    }
  }
}

export function checkFlag(name: string, value: unknown): boolean {
  if (value === undefined || typeof value === 'boolean') return value === true;
  throw wrongArgument(name, 'true or false', value);
}

export function checkString(name: string, value: unknown): string {
  if (typeof value === 'string') return value;
  throw wrongArgument(name, 'a string', value);
}
