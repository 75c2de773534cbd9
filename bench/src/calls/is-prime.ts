import type { BXCNumber } from '@bxc/arithmetic';
import { numeralOf, randomDigits, unitsIn } from '../programs/numerals.ts';
import type { Call, Imports, ProgramInput } from '../programs/program.ts';
import { isProbablePrime, oddPrimeFrom } from './probable-primes.ts';

export const isPrime: Call = {
  name: 'is-prime',
  title: 'testing a prime',
  unit: 'bits',
  sizes: [2048],
  base: 10,
  // The second is a composite with no small factor, so that a test that always says yes is caught.
  operands(base: number, size: number) {
    const prime = oddPrimeFrom(BigInt(`0b${randomDigits(2, size - 1, 1)}1`));
    return [prime, prime * (2n ** 61n - 1n)].map((value: bigint) => numeralOf(value, base));
  },
  bxc(numbers: typeof BXCNumber, { base, operands }: ProgramInput, math: Imports) {
    const [prime, composite] = operands.map((text: string) => numbers.from(text, base));
    return { run: () => math.isPrime(prime), untimed: (verdict: boolean) => [verdict, math.isPrime(composite)] };
  },
  rivals: {},
  reference: ({ base, operands }: ProgramInput) => operands.map((text: string) => isProbablePrime(unitsIn(text, base))),
};
