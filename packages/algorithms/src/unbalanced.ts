// Products of a long number and a short one.
//
// Karatsuba's method and Toom-3 cut both operands at the same places, which gains nothing if the top part of the
// shorter one is empty. Halving the longer operand brings the lengths together, and is cheaper than padding with zeros.
import { addInto } from './column-addition.ts';
import type { Context } from './counts.ts';
import { type Digits, resize } from './digits.ts';

type Multiply = (x: Digits, y: Digits, context: Context, cutoff: number) => Digits;

/** Returns x · y as x₀ · y + x₁ · y · β^k, in x.length + y.length digits. */
export function multiplyByHalves(multiply: Multiply, x: Digits, y: Digits, context: Context, cutoff: number): Digits {
  const k = Math.ceil(x.length / 2);
  const product = resize(multiply(x.slice(0, k), y, context, cutoff), x.length + y.length);
  addInto(product, multiply(x.slice(k), y, context, cutoff), k, context);
  return product;
}
