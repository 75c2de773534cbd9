// Checks the arguments and options of the exact functions.
import { BXCError, type BXCNumber, type BXCValue } from '@bxc/arithmetic';
import { describe, quote } from '@bxc/arithmetic/errors';
import { MAX_NUMERIC_BASE } from '@bxc/arithmetic/limits';
import { type Radix, radixOf } from '@bxc/arithmetic/natural';
import { wholeNumber } from '@bxc/arithmetic/rational';

/** The options of a function of digits. */
export interface DigitOptions {
  /** The base in which digits are taken, from 2 to 2^20. The default is the number's own base. */
  readonly base?: number;
}

export function wholeAtLeast(min: number, value: BXCValue, role: string, base?: number): BXCNumber {
  const n = wholeNumber(value, role, base);
  if (n.compare(min) >= 0) return n;
  throw new BXCError('OUT_OF_RANGE', `${role} must be ${min} or more.`);
}

/**
 * Checks that the options have only the given names. `list` is the caller's next argument: if it is present, the caller
 * is a callback of `map`, and `options` is an index that must be ignored.
 */
export function checkOptions<Options extends object>(
  options: Options | undefined,
  list: unknown,
  ...names: (keyof Options & string)[]
): Partial<Options> {
  if (options === undefined || options === null || list !== undefined) return {};
  if (typeof options !== 'object') {
    throw new BXCError(
      'INVALID_ARGUMENT',
      `The options must be an object, such as { ${names[0]}: 2 }, not ${describe(options)}.`,
    );
  }
  for (const name in options) {
    if (names.includes(name)) continue;
    throw new BXCError('INVALID_ARGUMENT', `There is no option ${quote(name)} here, only ${names.join(' and ')}.`);
  }
  return options;
}

export function digitRadix(base: unknown): Radix {
  if (typeof base === 'number' && Number.isInteger(base) && base >= 2 && base <= MAX_NUMERIC_BASE) return radixOf(base);
  throw new BXCError('INVALID_BASE', `The base must be a whole number from 2 to 2^20, not ${describe(base)}.`);
}
