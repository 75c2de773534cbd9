import { BXCNumber } from '@bxc/arithmetic';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { baseName, convert, format, isValid, parse, systemNames, systemOf, toDigits } from '../src/index.ts';
import { codeAndPosition, digitsOf, errorOf, fractionOf, reduced } from './oracle.ts';

const integer = fc.oneof(fc.bigInt(-300n, 300n), fc.bigInt(-(2n ** 400n), 2n ** 400n));
const anyBase = fc.oneof(fc.integer({ min: 2, max: 300 }), fc.integer({ min: 2, max: 2 ** 20 }));

describe('standard bases', () => {
  test.each([
    ['ff', 16, 2, '11111111'],
    ['8814542', 10, 62, 'az42'],
    ['-010', 8, 10, '-8'],
    ['-0', 10, 2, '0'],
    ['0.1', 10, 2, '0.0(0011)'],
    ['0.0(0011)', 2, 10, '0.1'],
    ['1/3', 10, 3, '0.1'],
    ['1/1019', 10, 2, '1/1111111011'],
    [' −1_000 ', 10, 16, '-3E8'],
    ['0b11', 16, 10, '2833'],
    ['1.5e3', 10, 16, '5DC'],
    ['FF_base-16', 16, 10, '255'],
    ['qwertyuioplkjhgfdsazxcvbnm0987654321', 36, 10, '79495849566202193863718934176854772085778985434624775545'],
  ])('%s from base %i to %i', (numeral, from, to, expected) => {
    expect(convert(numeral, from, to)).toBe(expected);
  });

  test('agree with BigInt up to base 36', () => {
    const base = fc.integer({ min: 2, max: 36 });
    fc.assert(
      fc.property(integer, base, base, (x, from, to) => {
        expect(convert(x.toString(from), from, to)).toBe(x.toString(to).toUpperCase());
        expect(format(x, to, { case: 'lower' })).toBe(x.toString(to));
      }),
    );
  });

  test('format takes a number, a bigint or a BXCNumber in any base', () => {
    expect([format(0.5, 2), format(-255n, 16), format(BXCNumber.from('0.1', 3), 6)]).toEqual(['0.1', '-FF', '0.2']);
    expect(errorOf(() => format(Number.NaN, 2)).code).toBe('INVALID_ARGUMENT');
    expect(errorOf(() => format(2 ** 60, 256)).code).toBe('INVALID_ARGUMENT');
  });

  test('parse keeps the base of the system where a BXCNumber can', () => {
    const bases = [parse('1', 7), parse('2', 'base58'), parse('1', -3), parse('1:0', 64), parse('0x1', 'auto')];
    expect(bases.map(({ base }) => base)).toEqual([7, 58, 3, 10, 16]);
  });

  test.each([1, -1, -63, 2.5, 2 ** 20 + 1, Number.NaN, null, undefined, {}, 16n, '012', ''])(
    '%s is no system',
    (system) => {
      expect(errorOf(() => format(1, system)).code).toBe('INVALID_BASE');
      expect(errorOf(() => parse('1', system)).code).toBe('INVALID_BASE');
    },
  );

  test.each([255, 255n, null, undefined, {}])('%s is not a numeral', (numeral) => {
    expect(errorOf(() => convert(numeral, 10, 2)).code).toBe('INVALID_ARGUMENT');
  });
});

describe('a base taken from the numeral', () => {
  test.each([
    ['0b10', '2'],
    ['0B10', '2'],
    ['010', '8'],
    [' -0_10', '-8'],
    ['０１０', '8'],
    ['0o10', '8'],
    ['0x10', '16'],
    ['0X10', '16'],
    ['10', '10'],
    ['0', '0'],
    ['0.5', '0.5'],
    ['010.5', '10.5'],
    ['010e1', '100'],
    ['10#010', '10'],
    ['010₁₀', '10'],
    ['-36#ZZ', '-1295'],
    ['0FF₁₆', '255'],
    ['2Zz3_base-62', '614981'],
    ['1:0_base-256', '256'],
    ['11_base--2', '-1'],
    ['256#1:0', '256'],
    ['1:0₂₅₆', '256'],
    ['11₋₂', '-1'],
  ])('%s is %s', (numeral, expected) => {
    expect(convert(numeral, 0, 10)).toBe(expected);
    expect(convert(numeral, 'auto', 10)).toBe(expected);
  });

  test('refuses what C refuses', () => {
    expect(codeAndPosition(() => parse('019', 0))).toEqual(['INVALID_DIGIT', 2]);
    expect(codeAndPosition(() => parse('FF', 0))).toEqual(['INVALID_DIGIT', 0]);
  });

  test('cannot be used for output or for digit arrays', () => {
    expect(errorOf(() => format(1, 0)).code).toBe('INVALID_BASE');
    expect(errorOf(() => convert('1', 10, 'auto')).code).toBe('INVALID_BASE');
    expect(errorOf(() => parse([1], 'auto')).code).toBe('INVALID_BASE');
  });

  test('a mark that names another base is an error', () => {
    for (const [text, base] of [
      ['10_base-16', 10],
      ['0x10', 10],
      ['1:0₂₅₆', 64],
      ['256#1:0', 64],
      ['11₂', -2],
    ]) {
      expect(errorOf(() => parse(text, base)).position).toBeTypeOf('number');
    }
  });
});

describe('large bases and digit arrays', () => {
  test.each([
    [[100, 10], 256, 10, '25610'],
    [[100, 10, '.', 64], 256, 10, '25610.25'],
    [['-', 1, '.', '(', 85, ')'], 256, 10, '-1.(3)'],
    [[1, '/', 1, 0], 60, 10, '0.01(6)'],
    [[100, 10], 256, 64, '6:16:10'],
    [Uint8Array.of(1, 0), 256, 10, '256'],
    [['F', 'f'], 16, 10, '255'],
    [['100', '10'], 256, 10, '25610'],
    [['W', 'Q'], [...'QWERTYUIOP'], 10, '10'],
    ['-01:30.45', 90, 10, '-120.5'],
    ['1/3', 10, 100, '0.(33)'],
  ])('%j from %j to %j', (numeral, from, to, expected) => {
    expect(convert(numeral, from, to)).toBe(expected);
  });

  test('toDigits lists values for a base and symbols for an alphabet', () => {
    expect(toDigits(25610, 62)).toEqual([6, 41, 4]);
    expect(toDigits(25610, 'base62')).toEqual(['6', 'f', '4']);
    expect(toDigits(-4.25, 2)).toEqual(['-', 1, 0, 0, '.', 0, 1]);
    expect(toDigits(0.1, 2, { places: 3 })).toEqual([0, '.', 0, 0, 1]);
    expect(toDigits(-2, 2, { bits: 4 })).toEqual([1, 1, 1, 0]);
    expect(toDigits(10, [...'QWERTYUIOP'])).toEqual(['W', 'Q']);
    expect(errorOf(() => toDigits(-1, 'base64url')).code).toBe('INVALID_ARGUMENT');
  });

  test('whole numbers have the digits that division gives', () => {
    fc.assert(
      fc.property(fc.bigInt(0n, 2n ** 600n), anyBase, anyBase, (x, from, to) => {
        expect(toDigits(parse(digitsOf(x, from), from), to)).toEqual(digitsOf(x, to));
        if (to > 62) expect(format(x, to)).toBe(digitsOf(x, to).join(':'));
      }),
    );
  });

  test('fractions keep their value', () => {
    fc.assert(
      fc.property(integer, fc.bigInt(1n, 3000n), anyBase, (n, d, base) => {
        const value = BXCNumber.from(`${n}/${d}`);
        const digits = toDigits(value, base);
        expect(fractionOf(digits, base)).toEqual(reduced(n, d));
        expect(parse(digits, base).equals(value)).toBe(true);
      }),
    );
  });

  test.each([
    [[1, 256], 'INVALID_DIGIT', 1],
    [[-1], 'INVALID_DIGIT', 0],
    [[1, 1.5], 'INVALID_DIGIT', 1],
    [[1, Number.NaN], 'INVALID_DIGIT', 1],
    [[1, 2, null], 'INVALID_DIGIT', 2],
    [[1, '256'], 'INVALID_DIGIT', 1],
    [[1, ''], 'INVALID_DIGIT', 1],
    [[], 'INVALID_NUMERAL', 0],
    [[1, '.', 2, '.', 3], 'INVALID_NUMERAL', 3],
    [[1, '-', 2], 'INVALID_NUMERAL', 1],
    [['-', 1, '.', '(', 2, ')', '.', 3], 'INVALID_NUMERAL', 6],
    [[1, '.', '(', 2], 'INVALID_NUMERAL', 4],
    [[1, '/', 0], 'DIVISION_BY_ZERO', 2],
    ['1:256', 'INVALID_DIGIT', 2],
    [`1:${'9'.repeat(400)}`, 'INVALID_DIGIT', 2],
    ['1:F', 'INVALID_DIGIT', 2],
    ['1::2', 'INVALID_NUMERAL', 1],
    ['1:', 'INVALID_NUMERAL', 1],
  ])('%j is refused in base 256', (numeral, code, position) => {
    expect(codeAndPosition(() => parse(numeral, 256))).toEqual([code, position]);
  });
});

describe('names', () => {
  test('a base name maps to its base and back', () => {
    expect([2, 12, 60, 63, 360, 1.5].map(baseName)).toEqual([
      'binary',
      'duodecimal',
      'sexagesimal',
      undefined,
      'trecentosexagesimal',
      undefined,
    ]);
    const named = Array.from({ length: 400 }, (_, base) => base).filter(baseName);
    expect(named).toHaveLength(82);
    for (const base of named) expect(systemOf(baseName(base)).base).toBe(base);
  });

  /** Values for the systems that hold few. Every other float has at least eight significant bits. */
  const NARROW = [
    [/e4m3|e5m2/, '384'],
    [/^U?Q\d/, '0.62109375'],
    [/^3\/2/, '4.375'],
    [/roman/, '3888'],
  ];

  test('every listed name is a system, and a preset has the base that it spells', () => {
    for (const name of systemNames()) {
      const value =
        NARROW.find(([names]) => names.test(name))?.[1] ?? (systemOf(name).kind === 'float' ? '12352' : '123456789');
      expect(parse(format(value, name), name).toString(10), name).toBe(value);
      const spelled = /^base(\d+)/.exec(name);
      if (spelled) expect(systemOf(name).base).toBe(Number(spelled[1]));
    }
  });

  test('case and hyphens in a name do not matter, and a base may be text', () => {
    expect([format(57, 'Base58-Flickr'), format(255, 'HEX'), format(255, '16'), format(2, '-2')]).toEqual([
      'Z',
      'FF',
      'FF',
      '110',
    ]);
  });

  test.each([
    ['hexadecmal', 'hexadecimal'],
    ['crokford', 'crockford'],
    ['base85', 'base'],
    ['constructor', 'nearest'],
  ])('%s gets the nearest names', (name, suggestion) => {
    const error = errorOf(() => format(1, name));
    expect(error.code).toBe('INVALID_BASE');
    expect(error.message).toContain(suggestion);
  });

  test('a long name is not quoted whole', () => {
    expect(errorOf(() => format(1, 'x'.repeat(1e6))).message.length).toBeLessThan(300);
  });

  test('systemOf describes a system', () => {
    expect(systemOf(-3)).toEqual({ kind: 'positional', base: -3, symbols: ['0', '1', '2'], lowestDigit: 0 });
    expect(systemOf(256)).toEqual({ kind: 'positional', base: 256, symbols: undefined, lowestDigit: 0 });
    expect(systemOf('balancedTernary')).toEqual({ kind: 'balanced', base: 3, symbols: [...'T01'], lowestDigit: -1 });
    expect(format(255, systemOf('hex'), { prefix: true })).toBe('0xFF');
  });
});

test('isValid answers without throwing', () => {
  expect([isValid('G4', 20), isValid([1, 255], 256), isValid('0x1F', 'auto')]).toEqual([true, true, true]);
  const bad = [isValid('G4', 16), isValid('', 10), isValid('1/0', 10), isValid(null, 10), isValid('1', 'nonesuch')];
  expect(bad).not.toContain(true);
  expect(isValid('100', 16, { bits: 8 })).toBe(false);
});
