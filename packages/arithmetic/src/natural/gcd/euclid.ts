const LARGEST_INT32 = 2 ** 31 - 1;

/** For whole numbers from 0 to 2^53 − 1. The % operator is quick only once both fit 32 bits. */
export function gcdOfDoubles(x: number, y: number): number {
  let a = x;
  let b = y;
  while (a > LARGEST_INT32 || b > LARGEST_INT32) {
    if (b === 0) return a;
    const rest = a - Math.floor(a / b) * b;
    a = b;
    b = rest;
  }
  let c = a | 0;
  let d = b | 0;
  while (d > 1) {
    const rest = (c % d) | 0;
    c = d;
    d = rest;
  }
  return d === 1 ? 1 : c;
}
