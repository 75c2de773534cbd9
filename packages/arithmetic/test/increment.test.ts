import { expect, test } from 'vitest';
import { BXCNumber } from '../src/index.ts';
import { errorFrom, randomSource } from './operands.ts';
import { BASES, fraction, over, plus, ROUNDINGS, ratioText, rounded, times } from './oracle.ts';

const n = BXCNumber.from;

test('rounding to an increment agrees with BigInt, at ties and beside them', () => {
  const random = randomSource(3);
  const pick = (list) => list[random(list.length)];
  const positive = () => BigInt(1 + random(1000)) ** pick([0n, 1n, 1n, 5n, 30n]);
  for (let round = 0; round < 3000; round++) {
    const [base, rounding] = [pick(BASES), pick(ROUNDINGS)];
    const step = fraction(positive(), pick([positive(), BigInt(base) ** 2n]));
    const halves = fraction(positive() * pick([-1n, 0n, 1n, 1n]), 2n);
    const x = times(plus(halves, fraction(pick([-1n, 0n, 1n]), positive())), step);
    const increment = pick([ratioText(step, base), n(step.n, pick(BASES)).divide(step.d)]);
    const expected = times(rounded(over(x, step), base, 0, rounding), step);
    expect(n(ratioText(x, base), base).round({ increment, rounding })).toEqual(n(ratioText(expected, base), base));
  }
});

test.each([
  ['1.03', { increment: '0.05' }, '1.05'],
  ['-1.025', { increment: 0.05 }, '-1.05'],
  ['0x19', { increment: '10' }, '20'],
  ['0x19', { increment: 10n }, '1E'],
  ['0.5', { increment: '1/3', places: undefined }, '0.(6)'],
  ['0.55', { increment: undefined, places: 1 }, '0.6'],
])('%s is rounded to an increment, case %#', (value, precision, text) => {
  expect(n(value).round(precision).toString()).toBe(text);
});

test.each([
  [() => n(1).round({ increment: 0 }), 'greater than 0'],
  [() => n(0).round({ increment: '-0.05' }), 'greater than 0'],
  [() => n(1).round({ increment: null }), 'null'],
  [() => n(1).round({ increment: 1, places: 0 }), 'cannot be combined'],
  [() => n(1).round({ increment: 1, significantDigits: 2 }), 'cannot be combined'],
  [() => n(1).round({ increment: 1, rounding: 'up' }), 'not a rounding mode'],
  [() => n(1).round({ increment: 1, mode: 'ceil' }), '"mode"'],
  ...['add', 'subtract', 'multiply', 'divide', 'power'].map((name) => [
    () => n(1)[name](1, { increment: 1 }),
    'only the round method',
  ]),
  [() => n(4).sqrt({ places: 1, increment: 1 }), 'only the round method'],
  [() => BXCNumber.pi(10, { increment: 1 }), 'only the round method'],
])('%s is refused', (call, cause) => {
  const { code, message } = errorFrom(call);
  expect(code).toBe('INVALID_ARGUMENT');
  expect(message).toContain(cause);
});
