import type { BXCNumber } from '@bxc/arithmetic';
import { IMMUTABLE, type Imports, onAccumulators, type Program, type ProgramInput } from './program.ts';

export const factorial: Program = {
  name: 'factorial',
  title: `a factorial, one factor at a time${IMMUTABLE}`,
  unit: 'factors',
  sizes: [10_000],
  bxc:
    (numbers: typeof BXCNumber, { base, size }: ProgramInput) =>
    () => {
      let product = numbers.from(1, base);
      for (let i = 2; i <= size; i++) product = product.multiply(i);
      return product;
    },
  rivals: {
    bigint:
      (_read: unknown, { size }: ProgramInput) =>
      () => {
        let product = 1n;
        for (let i = 2n, last = BigInt(size); i <= last; i++) product *= i;
        return product;
      },
  },
};

export const factorialInPlace: Program = onAccumulators(
  factorial,
  [10_000],
  (_: unknown, { base, size }: ProgramInput, { Accumulator }: Imports) =>
    () => {
      const product = new Accumulator(1, base);
      for (let i = 2; i <= size; i++) product.multiply(i);
      return product.value;
    },
);
