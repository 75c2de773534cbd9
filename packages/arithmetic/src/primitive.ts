// Converts JavaScript strings, bigints and numbers to values.
import { BXCError, describe } from './errors.ts';
import { compact, smallInteger, type Value } from './forms.ts';
import { radixOf } from './natural/radix.ts';
import { fromBigInt } from './rational/native.ts';
import { readShort } from './short/read.ts';
import { readSmall } from './small/text.ts';
import { readRational } from './text/read.ts';
import { toRadix } from './value.ts';

export function checkFinite(value: unknown): number {
  if (Number.isFinite(value)) return value as number;
  throw new BXCError('INVALID_ARGUMENT', `Expected a finite number, not ${describe(value)}.`);
}

/** The value of a string, bigint or number. A number means the decimal that JavaScript prints for it. */
export function fromPrimitive(value: unknown, base: number | undefined): Value {
  const radix = radixOf(base ?? 10);
  if (Number.isSafeInteger(value)) return smallInteger(radix, value as number);
  if (typeof value === 'string')
    return readSmall(radix, value) ?? readShort(radix, value) ?? compact(readRational(value, base));
  if (typeof value === 'bigint') return compact(fromBigInt(radix, value));
  if (typeof value !== 'number') {
    throw new BXCError('INVALID_ARGUMENT', `Expected a string, bigint, number or BXCNumber, not ${describe(value)}.`);
  }
  if (Number.isInteger(checkFinite(value))) {
    throw new BXCError(
      'INVALID_ARGUMENT',
      `${value} is past 2^53 − 1, so it may already have lost digits. Pass text or a bigint, such as 10n ** 18n, or use BXCNumber.fromDouble.`,
    );
  }
  return toRadix(fromPrimitive(String(value), 10), radix);
}
