import { NATIVE_PREFIXES } from '../digits.ts';
import { createPrinter, createReader, type Integers } from './divide-and-conquer.ts';
import type { Arithmetic } from './library.ts';

const MAX_NATIVE_BASE = 36;

/** BigInt, or a library with its abilities. */
export interface BinaryIntegers<T> extends Integers<T> {
  parse(literal: string): T;
  print(x: T, base: number): string;
  shiftLeft(x: T, bits: T): T;
}

function memoized<T>(create: (base: number) => T): (base: number) => T {
  const made: T[] = [];
  return (base: number): T => (made[base] ??= create(base));
}

/** Native reading and printing wherever there is any, and divide and conquer elsewhere. */
export function binaryArithmetic<T>(integers: BinaryIntegers<T>): Arithmetic<T> {
  return {
    ...integers,
    reader: memoized((base: number) => {
      const prefix = NATIVE_PREFIXES[base];
      return prefix === undefined ? createReader(integers, base) : (text: string) => integers.parse(prefix + text);
    }),
    printer: memoized((base: number) =>
      base > MAX_NATIVE_BASE ? createPrinter(integers, base) : (x: T) => integers.print(x, base),
    ),
    shifter(base: number, places: number): (x: T) => T {
      if (Number.isInteger(Math.log2(base))) {
        const bits = integers.fromNumber(Math.log2(base) * places);
        return (x: T) => integers.shiftLeft(x, bits);
      }
      const scale = integers.parse(String(BigInt(base) ** BigInt(places)));
      return (x: T) => integers.multiply(x, scale);
    },
  };
}
