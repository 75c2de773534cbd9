import type { BXCNumber } from '@bxc/arithmetic';
import { printerOf } from './numerals.ts';
import type { Imports, Program, ProgramInput } from './program.ts';

export const digitSums: Program = {
  name: 'digit-sums',
  title: 'the digit sum of each power of 3',
  unit: 'powers',
  sizes: [3000],
  bxc:
    (numbers: typeof BXCNumber, { base, size }: ProgramInput, { digitSum }: Imports) =>
    () => {
      const sums: number[] = [];
      for (let power = numbers.from(1, base); sums.length < size; power = power.multiply(3)) sums.push(digitSum(power));
      return sums;
    },
  rivals: {
    bigint(_read: unknown, { base, size }: ProgramInput) {
      const { print, values } = printerOf(base);
      return () => {
        const sums: number[] = [];
        for (let power = 1n; sums.length < size; power *= 3n) {
          const text = print(power);
          let sum = 0;
          for (let at = 0; at < text.length; at++) sum += values[text.charCodeAt(at)];
          sums.push(sum);
        }
        return sums;
      };
    },
  },
};
