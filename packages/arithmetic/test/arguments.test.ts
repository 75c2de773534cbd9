import { expect, test } from 'vitest';
import { BXCNumber } from '../src/index.ts';

test('floor, ceil and trunc take places, in the base of the number', () => {
  const x = BXCNumber.from('-1A.B8', 16);
  expect([x.floor(1), x.ceil(1), x.trunc(1), x.floor(-1), x.floor()].join()).toBe('-1A.C,-1A.B,-1A.B,-20,-1B');
  expect(() => x.floor(0.5)).toThrow(/places must be a whole number/);
});

test('a modulus is not dropped from power', () => {
  const three = BXCNumber.from(3);
  expect(() => three.power(10, 7)).toThrow(/modPow/);
  expect([1, 2].map(three.power, three).join()).toBe('3,9');
});

test('BXCNumber.compare sorts mixed bases and text consistently', () => {
  const values = [BXCNumber.from('10', 16), '12', BXCNumber.from('111', 2), 9n];
  expect(values.sort(BXCNumber.compare).join()).toBe('111,9,12,10');
});
