import { BXCNumber } from '@bxc/arithmetic';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { reportFloat } from '../src/entries/floats.ts';
import {
  convert,
  encodeBytes,
  floatFormat,
  format,
  inspectFloat,
  mixedRadix,
  parse,
  readNumeral,
  toDigits,
} from '../src/index.ts';
import { errorOf } from './oracle.ts';

const view = new DataView(new ArrayBuffer(8));
const hexOf = (value, width) => value.toString(16).toUpperCase().padStart(width, '0');
function singleOf(value) {
  view.setFloat32(0, value);
  return hexOf(view.getUint32(0), 8);
}
function floatAt(pattern) {
  view.setUint32(0, pattern);
  return view.getFloat32(0);
}

describe('floats', () => {
  test('all 65,536 float16 patterns survive a round trip', () => {
    const faults = [];
    for (let pattern = 0; pattern < 65_536; pattern++) {
      const [text, field, fraction] = [hexOf(pattern, 4), (pattern >> 10) & 31, pattern & 1023];
      if (field === 31) {
        if (!errorOf(() => parse(text, 'float16')).message.includes(fraction ? 'NaN' : 'infinity')) faults.push(text);
        continue;
      }
      const size = (field ? 1024 + fraction : fraction) * 2 ** (Math.max(field, 1) - 25);
      const value = parse(text, 'float16');
      const isRight = value.equals(BXCNumber.fromDouble(pattern >> 15 ? -size : size));
      if (!isRight || format(value, 'half') !== (pattern === 0x8000 ? '0000' : text)) faults.push(text);
    }
    expect(faults).toEqual([]);
  });

  test('doubles agree with DataView, and their shortest decimal with JavaScript', () => {
    fc.assert(
      fc.property(fc.double({ noNaN: true, noDefaultInfinity: true }), fc.constantFrom(10, 7, 16), (value, base) => {
        fc.pre(value !== 0);
        const exact = BXCNumber.fromDouble(value, base);
        expect(format(exact, 'float32')).toBe(singleOf(value));
        view.setFloat64(0, value);
        const pattern = hexOf(view.getBigUint64(0), 16);
        expect([format(exact, 'double'), convert(String(value), 10, 'float64')]).toEqual([pattern, pattern]);
        const { shortest, sign, significand, exponent } = inspectFloat(pattern, 'float64');
        expect(shortest).toBe(String(value));
        expect(significand.multiply(sign).multiply(BXCNumber.from(2).power(exponent)).equals(exact)).toBe(true);
      }),
      { numRuns: 300 },
    );
  });

  test('the largest double is not taken for the power of two just above it', () => {
    expect(format(BXCNumber.fromDouble(Number.MAX_VALUE), 'float64')).toBe('7FEFFFFFFFFFFFFF');
  });

  test('a value between two floats is rounded once, in every mode', () => {
    const patterns = fc.oneof(
      fc.integer({ min: 0, max: 0x7f7ffffe }),
      fc.constantFrom(0, 1, 0x7fffff, 0x800000, 0x3f7fffff),
    );
    fc.assert(
      fc.property(patterns, (pattern) => {
        const [low, high] = [pattern, pattern + 1].map((bits) => hexOf(bits, 8));
        const tie = BXCNumber.fromDouble((floatAt(pattern) + floatAt(pattern + 1)) / 2);
        // Far below what a double could tell.
        const hair = tie.shift(-40);
        const at = (value, rounding) => format(value, 'float32', { rounding });
        expect([at(tie), at(tie.add(hair)), at(tie.subtract(hair))]).toEqual([pattern % 2 ? high : low, high, low]);
        expect(['floor', 'trunc', 'halfFloor', 'halfTrunc'].map((mode) => at(tie, mode))).toEqual(Array(4).fill(low));
        expect(['ceil', 'expand', 'halfCeil', 'halfExpand'].map((mode) => at(tie, mode))).toEqual(Array(4).fill(high));
        expect(at(tie.negate(), 'floor')).toBe(hexOf(pattern + 1 + 2 ** 31, 8));
        expect([inspectFloat(low, 'float32').above.pattern, inspectFloat(high, 'float32').below.pattern]).toEqual([
          high,
          low,
        ]);
      }),
    );
  });

  test.each([
    ['65519.999', undefined, '7BFF'],
    ['65520', undefined, '7C00'],
    ['1e9999999', 'trunc', '7BFF'],
    ['-1e9', 'ceil', 'FBFF'],
    ['-1e9', 'floor', 'FC00'],
    ['-1e-9999999', undefined, '8000'],
    ['1e-99', 'ceil', '0001'],
  ])('%s with rounding %s overflows or underflows to %s', (value, rounding, pattern) => {
    expect(convert(value, 10, 'float16', { rounding })).toBe(pattern);
  });

  test('every exam pattern has its value, and the normalised ones come back in order', () => {
    const exam = floatFormat({ mantissaBits: 5, exponentBits: 3 });
    const normal = [];
    for (let pattern = 0; pattern < 256; pattern++) {
      const text = pattern.toString(2).padStart(8, '0').replace(/^.{5}/, '$& ');
      const value = (((pattern << 24) >> 27) / 16) * 2 ** ((pattern << 29) >> 29);
      expect(parse(text, exam).toNumber()).toBe(value);
      if (text[0] !== text[1] || pattern === 0) normal.push([value, text]);
    }
    normal.sort(([a], [b]) => a - b);
    for (const [index, [value, text]] of normal.entries()) {
      const { below, above } = inspectFloat(text, exam);
      expect([format(value, exam), below?.pattern, above?.pattern]).toEqual([
        text,
        normal[index - 1]?.[1],
        normal[index + 1]?.[1],
      ]);
    }
  });

  test('a pattern is read as people write it', () => {
    const texts = [
      '0x40A75C29',
      '40 a7 5c 29',
      '40:A7:5C:29',
      '0 10000001 01001110101110000101001',
      '0b01000000101001110101110000101001',
    ];
    for (const text of texts)
      expect(readNumeral(text, 'float32')).toEqual({ value: BXCNumber.from('5.230000019073486328125'), notes: [] });
    expect(convert('5.23', 10, 'float32', { byteOrder: 'little', group: { size: 2 } })).toBe('29 5C A7 40');
    expect(['-0', 'inf', 'NaN'].map((text) => reportFloat(text, { format: 'half' }).pattern)).toEqual([
      '8000',
      '7C00',
      '7E00',
    ]);
  });
});

describe('words', () => {
  const PATTERNS = {
    twos: (n, half) => (n < 0n ? n + 2n * half : n),
    ones: (n, half) => (n < 0n ? ~-n & (2n * half - 1n) : n),
    magnitude: (n, half) => (n < 0n ? half | -n : n),
    excess: (n, half) => n + half,
    unsigned: (n) => n,
  };

  test('each layout writes its pattern, reads it back, and refuses what is just outside', () => {
    const layouts = fc.record({
      bytes: fc.integer({ min: 1, max: 12 }),
      fractionBits: fc.integer({ min: 0, max: 40 }),
      sign: fc.constantFrom(...Object.keys(PATTERNS)),
      byteOrder: fc.constantFrom('big', 'little'),
    });
    fc.assert(
      fc.property(layouts, fc.bigInt(0n, 1n << 96n), ({ bytes, ...rest }, seed) => {
        const options = { bits: 8 * bytes, ...rest };
        const half = 1n << BigInt(options.bits - 1);
        const least = { unsigned: 0n, ones: 1n - half, magnitude: 1n - half }[rest.sign] ?? -half;
        const most = rest.sign === 'unsigned' ? 2n * half - 1n : half - 1n;
        const valueAt = (units) => BXCNumber.from(units).divide(1n << BigInt(rest.fractionBits));
        for (const units of [least, most, least + (seed % (most - least + 1n))]) {
          const pairs = hexOf(PATTERNS[rest.sign](units, half), 2 * bytes).match(/../g);
          const text = (rest.byteOrder === 'little' ? pairs.reverse() : pairs).join('');
          expect(format(valueAt(units), 16, options)).toBe(text);
          expect(parse(text, 16, options).equals(valueAt(units))).toBe(true);
          expect(parse(toDigits(valueAt(units), 2, options), 2, options).equals(valueAt(units))).toBe(true);
        }
        for (const units of [least - 1n, most + 1n])
          expect(errorOf(() => format(valueAt(units), 16, options)).code).toBe('OUT_OF_RANGE');
      }),
    );
  });

  test('fixed point rounds only when told, and shows its point in base 2', () => {
    const word = { bits: 8, fractionBits: 2 };
    expect(format(0.2, 2, { ...word, rounding: 'halfEven' })).toBe('00000001');
    expect(parse('111000.11', 2, word).toString(10)).toBe('-7.25');
  });
});

describe('codes and mixed radices', () => {
  test('BCD and Gray code agree with their definitions', () => {
    fc.assert(
      fc.property(fc.bigInt(0n, 1n << 200n), (n) => {
        const codes = {
          bcd: Array.from(String(n), (digit) => Number(digit).toString(2).padStart(4, '0')).join(' '),
          gray: (n ^ (n >> 1n)).toString(2),
        };
        for (const [system, text] of Object.entries(codes))
          expect([format(n, system), parse(text, system).toBigInt()]).toEqual([text, n]);
      }),
    );
  });

  test('places agree with repeated division', () => {
    const radices = fc.array(fc.oneof(fc.integer({ min: 2, max: 60 }), fc.integer({ min: 2 })), {
      minLength: 1,
      maxLength: 60,
    });
    fc.assert(
      fc.property(radices, fc.bigInt(0n, 1n << 900n), (list, n) => {
        const places = [];
        let rest = n;
        for (const radix of list.toReversed().map(BigInt)) [places[places.length], rest] = [rest % radix, rest / radix];
        const text = [rest, ...places.reverse()].join(':');
        const system = mixedRadix(list);
        expect([
          format(n, system),
          parse(text, system).toBigInt(),
          parse(toDigits(n, system), system).toBigInt(),
        ]).toEqual([text, n, n]);

        const factorial = [0n];
        for (let [left, radix] = [n, 2n]; left > 0n; left /= radix++) factorial.unshift(left % radix);
        expect([format(n, 'factoradic'), parse(factorial.join(':'), 'factoradic').toBigInt()]).toEqual([
          factorial.join(':'),
          n,
        ]);
      }),
    );
  });

  test.each([
    ['90061', 'time', '25:01:01'],
    ['-61.5', 'time', '-0:01:01.5'],
    ['0.(3)', 'time', '0:00:00.(3)'],
    ['1386478', 'mayan', '9.12.11.5.18'],
    ['1.41421(296)', 'babylonian', '1;24,51,10'],
    ['0.(142857)', 'babylonian', '0;(8,34,17)'],
    ['463', 'factoradic', '3:4:1:0:1:0'],
    ['5.9', 'bcd', '0101.1001'],
  ])('%s in %s is %s', (value, system, text) => {
    expect([convert(value, 10, system), convert(text, system, 10)]).toEqual([text, value]);
  });

  test('a time of two places gets a note', () => {
    expect(readNumeral('1:30', 'time')).toMatchObject({ value: BXCNumber.from(90), notes: [{ code: 'SEXAGESIMAL' }] });
  });
});

test.each(
  [
    [() => parse('0101 1010', 'bcd'), 'INVALID_DIGIT', /1010 is 10/, 5],
    [() => parse('1:61:00', 'time'), 'INVALID_DIGIT', /minutes.*0 to 59/, 2],
    [() => parse('1:2:3:4', 'time'), 'INVALID_NUMERAL', /at most 3/, 0],
    [() => parse('1:1', 'factoradic'), 'INVALID_DIGIT', /0 to 0/, 2],
    [() => parse('40A75C', 'float32'), 'INVALID_NUMERAL', /8 hex digits or 32 bits, not 6/, 0],
    [() => parse('11100.011', 2, { bits: 8, fractionBits: 2 }), 'INVALID_NUMERAL', /last 2 bits/, 0],
    [() => parse('200', 16, { byteOrder: 'little' }), 'INVALID_NUMERAL', /whole bytes/, 0],
    [() => format(0.1, 2, { bits: 8, fractionBits: 2 }), 'INEXACT', /rounding/],
    [() => format(32, 2, { bits: 8, fractionBits: 2 }), 'OUT_OF_RANGE', /-32 to 31\.75/],
    [() => format(2n ** 63n, 2, { bits: 64, sign: 'ones' }), 'OUT_OF_RANGE', /-2\^63 \+ 1 to 2\^63 - 1/],
    [() => format(100, 'bcd', { bits: 8 }), 'OUT_OF_RANGE', /0 to 99/],
    [() => format(-1, 'gray'), 'OUT_OF_RANGE', /cannot hold a negative/],
    [() => format(0.5, 'mayan'), 'INEXACT', /whole numbers/],
    [() => format(128, floatFormat({ mantissaBits: 8, exponentBits: 4 })), 'OUT_OF_RANGE', /2\^7/],
    [() => format(1, 2, { bits: 1e9 }), 'LIMIT_EXCEEDED', /too wide/],
    [() => format(1, 2, { sign: 'ones' }), 'INVALID_ARGUMENT', /bits too/],
    [() => format(1, 10, { byteOrder: 'little' }), 'INVALID_ARGUMENT', /base 2, 4, 16 or 256/],
    [() => mixedRadix([60, 1]), 'INVALID_BASE', /2 or more/],
    [() => encodeBytes(Uint8Array.of(1), 'float32'), 'INVALID_BASE', /ordinary/],
    [() => inspectFloat('00', 16), 'INVALID_BASE', /not a float/],
  ].map((row) => [...row, undefined]),
)('%s is refused', (call, code, message, position) => {
  expect(errorOf(call)).toMatchObject({ code, message: expect.stringMatching(message), position });
});

test('bytes are reversed in every base whose digits make whole bytes', () => {
  const little = { bits: 16, byteOrder: 'little' };
  expect(toDigits(258, 256, little)).toEqual([2, 1]);
  expect(toDigits(-2, 256, little)).toEqual([254, 255]);
  expect(parse(Uint8Array.of(254, 255), 256, little).toBigInt()).toBe(-2n);
  expect(format(258, 256, little)).toBe('2:1');
  expect(format(258, 4, little)).toBe('00020001');
  expect(parse('00020001', 4, little).toBigInt()).toBe(258n);
});

test.each([
  ['Q0.15', 'Q1.15'],
  ['Q3.12', 'Q4.12'],
  ['q15.16', 'Q16.16'],
  ['Q14', 'Q2.14'],
  ['Q24', 'Q8.24'],
])("%s has a note and errors that name TI's format, %s", (name, meant) => {
  expect(readNumeral('4000', name).notes).toEqual([{ code: 'Q_FORMAT', message: expect.stringContaining(meant) }]);
  expect(() => format(2 ** 20, name)).toThrow(meant);
  expect(() => parse('FFFFFFFF', name)).toThrow(meant);
});

test.each(['Q15', 'Q31', 'Q4.12', 'Q0.16', 'UQ3.12', 'Q8.10'])('%s has no note', (name) => {
  expect(readNumeral('4000', name).notes).toEqual([]);
});

test('a value with a huge exponent meets a word as one with a small exponent does', () => {
  const outcome = (...call) => {
    try {
      return convert(...call);
    } catch (error) {
      return `${error.code} ${error.message}`;
    }
  };
  for (const to of [2, 3, 16, 'Q15', 'gray', 'bcd', 'zeckendorf'])
    for (const more of [{}, { places: 0 }, { places: 'source' }, { significantDigits: 2 }, { fractionBits: 15 }])
      for (const rounding of ['ceil', 'floor', 'halfEven'])
        for (const start of ['1e', '-1e', '1e-', '-1e-']) {
          const options = { bits: 16, rounding, ...more };
          expect(outcome(`${start}99999999`, 10, to, options)).toBe(outcome(`${start}99`, 10, to, options));
        }
});
