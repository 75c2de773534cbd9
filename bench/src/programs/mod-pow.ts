import type { BXCNumber } from '@bxc/arithmetic';
import { numeralOf, randomDigits } from './numerals.ts';
import type { Program, ProgramInput } from './program.ts';

/** Square and multiply. */
export function powerModulo(x: bigint, exponent: bigint, modulus: bigint): bigint {
  let power = 1n;
  for (const bit of exponent.toString(2)) {
    power = (power * power) % modulus;
    if (bit === '1') power = (power * x) % modulus;
  }
  return power;
}

export const modPow: Program = {
  name: 'mod-pow',
  title: 'a modular power',
  unit: 'bits',
  sizes: [256, 2048],
  // The modulus is odd, as a prime or a key is.
  operands: (base: number, size: number) =>
    [1, 2, 3].map((seed: number) => numeralOf(BigInt(`0b${randomDigits(2, size - 1, seed)}1`), base)),
  bxc(numbers: typeof BXCNumber, { base, operands }: ProgramInput) {
    const [x, exponent, modulus] = operands.map((text: string) => numbers.from(text, base));
    return () => x.modPow(exponent, modulus);
  },
  rivals: {
    bigint(read: (text: string, base: number) => bigint, { base, operands }: ProgramInput) {
      const [x, exponent, modulus] = operands.map((text: string) => read(text, base));
      return () => powerModulo(x, exponent, modulus);
    },
  },
};
