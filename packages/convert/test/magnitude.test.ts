import { BXCNumber } from '@bxc/arithmetic';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { convert, format, parse } from '../src/index.ts';

test.each([
  ['1234.5', 10, { significantDigits: 2 }, '1200'],
  ['1/3', 2, { significantDigits: 3, rounding: 'ceil' }, '0.011'],
  ['0.00000015', 10, { scientific: true }, '1.5e-7'],
  ['999.9', 10, { scientific: true, places: 2, minimumPlaces: 2 }, '1.00e+3'],
  ['-6719', 16, { scientific: true, prefix: true, case: 'lower', significantDigits: 3 }, '-0x1.a4@3'],
  ['1/30', 10, { scientific: true, point: ',' }, '3,(3)e-2'],
  ['0', 7, { scientific: true }, '0@0'],
])('%s in base %i with %j', (value, base, options, text) => {
  expect(format(value, base, options)).toBe(text);
  expect(convert(value, 10, base, options)).toBe(text);
});

test('scientific text reads back', () => {
  fc.assert(
    fc.property(
      fc.integer(),
      fc.integer({ min: 1, max: 300 }),
      fc.integer({ min: -40, max: 40 }),
      fc.integer({ min: 2, max: 62 }),
      fc.constantFrom({}, { prefix: true }, { suffix: 'subscript' }, { group: { size: 3 } }),
      (top, bottom, shift, base, more) => {
        const x = BXCNumber.from(top, base).divide(bottom).shift(shift);
        const options = { scientific: true, ...more };
        return parse(format(x, base, options), base, options).equals(x);
      },
    ),
  );
});

test.each([
  [10, { places: 1, significantDigits: 1 }, /not both/],
  [2, { scientific: true, bits: 8 }, /cannot be used with a word size/],
  ['dozenal', { scientific: true }, /standard digits/],
  [-2, { significantDigits: 2 }, /ordinary base/],
  ['float32', { significantDigits: 2 }, /./],
])('%s refuses %j', (system, options, message) => {
  expect(() => format(5, system, options)).toThrow(message);
});
