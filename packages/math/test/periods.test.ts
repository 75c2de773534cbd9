import { BXCNumber } from '@bxc/arithmetic';
import { radixOf } from '@bxc/arithmetic/natural';
import { rationalOf } from '@bxc/arithmetic/rational';
import { expect, test } from 'vitest';
import { period, preperiod, repetend } from '../src/index.ts';
import { searchPeriod } from '../src/whole/period-search.ts';

test.each([2, 3, 10, 16, 36, 62])('a long typed period is found in base %i', (base) => {
  for (const length of [100, 12_100, 50_001]) {
    // One has the longest denominator, and the other has no long runs of zeros.
    const mixed = Array.from({ length: length - 3 }, (_, i) => Math.floor(i * Math.SQRT2) % 2).join('');
    for (const digits of ['1'.padStart(length, '0'), `111${mixed}`]) {
      const before = digits.endsWith('1') ? '110' : '001';
      const x = BXCNumber.from(`-10.${before}(${digits})`, base);
      expect([period(x), preperiod(x), repetend(x)]).toEqual([BigInt(length), 3, digits]);
    }
  }
});

test('a period that repeats a shorter one is the shorter', () => {
  expect(period(`0.(${'1'.padStart(13_001, '0').repeat(3)})`)).toBe(13_001n);
});

test('a period is found in a base past 62', () => {
  expect(period(`0.(${'1'.padStart(12_100, '0')})`, { base: 10_000 })).toBe(3025n);
});

test('a period far longer than its denominator is found where factoring fails', () => {
  // The denominator's factors have the periods 211 and 223.
  const x = BXCNumber.from(1).divide(BigInt('1'.repeat(211)) * BigInt('1'.repeat(223)));
  expect(period(x, { effort: 0.001 })).toBe(211n * 223n);
  expect(() => period(x, { effort: 0.0001 })).toThrow(expect.objectContaining({ code: 'LIMIT_EXCEEDED' }));
});

test('the search carries its remainder from one division to the next', () => {
  const modulus = BigInt('1'.repeat(1009)) * BigInt('1'.repeat(1013));
  expect(searchPeriod(radixOf(10), rationalOf(BXCNumber.from(modulus)).magnitude, 2e6)).toBe(1009 * 1013);
});
