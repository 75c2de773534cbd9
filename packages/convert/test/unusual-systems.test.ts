import { BXCNumber } from '@bxc/arithmetic';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { balanced, bijective, convert, format, parse, toDigits } from '../src/index.ts';
import { codeAndPosition, digitsOf, errorOf, fractionOf, gcd, reduced } from './oracle.ts';

const integer = fc.oneof(fc.bigInt(-300n, 300n), fc.bigInt(-(2n ** 300n), 2n ** 300n));
const negative = (size) => ({ system: -size, base: -size, lowest: 0 });
const odd = (base) => ({ system: balanced(base), base, lowest: (1 - base) / 2 });
const signless = fc.oneof(
  fc.integer({ min: 2, max: 62 }).map(negative),
  fc.oneof(fc.integer({ min: 1, max: 35 }), fc.integer({ min: 1, max: 2 ** 19 - 1 })).map((h) => odd(2 * h + 1)),
);

describe('negative and balanced bases', () => {
  test.each([
    ['146', -3, '21102'],
    ['-1285', -2, '111100001111'],
    ['12345', -10, '28465'],
    ['0', -2, '0'],
    ['0.5', -2, '1.1'],
    ['1/3', -2, '0.(01)'],
    ['-1/3', -2, '0.(1)'],
    ['-5', balanced(3), 'T11'],
    ['0.5', balanced(3), '0.(1)'],
    ['-0.5', balanced(3), '0.(T)'],
    ['0.2', balanced(3), '0.(1TT1)'],
    ['8', balanced(5), '22̅'],
    ['-5', balanced('-0+'), '-++'],
    ['-150', balanced(101), '-1:-49'],
  ])('%s is written and read in system %#', (value, system, text) => {
    expect(convert(value, 10, system)).toBe(text);
    expect(parse(text, system).equals(BXCNumber.from(value))).toBe(true);
  });

  test('whole numbers have the digits that division gives', () => {
    fc.assert(
      fc.property(integer, signless, (x, { system, base, lowest }) => {
        expect(toDigits(x, system)).toEqual(digitsOf(x, base, lowest));
        expect(parse(digitsOf(x, base, lowest), system).toBigInt()).toBe(x);
      }),
      { numRuns: 500 },
    );
  });

  test('every small fraction is exact, in range and in its shortest form', () => {
    for (const { system, base, lowest } of [negative(2), negative(3), negative(10), odd(3), odd(5)]) {
      const b = BigInt(base);
      for (let d = 2n; d <= 36n; d++) {
        let [rest, lead, period] = [d, 0, 0];
        for (; gcd(rest, b) > 1n; lead++) rest /= gcd(rest, b);
        if (rest > 1n) for (period = 1; (b ** BigInt(period) - 1n) % rest !== 0n; ) period++;
        for (let n = -40n; n <= 40n; n++) {
          if (gcd(n, d) > 1n) continue;
          const value = BXCNumber.from(`${n}/${d}`);
          const digits = toDigits(value, system);
          expect(fractionOf(digits, base)).toEqual([n, d]);
          expect(digits.every((x) => '.()'.includes(x) || (x >= lowest && x < lowest + Math.abs(base)))).toBe(true);
          // The two ends of a negative base's range, such as 1/3 in base -2, need two digits where others need one.
          const cycle = base < 0 && digits.at(-4) === '(' && rest === 1n - b ? 2 : period;
          expect(digits.length - digits.indexOf('.') - 1, `${value} in ${base}`).toBe(lead + (cycle ? cycle + 2 : 0));
          expect(parse(digits, system).equals(value)).toBe(true);
        }
      }
    }
  });

  test('any fraction keeps its value, with no sign', () => {
    fc.assert(
      fc.property(integer, fc.bigInt(1n, 5000n), signless, (n, d, { system, base }) => {
        const value = BXCNumber.from(`${n}/${d}`);
        const digits = toDigits(value, system);
        expect(digits).not.toContain('-');
        expect(fractionOf(digits, base)).toEqual(reduced(n, d));
        expect(parse(format(value, system), system).equals(value)).toBe(true);
      }),
    );
  });

  test('a sign is read, zeros pad and places round', () => {
    expect(convert('-11', -2, 10)).toBe('1');
    expect(format(-5, balanced(3), { width: 5 })).toBe('00T11');
    expect(format(0.2, balanced(3), { places: 2 })).toBe('0.1T');
    expect(errorOf(() => parse('1/0', -2)).code).toBe('DIVISION_BY_ZERO');
    expect(errorOf(() => parse('1/00', balanced(3))).code).toBe('DIVISION_BY_ZERO');
    expect(convert('1/T', balanced(3), 10)).toBe('-1');
    expect(codeAndPosition(() => parse('102', -2))).toEqual(['INVALID_DIGIT', 2]);
  });

  test('a balanced base is odd', () => {
    for (const base of [1, 2, 4, -3, 3.5, 2 ** 20 + 1]) expect(errorOf(() => balanced(base)).code).toBe('INVALID_BASE');
    expect(errorOf(() => balanced('abcd')).code).toBe('INVALID_ALPHABET');
  });
});

describe('bijective systems', () => {
  const letters = 'abcdefghijklmnopqrstuvwxyz';

  test('names come shortest first, in order', () => {
    for (const symbols of ['|', 'ab', 'abc']) {
      const names = [...symbols];
      for (let i = 0; names.length < 130; i++) names.push(...[...symbols].map((symbol) => names[i] + symbol));
      const orders = [
        [bijective(symbols), (i) => i + 1],
        [bijective(symbols, { start: 0 }), (i) => i],
        [bijective(symbols, { signed: true }), (i) => (i % 2 ? -(i + 1) / 2 : i / 2)],
      ];
      for (const [system, numberAt] of orders) {
        expect(names.map((_, i) => format(numberAt(i), system))).toEqual(names);
        expect(names.map((name) => parse(name, system).toNumber())).toEqual(names.map((_, i) => numberAt(i)));
      }
    }
  });

  test('large numbers have the digits that division gives', () => {
    fc.assert(
      fc.property(fc.bigInt(1n, 2n ** 300n), fc.integer({ min: 2, max: 300 }), (x, base) => {
        const symbols = Array.from({ length: base }, (_, i) => String.fromCharCode(0x4e00 + i));
        const name = digitsOf(x, base, 1).map((digit) => symbols[digit - 1]);
        expect(format(x, bijective(symbols))).toBe(name.join(''));
        expect(parse(name, bijective(symbols)).toBigInt()).toBe(x);
      }),
    );
  });

  test('spreadsheet columns', () => {
    expect([1, 26, 27, 702, 703, 16384].map((n) => format(n, 'spreadsheet')).join()).toBe('A,Z,AA,ZZ,AAA,XFD');
    expect(parse('xfd', 'spreadsheet').toBigInt()).toBe(16384n);
    expect(parse('pizza', bijective(letters)).toBigInt()).toBe(7488053n);
    expect(parse([1, 26], 'spreadsheet').toBigInt()).toBe(52n);
  });

  test('refuse what they cannot name', () => {
    expect(errorOf(() => format(0, 'spreadsheet')).code).toBe('OUT_OF_RANGE');
    expect(errorOf(() => format(-1, bijective('ab', { start: 0 }))).code).toBe('OUT_OF_RANGE');
    expect(errorOf(() => format(1.5, 'spreadsheet')).code).toBe('INEXACT');
    expect(errorOf(() => format(1, 'spreadsheet', { width: 3 })).code).toBe('INVALID_ARGUMENT');
    expect(errorOf(() => format(10n ** 400n, bijective('|'))).code).toBe('LIMIT_EXCEEDED');
    expect(errorOf(() => bijective('ab', { start: 2 })).code).toBe('INVALID_ARGUMENT');
    expect(codeAndPosition(() => parse('-A', 'spreadsheet'))).toEqual(['INVALID_DIGIT', 0]);
    expect(codeAndPosition(() => parse('A.B', 'spreadsheet'))).toEqual(['INVALID_DIGIT', 1]);
    expect(codeAndPosition(() => parse(['A', '.', 'B'], 'spreadsheet'))).toEqual(['INVALID_DIGIT', 1]);
    expect(codeAndPosition(() => parse([0], 'spreadsheet'))).toEqual(['INVALID_DIGIT', 0]);
    expect(codeAndPosition(() => parse('', 'spreadsheet'))).toEqual(['INVALID_NUMERAL', 0]);
  });
});
