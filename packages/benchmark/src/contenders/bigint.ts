import { binaryArithmetic } from './binary-integers.ts';
import type { Arithmetic } from './library.ts';

const word = new BigUint64Array([1n]);
const halves = new Uint32Array(word.buffer);
const LOW_HALF = halves.indexOf(1);

/** For a whole number from 0 to 2^53. In V8 this is faster than `BigInt(value)`. */
function fromNumber(value: number): bigint {
  halves[LOW_HALF] = value;
  halves[1 - LOW_HALF] = value / 2 ** 32;
  return word[0];
}

export const bigintArithmetic: Arithmetic<bigint> = binaryArithmetic<bigint>({
  fromNumber,
  toNumber: (x: bigint) => Number(x),
  parse: (literal: string) => BigInt(literal),
  print: (x: bigint, base: number) => x.toString(base),
  add: (a: bigint, b: bigint) => a + b,
  subtract: (a: bigint, b: bigint) => a - b,
  multiply: (a: bigint, b: bigint) => a * b,
  divide: (a: bigint, b: bigint) => a / b,
  // One comparison where it settles the matter, as in a program that asks `a < b`.
  compare: (a: bigint, b: bigint) => (a < b ? -1 : a === b ? 0 : 1),
  shiftLeft: (x: bigint, bits: bigint) => x << bits,
});
