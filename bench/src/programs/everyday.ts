// Work on numbers of everyday sizes, and two loops on accumulators. Each call repeats its step many times.
import type { BXCNumber } from '@bxc/arithmetic';
import { bigintArithmetic } from '@bxc/benchmark/contenders/bigint';
import { randomDigits, randomNumerals, unitsIn } from './numerals.ts';
import type { Call, Imports, ProgramInput } from './program.ts';

export interface EverydayCall extends Call {
  /** The number of steps in one call, if the time of one step means something. */
  readonly steps?: number;
}

export const EVERYDAY_BASES = [10, 16, 36];
const PAIRS = 200;
const STEPS = 1000;

/** Returns pairs of numerals in one list. The larger of each pair comes first, so no difference is negative. */
function randomPairs(base: number, size: number): string[] {
  const numerals = randomNumerals(base, size, 2 * PAIRS);
  return numerals.slice(PAIRS).flatMap((text: string, at: number) => [text, numerals[at]].sort().reverse());
}

function overPairs<T, R>(list: readonly T[], operation: (a: T, b: T) => R): () => R[] {
  const results: R[] = [];
  return () => {
    for (let at = 0; at < PAIRS; at++) results[at] = operation(list[2 * at], list[2 * at + 1]);
    return results;
  };
}

function onPairs(
  title: string,
  sizes: readonly number[],
  ours: (a: BXCNumber, b: BXCNumber) => BXCNumber,
  theirs: (a: bigint, b: bigint) => bigint,
): EverydayCall {
  return {
    name: `short-${title}`,
    title,
    unit: 'digits',
    sizes,
    steps: PAIRS,
    operands: randomPairs,
    bxc: (numbers: typeof BXCNumber, { base, operands }: ProgramInput) =>
      overPairs(
        operands.map((text: string) => numbers.from(text, base)),
        ours,
      ),
    rivals: {
      bigint: (_: unknown, { base, operands }: ProgramInput) =>
        overPairs(
          operands.map((text: string) => unitsIn(text, base)),
          theirs,
        ),
    },
  };
}

/** The products are joined, because the harness forces a lazy string only when it is the whole result. */
const textProducts: EverydayCall = {
  name: 'short-text-multiply',
  title: 'text → multiply → text',
  unit: 'digits',
  sizes: [100],
  steps: PAIRS,
  operands: randomPairs,
  bxc(numbers: typeof BXCNumber, { base, operands }: ProgramInput) {
    const run = overPairs(operands, (a: string, b: string) =>
      numbers.from(a, base).multiply(numbers.from(b, base)).toString(),
    );
    return () => run().join(' ');
  },
  rivals: {
    bigint(_: unknown, { base, operands }: ProgramInput) {
      const [read, print] = [bigintArithmetic.reader(base), bigintArithmetic.printer(base)];
      const run = overPairs(operands, (a: string, b: string) => print(read(a) * read(b)));
      return () => run().join(' ');
    },
  },
};

/** Returns `start`, which has a point, continued with random digits to `places` places. */
function randomFraction(start: string, base: number, places: number, seed: number): string {
  return (start + randomDigits(base, places, seed)).slice(0, start.indexOf('.') + 1 + places);
}

/** The factor is near 1, so the product stays about as long as it began. */
const roundedProducts: EverydayCall = {
  name: 'rounded-products',
  title: 'rounded products, against BigInt with division',
  unit: 'places',
  sizes: [30],
  steps: STEPS,
  operands: (base: number, size: number) => [
    randomFraction('1.', base, size, 1),
    randomFraction('1.000', base, size, 2),
  ],
  bxc(numbers: typeof BXCNumber, { base, size, operands }: ProgramInput) {
    const [start, factor] = operands.map((text: string) => numbers.from(text, base));
    const precision = { places: size };
    const run = (): BXCNumber => {
      let x = start;
      for (let i = 0; i < STEPS; i++) x = x.multiply(factor, precision);
      return x;
    };
    return { run, untimed: (x: BXCNumber) => x.shift(size) };
  },
  rivals: {
    bigint(_: unknown, { base, size, operands }: ProgramInput) {
      const [start, factor] = operands.map((text: string) => unitsIn(text, base));
      const scale = BigInt(base) ** BigInt(size);
      const half = scale / 2n;
      return () => {
        let x = start;
        for (let i = 0; i < STEPS; i++) x = (x * factor + half) / scale;
        return x;
      };
    },
  },
};

/** z → z² + c, for a c near −0.5 + 0.5i, which never escapes. Products are rounded down, as a shift rounds them. */
const mandelbrot: EverydayCall = {
  name: 'mandelbrot',
  title: 'a Mandelbrot orbit, against BigInt with shifts',
  unit: 'places',
  sizes: [32],
  base: 16,
  steps: STEPS,
  operands: (base: number, size: number) => [1, 2].map((seed: number) => randomFraction('0.800', base, size, seed)),
  bxc(numbers: typeof BXCNumber, { base, size, operands }: ProgramInput) {
    const [real, imaginary] = [`-${operands[0]}`, operands[1]].map((text: string) => numbers.from(text, base));
    const precision = { places: size, rounding: 'floor' } as const;
    const run = (): BXCNumber[] => {
      let x = real;
      let y = imaginary;
      for (let i = 0; i < STEPS; i++) {
        const xy = x.multiply(y, precision);
        x = x.multiply(x, precision).subtract(y.multiply(y, precision)).add(real);
        y = xy.add(xy).add(imaginary);
      }
      return [x, y];
    };
    return { run, untimed: (point: BXCNumber[]) => point.map((part: BXCNumber) => part.shift(size)) };
  },
  rivals: {
    bigint(_: unknown, { base, size, operands }: ProgramInput) {
      const [real, imaginary] = [-unitsIn(operands[0], base), unitsIn(operands[1], base)];
      const bits = BigInt(4 * size);
      return () => {
        let x = real;
        let y = imaginary;
        for (let i = 0; i < STEPS; i++) {
          const xy = (x * y) >> bits;
          x = ((x * x) >> bits) - ((y * y) >> bits) + real;
          y = xy + xy + imaginary;
        }
        return [x, y];
      };
    },
  },
};

/** Far more bits than a double has, so that one more bit can stand for all that the division drops. */
const QUOTIENT_BITS = 128;

/** This call has no rival, because dividing a scaled BigInt as a double rounds more than once. */
const toNumber: EverydayCall = {
  name: 'to-number',
  title: '`toNumber`',
  unit: 'places',
  sizes: [32],
  steps: PAIRS,
  operands: (base: number, size: number) => randomNumerals(base, size, PAIRS).map((text: string) => `0.${text}`),
  bxc(numbers: typeof BXCNumber, { base, operands }: ProgramInput) {
    const values = operands.map((text: string) => numbers.from(text, base));
    return () => values.map((value: BXCNumber) => value.toNumber());
  },
  rivals: {},
  reference({ base, size, operands }: ProgramInput) {
    const scale = BigInt(base) ** BigInt(size);
    return operands.map((text: string) => {
      const dividend = unitsIn(text, base) << BigInt(QUOTIENT_BITS);
      return Number((dividend / scale) | (dividend % scale === 0n ? 0n : 1n)) / 2 ** QUOTIENT_BITS;
    });
  },
};

const pell: EverydayCall = {
  name: 'pell',
  title: 'Pell numbers (accumulators)',
  unit: 'terms',
  sizes: [20_000],
  bxc:
    (_: unknown, { base, size }: ProgramInput, { Accumulator }: Imports) =>
    () => {
      let previous = new Accumulator(0, base);
      let current = new Accumulator(1, base);
      for (let i = 1; i < size; i++) {
        const next = previous.addProduct(current, 2);
        previous = current;
        current = next;
      }
      return current.value;
    },
  rivals: {
    bigint:
      (_: unknown, { size }: ProgramInput) =>
      () => {
        let previous = 0n;
        let current = 1n;
        for (let i = 1; i < size; i++) {
          const next = previous + 2n * current;
          previous = current;
          current = next;
        }
        return current;
      },
  },
};

const pascal: EverydayCall = {
  name: 'pascal',
  title: "Pascal's triangle (accumulators)",
  unit: 'rows',
  sizes: [1000],
  bxc:
    (_: unknown, { base, size }: ProgramInput, { Accumulator }: Imports) =>
    () => {
      const row = [new Accumulator(1, base)];
      for (let n = 1; n <= size; n++) {
        row.push(new Accumulator(0, base));
        for (let k = n; k > 0; k--) row[k].add(row[k - 1]);
      }
      return row.map(({ value }: { value: BXCNumber }) => value);
    },
  rivals: {
    bigint:
      (_: unknown, { size }: ProgramInput) =>
      () => {
        const row = [1n];
        for (let n = 1; n <= size; n++) {
          row.push(0n);
          for (let k = n; k > 0; k--) row[k] += row[k - 1];
        }
        return row;
      },
  },
};

/** Makes one number, whose memory is measured. Both terms start with 1, so their sum is as long as they are. */
export const shortNumber: Call = {
  name: 'short-number',
  title: 'memory for a number',
  unit: 'digits',
  sizes: [20],
  operands: (base: number, size: number) => randomNumerals(base, size - 1, 2).map((text: string) => `1${text}`),
  bxc(numbers: typeof BXCNumber, { base, operands }: ProgramInput) {
    const [a, b] = operands.map((text: string) => numbers.from(text, base));
    return () => a.add(b);
  },
  rivals: {
    bigint(_: unknown, { base, operands }: ProgramInput) {
      const [a, b] = operands.map((text: string) => unitsIn(text, base));
      return () => a + b;
    },
  },
};

/** The timed rows of the everyday table. */
export const EVERYDAY_CALLS: readonly EverydayCall[] = [
  onPairs(
    'add',
    [20, 40, 78],
    (a: BXCNumber, b: BXCNumber) => a.add(b),
    (a: bigint, b: bigint) => a + b,
  ),
  onPairs(
    'subtract',
    [20, 40, 78],
    (a: BXCNumber, b: BXCNumber) => a.subtract(b),
    (a: bigint, b: bigint) => a - b,
  ),
  onPairs(
    'multiply',
    [20, 40],
    (a: BXCNumber, b: BXCNumber) => a.multiply(b),
    (a: bigint, b: bigint) => a * b,
  ),
  roundedProducts,
  mandelbrot,
  textProducts,
  toNumber,
  pell,
  pascal,
];
