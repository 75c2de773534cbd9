// The slower operations on long numbers, against GMP. Reading and printing are not timed.
import type { BXCNumber } from '@bxc/arithmetic';
import { randomDigits, randomNumerals } from '../programs/numerals.ts';
import type { Imports, NativeCall, ProgramInput } from '../programs/program.ts';

const COMMON_FACTOR = 1_000_003;

const squareRoot: NativeCall = {
  name: 'square-root',
  title: 'the integer square root',
  unit: 'digits',
  base: 10,
  sizes: [2_000_000],
  operands: (base: number, size: number) => randomNumerals(base, size, 1),
  bxc(numbers: typeof BXCNumber, { base, operands }: ProgramInput, math: Imports) {
    const n = numbers.from(operands[0], base);
    return () => math.integerRoot(n, 2);
  },
  rivals: {
    gmp: `
n = mpz(operands[0])
def run(): return isqrt(n)`,
  },
};

const divideWithRemainder: NativeCall = {
  name: 'divide-with-remainder',
  title: 'division with remainder, by a divisor half as long',
  unit: 'digits in the divisor',
  base: 10,
  sizes: [10_000_000],
  operands: (base: number, size: number) => [randomDigits(base, 2 * size, 1), randomDigits(base, size, 2)],
  bxc(numbers: typeof BXCNumber, { base, operands }: ProgramInput) {
    const [a, b] = operands.map((text: string) => numbers.from(text, base));
    return () => a.divideWithRemainder(b);
  },
  rivals: {
    gmp: `
a, b = map(mpz, operands)
def run(): return t_divmod(a, b)`,
  },
};

// Both sides put a short factor in, since the gcd of random numbers is too easy to guess.
const gcd: NativeCall = {
  name: 'gcd',
  title: 'gcd',
  unit: 'digits',
  base: 10,
  sizes: [100_000, 1_000_000],
  operands: (base: number, size: number) => randomNumerals(base, size, 2),
  bxc(numbers: typeof BXCNumber, { base, operands }: ProgramInput) {
    const [a, b] = operands.map((text: string) => numbers.from(text, base).multiply(COMMON_FACTOR));
    return () => a.gcd(b);
  },
  rivals: {
    gmp: `
a, b = [mpz(text) * ${COMMON_FACTOR} for text in operands]
def run(): return gcd(a, b)`,
  },
};

export const LONG_NUMBERS: readonly NativeCall[] = [squareRoot, divideWithRemainder, gcd];
