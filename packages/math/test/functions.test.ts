import { BXCNumber } from '@bxc/arithmetic';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as math from '../src/index.ts';
import { decimals, MODES, roundIrrational, toDecimal } from './oracle.ts';

const n = (value, base?) => BXCNumber.from(value, base);
const fails = (code) => expect.objectContaining({ code });
const D = decimals(110);
const base = fc.integer({ min: 2, max: 62 });
const precision = fc
  .tuple(fc.boolean(), fc.integer({ min: 1, max: 22 }), fc.constantFrom(...MODES))
  .map(([significant, digits, rounding]) =>
    significant ? { significantDigits: digits, rounding } : { places: digits - 3, rounding },
  );
const between = (least, most) =>
  fc
    .tuple(fc.integer({ min: 1, max: 999_999 }), fc.integer({ min: 1_000_000, max: 1_000_099 }))
    .map(([top, bottom]) => n(top).divide(bottom).multiply(n(most).subtract(least)).add(least))
    .filter((x) => !x.isInteger());

const RANGES = {
  exp: [-40, 40],
  ln: [0, 1000],
  sin: [-50, 50],
  cos: [-50, 50],
  tan: [-50, 50],
  asin: [-1, 1],
  acos: [-1, 1],
  atan: [-9, 9],
  sinh: [-20, 20],
  cosh: [-20, 20],
  tanh: [-9, 9],
  asinh: [-99, 99],
  acosh: [1, 99],
  atanh: [-1, 1],
};

describe('against decimal.js, in every base and mode', () => {
  test.each(Object.entries(RANGES))('%s', (name, [least, most]) => {
    fc.assert(
      fc.property(between(least, most), base, precision, (x, b, p) => {
        expect(math[name](x.toBase(b), p).toJSON()).toBe(roundIrrational(D, toDecimal(D, x)[name](), b, p).toJSON());
      }),
      { numRuns: 40 },
    );
  });

  test.each([
    ['pow', between(0, 30), between(-9, 9), (x, y) => x.pow(y)],
    ['log', between(0, 900), between(1000, 2000), (x, y) => x.log(y)],
    ['atan2', between(-5, 5), between(-5, 5), (y, x) => D.atan2(y, x)],
    [
      'root',
      between(0, 30).map((x) => x.multiply(1_000_003)),
      fc.integer({ min: 2, max: 40 }).map((k) => n(k)),
      (x, k) => x.pow(new D(1).div(k)),
    ],
  ])('%s', (name, first, second, oracle) => {
    fc.assert(
      fc.property(first, second, base, precision, (x, y, b, p) => {
        expect(math[name](x.toBase(b), y, p).toJSON()).toBe(
          roundIrrational(D, oracle(toDecimal(D, x), toDecimal(D, y)), b, p).toJSON(),
        );
      }),
      { numRuns: 40 },
    );
  });
});

describe('long results', () => {
  // The sum of a series in BigInt, in units of 1 ÷ scale. Each term is off by less than 2.
  const series = (x, scale, first, step, sign) => {
    let sum = 0n;
    for (let k = first, term = first === 0n ? scale : x, s = 1n; term !== 0n; s *= sign) {
      sum += s * term;
      for (let i = 0; i < step; i++) term = (term * x) / scale / ++k;
    }
    return sum;
  };

  test.each([
    [10, 5500],
    [37, 3000],
  ])('in base %i, to %i places, by bit-burst', (b, places) => {
    const scale = BigInt(b) ** BigInt(places + 12);
    const units = (scale * 5n) / 7n + scale / 100_003n;
    const x = n(units, b).shift(-places - 12);
    const p = { places, rounding: 'floor' };
    const cut = (sum) =>
      n(sum, b)
        .shift(-places - 12)
        .round(p)
        .toString();
    const [exp, sin] = [series(units, scale, 0n, 1, 1n), series(units, scale, 1n, 2, -1n)];
    expect(math.exp(x, p).toString()).toBe(cut(exp));
    expect(math.sin(x, p).toString()).toBe(cut(sin));
    expect(math.ln(n(exp, b).shift(-places - 12), p).toString()).toBe(cut(units));
    expect(math.asin(n(sin, b).shift(-places - 12), p).toString()).toBe(cut(units));
    const cubeRoot = math.root(x, 3, p);
    expect([cubeRoot.power(3).compare(x), cubeRoot.add(n(1, b).shift(-places)).power(3).compare(x)]).toEqual([-1, 1]);
  });
});

describe('arguments that are hard to round', () => {
  const wide = decimals(700);

  test.each([
    ['ln', `1.${'0'.repeat(499)}1`],
    ['ln', `0.${'9'.repeat(300)}`],
    ['sin', BXCNumber.pi(10, { places: 200 }).toString()],
    ['cos', BXCNumber.pi(10, { places: 200 }).divide(2).toString()],
    ['exp', '-100000.5'],
    ['acosh', `1.${'0'.repeat(150)}3`],
    ['atanh', `-0.${'9'.repeat(150)}`],
  ])('%s beside a zero, a pole or an end', (name, text) => {
    for (const rounding of ['floor', 'ceil', 'halfEven']) {
      const p = { significantDigits: 25, rounding };
      expect(math[name](text, p).toString()).toBe(roundIrrational(wide, new wide(text)[name](), 10, p).toString());
    }
  });

  test('a huge angle is reduced by enough of π', () => {
    // From MPFR.
    expect(math.sin('1e1000', { places: 20 }).toString()).toBe('0.65335979821036985695');
    expect(
      math
        .tan(BXCNumber.pi(10, { places: 50, rounding: 'floor' }).divide(2), { significantDigits: 10 })
        .toExponential(),
    ).toBe('3.435850556e+50');
  });

  test.each([
    ['exp', '1e-9999999', '1', '1.001'],
    ['exp', '-1e-9999999', '0.9999', '1'],
    ['cos', '1e-9999999', '0.9999', '1'],
    ['cosh', '1e-9999999', '1', '1.001'],
    ['tanh', '1e30', '0.9999', '1'],
    ['tanh', '-1e30', '-1', '-0.9999'],
    ...['sin', 'atan', 'tanh', 'asinh'].map((name) => [name, '1e-999999', '9.999e-1000000', '1e-999999']),
    ...['tan', 'asin', 'sinh', 'atanh'].map((name) => [name, '-1e-999999', '-1.001e-999999', '-1e-999999']),
  ])('%s(%s) is known to be on one side of a boundary', (name, x, below, above) => {
    const rounded = ['floor', 'ceil'].map((rounding) =>
      math[name](x, { significantDigits: 4, rounding }).toExponential(),
    );
    expect(rounded).toEqual([below, above].map((text) => n(text).toExponential()));
  });

  test('a tiny result rounds to zero or to one unit', () => {
    for (const x of ['-1000', '-1e7', '-1e30']) {
      expect(['floor', 'halfExpand', 'ceil'].map((rounding) => `${math.exp(x, { places: 2, rounding })}`)).toEqual([
        '0',
        '0',
        '0.01',
      ]);
    }
    expect(math.atan2('1e-50000000', 1, { significantDigits: 2, rounding: 'floor' }).toExponential()).toBe(
      '9.9e-50000001',
    );
    expect(`${math.sin('-1e-5000', { places: 2, rounding: 'floor' })}`).toBe('-0.01');
    expect(`${math.pow('-0.5', '1000000000001', { places: 1, rounding: 'expand' })}`).toBe('-0.1');
    expect(`${math.pow(2, '-1e-999999', { places: 2, rounding: 'floor' })}`).toBe('0.99');
    expect(`${math.atan2('1e-999999', 1, { significantDigits: 1, rounding: 'floor' }).shift(999999)}`).toBe('0.9');
  });

  test('the cached logarithm of a base is not used for that base with zeros after it', () => {
    const p = { places: 20, rounding: 'floor' };
    for (const text of ['3', '3e7'])
      expect(math.log(2, text, p)).toEqual(roundIrrational(D, new D(2).log(text), 10, p));
  });

  test('a result very near a half rounds correctly in an odd base', () => {
    const half = n('1/2', 3);
    const x = half.shift(-300);
    expect(`${math.sin(x, { places: 300, rounding: 'halfExpand' })}`).toBe('0');
    expect(`${math.sinh(x, { places: 300, rounding: 'halfTrunc' }).shift(300)}`).toBe('1');
  });
});

describe('rational results', () => {
  const ratio = fc.tuple(fc.integer({ min: 1, max: 60 }), fc.integer({ min: 1, max: 60 })).filter(([a, b]) => a !== b);

  test('are found without a precision, and round as exact numbers do', () => {
    fc.assert(
      fc.property(
        ratio,
        fc.integer({ min: -150, max: 150 }),
        fc.integer({ min: 1, max: 12 }),
        base,
        precision,
        ([a, d], p, q, b, rounding) => {
          const c = n(a, b).divide(d);
          const exponent = n(p, b).divide(q);
          expect(math.pow(c.power(q), exponent).toJSON()).toBe(c.power(p).toJSON());
          expect(math.pow(c.power(q), exponent, rounding).toJSON()).toBe(c.power(p).round(rounding).toJSON());
          expect(math.log(c.power(p), c.power(q)).toJSON()).toBe(exponent.toJSON());
          expect(math.log(c.power(p), c.power(q), rounding).toJSON()).toBe(exponent.round(rounding).toJSON());
          expect(math.root(c.power(2 * q + 1).negate(), 2 * q + 1).toJSON()).toBe(c.negate().toJSON());
        },
      ),
    );
  });

  test('include long powers that end on a boundary', () => {
    expect(math.pow(n(2, 8), 3_000_000, { significantDigits: 3, rounding: 'ceil' }).toExponential()).toBe('1@1000000');
    expect(math.pow(10, -90_000_000, { significantDigits: 3, rounding: 'floor' }).toExponential()).toBe('1e-90000000');
    expect(math.root('1e-99999999', 3).toExponential()).toBe('1e-33333333');
    expect(`${math.pow('1.000000001', 1e9, { places: 10 })}`).toBe('2.7182818271');
  });

  test('do not include values that are only nearly rational', () => {
    for (const work of [
      () => math.root(10n ** 300n + 1n, 3),
      () => math.log(2n ** 400n + 1n, 2),
      () => math.pow(8, '1e-30'),
      () => math.acos(0),
      () => math.atan2(0, -1),
    ]) {
      expect(work).toThrow(fails('INEXACT'));
    }
    expect(
      [
        math.exp(0),
        math.ln(1),
        math.acos(1),
        math.acosh(1),
        math.cosh(0),
        math.atan2(0, 2),
        math.pow(0, 0),
        math.pow(-8, '2/3'),
      ].join(),
    ).toBe('1,0,0,0,1,0,1,4');
  });
});

describe('errors', () => {
  const p = { places: 5 };
  test.each([
    ['OUT_OF_RANGE', 'ln', 0],
    ['OUT_OF_RANGE', 'log', -1, 2],
    ['OUT_OF_RANGE', 'log', 2, 1],
    ['OUT_OF_RANGE', 'asin', '1.0001'],
    ['OUT_OF_RANGE', 'acosh', '0.9'],
    ['OUT_OF_RANGE', 'atanh', -1],
    ['OUT_OF_RANGE', 'pow', -8, '0.5'],
    ['OUT_OF_RANGE', 'root', -8, 2],
    ['OUT_OF_RANGE', 'root', 8, 0],
    ['DIVISION_BY_ZERO', 'pow', 0, '-0.5'],
    ['LIMIT_EXCEEDED', 'exp', '1e30'],
    ['LIMIT_EXCEEDED', 'cosh', '-1e9'],
    ['LIMIT_EXCEEDED', 'pow', 10, '31622776601.5'],
    ['LIMIT_EXCEEDED', 'pow', 3, '1e999999'],
    ['LIMIT_EXCEEDED', 'sin', '1e99999999'],
  ])('%s from %s(%s)', (code, name, ...operands) => {
    expect(() => math[name](...operands, p)).toThrow(fails(code));
  });

  test('significant digits that lie past the limit are not called zero', () => {
    expect(() => math.exp('-1e30', { significantDigits: 5, rounding: 'trunc' })).toThrow(fails('LIMIT_EXCEEDED'));
  });
});

test.each([
  ['1.000001', 1e15, { places: 5 }],
  ['-1.000001', 1e15, { significantDigits: 5 }],
  ['0.999999', -1e15, { places: 5 }],
  ['0.999999', 1e15, { significantDigits: 5 }],
])('a power of nearly 1 that is past the limit is refused: %s to %d', (x, y, precision) => {
  expect(() => math.pow(x, y, precision)).toThrow(expect.objectContaining({ code: 'LIMIT_EXCEEDED' }));
});

test('log without a base says that it needs one', () => {
  expect(() => math.log(1000, { places: 5 })).toThrow(/log needs a base.*use ln/);
  expect(() => math.log(1000)).toThrow(/log needs a base/);
});
