import type { BXCNumber } from '@bxc/arithmetic';
import { randomDigits } from './numerals.ts';
import { IMMUTABLE, type Imports, onAccumulators, type Program, type ProgramInput } from './program.ts';

export const collatz: Program = {
  name: 'collatz',
  title: `Collatz steps down to 1${IMMUTABLE}`,
  unit: 'digits',
  sizes: [300],
  operands: (base: number, size: number) => [randomDigits(base, size, 1)],
  bxc(numbers: typeof BXCNumber, { base, operands }: ProgramInput) {
    const start = numbers.from(operands[0], base);
    return () => {
      let steps = 0;
      for (let n = start; !n.equals(1); steps++) n = n.remainder(2).isZero() ? n.quotient(2) : n.multiply(3).add(1);
      return steps;
    };
  },
  rivals: {
    bigint(read: (text: string, base: number) => bigint, { base, operands }: ProgramInput) {
      const start = read(operands[0], base);
      return () => {
        let steps = 0;
        for (let n = start; n !== 1n; steps++) n = n % 2n === 0n ? n / 2n : n * 3n + 1n;
        return steps;
      };
    },
  },
};

export const collatzInPlace: Program = onAccumulators(
  collatz,
  [300],
  (numbers: typeof BXCNumber, { base, operands }: ProgramInput, { Accumulator }: Imports) => {
    const start = numbers.from(operands[0], base);
    return () => {
      let steps = 0;
      for (const n = new Accumulator(start); !n.equals(1); steps++) {
        if (n.isOdd()) n.multiply(3).add(1);
        else n.divide(2);
      }
      return steps;
    };
  },
);
