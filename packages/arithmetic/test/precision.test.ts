import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BXCNumber } from '../src/index.ts';

const rounding = fc.constantFrom('ceil', 'floor', 'expand', 'trunc', 'halfExpand', 'halfEven');
const precision = fc.oneof(
  fc.record({ places: fc.integer({ min: -3, max: 30 }), rounding }),
  fc.record({ significantDigits: fc.integer({ min: 1, max: 30 }), rounding }),
);
const fails = (code) => expect.objectContaining({ code });

test('sums and products round once', () => {
  expect(BXCNumber.from(2).multiply('1/3', { places: 5 }).toString()).toBe('0.66667');
  expect(BXCNumber.from('1/3').add(1, { significantDigits: 3 }).toString()).toBe('1.33');
  expect(BXCNumber.from('1/3').subtract(1, { places: 1, rounding: 'floor' }).toString()).toBe('-0.7');
});

test('a rounded power is the rounded quotient of BigInt powers', () => {
  const term = fc.oneof(fc.bigInt(1n, 12n), fc.bigInt(995n, 1005n));
  const exponent = fc.bigInt(-1500n, 1500n);
  const base = fc.integer({ min: 2, max: 62 });
  fc.assert(
    fc.property(term, term, fc.boolean(), exponent, base, precision, (p, q, isNegative, n, base, precision) => {
      const top = isNegative ? -p : p;
      const [a, b] = n < 0n ? [q ** -n, top ** -n] : [top ** n, q ** n];
      const x = BXCNumber.from(top, base).divide(q);
      expect(x.power(n, precision)).toEqual(BXCNumber.from(a, base).divide(b, precision));
    }),
    { numRuns: 600 },
  );
});

test.each([
  ['1.000000001', 1e9, { places: 10 }, '2.7182818271'],
  ['0.5', 1e15, { places: 5 }, '0'],
  ['-0.5', 10n ** 30n + 1n, { places: 2, rounding: 'floor' }, '-0.01'],
  ['-1', 10n ** 400n + 1n, { places: 2 }, '-1'],
])('%s to the power %d is never worked out in full', (x, n, precision, text) => {
  expect(BXCNumber.from(x).power(n, precision).toString()).toBe(text);
});

test.each([
  ['1.000001', { places: 5 }],
  ['0.999999', { significantDigits: 5 }],
])('a rounded power of %s past the limit is refused', (x, precision) => {
  expect(() => BXCNumber.from(x).power(1e15, precision)).toThrow(fails('LIMIT_EXCEEDED'));
});

test.each(['add', 'subtract', 'multiply', 'power'])('%s drops no argument, and still suits map', (name) => {
  const x = BXCNumber.from('1/3');
  for (const other of [5, x, { digits: 5 }]) expect(() => x[name](2, other)).toThrow(fails('INVALID_ARGUMENT'));
  expect([1, 2].map(x[name], x)).toEqual([x[name](1), x[name](2)]);
});
