// Arithmetic modulo the prime of the number-theoretic transform. Each sum, difference or product counts once.
import type { OperationCounts } from './counts.ts';

/** The prime 3 · 2^36 + 1. It has roots of unity of every order 2^j up to 2^36, because 2^36 divides MODULUS − 1. */
export const MODULUS = 206_158_430_209;
/** A primitive root: its powers are all the residues but zero. */
export const GENERATOR = 22;

export function addMod(a: number, b: number, counts: OperationCounts): number {
  counts.additions++;
  return reduce(a + b);
}

export function subtractMod(a: number, b: number, counts: OperationCounts): number {
  counts.additions++;
  return reduce(a - b);
}

/** A residue has 38 bits and a double holds 53, so b is taken in three pieces of 13 bits. Every total is below 2^52. */
export function multiplyMod(a: number, b: number, counts: OperationCounts): number {
  counts.multiplications++;
  const top13 = Math.floor(b / 2 ** 26);
  const top26 = Math.floor(b / 2 ** 13);
  const first = reduce(a * top13);
  const second = reduce(first * 2 ** 13 + a * (top26 - top13 * 2 ** 13));
  return reduce(second * 2 ** 13 + a * (b - top26 * 2 ** 13));
}

/** Returns a^exponent, by repeated squaring. */
export function powerMod(a: number, exponent: number, counts: OperationCounts): number {
  if (exponent === 0) return 1;
  const root = powerMod(a, Math.floor(exponent / 2), counts);
  const square = multiplyMod(root, root, counts);
  return exponent % 2 === 0 ? square : multiplyMod(square, a, counts);
}

/** Exact below 2^53: the quotient's rounding error is then under 1 / MODULUS, too little to reach the next integer. */
function reduce(value: number): number {
  return value - Math.floor(value / MODULUS) * MODULUS;
}
