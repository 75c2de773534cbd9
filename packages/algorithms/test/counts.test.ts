import { BXCNumber } from '@bxc/arithmetic';
import { describe, expect, test } from 'vitest';
import { estimateOperations, newCounts, TEXTBOOK } from '../src/entries/digits.ts';
import { runAlgorithm } from '../src/index.ts';
import { randomDigits, SYMBOLS } from './operands.ts';

/** The total count for operands of m and n digits. A division has a quotient of about m digits. */
function measure({ name, operation, run }, m, n, base, cutoff?) {
  const target = base === 2 ? 10 : 7;
  const xLength = operation === 'divide' ? m + n : m;
  const y = operation === 'convert' ? target : randomDigits(n, base, 2);
  const counts = newCounts();
  run(randomDigits(xLength, base, 1), y, base, counts, cutoff);
  return {
    total: counts.additions + counts.multiplications + counts.divisions,
    estimate: estimateOperations(name, xLength, operation === 'convert' ? target : n, base, cutoff),
  };
}

test('Karatsuba takes 3^k multiplications for any two numbers of 2^k digits, and schoolbook takes 4^k', () => {
  for (const base of [2, 3, 10, 62]) {
    for (let k = 0; k <= 5; k++) {
      const random = randomDigits(2 ** k, base, 5).map((digit) => SYMBOLS[digit]);
      const texts = ['1'.padEnd(2 ** k, '0'), SYMBOLS[base - 1].repeat(2 ** k), random.reverse().join('')];
      for (const [x, y] of texts.flatMap((x) => texts.map((y) => [BXCNumber.from(x, base), y]))) {
        expect(runAlgorithm('karatsuba', x, y, { cutoff: 1 }).counts.multiplications).toBe(3 ** k);
        expect(runAlgorithm('schoolbook', x, y).counts.multiplications).toBe(4 ** k);
      }
    }
  }
});

test('the simple algorithms count each column, product and quotient digit', () => {
  expect(runAlgorithm('column-addition', 999, 1).counts).toEqual({ additions: 3, multiplications: 0, divisions: 0 });
  expect(runAlgorithm('column-subtraction', 1, 1000).counts).toEqual({
    additions: 4,
    multiplications: 0,
    divisions: 0,
  });
  expect(runAlgorithm('schoolbook', 1000, 507).counts).toEqual({ additions: 12, multiplications: 12, divisions: 0 });
  expect(runAlgorithm('schoolbook', 123, 0).counts.multiplications).toBe(3);
  expect(runAlgorithm('long-division', 98765, 73).counts.divisions).toBe(4);
});

test.each([
  ['karatsuba', 'schoolbook', 56789],
  ['toom3', 'schoolbook', 56789],
  ['burnikel-ziegler', 'long-division', 12345],
  ['newton', 'long-division', 12345],
  ['divide-and-conquer', 'horner', 7],
])('%s is %s at or below the cutoff, and not above it', (name, simple, y) => {
  const x = '9876543210123';
  const cutoff = name === 'divide-and-conquer' ? x.length : 5;
  expect(runAlgorithm(name, x, y, { cutoff }).counts).toEqual(runAlgorithm(simple, x, y).counts);
  expect(runAlgorithm(name, x, y, { cutoff: cutoff - 1 }).counts).not.toEqual(runAlgorithm(simple, x, y).counts);
});

describe.each(TEXTBOOK)('$name', (algorithm) => {
  test('has counts that grow with the textbook exponent', () => {
    // The sizes are whole levels of the recursion apart, so that both runs end in pieces of the same length.
    const [small, large] = algorithm.name === 'toom3' ? [729, 6561] : [1024, 4096];
    const growth = measure(algorithm, large, large, 10).total / measure(algorithm, small, small, 10).total;
    const logarithm = algorithm.name === 'ntt' ? Math.log(2 * large) / Math.log(2 * small) : 1;
    const exponent = Math.log(growth / logarithm) / Math.log(large / small);
    expect(Math.abs(exponent - algorithm.exponent)).toBeLessThan(0.06);
  });

  test('has an estimate within a factor of 2 of its count', () => {
    for (const [m, n] of [
      [700, 700],
      [2000, 90],
      [90, 2000],
      [900, 500],
    ]) {
      for (const [base, cutoff] of [
        [2, 1],
        [10, 1],
        [2, undefined],
        [62, undefined],
        [10, 300],
      ]) {
        const { total, estimate } = measure(algorithm, m, n, base, cutoff);
        const label = `${m}x${n} in base ${base} with cutoff ${cutoff}: ${estimate} for ${total}`;
        expect.soft(Math.max(estimate / total, total / estimate), label).toBeLessThan(2);
      }
    }
  });
});
