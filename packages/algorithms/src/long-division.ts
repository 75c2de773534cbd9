// Long division.
//
// Idea: find the quotient one digit at a time. Guess each digit from the leading digits of the remainder and the
// divisor, and subtract that multiple of the divisor. If the divisor's leading digit is at least ⌊β/2⌋, the guess is
// never too small and at most 2 too large, so both operands are first scaled to make it so.
//
// Cost: about m · n multiplications for a quotient of m digits and a divisor of n, so Θ(n²).
// Source: Knuth, The Art of Computer Programming, vol. 2, §4.3.1, Algorithm D.
import { addInto } from './column-addition.ts';
import type { Context } from './counts.ts';
import { type Digits, digitsOf, resize, trim, zeros } from './digits.ts';
import { multiplyAndAdd } from './schoolbook.ts';

export interface Division {
  readonly quotient: Digits;
  readonly remainder: Digits;
}

/** Divides x by y. Like every division here, it needs a y that is not zero and has no leading zero. */
export function longDivision(x: Digits, y: Digits, context: Context): Division {
  if (y.length === 1) return shortDivision(x, y[0], context);
  return withNormalizedDivisor(x, y, context, (u: Digits, v: Digits): Division => divideNormalized(u, v, context));
}

/** Calls `divide` with a divisor whose leading digit is at least ⌊β/2⌋. Scaling both operands keeps the quotient. */
export function withNormalizedDivisor(
  x: Digits,
  y: Digits,
  context: Context,
  divide: (u: Digits, v: Digits) => Division,
): Division {
  if (x.length < y.length) return { quotient: [0], remainder: x };
  // D1. Normalize.
  const scale = Math.floor(context.base / (y[y.length - 1] + 1));
  if (scale === 1) return divide(x, y);
  const { quotient, remainder } = divide(multiplyAndAdd(x, scale, 0, context), multiplyAndAdd(y, scale, 0, context));
  // D8. Unnormalize.
  return { quotient, remainder: shortDivision(remainder, scale, context).quotient };
}

function divideNormalized(dividend: Digits, v: Digits, context: Context): Division {
  const { base, counts } = context;
  const n = v.length;
  const u = resize(dividend, dividend.length + 1);
  const quotient = zeros(u.length - n);
  // D2 and D7. Loop over the quotient's places, from the highest down.
  for (let j = quotient.length - 1; j >= 0; j--) {
    // D3. Guess from two digits of u and one of v. One more digit of each leaves the guess at most 1 too large.
    const leading = u[j + n] * base + u[j + n - 1];
    let guess = Math.min(Math.floor(leading / v[n - 1]), base - 1);
    counts.divisions++;
    for (let rest = leading - guess * v[n - 1]; rest < base; rest += v[n - 1]) {
      counts.multiplications++;
      if (guess * v[n - 2] <= rest * base + u[j + n - 2]) break;
      guess--;
      counts.additions++;
    }

    // D4. Multiply and subtract.
    let borrow = 0;
    for (let i = 0; i < n; i++) {
      const owed = guess * v[i] + borrow;
      counts.multiplications++;
      counts.additions++;
      borrow = Math.floor((owed - u[j + i] + base - 1) / base);
      u[j + i] += borrow * base - owed;
    }
    u[j + n] -= borrow;
    counts.additions++;

    // D5 and D6. If the remainder is negative, add the divisor back. The carry cancels the −1 in the top place.
    if (u[j + n] < 0) {
      guess--;
      addInto(u, v, j, context);
    }
    quotient[j] = guess;
  }
  return { quotient: trim(quotient), remainder: trim(u.slice(0, n)) };
}

/** Divides by a small number, which counts as a digit even if it exceeds the base, as Toom-3's 6 does in base 2. */
export function shortDivision(x: Digits, divisor: number, { base, counts }: Context): Division {
  const quotient = zeros(x.length);
  let remainder = 0;
  for (let i = x.length - 1; i >= 0; i--) {
    // The remainder is below the divisor, so this quotient is below the base.
    const current = remainder * base + x[i];
    quotient[i] = Math.floor(current / divisor);
    counts.divisions++;
    remainder = current - quotient[i] * divisor;
  }
  return { quotient, remainder: digitsOf(remainder, base) };
}
