import jsbi from 'jsbi';
import { type BinaryIntegers, binaryArithmetic } from './binary-integers.ts';
import type { Arithmetic } from './library.ts';

interface Integer {
  toString(base: number): string;
}

/** JSBI's own declarations put the class in a different place under Node's module resolution than under a bundler's. */
interface Jsbi extends Pick<BinaryIntegers<Integer>, 'toNumber' | 'add' | 'subtract' | 'multiply' | 'divide'> {
  BigInt(value: number | string): Integer;
  lessThan(a: Integer, b: Integer): boolean;
  equal(a: Integer, b: Integer): boolean;
  leftShift(x: Integer, bits: Integer): Integer;
}

const JSBI = jsbi as unknown as Jsbi;

export const jsbiArithmetic: Arithmetic<Integer> = binaryArithmetic<Integer>({
  fromNumber: JSBI.BigInt,
  toNumber: JSBI.toNumber,
  parse: JSBI.BigInt,
  print: (x: Integer, base: number) => x.toString(base),
  add: JSBI.add,
  subtract: JSBI.subtract,
  multiply: JSBI.multiply,
  divide: JSBI.divide,
  compare: (a: Integer, b: Integer) => (JSBI.lessThan(a, b) ? -1 : JSBI.equal(a, b) ? 0 : 1),
  shiftLeft: JSBI.leftShift,
});
