import { explain } from '@bxc/teaching';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { blockColumns } from '../src/steps/block-columns.ts';

const workingOf = (expression, base) => explain(expression, { base }).workings[0];
const left = ({ loose }) => loose.filter((block) => block !== 'removed').length;
const worth = (columns, base) => columns.reduce((sum, column) => sum * base + left(column), 0);
const operands = [fc.integer({ min: 2, max: 16 }), fc.integer({ min: 1, max: 255 }), fc.integer({ min: 1, max: 255 })];

test('regrouping never changes the total value of the blocks of a sum, and ends at the digits of the answer', () => {
  fc.assert(
    fc.property(...operands, (base, x, y) => {
      const working = workingOf(`${x.toString(base)} + ${y.toString(base)}`.toUpperCase(), base);
      for (const step of working.steps.keys()) expect(worth(blockColumns(working, step), base)).toBe(x + y);
      const digits = blockColumns(working, undefined).map((column) => left(column).toString(base));
      expect(digits.join('')).toBe((x + y).toString(base));
    }),
  );
});

test('the blocks of a difference start at the larger number and end at the answer', () => {
  fc.assert(
    fc.property(...operands, (base, x, y) => {
      const working = workingOf(`${(x + y).toString(base)} - ${y.toString(base)}`.toUpperCase(), base);
      expect([0, undefined].map((step) => worth(blockColumns(working, step), base))).toEqual([x + y, x]);
    }),
  );
});

test('column values take the radix point into account, and other methods and long sums have no blocks', () => {
  expect(blockColumns(workingOf('9.5 + 0.75', 10), 0).map(({ exponent }) => exponent)).toEqual([1, 0, -1, -2]);
  expect(blockColumns(workingOf('12 * 34', 10), 0)).toBeUndefined();
  expect(blockColumns(workingOf('1234567890 + 1', 10), 0)).toBeUndefined();
});
