import type { BXCNumber } from '@bxc/arithmetic';
import type { Program, ProgramInput } from './program.ts';

/** The last term is 0 for a prime, which a broken remainder could give too. So the one before is also checked. */
export const lucasLehmer: Program = {
  name: 'lucas-lehmer',
  title: 'the Lucas–Lehmer test',
  unit: 'bits',
  sizes: [4423],
  bxc:
    (numbers: typeof BXCNumber, { base, size }: ProgramInput) =>
    () => {
      const mersenne = numbers.from(2, base).power(size).subtract(1);
      let term = numbers.from(4, base);
      let before = term;
      for (let i = 2; i < size; i++) {
        before = term;
        term = term.multiply(term).subtract(2).remainder(mersenne);
      }
      return [before, term];
    },
  rivals: {
    bigint:
      (_read: unknown, { size }: ProgramInput) =>
      () => {
        const mersenne = 2n ** BigInt(size) - 1n;
        let term = 4n;
        let before = term;
        for (let i = 2; i < size; i++) {
          before = term;
          term = (term * term - 2n) % mersenne;
        }
        return [before, term];
      },
  },
};
