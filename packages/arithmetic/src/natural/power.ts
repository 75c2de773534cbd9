// Exponentiation by squaring: xⁿ is the square of x^⌊n/2⌋, times x if n is odd.
import { multiply } from './multiply/index.ts';
import { isOne, type Natural, ONE } from './natural.ts';
import type { Radix } from './radix.ts';

export function power(radix: Radix, x: Natural, exponent: number): Natural {
  if (exponent === 0 || isOne(x)) return ONE;
  if (exponent === 1) return x;
  const root = power(radix, x, Math.floor(exponent / 2));
  const square = multiply(radix, root, root);
  return exponent % 2 === 1 ? multiply(radix, square, x) : square;
}
