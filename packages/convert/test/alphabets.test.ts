import { BXCNumber } from '@bxc/arithmetic';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { alphabet, convert, format, parse, toDigits } from '../src/index.ts';
import { codeAndPosition, digitsOf, errorOf } from './oracle.ts';

const letters = 'abcdefghijklmnopqrstuvwxyz';
const words = 'zero one two three four five six seven eight nine'.split(' ');

describe('alphabets', () => {
  test.each([
    [0, 'base58', '1'],
    [123, 'dozenal', 'X3'],
    [131, 'dozenalUnicode', '↊↋'],
    [2611, 'base62lowerFirst', 'G7'],
    [100, alphabet('abcdefghijklm'), 'hj'],
    [42, alphabet('MYBASE'), 'YYM'],
    [5, alphabet('ABCDEFGHIJ'), 'F'],
    [-2.5, alphabet('ab'), '-ba.b'],
    [42, alphabet('😀😁😂🤣😃😄😅😆😉😊😋😎😍😘🥰😗'), '😂😋'],
    [2, alphabet('👩‍🚀🇳🇿'), '🇳🇿👩‍🚀'],
    [5, alphabet('👩👩‍🚀'), '👩‍🚀👩👩‍🚀'],
    [315, words, 'threeonefive'],
  ])('%s is written and read in system %#', (value, system, text) => {
    expect(format(value, system)).toBe(text);
    expect(parse(text, system).toNumber()).toBe(value);
  });

  test('long numerals go from one alphabet to another', () => {
    const url64 = alphabet(`0123456789${letters}${letters.toUpperCase()}_-`);
    expect(convert('5c2bd2c156ddf30c73b39953', 16, url64)).toBe('n2LiMlrtYMNPIVBj');
    expect(convert('hello world!', alphabet(`${letters} !`), 2)).toBe(
      '11010010111000111010110000111100010001011010100111011111',
    );
  });

  test('a space is the only separator allowed between digits', () => {
    expect(parse(' bar foo\n', ['foo', 'bar']).toBigInt()).toBe(2n);
    expect(codeAndPosition(() => parse('bar baz', ['foo', 'bar']))).toEqual(['INVALID_DIGIT', 4]);
    expect(codeAndPosition(() => parse('1 1/2', 'dozenal'))).toEqual(['INVALID_NUMERAL', 1]);
    expect(errorOf(() => parse('2_2', 'base58')).position).toBe(1);
    expect(codeAndPosition(() => parse('220', 'base58'))).toEqual(['INVALID_DIGIT', 2]);
    expect(codeAndPosition(() => parse('😀😎', alphabet('😀😁')))).toEqual(['INVALID_DIGIT', 2]);
    expect(errorOf(() => parse('', 'base58')).code).toBe('INVALID_NUMERAL');
  });

  test('an error lists the digits briefly', () => {
    expect(errorOf(() => parse('0', 'base58')).message).toContain('1-9, A-H, J-N, P-Z, a-k and m-z');
    expect(errorOf(() => parse('?', words)).message).toContain('"seven" and 2 more');
  });

  test('case matters unless the alphabet says otherwise', () => {
    expect(errorOf(() => parse('B', alphabet('ab'))).code).toBe('INVALID_DIGIT');
    expect(parse('oNeZERO', alphabet(words, { caseInsensitive: true })).toBigInt()).toBe(10n);
    const greek = alphabet(['ß', 'οδος', '𐐨'], { caseInsensitive: true });
    expect(format(15, greek, { case: 'upper' })).toBe('ΟΔΟΣ𐐀ß');
    expect(parse('ΟΔΟΣ𐐀ß', greek).toBigInt()).toBe(15n);
  });

  test("Crockford's aliases and hyphens are read, and never written", () => {
    expect(convert('Il-Oo-z', 'crockford', 'crockford')).toBe('1100Z');
    expect(codeAndPosition(() => parse('1U', 'crockford'))).toEqual(['INVALID_DIGIT', 1]);
    expect(parse('yes no', alphabet('01', { aliases: { yes: '1', no: '0' } })).toBigInt()).toBe(2n);
  });

  test.each([
    ['QWERTYUIOU'],
    ['a'],
    [''],
    [['a', '']],
    [['a', 1]],
    [['a', '\ud83d']],
    [['a', 'b'.repeat(257)]],
    [7],
    ['aA', { caseInsensitive: true }],
    ['ab', { aliases: { a: 'b' } }],
    ['ab', { aliases: { c: 'd' } }],
  ])('%j %j is refused', (symbols, options = undefined) => {
    expect(errorOf(() => alphabet(symbols, options)).code).toBe('INVALID_ALPHABET');
  });

  test('an alphabet is immutable, and a plain array is read afresh', () => {
    const symbols = ['a', 'b'];
    const prepared = alphabet(symbols);
    expect(format(2, symbols)).toBe('ba');
    symbols.reverse();
    expect([format(2, symbols), format(2, prepared)]).toEqual(['ab', 'ba']);
    expect(Object.isFrozen(prepared) && Object.isFrozen(prepared.symbols)).toBe(true);
  });

  test('a long string is split as a short one is', () => {
    const symbols = Array.from({ length: 6000 }, (_, i) => {
      const flag = String.fromCodePoint(0x1f1e6 + (i % 26), 0x1f1e6 + (Math.floor(i / 26) % 26));
      return i < 676 ? flag : String.fromCodePoint(0x20000 + i) + '\u0301'.repeat(i % 3);
    });
    const system = alphabet(`x${symbols.join('')}`);
    expect(system.symbols).toEqual(['x', ...symbols]);
    const value = 7n ** 500n;
    expect(toDigits(value, system)).toEqual(digitsOf(value, 6001).map((digit) => system.symbols[digit]));
    expect(parse(format(value, system), system).toBigInt()).toBe(value);
  });
});

describe('symbols that are also punctuation', () => {
  test('are read as digits in preference', () => {
    expect(parse('-A', 'base64url').toBigInt()).toBe(62n * 64n);
    expect(parse('B/B', 'base64').toBigInt()).toBe(4096n + 63n * 64n + 1n);
    expect(parse('\n a \n', alphabet('a ')).toBigInt()).toBe(5n);
    expect(parse(['-', '.'], alphabet('.-')).toBigInt()).toBe(2n);
  });

  test.each([
    [-1, 'base64url'],
    ['1/1019', 'base64', { fraction: true }],
    [0.5, alphabet('.o')],
    ['1/3', alphabet('o)')],
    [7, ['ab', 'b', 'a']],
    [1.5, 16, { point: 'A' }],
    [0.5, 2, { point: 'b' }],
  ])('%s is refused where it would not read back (%#)', (value, system, options = undefined) => {
    expect(errorOf(() => format(BXCNumber.from(value), system, options)).code).toBe('INVALID_ARGUMENT');
  });

  test('other punctuation avoids the ambiguity', () => {
    expect(format(0.5, alphabet('.o'), { point: ',' })).toBe('.,o');
    expect(format(7, ['ab', 'b', 'a'], { separator: ' ' })).toBe('a b');
  });

  test('whatever is written reads back, however awkward the symbols', () => {
    const piece = fc.string({ unit: fc.constantFrom(...'ab-+./() _:−😀'), minLength: 1, maxLength: 2 });
    const symbols = fc.uniqueArray(piece, { minLength: 2, maxLength: 5 });
    const options = fc.record(
      {
        group: fc.record({ size: fc.constantFrom(1, 3), separator: piece }),
        separator: piece,
        point: piece,
        repeat: fc.tuple(piece, piece),
      },
      { requiredKeys: [] },
    );
    const denominator = fc.constantFrom(1, 1, 2, 3, 6, 1019);
    let written = 0;
    fc.assert(
      fc.property(
        fc.integer(),
        denominator,
        symbols,
        fc.option(options, { nil: undefined, freq: 2 }),
        (n, d, system, style) => {
          const value = BXCNumber.from(n).divide(d);
          let text;
          try {
            text = format(value, system, style);
          } catch (error) {
            expect(error.code).toBe('INVALID_ARGUMENT');
            return;
          }
          written++;
          expect(parse(text, system, style).equals(value)).toBe(true);
        },
      ),
      { numRuns: 4000 },
    );
    expect(written).toBeGreaterThan(1000);
  });
});
