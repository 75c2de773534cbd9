// Digits and number theory, against PARI/GP. Reading and printing are not timed.
import type { BXCNumber } from '@bxc/arithmetic';
import { randomNumerals } from '../programs/numerals.ts';
import type { Imports, NativeCall, ProgramInput } from '../programs/program.ts';
import { oddPrimeFrom } from './probable-primes.ts';

const SQUARE_TESTS = 1000;
const FACTORED_NUMBERS = 1000;
const SEMIPRIMES = 20;

type Description = Pick<NativeCall, 'name' | 'title' | 'sizes'>;

/** One function of one random number, which GP knows as `n`. */
function ofOneNumber(row: Description, ours: (math: Imports, n: BXCNumber) => unknown, gp: string): NativeCall {
  return {
    ...row,
    unit: 'digits',
    base: 10,
    operands: (base: number, size: number) => randomNumerals(base, size, 1),
    bxc(numbers: typeof BXCNumber, { base, operands }: ProgramInput, math: Imports) {
      const n = numbers.from(operands[0], base);
      return () => ours(math, n);
    },
    rivals: { gp: `n = operands[1];\nrun() = ${gp};` },
  };
}

const digits: NativeCall = ofOneNumber(
  { name: 'digits', title: 'the digits as a list', sizes: [1_000_000] },
  (math: Imports, n: BXCNumber) => math.digits(n),
  'digits(n)',
);

const digitCounts: NativeCall = ofOneNumber(
  { name: 'digit-counts', title: 'the count of each digit', sizes: [1_000_000] },
  (math: Imports, n: BXCNumber) => math.digitCounts(n),
  'my(counts = vector(10)); foreach(digits(n), d, counts[d + 1]++); counts',
);

const cubeRoot: NativeCall = ofOneNumber(
  { name: 'integer-root', title: 'the integer cube root', sizes: [100_000] },
  (math: Imports, n: BXCNumber) => math.integerRoot(n, 3),
  'sqrtnint(n, 3)',
);

function logarithmTo(b: number): NativeCall {
  return ofOneNumber(
    { name: `integer-log-${b}`, title: `the integer logarithm to base ${b}`, sizes: [100_000] },
    (math: Imports, n: BXCNumber) => math.integerLog(n, b),
    `logint(n, ${b})`,
  );
}

const isSquare: NativeCall = {
  name: 'is-square',
  title: 'testing 1,000 non-squares',
  unit: 'digits',
  base: 10,
  sizes: [1000],
  operands: (base: number, size: number) => randomNumerals(base, size, SQUARE_TESTS),
  // A square is also tested, untimed, to catch an implementation that always says no.
  bxc(numbers: typeof BXCNumber, { base, operands }: ProgramInput, math: Imports) {
    const values = operands.map((text: string) => numbers.from(text, base));
    return {
      run: () => values.map((n: BXCNumber) => math.isSquare(n)),
      untimed: (verdicts: boolean[]) => [...verdicts, math.isSquare(values[0].multiply(values[0]))].map(Number),
    };
  },
  rivals: {
    gp: `
run() = [issquare(n) | n <- operands];
untimed(verdicts) = concat(verdicts, issquare(operands[1]^2));`,
  },
};

const periods: NativeCall = {
  name: 'periods',
  title: 'the period of each 1/n',
  unit: 'denominators',
  base: 10,
  sizes: [100_000],
  bxc(numbers: typeof BXCNumber, { base, size }: ProgramInput, math: Imports) {
    const one = numbers.from(1, base);
    return () => Array.from({ length: size }, (_: unknown, at: number) => math.period(one.divide(at + 1)));
  },
  rivals: {
    gp: `
period(n) = n >>= valuation(n, 2); n /= 5^valuation(n, 5); if (n > 1, znorder(Mod(10, n)), 0);
run() = vector(size, n, period(n));`,
  },
};

const primes: NativeCall = {
  name: 'primes',
  title: 'counting primes one by one',
  unit: 'candidates',
  base: 10,
  sizes: [100_000_000],
  bxc:
    (_numbers: typeof BXCNumber, { size }: ProgramInput, math: Imports) =>
    () => {
      let count = 0;
      for (const _prime of math.primes(2, size)) count++;
      return count;
    },
  rivals: { gp: 'run() = my(count = 0); forprime(p = 2, size, count++); count;' },
};

function factoring(row: Description, operands: NativeCall['operands']): NativeCall {
  return {
    ...row,
    unit: 'digits',
    base: 10,
    operands,
    bxc(numbers: typeof BXCNumber, given: ProgramInput, math: Imports) {
      const values = given.operands.map((text: string) => numbers.from(text, given.base));
      return () => values.map((n: BXCNumber) => math.factor(n));
    },
    rivals: { gp: 'run() = [factor(n) | n <- operands];' },
  };
}

function semiprimes(base: number, size: number): string[] {
  const factors = randomNumerals(base, size, 2 * SEMIPRIMES).map((text: string) => oddPrimeFrom(BigInt(text)));
  return factors.slice(SEMIPRIMES).map((prime: bigint, at: number) => String(prime * factors[at]));
}

export const NUMBER_THEORY: readonly NativeCall[] = [
  digits,
  digitCounts,
  cubeRoot,
  logarithmTo(10),
  logarithmTo(7),
  isSquare,
  periods,
  primes,
  factoring({ name: 'factor', title: 'factoring 1,000 random numbers', sizes: [18] }, (base: number, size: number) =>
    randomNumerals(base, size, FACTORED_NUMBERS),
  ),
  {
    ...factoring({ name: 'semiprimes', title: 'factoring 20 products of two primes', sizes: [15] }, semiprimes),
    unit: 'digits in each',
  },
];
