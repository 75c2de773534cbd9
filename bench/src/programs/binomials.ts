import type { BXCNumber } from '@bxc/arithmetic';
import { IMMUTABLE, type Imports, onAccumulators, type Program, type ProgramInput } from './program.ts';

/** Each coefficient of a row of Pascal's triangle from the one before, as far as the middle. */
export const binomials: Program = {
  name: 'binomials',
  title: `binomial coefficients${IMMUTABLE}`,
  unit: 'steps',
  sizes: [10_000],
  bxc:
    (numbers: typeof BXCNumber, { base, size }: ProgramInput) =>
    () => {
      let coefficient = numbers.from(1, base);
      for (let k = 1; k <= size; k++) coefficient = coefficient.multiply(2 * size + 1 - k).quotient(k);
      return coefficient;
    },
  rivals: {
    bigint:
      (_read: unknown, { size }: ProgramInput) =>
      () => {
        let coefficient = 1n;
        const last = BigInt(size);
        for (let k = 1n, top = 2n * last + 1n; k <= last; k++) coefficient = (coefficient * (top - k)) / k;
        return coefficient;
      },
  },
};

export const binomialsInPlace: Program = onAccumulators(
  binomials,
  [10_000],
  (_: unknown, { base, size }: ProgramInput, { Accumulator }: Imports) =>
    () => {
      const coefficient = new Accumulator(1, base);
      for (let k = 1; k <= size; k++) coefficient.multiply(2 * size + 1 - k).divide(k);
      return coefficient.value;
    },
);
