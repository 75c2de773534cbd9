// Limits on the size of worked steps. Beyond them, a result is stated without its working.
import type { BXCNumber } from '@bxc/arithmetic';
import { sizeOf } from '@bxc/math/real';
import { formatWithoutRepeat } from './wording.ts';

/** The maximum total of digits in a working's operands, and the maximum number of places that a working finds. */
export const MAX_PAPER_DIGITS = 200;

/** An expression with more operations than this is not explained operation by operation. */
export const MAX_OPERATIONS = 100;

/** Once an explanation has this many cells, the operations that remain get one step each. */
export const MAX_CELLS = 100_000;

export function fitsOnPaper(...values: BXCNumber[]): boolean {
  // The estimate keeps a huge number from being written out just to be counted.
  if (values.some((value) => sizeOf(value) > 2 * MAX_PAPER_DIGITS)) return false;
  return values.map(formatWithoutRepeat).join('').replace(/[-./]/g, '').length <= MAX_PAPER_DIGITS;
}
