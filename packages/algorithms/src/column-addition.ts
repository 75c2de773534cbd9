// Column addition.
//
// Idea: add the digits of each column, from the lowest up. A total of β or more carries 1 into the next column.
// Cost: one addition for each column, so Θ(n).
// Source: Knuth, The Art of Computer Programming, vol. 2, §4.3.1, Algorithm A.
import type { Context } from './counts.ts';
import { type Digits, digitAt, resize } from './digits.ts';

/** Returns x + y. It is as long as the longer operand, or one digit longer if the last column carries. */
export function add(x: Digits, y: Digits, context: Context): Digits {
  if (x.length < y.length) return add(y, x, context);
  const sum = resize(y, x.length);
  if (addInto(sum, x, 0, context) > 0) sum.push(1);
  return sum;
}

/** Adds y · β^offset to `total` in place, as far as `total` has columns. Returns the carry out of the last column. */
export function addInto(total: number[], y: Digits, offset: number, { base, counts }: Context): number {
  // A1. Start with no carry.
  let carry = 0;
  for (let j = 0; offset + j < total.length && (j < y.length || carry > 0); j++) {
    // A2. Add the digits.
    const sum = total[offset + j] + digitAt(y, j) + carry;
    counts.additions++;
    carry = sum >= base ? 1 : 0;
    total[offset + j] = sum - carry * base;
  }
  return carry;
}
