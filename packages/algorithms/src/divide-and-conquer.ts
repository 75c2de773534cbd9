// Base conversion by divide and conquer.
//
// Idea: a number in base b is high · b^k + low, where `low` is its lowest k digits. Convert both halves, and join them
// with one fast multiplication in the target base. Working from the smallest pieces up, every join in a round needs
// the same power of b, and the next round needs its square.
//
// Recurrence: C(n) = 2·C(n/2) + K(n/2) + Θ(n), where K is the cost of Karatsuba's method. So C(n) = Θ(n^1.585).
// Source: Brent and Zimmermann, Modern Computer Arithmetic, §1.7.2, Algorithm FastIntegerInput.
import { add } from './column-addition.ts';
import type { Context } from './counts.ts';
import { CUTOFFS } from './cutoffs.ts';
import { type Digits, shift, trim } from './digits.ts';
import { horner } from './horner.ts';
import { karatsuba } from './karatsuba.ts';

/** Converts x from `sourceBase` to the base of `target`. */
export function divideAndConquer(
  x: Digits,
  sourceBase: number,
  target: Context,
  cutoff: number = CUTOFFS.divideAndConquer,
): Digits {
  if (x.length <= cutoff) return horner(x, sourceBase, target);

  // 1. Halve the length until it is within the cutoff, and convert pieces of that length by Horner's rule.
  let k = x.length;
  while (k > cutoff) k = Math.ceil(k / 2);
  let pieces: Digits[] = [];
  for (let i = 0; i < x.length; i += k) pieces.push(horner(x.slice(i, i + k), sourceBase, target));

  // 2. Join the pieces in pairs until one is left. An odd piece at the top waits for the next round.
  let power = horner(shift([1], k), sourceBase, target);
  while (pieces.length > 1) {
    const joined: Digits[] = [];
    for (let i = 0; i + 1 < pieces.length; i += 2) {
      joined.push(trim(add(karatsuba(pieces[i + 1], power, target), pieces[i], target)));
    }
    if (pieces.length % 2 === 1) joined.push(pieces[pieces.length - 1]);
    pieces = joined;
    if (pieces.length > 1) power = trim(karatsuba(power, power, target));
  }
  return pieces[0];
}
