// Euclid's algorithm on JavaScript numbers.

const MAX_INT32 = 2 ** 31 - 1;

/** Returns the gcd of two whole numbers from 0 to 2^53 − 1. The % operator is fast only once both fit 32 bits. */
export function gcdOfDoubles(x: number, y: number): number {
  let a = x;
  let b = y;
  while (a > MAX_INT32 || b > MAX_INT32) {
    if (b === 0) return a;
    const remaining = a - Math.floor(a / b) * b;
    a = b;
    b = remaining;
  }
  let c = a | 0;
  let d = b | 0;
  while (d > 1) {
    const remaining = (c % d) | 0;
    c = d;
    d = remaining;
  }
  return d === 1 ? 1 : c;
}
