import { BXCNumber } from '@bxc/arithmetic';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { alphabet, balanced, bijective, convert, format, parse, toDigits } from '../src/index.ts';
import { codeAndPosition, errorOf } from './oracle.ts';

const words = 'zero one two three four five six seven eight nine'.split(' ');
const thousands = { group: { size: 3, separator: ',' } };

test.each([
  ['255', 16, { case: 'lower', prefix: true }, '0xff'],
  ['35', 'base36', { case: 'upper' }, 'Z'],
  ['203', 16, { prefix: true, width: 6 }, '0x00CB'],
  ['-203', 16, { prefix: true, width: 6 }, '-0x0CB'],
  ['-203', 8, { prefix: true }, '-0o313'],
  ['1295', 36, { prefix: true }, '36#ZZ'],
  ['-256', 256, { prefix: true }, '-256#1:0'],
  ['1.5', 10, { width: 6 }, '0001.5'],
  ['1/3', 10, { width: 6 }, '00.(3)'],
  ['1/3', 10, { width: 4, fraction: true }, '01/3'],
  ['1', 'base58', { width: 3 }, '112'],
  ['4096', 16, { width: 2 }, '1000'],
  ['255', 16, { width: 2, overflow: 'throw' }, 'FF'],
  ['614981', 62, { suffix: 'text' }, '2Zz3_base-62'],
  ['255', 16, { suffix: 'subscript', prefix: true, width: 3 }, '0FF₁₆'],
  ['-1', -2, { suffix: 'subscript' }, '11₋₂'],
  ['1000', 2, { group: { size: 4, separator: '_' } }, '11_1110_1000'],
  ['5', 2, { group: { size: 4 }, width: 8 }, '0000 0101'],
  ['1234567.1234567', 10, thousands, '1,234,567.123,456,7'],
  ['1234.5', 10, { group: { size: 3, separator: '.' }, point: ',' }, '1.234,5'],
  ['12345', 10, { separator: '-', group: { size: 2, separator: ' | ' } }, '1 | 2-3 | 4-5'],
  ['-315', words, { separator: '-' }, '-three-one-five'],
  ['3232235777', 256, { separator: '.', point: ',' }, '192.168.1.1'],
  ['1/7', 'dozenal', { point: ';', repeat: ['[', ']'] }, '0;[186X35]'],
  ['0.1', 'dozenal', { point: ';', repeat: ['[', ']'] }, '0;1[2497]'],
  ['-0.75', 2, { fraction: true }, '-11/100'],
  ['6', 2, { fraction: true }, '110'],
  ['-30', 16, { bits: 8 }, 'E2'],
  ['1', 2, { bits: 8 }, '00000001'],
  ['-1', 8, { bits: 8, prefix: true }, '0o377'],
  ['-1', 10, { bits: 64 }, '18446744073709551615'],
  ['-2', 16, { bits: 8, width: 0 }, 'FE'],
])('%s in %s with %j is %s, and reads back', (value, system, options, text) => {
  expect(convert(value, 10, system, options)).toBe(text);
  expect(parse(text, system, options).equals(BXCNumber.from(value))).toBe(true);
  expect(BXCNumber.from(convert(text, system, 10, { source: options })).equals(value)).toBe(true);
});

test('parse reads what format wrote, across systems and options', () => {
  const marked = fc.oneof(fc.integer({ min: 2, max: 62 }), fc.integer({ min: 63, max: 2 ** 20 }));
  const caseless = fc.oneof(
    fc.integer({ min: 2, max: 36 }),
    fc.constantFrom('crockford', 'dozenal', -16, balanced(27)),
  );
  const other = fc.oneof(
    fc.integer({ min: -62, max: -2 }),
    fc.constantFrom('base58', words, alphabet('😀👩‍🚀🇳🇿👩'), balanced(3), balanced(9), balanced(1001)),
  );
  const optional = (fields) => fc.record(fields, { requiredKeys: [] });
  const layout = optional({
    width: fc.nat(40),
    fraction: fc.boolean(),
    group: fc.record({ size: fc.integer({ min: 1, max: 5 }), separator: fc.constantFrom(' ', '_', "'", ', ') }),
    separator: fc.constantFrom(' ', '|', '·'),
    point: fc.constantFrom('.', ';', '•'),
    repeat: fc.constantFrom(['[', ']'], ['<<', '>>'], ['~', '~']),
  });
  const target = fc.oneof(
    fc.tuple(marked, optional({ prefix: fc.boolean(), suffix: fc.constantFrom('text', 'subscript') })),
    fc.tuple(caseless, optional({ case: fc.constantFrom('upper', 'lower') })),
    fc.tuple(other, fc.constant({})),
  );
  const denominator = fc.oneof(fc.constant(1n), fc.bigInt(1n, 60n), fc.bigInt(1n, 10n ** 6n));
  fc.assert(
    fc.property(fc.bigInt(), denominator, target, layout, (n, d, [system, extra], common) => {
      const value = BXCNumber.from(n).divide(d);
      const options = { ...common, ...extra };
      const text = format(value, system, options);
      expect(parse(text, system, options).equals(value)).toBe(true);
      if (extra.prefix || extra.suffix) expect(parse(text, 'auto', options).equals(value)).toBe(true);
    }),
    { numRuns: 2000 },
  );
});

describe('places', () => {
  test.each([
    ['0.25', 10, 2, { places: 8 }, '0.01'],
    ['2/3', 10, 10, { places: 2 }, '0.67'],
    ['-2/3', 10, 10, { places: 2, rounding: 'ceil' }, '-0.66'],
    ['-0.001', 10, 10, { places: 1 }, '0'],
    ['0.999', 10, 256, { places: 1 }, '1'],
    ['2.5', 10, 'spreadsheet', { places: 0 }, 'C'],
    ['0.1', 10, 2, { places: 'source', rounding: 'trunc' }, '0.0001'],
    ['0.10', 10, 2, { places: 'source', rounding: 'trunc' }, '0.00011'],
    ['0.100', 10, 2, { places: 'source', rounding: 'trunc' }, '0.000110011'],
    ['0.1', 3, 10, { places: 'source', extraPlaces: 2 }, '0.333'],
    ['0.11', 3, 9, { places: 'source' }, '0.4'],
    ['1.0e-1', 10, 3, { places: 'source' }, '0.0022'],
    ['1.25e1', 10, 3, { places: 'source' }, '110.112'],
    ['0x0.1', 'auto', 10, { places: 'source' }, '0.06'],
    [[0, '.', 1], 256, 10, { places: 'source' }, '0.004'],
    ['1/3', 10, 2, { places: 'source' }, '0.(01)'],
    ['0.(3)', 10, 2, { places: 'source' }, '0.(01)'],
  ])('%j from %s to %s with %j', (numeral, from, to, options, expected) => {
    expect(convert(numeral, from, to, options)).toBe(expected);
  });

  test("'source' is the fewest places whose unit is no larger", () => {
    const base = fc.oneof(fc.integer({ min: 2, max: 36 }), fc.constantFrom(2, 4, 8, 10, 100, 1000));
    fc.assert(
      fc.property(base, base, fc.integer({ min: 1, max: 40 }), (from, to, given) => {
        let places = 0;
        while (BigInt(to) ** BigInt(places) < BigInt(from) ** BigInt(given)) places++;
        const numeral = [0, '.', ...Array(given).fill(1)];
        const expected = convert(numeral, from, to, { places });
        expect(convert(numeral, from, to, { places: 'source' })).toBe(expected);
        expect(format(parse(numeral, from), to, { places })).toBe(expected);
      }),
      { numRuns: 500 },
    );
  });

  test("places: 'source' uses the places of a formatted value", () => {
    expect(format(0.1, 2, { places: 'source' })).toBe('0.001');
    expect(format(BXCNumber.from('0.1', 3), 10, { places: 'source' })).toBe('0.3');
    expect(format(BXCNumber.from('1/3'), 2, { places: 'source' })).toBe('0.(01)');
  });
});

describe("two's complement", () => {
  test('agrees with BigInt at any width', () => {
    fc.assert(
      fc.property(fc.bigInt(), fc.integer({ min: 1, max: 1100 }), fc.integer({ min: 2, max: 36 }), (x, bits, base) => {
        const [signed, unsigned] = [BigInt.asIntN(bits, x), BigInt.asUintN(bits, x)];
        const width = (2n ** BigInt(bits) - 1n).toString(base).length;
        const text = unsigned.toString(base).toUpperCase().padStart(width, '0');
        expect([format(signed, base, { bits }), format(unsigned, base, { bits })]).toEqual([text, text]);
        expect(parse(text, base, { bits }).toBigInt()).toBe(signed);
      }),
    );
  });

  test('takes exactly its range', () => {
    expect([-128, 255].map((x) => format(x, 16, { bits: 8 }))).toEqual(['80', 'FF']);
    expect(['7F', '80'].map((text) => parse(text, 16, { bits: 8 }).toNumber())).toEqual([127, -128]);
    for (const x of [-129, 256]) expect(errorOf(() => format(x, 2, { bits: 8 })).code).toBe('OUT_OF_RANGE');
    expect(codeAndPosition(() => parse('100', 16, { bits: 8 }))).toEqual(['OUT_OF_RANGE', 0]);
    expect(errorOf(() => format(0.5, 2, { bits: 8 })).code).toBe('INEXACT');
  });
});

test('overflow throws or calls back, and never truncates', () => {
  expect(errorOf(() => format(4096, 16, { width: 3, overflow: 'throw' })).code).toBe('OUT_OF_RANGE');
  const told = [];
  const options = { width: 3, overflow: (overflow) => told.push(overflow) };
  expect([format(4095, 16, options), format(-4095, 16, options)]).toEqual(['FFF', '-FFF']);
  expect(told).toEqual([{ text: '-FFF', width: 3, needed: 4 }]);
});

test('a separator is read only where it would be written', () => {
  expect(parse('1234,567', 10, thousands).toBigInt()).toBe(1234567n);
  expect(codeAndPosition(() => parse('1,5', 10, thousands))).toEqual(['INVALID_NUMERAL', 1]);
  expect(codeAndPosition(() => parse('1,00,000', 10, thousands))).toEqual(['INVALID_NUMERAL', 4]);
  expect(codeAndPosition(() => parse('0.1,234', 10, thousands))).toEqual(['INVALID_NUMERAL', 3]);
  expect(codeAndPosition(() => parse('1:30', 60, { separator: ':' }))).toEqual(['INVALID_NUMERAL', 2]);
  expect(errorOf(() => parse('1.5', 10, { point: ',' })).position).toBe(1);
});

test('an exponent is read with any punctuation', () => {
  expect(convert('1,5e3', 10, 10, { source: { point: ',' } })).toBe('1500');
});

test.each([
  [10, null],
  [10, 2],
  [10, { place: 2 }],
  [10, { source: {} }],
  [10, { places: -1 }],
  [10, { places: 1.5 }],
  [10, { places: '2' }],
  [10, { places: 2, extraPlaces: 1 }],
  [10, { rounding: 'up' }],
  [10, { case: 'title' }],
  [62, { case: 'lower' }],
  ['base58', { case: 'upper' }],
  [10, { width: -1 }],
  [10, { overflow: 'wrap' }],
  [10, { prefix: '0d' }],
  [-2, { prefix: true }],
  ['base58', { suffix: 'text' }],
  [10, { suffix: true }],
  [10, { group: 3 }],
  [10, { group: { size: 0 } }],
  [10, { group: { size: 3, separator: '.' } }],
  [10, { group: { size: 3, separator: '' } }],
  [10, { separator: 1 }],
  [10, { point: '' }],
  [10, { repeat: '()' }],
  [10, { bits: 0 }],
  [-2, { bits: 8 }],
  [bijective('ab'), { bits: 8 }],
])('%j refuses %j', (system, options) => {
  expect(errorOf(() => format(1, system, options)).code).toBe('INVALID_ARGUMENT');
});

test('a result past the limits is refused before the work', () => {
  for (const options of [
    { places: 1e9 },
    { places: 'source', extraPlaces: 1e9 },
    { width: 1e9 },
    { bits: 1e9 },
    { width: 1e6, separator: '-'.repeat(1e6) },
  ]) {
    expect(errorOf(() => convert('0.1', 10, 3, options)).code).toBe('LIMIT_EXCEEDED');
  }
  expect(errorOf(() => parse('1', 2, { bits: 1e9 })).code).toBe('LIMIT_EXCEEDED');
  expect(errorOf(() => toDigits(0.1, 3, { places: 1e9 })).code).toBe('LIMIT_EXCEEDED');
  expect(errorOf(() => convert('1e999999999', 10, 2, { places: 'source' })).code).toBe('LIMIT_EXCEEDED');
});

test('long numerals keep every digit in every kind of system', () => {
  const value = 7n ** 30000n;
  const hex = value.toString(16).toUpperCase();
  for (const [system, options] of [
    [alphabet('😀😁😂🤣😃')],
    [-2],
    [balanced(5)],
    ['spreadsheet'],
    [1000],
    [words, { separator: '-', group: { size: 7 } }],
  ]) {
    expect(convert(format(value, system, options), system, 16, { source: options })).toBe(hex);
  }
  expect(format(value, 10, thousands)).toBe(value.toLocaleString('en-US'));
});
