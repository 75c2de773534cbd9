// A result past the limit is refused from an estimate. These tests make the work itself throw, to tell the two apart.
import { expect, test, vi } from 'vitest';
import { radixOf } from '../src/entries/natural.ts';
import { numberOf } from '../src/entries/rational.ts';
import { BXCNumber } from '../src/index.ts';
import { ONE } from '../src/natural/natural.ts';
import { makeRational } from '../src/rational/rational.ts';

const { throwingWhenLong } = vi.hoisted(() => ({
  throwingWhenLong: (name) => async (original) => {
    const module = await original();
    const guarded = (...args) => {
      if (args.some((arg) => arg.length > 1e6) && args.every((arg) => arg.length !== 1)) throw new Error('started');
      return module[name](...args);
    };
    return { ...module, [name]: guarded };
  },
}));
vi.mock('../src/natural/multiply/index.ts', (original) => throwingWhenLong('multiply')(original));
vi.mock('../src/natural/divide/index.ts', (original) => throwingWhenLong('floorQuotient')(original));
vi.mock('../src/natural/rebase.ts', (original) => throwingWhenLong('rebase')(original));

const radix = radixOf(10);
/** 1…1 with a multiple of seven digits. */
const ones = (digits) => new Int32Array(digits / 7).fill(1_111_111);
const long = (digits, shift = 0) => numberOf(makeRational(radix, 1, ones(digits), 0)).shift(shift);
const oneOver = (digits) => numberOf(makeRational(radix, 1, ONE, 0, ones(digits)));

function outcome(call) {
  try {
    return call();
  } catch (error) {
    return error.code ?? error.message;
  }
}

const M = 1_000_000;
test.each([
  ['a product', (extra) => long(49 * M, 1).multiply(long(49 * M, 2 * M + extra))],
  ['a product of fractions', (extra) => long(14 * M, -49 * M - 1).multiply(long(14 * M, -51 * M + 1 - extra))],
  ['a rounded quotient', (extra) => long(14 * M).divide('3'.repeat(20), { places: 86 * M + 20 + extra })],
  ['a change of base', (extra) => long(28 * M, 2_102_999 + 2 * extra).toBase(2)],
  ['a change of base of a denominator', (extra) => oneOver(30_102_996 + 14 * extra).toBase(2)],
  ['a bigint', (extra) => BXCNumber.from(1n << BigInt(100 * M - 4 + 8 * extra), 2)],
])('%s starts at the limit, and is refused just past it', (_, call) => {
  expect([outcome(() => call(0)), outcome(() => call(1))]).toEqual(['started', 'LIMIT_EXCEEDED']);
});
