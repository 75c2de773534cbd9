import type { BXCNumber } from '@bxc/arithmetic';
import { IMMUTABLE, type Imports, onAccumulators, type Program, type ProgramInput } from './program.ts';

export const fibonacci: Program = {
  name: 'fibonacci',
  title: `Fibonacci numbers by addition${IMMUTABLE}`,
  unit: 'terms',
  sizes: [60_000],
  bxc:
    (numbers: typeof BXCNumber, { base, size }: ProgramInput) =>
    () => {
      let previous = numbers.from(0, base);
      let current = numbers.from(1, base);
      for (let i = 1; i < size; i++) {
        const next = previous.add(current);
        previous = current;
        current = next;
      }
      return current;
    },
  rivals: {
    bigint:
      (_read: unknown, { size }: ProgramInput) =>
      () => {
        let previous = 0n;
        let current = 1n;
        for (let i = 1; i < size; i++) {
          const next = previous + current;
          previous = current;
          current = next;
        }
        return current;
      },
  },
};

export const fibonacciInPlace: Program = onAccumulators(
  fibonacci,
  [5000, 60_000],
  (_: unknown, { base, size }: ProgramInput, { Accumulator }: Imports) =>
    () => {
      let previous = new Accumulator(0, base);
      let current = new Accumulator(1, base);
      for (let i = 1; i < size; i++) {
        const next = previous.add(current);
        previous = current;
        current = next;
      }
      return current.value;
    },
);
