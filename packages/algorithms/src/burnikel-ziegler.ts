// Burnikel and Ziegler's recursive division.
//
// Idea: do long division with huge "digits", each half as long as the quotient. As in long division, each is guessed
// from the leading part of the divisor, which is a division of half the size. One fast multiplication then gives the
// remainder, and shows whether the guess was too large.
//
// Recurrence: D(n) = 2·D(n/2) + 2·K(n/2) + Θ(n), where K is the cost of Karatsuba's method. So D(n) is about 2·K(n).
// Source: Burnikel and Ziegler, "Fast Recursive Division", report MPI-I-98-1-022 (1998), Algorithms 1 and 2, here for
// any lengths. See also Brent and Zimmermann, Modern Computer Arithmetic, §1.4.3.
import { add } from './column-addition.ts';
import { subtract } from './column-subtraction.ts';
import type { Context } from './counts.ts';
import { CUTOFFS } from './cutoffs.ts';
import { compare, type Digits, resize, trim } from './digits.ts';
import { karatsuba } from './karatsuba.ts';
import { type Division, longDivision, withNormalizedDivisor } from './long-division.ts';

export function burnikelZiegler(
  x: Digits,
  y: Digits,
  context: Context,
  cutoff: number = CUTOFFS.burnikelZiegler,
): Division {
  function divide(u: Digits, v: Digits): Division {
    // The quotient has m or m + 1 digits.
    const m = u.length - v.length;
    if (Math.min(m, v.length) <= cutoff) return longDivision(u, v, context);
    return m >= v.length ? divideInHalves(u, v, Math.floor(m / 2)) : divideByLeadingPart(u, v, v.length - m);
  }

  // Algorithm 1, "two digits by one". Find the high half of the quotient, bring down k digits, and find the low half.
  function divideInHalves(u: Digits, v: Digits, k: number): Division {
    const high = divide(u.slice(k), v);
    const low = divide(trim(u.slice(0, k).concat(high.remainder)), v);
    return { quotient: resize(low.quotient, k).concat(high.quotient), remainder: low.remainder };
  }

  // Algorithm 2, "three halves by two". Guess the quotient without the low k digits of either operand.
  function divideByLeadingPart(u: Digits, v: Digits, k: number): Division {
    const guess = divide(u.slice(k), v.slice(k));
    let quotient = trim(guess.quotient);
    // The true remainder is `available` − `owed`, where `owed` is for the digits of v that the guess ignored.
    let available: Digits = u.slice(0, k).concat(guess.remainder);
    const owed = karatsuba(quotient, v.slice(0, k), context);
    // The guess is never too small. The divisor is normalized, so it is too large by a few units at most.
    while (compare(available, owed) < 0) {
      quotient = subtract(quotient, [1], context);
      available = add(available, v, context);
    }
    return { quotient, remainder: trim(subtract(available, owed, context)) };
  }

  return withNormalizedDivisor(x, y, context, divide);
}
