import { BXCNumber } from '@bxc/arithmetic';
import { describe, expect, test } from 'vitest';
import { errorFrom, randomSource } from '../../arithmetic/test/operands.ts';
import { abs, fraction, integerText } from '../../arithmetic/test/oracle.ts';
import { alphabet, balanced, convert, format, parse, readNumeral, toDigits } from '../src/index.ts';

const commas = { size: 3, separator: ',' };
const wholeOnly = { ...commas, fraction: false };
const mixed = { fraction: 'mixed' };

describe('group.fraction', () => {
  test.each([
    ['1234.5678', 10, { group: wholeOnly }, '1,234.5678'],
    ['1234.5678', 10, { group: { ...commas, fraction: true } }, '1,234.567,8'],
    ['-1234.5678(142857)', 10, { group: wholeOnly }, '-1,234.5678(142857)'],
    ['1.23456e-9', 10, { group: wholeOnly, scientific: true }, '1.23456e-9'],
    ['1234.5', 10, { group: { size: 3, separator: '.', fraction: false }, point: ',', minimumPlaces: 4 }, '1.234,5000'],
    ['2#10101.10101', 2, { group: { size: 4, fraction: false }, separator: '-' }, '1 0-1-0-1.1-0-1-0-1'],
    ['12345/1001', 10, { group: wholeOnly, fraction: true }, '12,345/1,001'],
  ])('writes %s in base %i with %j, and reads it back', (value, base, options, text) => {
    expect(format(value, base, options)).toBe(text);
    expect(parse(text, base, options).equals(BXCNumber.from(value))).toBe(true);
  });

  test('must be a boolean', () => {
    expect(errorFrom(() => format(1, 10, { group: { size: 3, fraction: 0 } })).message).toContain('group.fraction');
  });
});

describe('mixed numbers', () => {
  test.each([
    ['9/4', 10, {}, '2 1/4'],
    ['-9/4', 10, {}, '-2 1/4'],
    ['-1/4', 10, {}, '-1/4'],
    ['0', 10, {}, '0'],
    ['-7', 10, { minimumPlaces: 2 }, '-7'],
    ['-0xFF.B', 16, { prefix: true, case: 'lower' }, '-0xff b/10'],
    ['9/4', 2, { suffix: 'subscript' }, '10 1/100₂'],
    ['9/4', 3, { suffix: 'text' }, '2 1/11_base-3'],
    ['-9/4', 10, { width: 8 }, '-002 1/4'],
    ['1236234/1001', 10, { group: commas }, '1,234 1,000/1,001'],
    ['1236234/1001', 10, { group: wholeOnly }, '1,234 1000/1001'],
    ['1236234/1001', 10, { group: { size: 3 } }, '1 234 1000/1001'],
    ['1000/1001', 10, { group: { size: 3 } }, '1000/1001'],
    ['1234', 10, { group: { size: 3 } }, '1 234'],
    ['1234.25', 100, {}, '12:34 1/4'],
    ['5/2', alphabet('ab'), {}, 'ba b/ba'],
  ])('write %s in %s with %j, and are read back', (value, system, others, text) => {
    const options = { ...mixed, ...others };
    expect(format(value, system, options)).toBe(text);
    expect(parse(text, system, options).equals(BXCNumber.from(value))).toBe(true);
    expect(readNumeral(text, system, options)).toEqual({ value: parse(text, system, options), notes: [] });
  });

  test('are rounded first, and can be the source of a conversion', () => {
    expect(format('2.26', 2, { ...mixed, places: 2 })).toBe('10 1/100');
    expect(convert('-2 1/4', 10, 2, { source: mixed })).toBe('-10.01');
  });

  test('agree with BigInt, and are read back only if the option is given', () => {
    const random = randomSource(9);
    const positive = () => BigInt(1 + random(5000)) ** BigInt(1 + random(6));
    for (let round = 0; round < 1000; round++) {
      const base = 2 + random(61);
      const { n, d } = fraction(positive() * (random(2) ? 1n : -1n), positive());
      const value = BXCNumber.from(n, base).divide(d);
      const [whole, numerator, denominator] = [abs(n) / d, abs(n) % d, d].map((part) => integerText(part, base));
      const parts = [whole !== '0' && whole, d > 1n && `${numerator}/${denominator}`].filter(Boolean);
      const text = format(value, base, mixed);
      expect(text).toBe((n < 0n ? '-' : '') + parts.join(' '));
      if (parts.length === 2) expect(errorFrom(() => parse(text, base)).code).toBe('INVALID_NUMERAL');
      const group = { size: 1 + random(4), separator: [' ', ',', '_', '\u202f', ', '][random(5)] };
      const options = { ...mixed, group, prefix: random(2) === 0, width: random(30) };
      expect(parse(format(value, base, options), base, options)).toEqual(value);
    }
  });

  test('are not mistaken for a short group of digits', () => {
    const spaces = { group: { size: 3 } };
    expect(errorFrom(() => parse('1 234 1/4', 10, spaces)).message).toContain('mixed number');
    expect(parse('2 100/101', 10, spaces).equals('2100/101')).toBe(true);
  });

  test.each(['2 5/4', '1 000/3', '1 000/3001', '2 -1/4', '2 +1/4', '2.5 1/4', '- 1/4', '2 1/4/5', '2 1/', '2 /4'])(
    'do not include %s',
    (text) => expect(errorFrom(() => parse(text, 10, mixed)).code).toBe('INVALID_NUMERAL'),
  );

  test.each([
    [-2, {}],
    [balanced(3), {}],
    ['roman', {}],
    ['float32', {}],
    [alphabet('ab/'), {}],
    [10, { separator: ' ' }],
    [2, { bits: 8 }],
    [16, { byteOrder: 'little' }],
    [10, { scientific: true }],
    [10, { fraction: 'improper' }],
  ])('are refused in %s with %j', (system, others) => {
    expect(errorFrom(() => format('9/4', system, { ...mixed, ...others })).code).toBe('INVALID_ARGUMENT');
    expect(errorFrom(() => parse('1', system, { ...mixed, ...others })).code).toBe('INVALID_ARGUMENT');
  });

  test('have no digit array', () => {
    expect(errorFrom(() => toDigits('9/4', 10, mixed)).code).toBe('INVALID_ARGUMENT');
  });
});
