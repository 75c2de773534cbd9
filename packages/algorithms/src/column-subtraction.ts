// Column subtraction.
//
// Idea: subtract the digits of each column, from the lowest up. A negative column borrows β from the next one.
// Cost: one subtraction for each column, so Θ(n).
// Source: Knuth, The Art of Computer Programming, vol. 2, §4.3.1, Algorithm S.
import type { Context } from './counts.ts';
import { compare, type Digits, digitAt, zeros } from './digits.ts';

/** Returns x − y, for x ≥ y. It keeps its leading zeros, so it is as long as the longer operand. */
export function subtract(x: Digits, y: Digits, { base, counts }: Context): Digits {
  const difference = zeros(Math.max(x.length, y.length));
  // S1. Start with no borrow.
  let borrow = 0;
  for (let j = 0; j < difference.length; j++) {
    // S2. Subtract the digits.
    const column = digitAt(x, j) - digitAt(y, j) - borrow;
    counts.additions++;
    borrow = column < 0 ? 1 : 0;
    difference[j] = column + borrow * base;
  }
  return difference;
}

export interface SignedDigits {
  readonly magnitude: Digits;
  readonly isNegative: boolean;
}

/** Returns x − y for any x and y, by subtracting the smaller from the larger. */
export function signedDifference(x: Digits, y: Digits, context: Context): SignedDigits {
  const isNegative = compare(x, y) < 0;
  return { magnitude: isNegative ? subtract(y, x, context) : subtract(x, y, context), isNegative };
}
