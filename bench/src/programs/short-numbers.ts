// Numbers of at most 64 bits, where BigInt is at its best.
import type { BXCNumber } from '@bxc/arithmetic';
import { numeralOf, randomDigits } from './numerals.ts';
import type { Imports, Program, ProgramInput } from './program.ts';

type Reader = (text: string, base: number) => bigint;

/** The lengths of the periods, added up. */
export const rootFractions: Program = {
  name: 'root-fractions',
  title: 'the continued fraction of each √n',
  unit: 'values',
  sizes: [10_000],
  bxc:
    (numbers: typeof BXCNumber, { base, size }: ProgramInput) =>
    () => {
      let steps = 0;
      for (let value = 2; value < size; value++) {
        if (Number.isInteger(Math.sqrt(value))) continue;
        const n = numbers.from(value, base);
        const root = numbers.from(Math.floor(Math.sqrt(value)), base);
        const last = root.multiply(2);
        for (let m = numbers.from(0, base), d = numbers.from(1, base), a = root; !a.equals(last); steps++) {
          m = d.multiply(a).subtract(m);
          d = n.subtract(m.multiply(m)).quotient(d);
          a = root.add(m).quotient(d);
        }
      }
      return steps;
    },
  rivals: {
    bigint:
      (_: Reader, { size }: ProgramInput) =>
      () => {
        let steps = 0;
        for (let value = 2; value < size; value++) {
          if (Number.isInteger(Math.sqrt(value))) continue;
          const n = BigInt(value);
          const root = BigInt(Math.floor(Math.sqrt(value)));
          const last = root * 2n;
          for (let m = 0n, d = 1n, a = root; a !== last; steps++) {
            m = d * a - m;
            d = (n - m * m) / d;
            a = (root + m) / d;
          }
        }
        return steps;
      },
  },
};

/** Knuth's, for MMIX. */
const GENERATOR = [6364136223846793005n, 1442695040888963407n, 2n ** 64n];

export const generator: Program = {
  name: 'generator',
  title: 'a 64-bit linear congruential generator',
  unit: 'steps',
  sizes: [100_000],
  bxc(numbers: typeof BXCNumber, { base, size }: ProgramInput) {
    const [factor, term, modulus] = GENERATOR.map((value: bigint) => numbers.from(value, base));
    return () => {
      let state = numbers.from(1, base);
      for (let i = 0; i < size; i++) state = state.multiply(factor).add(term).modulo(modulus);
      return state;
    };
  },
  rivals: {
    bigint(_: Reader, { size }: ProgramInput) {
      const [factor, term, modulus] = GENERATOR;
      return () => {
        let state = 1n;
        for (let i = 0; i < size; i++) state = (state * factor + term) % modulus;
        return state;
      };
    },
  },
};

const decimalIds = (size: number): string[] =>
  Array.from({ length: size }, (_: unknown, index: number) => randomDigits(10, 19, index + 1));

export const sorting: Program = {
  name: 'sorting',
  title: 'sorting 19-digit numbers',
  unit: 'numbers',
  sizes: [20_000],
  operands: (base: number, size: number) => decimalIds(size).map((id: string) => numeralOf(BigInt(id), base)),
  bxc(numbers: typeof BXCNumber, { base, operands }: ProgramInput) {
    const list = operands.map((text: string) => numbers.from(text, base));
    return () => [...list].sort(numbers.compare);
  },
  rivals: {
    bigint(read: Reader, { base, operands }: ProgramInput) {
      const list = operands.map((text: string) => read(text, base));
      return () => [...list].sort((a: bigint, b: bigint) => (a < b ? -1 : a > b ? 1 : 0));
    },
  },
};

export const ids: Program = {
  name: 'ids',
  title: '19-digit decimal IDs to base 36',
  unit: 'IDs',
  sizes: [20_000],
  operands: (_: number, size: number) => decimalIds(size),
  bxc:
    (_: unknown, { operands }: ProgramInput, { convert }: Imports) =>
    () =>
      operands.map((id: string) => convert(id, 10, 36)),
  rivals: {
    bigint: (_: Reader, { operands }: ProgramInput) => ({
      run: () => operands.map((id: string) => BigInt(id).toString(36)),
      untimed: (texts: string[]) => texts.map((text: string) => text.toUpperCase()),
    }),
  },
};
