import { afterEach, describe, expect, test, vi } from 'vitest';
import { BXCNumber } from '../src/index.ts';
import { errorFrom, randomSource } from './operands.ts';
import { abs, fraction, leadingPlace, over, plus, ROUNDINGS, rounded, times, unit } from './oracle.ts';

const n = BXCNumber.from;
const random = randomSource(11);
const pick = (list) => list[random(list.length)];
const randomInteger = (length) => BigInt(`0${Array.from({ length }, () => pick([0, 9, 9, random(10)])).join('')}`);
const numberOf = (x) => n(x.n, pick([10, 10, 2, 7, 12, 62])).divide(x.d);
const HostFormat = Intl.NumberFormat;
const MAX_PLACES = Number.parseInt(process.versions.node, 10) > 20 ? 100 : 20;
const USD = { style: 'currency', currency: 'USD' };

/** A multiple of half the step, or a value a hair to one side of it, or one well away from it. */
function nearTie(step, length) {
  const tie = times(fraction(randomInteger(length) + 1n, 2n), step);
  const hair = fraction(pick([0n, 1n, -1n]), pick([1n, 3n, 7n]) * 10n ** BigInt(pick([1, 2, 5, 8, 17, 35, 400])));
  return times(plus(tie, times(hair, step)), fraction(pick([1n, -1n])));
}

/** The value of English text such as -1,234.5E-3. */
function valueOfText(text) {
  const [, sign, whole, places = '', exponent = '0'] = /^(-?)\D*([\d,]+)(?:\.(\d+))?(?:E(-?\d+))?/.exec(text);
  return times(fraction(BigInt(sign + whole.replaceAll(',', '') + places)), unit(10, Number(exponent) - places.length));
}

function expectRounded(x, options, expected) {
  const text = numberOf(x).toLocaleString('en-US', options);
  expect(valueOfText(text), `${x.n}/${x.d} ${JSON.stringify(options)}`).toEqual(expected);
  expect(text.startsWith('-')).toBe(x.n < 0n);
}

afterEach(() => vi.unstubAllGlobals());

describe('toLocaleString rounds the exact value once', () => {
  test('to places and increments, also in a percentage', () => {
    for (let round = 0; round < 1500; round++) {
      const [places, roundingMode] = [pick([0, 1, 2, 3, MAX_PLACES]), pick(ROUNDINGS)];
      const roundingIncrement = pick([1, 1, 1, 1, 2, 5, 10, 20, 25, 50, 250, 2000, 5000]);
      const [style, scale] = pick([
        ['decimal', fraction(1n)],
        ['percent', fraction(100n)],
      ]);
      const step = times(fraction(BigInt(roundingIncrement)), unit(10, -places));
      const shown = nearTie(step, pick([0, 1, 3, 17, 33, 60]));
      const digits = { minimumFractionDigits: places, maximumFractionDigits: places };
      const expected = times(rounded(over(shown, step), 10, 0, roundingMode), step);
      expectRounded(over(shown, scale), { style, roundingMode, roundingIncrement, ...digits }, expected);
    }
  });

  test('to significant digits, and in scientific and engineering notation', () => {
    for (let round = 0; round < 1500; round++) {
      const [count, roundingMode] = [1 + random(21), pick(ROUNDINGS)];
      const x = nearTie(unit(10, pick([-400, -30, -3, 0, 2, 40, 400])), count + random(3));
      const lead = leadingPlace(x, 10);
      const [options, places] = pick([
        [{ maximumSignificantDigits: count, notation: pick(['standard', 'scientific']) }, count - 1 - lead],
        [{ maximumFractionDigits: count - 1, notation: 'scientific' }, count - 1 - lead],
        [{ maximumFractionDigits: count - 1, notation: 'engineering' }, count - 1 - 3 * Math.floor(lead / 3)],
      ]);
      expectRounded(x, { ...options, roundingMode }, rounded(x, 10, places, roundingMode));
    }
  });

  test('to an increment of a mantissa', () => {
    for (let round = 0; round < 300; round++) {
      const [roundingIncrement, roundingMode] = [pick([2, 5, 20, 25]), pick(ROUNDINGS)];
      const step = fraction(BigInt(roundingIncrement), 100n);
      const mantissa = plus(fraction(7n), nearTie(step, 1));
      const scale = unit(10, pick([-50, 0, 50]));
      const digits = { minimumFractionDigits: 2, maximumFractionDigits: 2 };
      const expected = times(times(rounded(over(mantissa, step), 10, 0, roundingMode), step), scale);
      const options = { notation: 'scientific', roundingIncrement, roundingMode, ...digits };
      expectRounded(times(mantissa, scale), options, expected);
    }
  });

  test('with any other options, as Intl does when it is given 600 places', () => {
    for (let round = 0; round < 1500; round++) {
      const x = nearTie(unit(10, pick([-25, -4, -3, -2, -1, 0, 2, 3, 5, 11, 20])), random(9));
      const locale = pick(['en-US', 'de-CH', 'ja', 'hi-IN', 'ar-EG']);
      const options = {
        ...pick([{}, USD, { style: 'currency', currency: pick(['JPY', 'KWD']) }, { style: 'percent' }]),
        ...pick([{}, {}, {}, { style: 'unit', unit: 'meter', unitDisplay: 'long' }]),
        notation: pick(['standard', 'compact', 'compact', 'scientific', 'engineering']),
        maximumFractionDigits: pick([undefined, undefined, 0, 4]),
        maximumSignificantDigits: pick([undefined, undefined, 1, 5]),
        roundingPriority: pick(['auto', 'auto', 'morePrecision', 'lessPrecision']),
        signDisplay: pick(['auto', 'always', 'exceptZero', 'negative', 'never']),
        trailingZeroDisplay: pick(['auto', 'stripIfInteger']),
        roundingMode: pick(ROUNDINGS),
      };
      const long = `${x.n < 0n ? '-' : ''}${(abs(x.n) * 10n ** 600n) / x.d}e-600`;
      expect(numberOf(x).toLocaleString(locale, options), JSON.stringify(options)).toBe(
        new HostFormat(locale, options).format(long),
      );
    }
  });
});

test.each([
  ['12345678901234567890.125', 'de-DE', undefined, '12.345.678.901.234.567.890,125'],
  ['10/3', 'en-US', USD, '$3.33'],
  ['7#0.1', ['en-US'], {}, '0.143'],
  ['0xFFFF', new Intl.Locale('en-US'), { places: undefined }, '65,535'],
  ['0', 'en-US', USD, '$0.00'],
  ['-1e-9999999', 'en-US', USD, '-$0.00'],
  ['-1e-9999999', 'en-US', { ...USD, roundingMode: 'floor' }, '-$0.01'],
  ['-0.01', 'en-US', { ...USD, roundingIncrement: 5, signDisplay: 'negative' }, '$0.00'],
  ['-1.03', 'en-US', { ...USD, roundingIncrement: 5, currencySign: 'accounting' }, '($1.05)'],
  ['1.03', 'en-US-u-nu-arab', { minimumFractionDigits: 1, maximumFractionDigits: 1, roundingIncrement: 5 }, '١٫٠'],
  ['1e399', 'en-US', undefined, `1${',000'.repeat(133)}`],
  ['-1.(6)e400', 'en-US', { notation: 'scientific' }, '-1.667E400'],
])('toLocaleString writes %s for %s with %j', (value, locales, options, text) => {
  expect(n(value).toLocaleString(locales, options)).toBe(text);
});

test('toLocaleString works with no arguments, in an array and through a Proxy', () => {
  expect(n('0x4D2.8').toLocaleString()).toBe((1234.5).toLocaleString());
  expect([n('2/3'), n(1000)].toLocaleString('en-US', USD)).toBe('$0.67,$1,000.00');
  const deep = (target) =>
    new Proxy(target, { get: (_, key) => (typeof target[key] === 'object' ? deep(target[key]) : target[key]) });
  for (const x of [n(5), n('2/3'), n('1234567890123456789012.345'), n(7).power(300).divide(3)]) {
    expect(deep(x).toLocaleString('en-US', deep(Object.freeze({ ...USD })))).toBe(x.toLocaleString('en-US', USD));
  }
});

test.each([
  [16, undefined, 'not 16'],
  [null, undefined, 'not null'],
  [USD, undefined, 'Expected a locale'],
  ['en_US', undefined, 'locale'],
  ['en', 2, 'not 2'],
  ['en', null, 'not null'],
  ['en', { places: 2 }, '"places"'],
  ['en', { style: 'currency' }, 'Currency code'],
  ['en', { roundingMode: 'up' }, 'roundingMode'],
  ['en', { maximumFractionDigits: 101 }, 'maximumFractionDigits'],
])('toLocaleString refuses the locales %j with the options %j', (locales, options, cause) => {
  const { code, message } = errorFrom(() => n(0).toLocaleString(locales, options));
  expect(code).toBe('INVALID_ARGUMENT');
  expect(message).toContain(cause);
});

test.each([
  [n('1e400').add('0.5'), {}],
  [n('-1e400').divide(3), USD],
  [n('1e90000000'), { notation: 'scientific' }],
  [
    n('1e50').add(1),
    { notation: 'compact', roundingIncrement: 25, minimumFractionDigits: 2, maximumFractionDigits: 2 },
  ],
])('toLocaleString throws for digits that Intl cannot hold, case %#', (x, options) => {
  expect(errorFrom(() => x.toLocaleString('en', options)).code).toBe('LIMIT_EXCEEDED');
});

describe('toLocaleString on other hosts', () => {
  function useHostThatReads(read) {
    class NumberFormat extends HostFormat {
      get format() {
        return (value) => super.format(read(value));
      }
    }
    vi.stubGlobal('Intl', { NumberFormat });
  }

  test('gives no false 0 where tiny text underflows', () => {
    useHostThatReads((value) => (Number(value) === 0 ? Number(value) : value));
    expect(n('1e-400').toLocaleString('en', { roundingMode: 'ceil' })).toBe('0.001');
    for (const options of [{ notation: 'scientific' }, { notation: 'compact' }, { maximumSignificantDigits: 2 }]) {
      expect(errorFrom(() => n('1e-400').toLocaleString('en', options)).code).toBe('LIMIT_EXCEEDED');
    }
  });

  test('gives only the digits that a double settles, where text is read as a double', () => {
    useHostThatReads(Number);
    expect(n('10/3').toLocaleString('en', USD)).toBe('$3.33');
    expect(n(2 ** 53 - 1).toLocaleString('en')).toBe('9,007,199,254,740,991');
    expect(n('1.00499999999999999999').toLocaleString('en', { maximumFractionDigits: 1 })).toBe('1');
    for (const [value, options] of [
      ['9007199254740993', {}],
      ['1e400', {}],
      ['1e-400', { notation: 'scientific' }],
      ['1/3', { maximumFractionDigits: 20 }],
    ]) {
      expect(errorFrom(() => n(value).toLocaleString('en', options)).code).toBe('LIMIT_EXCEEDED');
    }
    expect(n('1.00499999999999999999').toLocaleString('en', USD)).toBe('$1.00');
  });
});
