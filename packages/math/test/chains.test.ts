import { BXCNumber } from '@bxc/arithmetic';
import { expect, test } from 'vitest';
import { formulaOf } from '../src/real/formula.ts';
import * as interval from '../src/real/interval.ts';

const one = BXCNumber.from(1);
const start = formulaOf(interval.sqrt, [BXCNumber.from(2)]);

test('a running total does not grow its formula', () => {
  let total = start;
  for (let i = 0; i < 1000; i++) total = formulaOf(interval.add, [total, one]);
  expect(total.operands).toEqual([start, BXCNumber.from(1000)]);
});

test('a formula past the limit is refused, with advice to round it', () => {
  let chain = start;
  for (let i = 1; i < 500_000; i++) chain = formulaOf(interval.sqrt, [chain]);
  expect(() => formulaOf(interval.sqrt, [chain])).toThrow(/500,000 operations.*round\(/);
});
