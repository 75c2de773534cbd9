// Karatsuba's multiplication, in its subtractive form.
//
// Idea: cut x into x₁·B + x₀ and y into y₁·B + y₀, where B = β^k is about half their length. Then
//
//     x·y = x₁y₁·B² + (x₁y₀ + x₀y₁)·B + x₀y₀,   and   x₁y₀ + x₀y₁ = x₀y₀ + x₁y₁ − (x₀ − x₁)(y₀ − y₁),
//
// so three half-length products do the work of four. A difference, unlike a sum, never needs an extra digit. Leading
// zeros are kept, so with a cutoff of 1 any two numbers of 2^j digits take exactly 3^j multiplications.
//
// Recurrence: K(n) = 3·K(n/2) + Θ(n), so K(n) = Θ(n^log₂3) ≈ Θ(n^1.585).
// Source: Brent and Zimmermann, Modern Computer Arithmetic, §1.3.2, Algorithm KaratsubaMultiply.
import { add, addInto } from './column-addition.ts';
import { signedDifference, subtract } from './column-subtraction.ts';
import type { Context } from './counts.ts';
import { CUTOFFS } from './cutoffs.ts';
import type { Digits } from './digits.ts';
import { schoolbook } from './schoolbook.ts';
import { multiplyByHalves } from './unbalanced.ts';

/** Returns x · y, in x.length + y.length digits. */
export function karatsuba(x: Digits, y: Digits, context: Context, cutoff: number = CUTOFFS.karatsuba): Digits {
  if (x.length < y.length) return karatsuba(y, x, context, cutoff);
  if (y.length <= cutoff) return schoolbook(x, y, context);
  const k = Math.ceil(x.length / 2);
  if (y.length <= k) return multiplyByHalves(karatsuba, x, y, context, cutoff);

  // 1. Cut each operand in two, and subtract its halves.
  const [x0, x1] = [x.slice(0, k), x.slice(k)];
  const [y0, y1] = [y.slice(0, k), y.slice(k)];
  const dx = signedDifference(x0, x1, context);
  const dy = signedDifference(y0, y1, context);

  // 2. Make the three products.
  const low = karatsuba(x0, y0, context, cutoff);
  const high = karatsuba(x1, y1, context, cutoff);
  const cross = karatsuba(dx.magnitude, dy.magnitude, context, cutoff);

  // 3. Find the middle term. If the differences have opposite signs, subtracting their product adds `cross`.
  const sum = add(low, high, context);
  const middle = dx.isNegative === dy.isNegative ? subtract(sum, cross, context) : add(sum, cross, context);

  // 4. Add up. `low` has exactly 2k digits, so writing `high` after it gives high·B² + low.
  const product = low.concat(high);
  addInto(product, middle, k, context);
  return product;
}
