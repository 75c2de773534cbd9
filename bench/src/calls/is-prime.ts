import type { BXCNumber } from '@bxc/arithmetic';
import { powerModulo } from '../programs/mod-pow.ts';
import { numeralOf, randomDigits, unitsIn } from '../programs/numerals.ts';
import type { Call, Given, Imports } from '../programs/program.ts';

const LARGEST_TRIAL_DIVISOR = 10_000n;

/** Trial division and Fermat's test, which is proof enough for a number that nobody chose to fool it. */
function seemsPrime(odd: bigint): boolean {
  for (let divisor = 3n; divisor <= LARGEST_TRIAL_DIVISOR && divisor < odd; divisor += 2n) {
    if (odd % divisor === 0n) return false;
  }
  return powerModulo(2n, odd - 1n, odd) === 1n;
}

export const isPrime: Call = {
  name: 'is-prime',
  title: 'testing a prime',
  unit: 'bits',
  sizes: [2048],
  base: 10,
  // The second is a composite with no small factor, so that a test that always says yes is caught.
  operands(base: number, size: number) {
    let prime = BigInt(`0b${randomDigits(2, size - 1, 1)}1`);
    while (!seemsPrime(prime)) prime += 2n;
    return [prime, prime * (2n ** 61n - 1n)].map((value: bigint) => numeralOf(value, base));
  },
  bxc(numbers: typeof BXCNumber, { base, operands }: Given, math: Imports) {
    const [prime, composite] = operands.map((text: string) => numbers.from(text, base));
    return { run: () => math.isPrime(prime), untimed: (verdict: boolean) => [verdict, math.isPrime(composite)] };
  },
  rivals: {},
  reference: ({ base, operands }: Given) => operands.map((text: string) => seemsPrime(unitsIn(text, base))),
};
