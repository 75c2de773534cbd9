import { inspect } from 'node:util';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { BXCNumber } from '../src/index.ts';
import { withTuning } from '../src/tuning.ts';
import { anyBase, baseAndFractions, errorFrom, numberFor } from './operands.ts';
import { BASES, exactText, fraction, integerText } from './oracle.ts';

const n = (value, base?) => BXCNumber.from(value, base);

describe.each([
  ['in the kernel', { simdText: 0 }],
  ['in TypeScript', { kernel: 'scalar' }],
])('%s', (_, tuning) => {
  test('toString is the shortest exact form, and it and toJSON read back', () => {
    fc.assert(
      fc.property(baseAndFractions, ([base, a]) => {
        withTuning(tuning, () => {
          const x = numberFor(a, base);
          expect(x.toString()).toBe(exactText(a, base));
          expect(n(x.toString(), base)).toEqual(x);
          expect(n(JSON.parse(JSON.stringify(x)))).toEqual(x);
        });
      }),
      { numRuns: 400 },
    );
  });

  test('exactly the digits of the base are read, at any position', () => {
    withTuning(tuning, () => {
      for (const base of BASES) {
        const digits = Array.from({ length: base }, (_, digit) => integerText(BigInt(digit), base)).join('');
        const allowed = base <= 36 ? digits + digits.toLowerCase() : digits;
        for (let code = 0; code < 260; code += code < 128 ? 1 : 11) {
          const character = String.fromCharCode(code);
          // Twice over, no sign, point or separator makes a numeral.
          const text = `${'1'.repeat(1 + ((base + code) % 40))}${character}${character}1`;
          expect(BXCNumber.isValid(text, base), `${text} in base ${base}`).toBe(allowed.includes(character));
        }
      }
    });
  });

  test('the point and the zeros may fall anywhere in a limb', () => {
    withTuning(tuning, () => {
      for (let whole = 0; whole < 16; whole++) {
        for (let places = 0; places < 16; places++) {
          const text = `-${'7'.repeat(whole)}0.${'0'.repeat(places)}3`;
          expect(`${n(`${text}${'0'.repeat(whole)}`.replace('-', `-${'0'.repeat(places)}`))}`).toBe(text);
        }
      }
    });
  });
});

test.each([
  ['.8', 16, '16#0.8'],
  ['8.', undefined, '10#8'],
  ['+7', undefined, '10#7'],
  ['-0', undefined, '10#0'],
  ['-0.000', 3, '3#0'],
  ['010', undefined, '10#10'],
  ['ff', 16, '16#FF'],
  ['zZ', 36, '36#ZZ'],
  ['aA', 37, '37#aA'],
  ['0.1(6)', undefined, '10#0.1(6)'],
  ['0.16(66)', undefined, '10#0.1(6)'],
  ['.(3)', undefined, '10#0.(3)'],
  ['0.(9)', undefined, '10#1'],
  ['2.5(0)', undefined, '10#2.5'],
  ['-55/75', undefined, '-10#0.7(3)'],
  ['100/10', 2, '2#10'],
  ['0xaB', undefined, '16#AB'],
  ['0XFF.8', 16, '16#FF.8'],
  ['-0o17', undefined, '-8#17'],
  ['+0B11', undefined, '2#11'],
  ['0b11', 2, '2#11'],
  ['0b11', 16, '16#B11'],
  ['0xaa12', 36, '36#XAA12'],
  ['0x1e5', undefined, '16#1E5'],
  ['36#ZZ', undefined, '36#ZZ'],
  ['2#1/11', undefined, '2#0.(01)'],
  ['−16#FF.8', 16, '-16#FF.8'],
  ['62#0x', undefined, '62#x'],
  ['-FF₁₆', undefined, '-16#FF'],
  ['0b11₁₆', undefined, '16#B11'],
  ['0xFF₁₆', undefined, '16#FF'],
  ['1.5e-7', undefined, '10#0.00000015'],
  ['-1E+3', 10, '-10#1000'],
  ['1e−2', undefined, '10#0.01'],
  ['0.(3)e2', undefined, '10#33.(3)'],
  ['0e999999999', undefined, '10#0'],
  ['43E2', 16, '16#43E2'],
  [' −1_000 ', undefined, '-10#1000'],
  ['\ufeff\t1 000\u202f000.000\u00a01\r\n', undefined, '10#1000000.0001'],
  ['1 000/3', undefined, '10#333.(3)'],
  ['－１２．５', undefined, '-10#12.5'],
  ['Ｆｆ', 16, '16#FF'],
])('%j in base %s is %s', (text, base, json) => {
  expect(n(text, base).toJSON()).toBe(json);
  expect(BXCNumber.isValid(text, base)).toBe(true);
});

test.each([
  ['G4', 16, 'INVALID_DIGIT', 0, /"G" is not a digit of base 16, whose digits are 0-9 and A-F/],
  ['102', 2, 'INVALID_DIGIT', 2, /digits are 0-1\./],
  ['1b', 37, 'INVALID_DIGIT', 1, /0-9, A-Z and a\./],
  [' 0x1G', undefined, 'INVALID_DIGIT', 4, /base 16/],
  ['1😀', undefined, 'INVALID_DIGIT', 1, /"😀"/],
  ['1\u001b[2J', undefined, 'INVALID_DIGIT', 1, /"\\u\{1b\}"/],
  ['1e5', 8, 'INVALID_DIGIT', 1, /base 8/],
  ['1e', undefined, 'INVALID_DIGIT', 1, /"e"/],
  ['e5', undefined, 'INVALID_DIGIT', 0, /"e"/],
  ['1e5.5', undefined, 'INVALID_DIGIT', 1, /"e"/],
  ['NaN', undefined, 'INVALID_DIGIT', 0, /"N"/],
  ['', undefined, 'INVALID_NUMERAL', 0, /empty/],
  ['  ', undefined, 'INVALID_NUMERAL', 0, /empty/],
  ['-', undefined, 'INVALID_NUMERAL', 1, /a digit should follow/],
  ['.', undefined, 'INVALID_NUMERAL', 1, /a digit/],
  ['0x ', undefined, 'INVALID_NUMERAL', 2, /a digit/],
  ['--1', undefined, 'INVALID_NUMERAL', 1, /out of place/],
  ['- 1', undefined, 'INVALID_NUMERAL', 1, /out of place/],
  ['1,5', undefined, 'INVALID_NUMERAL', 1, /radix point or a thousands separator/],
  ['1..2', undefined, 'INVALID_NUMERAL', 2, /out of place/],
  ['1__2', undefined, 'INVALID_NUMERAL', 1, /out of place/],
  ['_1', undefined, 'INVALID_NUMERAL', 0, /out of place/],
  ['1_', undefined, 'INVALID_NUMERAL', 1, /out of place/],
  ['0.(', undefined, 'INVALID_NUMERAL', 3, /a repeating digit/],
  ['0.(3', undefined, 'INVALID_NUMERAL', 4, /closing "\)"/],
  ['0.(3).', undefined, 'INVALID_NUMERAL', 5, /expected the end/],
  ['0.(3)4', undefined, 'INVALID_NUMERAL', 5, /expected the end/],
  ['1(3)', undefined, 'INVALID_NUMERAL', 1, /out of place/],
  ['1/', undefined, 'INVALID_NUMERAL', 2, /a denominator/],
  ['/2', undefined, 'INVALID_NUMERAL', 0, /out of place/],
  ['1/2/3', undefined, 'INVALID_NUMERAL', 3, /out of place/],
  ['1.5/2', undefined, 'INVALID_NUMERAL', 3, /out of place/],
  ['1/2e3', undefined, 'INVALID_NUMERAL', 3, /cannot have an exponent/],
  ['1 1/2', undefined, 'INVALID_NUMERAL', 1, /mixed number/],
  ['0x-1', undefined, 'INVALID_NUMERAL', 2, /sign goes before/],
  ['0xFF', 10, 'INVALID_NUMERAL', 0, /marked as base 16 but is being read in base 10/],
  ['-8#17', 16, 'INVALID_NUMERAL', 1, /marked as base 8/],
  ['11₂', 3, 'INVALID_NUMERAL', 2, /marked as base 2/],
  ['16#1₂', undefined, 'INVALID_NUMERAL', 0, /marked as base 16/],
  ['01#0', undefined, 'INVALID_BASE', 0, /"01"/],
  ['010#0', undefined, 'INVALID_BASE', 0, /"010"/],
  ['63#0', undefined, 'INVALID_BASE', 0, /2 to 62/],
  ['0₁', undefined, 'INVALID_BASE', 1, /2 to 62/],
  ['1/00', undefined, 'DIVISION_BY_ZERO', 2, /zero/],
])('%j in base %s is refused with %s at %i', (text, base, code, position, message) => {
  expect(errorFrom(() => n(text, base))).toMatchObject({ code, position, message: expect.stringMatching(message) });
  expect(BXCNumber.isValid(text, base)).toBe(false);
});

test('any text gives a number that reads back, or an error inside the text', () => {
  const piece = fc.constantFrom(...'0011279Afz.()/-+_ ,e#₁₆−１', '0x', '0b', '16#', '\ud83d');
  fc.assert(
    fc.property(fc.string({ unit: piece, maxLength: 7 }), fc.option(anyBase, { nil: undefined }), (text, base) => {
      if (BXCNumber.isValid(text, base)) expect(n(n(text, base).toJSON())).toEqual(n(text, base));
      else expect(errorFrom(() => n(text, base)).position).toBeLessThanOrEqual(text.length);
    }),
    { numRuns: 3000 },
  );
});

test('a message quotes only a short piece of a long input', () => {
  const error = errorFrom(() => n(`${'1'.repeat(100_000)}..`));
  expect(error.position).toBe(100_001);
  expect(error.message.length).toBeLessThan(150);
});

test('a period is written out up to 1,000 digits, and no further', () => {
  for (const base of [2, 10, 62]) {
    for (const period of [998, 999, 1000, 1001, 1002]) {
      const a = fraction(1n, BigInt(base) ** BigInt(period) - 1n);
      expect(`${numberFor(a, base)}`).toBe(
        period > 1000 ? `1/${integerText(a.d, base)}` : `0.(${'1'.padStart(period, '0')})`,
      );
    }
  }
  expect(`${n('1/1019')} ${n('-0.1').divide(1019)}`).toBe('1/1019 -1/10190');
  for (const d of [4001n, 2003n, 24001n]) expect(`${n(1).divide(d)}`).toBe(exactText(fraction(1n, d), 10));
});

test('stored text keeps its meaning', () => {
  const stored = { '16#FF.8': [511n, 2n], '-16#FF.(3)': [-1276n, 5n], '62#zA': [3792n, 1n], '10#1/1019': [1n, 1019n] };
  for (const [json, parts] of Object.entries(stored)) {
    expect([n(json).numerator.toBigInt(), n(json).denominator.toBigInt()]).toEqual(parts);
    expect(n(json).toJSON()).toBe(json);
  }
});

test('isValid answers for text alone, and never throws', () => {
  expect([BXCNumber.isValid(1), BXCNumber.isValid(null), BXCNumber.isValid('1', 63)]).toEqual([false, false, false]);
});

test('console.log shows the digits and the base', () => {
  expect(inspect([n('-FF.8', 16)])).toBe('[ BXCNumber(-FF.8, base 16) ]');
});
