// Base conversion by Horner's rule.
//
// Idea: digits d₂d₁d₀ in base b mean (d₂·b + d₁)·b + d₀. Work that out in the target base: from the highest digit
// down, multiply the result so far by b and add the digit.
//
// Recurrence: H(n) = H(n − 1) + Θ(n), so H(n) = Θ(n²).
// Source: Knuth, The Art of Computer Programming, vol. 2, §4.4, Method 1b.
import type { Context } from './counts.ts';
import type { Digits } from './digits.ts';
import { multiplyAndAdd } from './schoolbook.ts';

/** Converts x from `sourceBase` to the base of `target`. */
export function horner(x: Digits, sourceBase: number, target: Context): Digits {
  let result: Digits = [];
  for (let i = x.length - 1; i >= 0; i--) result = multiplyAndAdd(result, sourceBase, x[i], target);
  return result;
}
