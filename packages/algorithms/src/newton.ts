// Division by Newton's method.
//
// Idea: to divide by v, multiply by 1/v. If r is close to 1/v, then Newton's step r′ = 2r − v·r² has twice as many
// correct digits, and it needs no division. So a reciprocal of n digits comes from one of about n/2 digits.
//
// Recurrence: R(n) = R(n/2) + K(n/2) + K(n) + Θ(n), where K is the cost of Karatsuba's method. So R(n) is about 2·K(n),
// and two more products give the quotient and the remainder.
// Source: Knuth, The Art of Computer Programming, vol. 2, §4.3.3, Algorithm R, which is for base 2.
// See also Brent and Zimmermann, Modern Computer Arithmetic, §3.4.1.
import { add, addInto } from './column-addition.ts';
import { subtract } from './column-subtraction.ts';
import type { Context } from './counts.ts';
import { CUTOFFS } from './cutoffs.ts';
import { compare, type Digits, digitsOf, shift, trim, zeros } from './digits.ts';
import { karatsuba } from './karatsuba.ts';
import { type Division, longDivision, withNormalizedDivisor } from './long-division.ts';

export function newton(x: Digits, y: Digits, context: Context, cutoff: number = CUTOFFS.newton): Division {
  if (Math.min(x.length - y.length, y.length) <= cutoff) return longDivision(x, y, context);
  return withNormalizedDivisor(x, y, context, (u: Digits, v: Digits): Division => {
    const n = v.length;
    const quotient = zeros(u.length - n + 1);
    // 1. Find about β^(n+p) / v. It needs no more digits than the quotient has.
    const p = Math.min(quotient.length, n);
    const inverse = reciprocal(v.slice(n - p), context, cutoff);

    // A quotient that is longer than the divisor is found p digits at a time, from the top.
    let remainder: Digits = u.slice(quotient.length);
    for (let end = quotient.length; end > 0; end -= p) {
      const start = Math.max(end - p, 0);
      const part = u.slice(start, end).concat(remainder);
      // 2. Multiply the leading digits by the reciprocal. The guess is within a few units of part / v.
      let guess = trim(karatsuba(part.slice(n - 1), inverse, context).slice(p + 1));
      // 3. Correct the guess until the remainder is at least 0 and less than v.
      let multiple = karatsuba(guess, v, context);
      while (compare(multiple, part) > 0) {
        guess = subtract(guess, [1], context);
        multiple = subtract(multiple, v, context);
      }
      remainder = trim(subtract(part, multiple, context));
      while (compare(remainder, v) >= 0) {
        guess = add(guess, [1], context);
        remainder = trim(subtract(remainder, v, context));
      }
      addInto(quotient, guess, start, context);
    }
    return { quotient, remainder };
  });
}

/**
 * Returns β^(2n) / v to within 2, for a normalized v of n digits.
 *
 * A normalized v is at least β^n / 3. So the reciprocal of its top h digits has a relative error of at most 5 / β^h:
 * 3 parts from the dropped digits, and 2 of its own. Newton's step squares that, to at most 75 · β^(n−2h) units.
 * Guard digits worth a factor of 9 in β^h bring this below 1, and truncating the result adds less than 1.
 */
function reciprocal(v: Digits, context: Context, cutoff: number): Digits {
  const n = v.length;
  const guardDigits = digitsOf(8, context.base).length;
  const h = Math.ceil(n / 2) + guardDigits;
  if (n <= cutoff || h >= n) return trim(longDivision(shift([1], 2 * n), v, context).quotient);

  // In whole numbers, Newton's step is 2r · β^(n−h) − v·r² / β^(2h).
  const r = reciprocal(v.slice(n - h), context, cutoff);
  const correction = karatsuba(v, trim(karatsuba(r, r, context)), context).slice(2 * h);
  return trim(subtract(shift(add(r, r, context), n - h), correction, context));
}
