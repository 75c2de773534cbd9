import { BXCNumber } from '@bxc/arithmetic';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { evaluate } from '../src/index.ts';
import { refusal } from './refusal.ts';

const scientific = { significantDigits: 5, format: { scientific: true } };
const codes = ({ notes }) => notes.map((note) => note.code);

/** Positive values of about 10^-zeros. In the last three, no part is that small or that long. */
const TINY = [
  (zeros) => `(pi()^-${2 * zeros})`,
  (zeros) => `exp(-${Math.round(2.3 * zeros)})`,
  (zeros) => `(sqrt(2) / 10^${zeros})`,
  (zeros) => `(1 - tanh(${Math.round(1.15 * zeros)}))`,
  (zeros) => `(1 - tanh(${Math.round(0.36 * zeros)} * pi()))`,
  (zeros) => `(cosh(${Math.round(1.15 * zeros)}) / sinh(${Math.round(1.15 * zeros)}) - 1)`,
];

/** Each cancels down to t, and is within √t of its limit as t goes to zero. */
const LIMITS = [
  [(t) => `((1 + ${t}) - 1) / ${t}`, 1],
  [(t) => `(sqrt(1 + ${t}) - 1) / ${t}`, 0.5],
  [(t) => `ln(1 + ${t}) / ${t}`, 1],
  [(t) => `(exp(${t}) - 1) / ${t}`, 1],
  [(t) => `acos(1 - ${t}) / sqrt(${t})`, Math.SQRT2],
  [(t) => `acosh(1 + ${t}) / sqrt(${t})`, Math.SQRT2],
  [(t) => `(pi() / 2 - asin(1 - ${t})) / sqrt(${t})`, Math.SQRT2],
  [(t) => `sin(pi() + ${t}) / ${t}`, -1],
  [(t) => `tan(pi() / 2 - ${t}) * ${t}`, 1],
  [(t) => `atan2((1 - ${t}) - 1, -1)`, -Math.PI],
  [(t) => `atan2((1 + ${t}) - 1, (1 - ${t}) - 1)`, 0.75 * Math.PI],
  [(t) => `((1 - ${t}) - 1)^(1/3) / cbrt(${t})`, -1],
  [(t) => `((1 + ${t}) - 1)^0.25 / ${t}^0.25`, 1],
  [(t) => `((1 + ${t}) - 1)^(1 / pi()) / ${t}^(1 / pi())`, 1],
  [(t) => `0^((1 + ${t}) - 1) + 3`, 3],
  [(t) => `floor(1 - ${t}) + 3`, 3],
  [(t) => `(max(1, 1 + ${t}) - 1) / ${t}`, 1],
  [(t) => `(2 - ${t}) mod 1`, 1],
];

describe('a result is within a unit, or noted, or refused', () => {
  const precision = fc.constantFrom({ places: 6 }, { significantDigits: 7 }, { places: 6, rounding: 'trunc' });
  const cases = (zeros) => [fc.constantFrom(...TINY), fc.constantFrom(...LIMITS), zeros, precision];
  const error = ({ value }, limit) => Math.abs(value.toNumber() - limit);

  test('where thousands of digits cancel, it is right and needs no note', () => {
    fc.assert(
      fc.property(...cases(fc.integer({ min: 900, max: 4000 })), (tiny, [around, limit], zeros, options) => {
        const result = evaluate(around(tiny(zeros)), options);
        expect(error(result, limit)).toBeLessThan(1.001e-6);
        expect(result.notes).toEqual([]);
      }),
      { numRuns: 100 },
    );
  });

  test.each(LIMITS.map(([around, limit]) => [around('$t'), limit]))(
    'past the end of the search: %s',
    (expression, limit) => {
      let result: ReturnType<typeof evaluate>;
      try {
        result = evaluate(`$t = 1 - tanh(200000); ${expression}`, { places: 6 });
      } catch (refused) {
        expect(refused.message).toMatch(/too close to a rounding boundary|indistinguishable from/);
        return;
      }
      if (error(result, limit) > 1.001e-6) expect([codes(result)[0], result.exact]).toEqual(['ASSUMED', false]);
    },
  );

  // The values are from mpmath.
  test.each([
    ['acos(tanh(1400)) * cosh(1400)', { places: 5 }, '1.00000'],
    ['acos(1 - pi()^-2600) * pi()^1300', { places: 5 }, '1.41421'],
    ['atan2(tanh(1500) - 1, -1)', { places: 5 }, '-3.14159'],
    ['1 - tanh(1300)', scientific, '1.3658e-1129'],
    ['ln(1 + e()^-5200)', scientific, '4.6633e-2259'],
    ['pi()^2500 mod 1', scientific, '1.4344e-1'],
    ['1 - exp(-5000)', { places: 3, rounding: 'trunc' }, '0.999'],
    ['asin(sin(pi() / 2))', { places: 5 }, '1.57080'],
    ['sqrt(1 - cos(2 * pi())^2)', { places: 5 }, '0.00000'],
    ['cbrt(pi() - pi())', { places: 5 }, '0.00000'],
  ])('%s needs no note', (expression, options, text) => {
    expect(evaluate(expression, options)).toMatchObject({ text, exact: false, notes: [] });
  });

  test('a long whole part does not end the search early', () => {
    expect(evaluate('floor(pi()^2500)', scientific).text).toBe(evaluate('pi()^2500', scientific).text);
    expect(evaluate('floor(pi()^120000) mod 1000', { significantDigits: 3 }).exact).toBe(true);
  });

  test.each([
    ['sin(pi())', { significantDigits: 3 }, '0.00', /result is indistinguishable from 0/],
    ['sin(pi())', { significantDigits: 2, to: 100, format: { separator: ':' } }, '0.0', /indistinguishable from 0/],
    ['sqrt(pi() - pi())', { places: 2 }, '0.00', /sqrt is indistinguishable from 0.*not to be negative/],
    ['acos(sqrt(2)^2 / 2)', { places: 2 }, '0.00', /acos is indistinguishable from 1.*not to be above/],
    ['atan2(sin(pi()), -1)', { places: 2 }, '3.14', /y of atan2/],
    ['floor(atan2(sin(pi()), -1))', {}, '3', /y of atan2/],
    ['0^sin(pi())', {}, '1', /exponent/],
    ['1 - exp(-10^30)', { places: 3, rounding: 'trunc' }, '1.000', /too small/],
  ])('%s says what it assumed', (expression, options, text, message) => {
    const notes = [{ code: 'ASSUMED', message: expect.stringMatching(message) }];
    expect(evaluate(expression, options)).toMatchObject({ text, exact: false, notes });
  });

  test('a variable keeps what was assumed, and no other does', () => {
    const { bindings } = evaluate('$n = floor(atan2(sin(pi()), -1)); $m = 4');
    expect(evaluate('$n!', { variables: bindings })).toMatchObject({ text: '6', exact: false, notes: [{}] });
    expect(evaluate('$m!', { variables: bindings })).toMatchObject({ text: '24', exact: true, notes: [] });
  });

  test.each([`${'sqrt('.repeat(30)}abs(pi() - pi())${')'.repeat(30)}`, 'abs(pi() - pi())^(1/10^9)'])(
    'bounds that will not narrow are refused: %s',
    (expression) => expect(refusal(() => evaluate(expression, { places: 5 })).code).toBe('INEXACT'),
  );
});

describe('a long power of which few digits are asked for', () => {
  const power = 10_001n ** 9000n;
  const exact = BXCNumber.from(power).shift(-36_000);

  test.each([
    ['1.0001^9000', exact],
    ['-5 / (1 - 1.0001^-9000)^2 + 1/3', exact.power(-1).subtract(1).power(-2).multiply(-5).add('1/3')],
    ['1.0001^9000 - 1.0001^9000', BXCNumber.from(0)],
    ['1.0001^9000 / 1.0001^8999', BXCNumber.from('1.0001')],
    ['max(1.0001^9000, 1.0001^9000) * 0.5', exact.divide(2)],
    ['10001^9000 mod 997 + digitSum(10^50000)', BXCNumber.from((power % 997n) + 1n)],
    ['sqrt(1.0001^18000) / 1.0001^9000 + ln(3^90000 / 3^90000)', BXCNumber.from(1)],
    [`1.0001^9000${' + 1/7 * 2^100000 / 2^100000'.repeat(3)}`, exact.add('3/7')],
  ])('is as if it had been worked out: %s', (expression, value) => {
    const rounded = value.round({ places: 10, rounding: 'floor' });
    const result = evaluate(expression, { places: 10, rounding: 'floor' });
    expect(result).toMatchObject({ value: rounded, exact: rounded.equals(value), notes: [] });
    expect({ ...result.bindings }).toEqual({ ans: value });
  });

  test('may have eighty million digits', () => {
    expect(evaluate('1000 * 1.00000001^10000000', { significantDigits: 10 }).text).toBe('1105.170918');
  });
});
