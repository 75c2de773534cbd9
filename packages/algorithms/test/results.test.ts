import { BXCNumber } from '@bxc/arithmetic';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { digitsFromText, digitsToText, MAX_OPERAND_DIGITS, newCounts, TEXTBOOK } from '../src/entries/digits.ts';
import { algorithms, runAlgorithm } from '../src/index.ts';
import { GENERATOR, MODULUS, multiplyMod, powerMod } from '../src/residues.ts';
import { carryHeavy, toBigInt } from './operands.ts';

const BASES = Array.from({ length: 61 }, (_, i) => i + 2);
const EXPECTED = {
  add: (x, y) => [x + y],
  subtract: (x, y) => [x - y],
  multiply: (x, y) => [x * y],
  divide: (x, y) => [x / y, x % y],
  convert: (x) => [x],
};
const fails = (code) => expect.objectContaining({ code });

function check({ name, operation }, x: bigint, y: bigint, base, cutoff, target = 10) {
  if (operation === 'divide' && y === 0n) return;
  const second = operation === 'convert' ? target : y;
  const { result, remainder } = runAlgorithm(name, BXCNumber.from(x, base), second, { cutoff });
  const actual = (remainder ? [result, remainder] : [result]).map((value) => toBigInt(String(value), value.base));
  expect([result.base, ...actual], `${x}, ${second} in base ${base} with cutoff ${cutoff}`).toEqual([
    operation === 'convert' ? target : base,
    ...EXPECTED[operation](x, y),
  ]);
}

describe.each(algorithms)('$name', (algorithm) => {
  test('agrees with BigInt on carry-heavy operands in every base', () => {
    const cutoffs = fc.constantFrom(1, 1, 2, 3, 4, 7, undefined);
    for (const base of BASES) {
      const property = fc.property(
        carryHeavy(base),
        carryHeavy(base),
        cutoffs,
        fc.constantFrom(...BASES),
        (a, b, cutoff, target) => {
          const [x, y] = [toBigInt(a, base), toBigInt(b, base)];
          check(algorithm, x, y, base, cutoff, target);
          // Remainders of 0 and y − 1 are where a guessed quotient is most often wrong.
          if (algorithm.operation === 'divide') for (const r of [0n, -1n]) check(algorithm, x * y + r, y, base, cutoff);
        },
      );
      fc.assert(property, { numRuns: base <= 4 ? 100 : 8, seed: fc.readConfigureGlobal().seed + base });
    }
  });

  test('handles the smallest and largest numbers of each short length, with a cutoff of 1', () => {
    for (const base of [2, 3, 7]) {
      const edges = [0, 1, 2, 3, 4, 5, 6, 7, 13].flatMap((n) => [
        BigInt(base) ** BigInt(n),
        BigInt(base) ** BigInt(n) - 1n,
      ]);
      for (const x of edges) for (const y of edges) check(algorithm, x, y, base, 1);
    }
  });

  test('handles long operands and very unequal lengths', () => {
    for (const [base, m, n] of [
      [2, 1500, 700],
      [62, 900, 900],
      [3, 1500, 40],
      [10, 1, 1500],
      [10, 1500, 1],
      [5, 1000, 950],
    ]) {
      const [x, y] = [BigInt(base) ** BigInt(m) - 1n, (BigInt(base) ** BigInt(n) * 6n) / 11n];
      for (const cutoff of [2, undefined]) check(algorithm, x, y, base, cutoff, 7);
    }
  });
});

test('the entry for benchmarks gives bare digits with no leading zeros', () => {
  const expected = { add: '10E', subtract: 'F0', multiply: 'EF1', divide: '11', convert: '255' };
  for (const { operation, run } of TEXTBOOK) {
    const digits = run(digitsFromText('ff', 16), operation === 'convert' ? 10 : [15], 16, newCounts());
    expect([digitsToText(digits), digits.length]).toEqual([expected[operation], expected[operation].length]);
  }
});

describe('the modulus of the transform', () => {
  test('exceeds every column total', () => {
    expect(MODULUS).toBeGreaterThan(MAX_OPERAND_DIGITS * 61 ** 2);
  });

  test("is prime and has the stated primitive root, by Lucas's test", () => {
    expect(MODULUS - 1).toBe(3 * 2 ** 36);
    const isOne = (divisor) => powerMod(GENERATOR, (MODULUS - 1) / divisor, newCounts()) === 1;
    expect([1, 2, 3].map(isOne)).toEqual([true, false, false]);
  });

  test('has exact products', () => {
    const residue = fc.bigInt(0n, BigInt(MODULUS - 1));
    fc.assert(
      fc.property(residue, residue, (a, b) => {
        expect(multiplyMod(Number(a), Number(b), newCounts())).toBe(Number((a * b) % BigInt(MODULUS)));
      }),
      { numRuns: 1000 },
    );
  });
});

describe('runAlgorithm refuses', () => {
  test.each([0, -1, 1.5, Number.NaN, Number.POSITIVE_INFINITY, '2', null])('a cutoff of %s', (cutoff) => {
    expect(() => runAlgorithm('karatsuba', 12, 34, { cutoff })).toThrow(/cutoff must be a whole number from 1 up/);
  });

  test('unknown names and options, fractions, bad bases and a zero divisor', () => {
    expect(() => runAlgorithm('fft', 1, 2)).toThrow(/one of column-addition, .* not "fft"/);
    expect(() => runAlgorithm('karatsuba', 1, 2, 4)).toThrow(/options as an object/);
    expect(() => runAlgorithm('karatsuba', 1, 2, { base: 2 })).toThrow(/no option "base"/);
    expect(() => runAlgorithm('schoolbook', '1.5', 2)).toThrow(fails('INVALID_ARGUMENT'));
    expect(() => runAlgorithm('schoolbook', 2, '1/3')).toThrow(fails('INVALID_ARGUMENT'));
    expect(() => runAlgorithm('horner', 2, 63)).toThrow(fails('INVALID_BASE'));
    expect(() => runAlgorithm('newton', 2, 0)).toThrow(fails('DIVISION_BY_ZERO'));
  });

  test('a run that would take too long or too much memory', () => {
    const long = '9'.repeat(1e5);
    expect(() => runAlgorithm('schoolbook', long, long)).toThrow(fails('LIMIT_EXCEEDED'));
    expect(() => runAlgorithm('karatsuba', long, long, { cutoff: 1e5 })).toThrow(fails('LIMIT_EXCEEDED'));
    expect(() => runAlgorithm('horner', long, 2)).toThrow(fails('LIMIT_EXCEEDED'));
    expect(() => runAlgorithm('column-addition', '1e10000000', 1)).toThrow(fails('LIMIT_EXCEEDED'));
  });
});
