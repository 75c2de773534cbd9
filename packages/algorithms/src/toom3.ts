// Toom-Cook multiplication in three parts.
//
// Idea: cut x into x₂·B² + x₁·B + x₀, where B = β^k is about a third of its length, and read that as a polynomial
// in B. Do the same with y. Their product c₄·B⁴ + … + c₀ has five coefficients, so its values at five points fix it.
// Each value is one product of a third of the length, so five products do the work of nine.
//
// Recurrence: T(n) = 5·T(n/3) + Θ(n), so T(n) = Θ(n^log₃5) ≈ Θ(n^1.465).
// Source: Brent and Zimmermann, Modern Computer Arithmetic, §1.3.3, Algorithm ToomCook3, with points 0, 1, −1, 2, ∞.
import { add, addInto } from './column-addition.ts';
import { type SignedDigits, signedDifference, subtract } from './column-subtraction.ts';
import type { Context } from './counts.ts';
import { CUTOFFS } from './cutoffs.ts';
import { type Digits, digitsOf, resize } from './digits.ts';
import { shortDivision } from './long-division.ts';
import { schoolbook } from './schoolbook.ts';
import { multiplyByHalves } from './unbalanced.ts';

/** Returns x · y, in x.length + y.length digits. */
export function toom3(x: Digits, y: Digits, context: Context, cutoff: number = CUTOFFS.toom3): Digits {
  if (x.length < y.length) return toom3(y, x, context, cutoff);
  const k = Math.ceil(x.length / 3);
  const width = valueWidth(k, context.base);
  // For a few digits the values are no shorter than x itself, and the recursion would never end.
  if (y.length <= cutoff || width >= x.length) return schoolbook(x, y, context);
  if (y.length <= 2 * k) return multiplyByHalves(toom3, x, y, context, cutoff);

  const plus = (a: Digits, b: Digits): Digits => add(a, b, context);
  const minus = (a: Digits, b: Digits): Digits => subtract(a, b, context);
  const twice = (a: Digits): Digits => add(a, a, context);
  const times = (a: Digits, b: Digits): Digits => toom3(resize(a, width), resize(b, width), context, cutoff);

  // 1. Evaluate both polynomials.
  const p = evaluate(x, k, context);
  const q = evaluate(y, k, context);

  // 2. Multiply the values at each point. Only v(−1) can be negative, and `plusOrMinus` applies its sign.
  const v0 = toom3(p.at0, q.at0, context, cutoff);
  const v1 = times(p.at1, q.at1);
  const vMinus1 = times(p.atMinus1.magnitude, q.atMinus1.magnitude);
  const v2 = times(p.at2, q.at2);
  const vInfinity = toom3(p.atInfinity, q.atInfinity, context, cutoff);
  const plusOrMinus = p.atMinus1.isNegative === q.atMinus1.isNegative ? plus : minus;

  // 3. Interpolate. Both divisions are exact, and no difference is negative, because
  //      t₁ = (3·v(0) + 2·v(−1) + v(2)) / 6 − 2·v(∞) = c₀ + c₂ + c₃ + c₄
  //      t₂ = (v(1) + v(−1)) / 2                     = c₀ + c₂ + c₄
  const sixfold = plusOrMinus(plus(plus(twice(v0), v0), v2), twice(vMinus1));
  const t1 = minus(shortDivision(sixfold, 6, context).quotient, twice(vInfinity));
  const t2 = shortDivision(plusOrMinus(v1, vMinus1), 2, context).quotient;

  // 4. Add each coefficient at its place. c₀ is v(0), and c₄ is v(∞).
  const product = resize(v0, 4 * k).concat(vInfinity);
  addInto(product, minus(v1, t1), k, context);
  addInto(product, minus(minus(t2, v0), vInfinity), 2 * k, context);
  addInto(product, minus(t1, t2), 3 * k, context);
  return product;
}

/** The digits that any value needs. The largest is x₀ + 2·x₁ + 4·x₂ < 7·β^k, whose part above β^k is at most 6. */
export function valueWidth(k: number, base: number): number {
  return k + digitsOf(6, base).length;
}

interface Values {
  readonly at0: Digits;
  readonly at1: Digits;
  readonly atMinus1: SignedDigits;
  readonly at2: Digits;
  /** The "value at infinity" is the leading coefficient. */
  readonly atInfinity: Digits;
}

function evaluate(x: Digits, k: number, context: Context): Values {
  const [x0, x1, x2] = [x.slice(0, k), x.slice(k, 2 * k), x.slice(2 * k)];
  const even = add(x0, x2, context);
  const upper = add(x1, add(x2, x2, context), context);
  return {
    at0: x0,
    at1: add(even, x1, context),
    atMinus1: signedDifference(even, x1, context),
    at2: add(x0, add(upper, upper, context), context),
    atInfinity: x2,
  };
}
