import type { BXCNumber } from '@bxc/arithmetic';
import type Fraction from 'fraction.js';
import { randomSource } from './numerals.ts';
import type { Program, ProgramInput } from './program.ts';

/** The terms have three decimal digits, so the values are the same in every base. */
export const fractions: Program = {
  name: 'fractions',
  title: 'sums and products of three-digit fractions',
  unit: 'pairs',
  sizes: [2000],
  operands(_base: number, size: number) {
    const below = randomSource(1);
    return Array.from({ length: size + 1 }, () => `${100 + below(900)}/${100 + below(900)}`);
  },
  bxc(numbers: typeof BXCNumber, { base, size, operands }: ProgramInput) {
    const values = operands.map((text: string) => numbers.from(text).toBase(base));
    return {
      run() {
        const results: BXCNumber[] = [];
        for (let i = 0; i < size; i++) results.push(values[i].add(values[i + 1]), values[i].multiply(values[i + 1]));
        return results;
      },
      untimed: (results: BXCNumber[]) => results.map((x: BXCNumber) => [x.numerator, x.denominator]),
    };
  },
  rivals: {
    'fraction.js'(Rational: typeof Fraction, { size, operands }: ProgramInput) {
      const values = operands.map((text: string) => new Rational(text));
      return {
        run() {
          const results: Fraction[] = [];
          for (let i = 0; i < size; i++) results.push(values[i].add(values[i + 1]), values[i].mul(values[i + 1]));
          return results;
        },
        untimed: (results: Fraction[]) => results.map((x: Fraction) => [x.n, x.d]),
      };
    },
  },
};
