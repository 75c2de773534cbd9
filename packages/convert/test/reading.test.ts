import { BXCNumber } from '@bxc/arithmetic';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  bytesNote,
  impliedPoint,
  numberNotBytesNote,
  roundedCellNote,
  WrappedNumberDetector,
} from '../src/entries/reading.ts';
import { alphabet, convert, format, isValid, parse, readNumeral } from '../src/index.ts';
import { errorOf } from './oracle.ts';

function read(text, system, options) {
  const { value, notes } = readNumeral(text, system, options);
  return [value.toString(10), ...notes.map((note) => note.code)].join(' ');
}

const KINDS = {
  'literals of programming languages': [
    ['0xFFULL', '255'],
    ['255u', '255'],
    ['255UL', '255'],
    ['100L', '100'],
    ['-5i32', '-5'],
    ['0xFFu8', '255'],
    ['0b1010_u8', '10'],
    ['1_000usize', '1000'],
    ['123n', '123'],
    ['-0x10n', '-16'],
    ["1'000'000", '1000000'],
    ["0x1'23'4", '4660'],
    ["0b1'0", '2'],
    ['0x1.8p1', '3'],
    ['-0x1.8p-1', '-0.75'],
    ['0X.8P+2f', '2'],
    ['1.5f', '1.5'],
    ['2.5e-3f64', '0.0025'],
    ['1.0d', '1'],
    ['0xFFf32', '1048370'],
    ['16rFF', '255'],
    ['16#FF#', '255'],
    ['#xFF', '255'],
    ['U+00E9', '233'],
    ['\\xDE\\xAD', '57005'],
    ['07u', '7'],
    ['0755u', '493', 'auto'],
    ['0755u', '755', 10],
    ['010', '10'],
    ['0xFFULL', '255', 16],
    ['1.8p1', '3', 16],
  ],
  'Verilog, assemblers, BASIC and CSS': [
    ["8'hFF", '255'],
    ["4'b1010", '10'],
    ["8'b1010_1010", '170'],
    ["12'o17", '15'],
    ["-8'd5", '-5'],
    ["8'shFF", '-1'],
    ["'hFF", '255'],
    ["8'hFF", '255', 16],
    ['x"FF"', '255'],
    ['0C8h', '200'],
    ['FFh', '255'],
    ['1010b', '10'],
    ['17o', '15'],
    ['17Q', '15'],
    ['$FF', '255'],
    ['-$1A', '-26'],
    ['$0400', '1024'],
    ['$12', '18', 16],
    ['&HFF', '255'],
    ['&O17', '15'],
    ['&B101', '5'],
    ['#FF8800', '16746496'],
    ['#112233', '1122867', 16],
    ['%1010', '10'],
    ['1010b', '10', 2],
  ],
  'digits, which win over marks': [
    ['1010b', '65803', 16],
    ['0b11', '2833', 16],
    ['17o', '1572', 36],
    ['0C8h', '15857', 36],
    ['12n', '1391', 36],
    ["'b10", '2832', 16],
  ],
  colons: [
    ['00:b9:cd', '47565', 16],
    ['00-B9-CD', '47565', 'hex'],
    ['17:34:55', '63295', 60],
    ['-1:00', '-60', 60],
    ['03:00:07', '4807', 40],
    ['1.24:51:10', '1.41421(296)', 60],
    ['3.30:0', '3.5', 60],
    ['6:16:10', '25610', 64],
    ['17:34:55', '63295', 60, { separator: ':' }],
    ['H:Y:t', '63295', 60, { separator: ':' }],
    ['03 00 07', '4807', 40, { separator: ' ' }],
  ],
  'typeset text': [
    ['42_{8}', '34'],
    ['(42)_8', '34'],
    ['(42)₈', '34'],
    ['$FF_{16}$', '255'],
    ['42₍₈₎', '34'],
    ['42 base 8', '34'],
    ['½', '0.5'],
    ['2½', '2.5'],
    ['-2 ¾', '-2.75'],
    ['1 1⁄2', '1.5'],
    ['3¹¹⁄₁₆', '3.6875'],
    ['A⅒', '10.1', 16],
    ['\\frac{1}{8}', '0.125'],
    ['0.16\u0305', '0.1(6)'],
    ['0.1\u03052\u0305', '0.(12)'],
    ['0.1\u030742857\u0307', '0.(142857)'],
    ['0.3\u0307', '0.(3)'],
    ['0.1\\overline{6}', '0.1(6)'],
    ['0.Ā₁₆', '0.(6)'],
    ['0,3\u0305', '0.(3)'],
    ['–7', '-7'],
    ['—7', '-7'],
    ['‐7', '-7'],
    ['1e–2', '0.01'],
    ['≈ 1.5', '1.5'],
    ['≈−1.5', '-1.5'],
    ['1.5 × 10⁻⁷', '0.00000015'],
    ['6\\times10^{3}', '6000'],
    ['1{,}000{,}000', '1000000'],
  ],
  'other scripts': [
    ['١٢٫٥', '12.5'],
    ['١٬٢٣٤', '1234'],
    ['۱۲۳', '123'],
    ['१२,३४,५६७', '1234567'],
    ['๔๒', '42'],
    ['𝟜𝟚', '42'],
    ['１，２３４．５', '1234.5'],
    ['١٠١', '5', 2],
  ],
  'copied text': [
    ['\u202d0xF0\u202c', '240'],
    ['1\u200b000', '1000'],
    ['\u200e-5', '-5'],
    ["'0012", '12'],
    ['="0012"', '12'],
    ["'-FF", '-255', 16],
    ['1,234,567', '1234567'],
    ['1.234.567', '1234567'],
    ['12,34,567.5', '1234567.5'],
    ['1,234.5', '1234.5'],
    ['1.234,5', '1234.5'],
    ['1 234,567', '1234.567'],
    ['1’234.5', '1234.5'],
    ['2,5', '2.5'],
    ['0,123', '0.123'],
    ['1.234', '1.234'],
    ['65,535', '65535', 10, { point: '.' }],
    ['65,535', '65.535', 10, { point: ',' }],
    ['1.234', '1234', 10, { point: ',' }],
    ['\u200bnBFs', '8814542', 'base58'],
    ['" _ "', '5', alphabet('_ ')],
    ['0E2h', '-30', 16, { bits: 8 }],
  ],
  'groups that a convention explains': [
    ['1 000 000', '1000000'],
    ['12 34 567', '1234567'],
    ['1111_0000', '11110000'],
    ['DE AD BE EF', '3735928559', 16],
    ['1111 0000', '240', 2],
    ['3.14159 26535', '3.1415926535'],
    ['-1 000.000 1', '-1000.0001'],
    ['0b1_01_1', '11'],
    ['FF_base-16', '255'],
    ['1 000/3', '333.(3)'],
    ['1_000e3', '1000000'],
    ['bar foo', '2', ['foo', 'bar']],
    ['10 20', '1020', 10, { group: { size: 2 } }],
  ],
  'groups that none explains': [
    ['10 20 30', '102030 JOINED_GROUPS'],
    ['34_5', '345 JOINED_GROUPS'],
    ['192.168.100.200', '192168100200 JOINED_GROUPS'],
    ['03 00 07', '7680007 JOINED_GROUPS', 40],
    ['1 2 3', '123 JOINED_GROUPS'],
    ['12345 67890', '1234567890 JOINED_GROUPS'],
    ["5'11", '511 JOINED_GROUPS'],
    ['1.5 2', '1.52 JOINED_GROUPS'],
    ['1 10 1', '13 JOINED_GROUPS', 2],
    ['3;30', '3.05 SEXAGESIMAL', 60, { point: ';' }],
    ['1:30.6', '90.1 SEXAGESIMAL', 60],
  ],
};

describe.each(Object.entries(KINDS))('%s', (_, rows) => {
  test.each(rows.map(([text, value, system, options]) => ({ text, value, system, options })))(
    '$text is $value',
    ({ text, value, system, options }) => {
      expect(read(text, system, options)).toBe(value);
    },
  );
});

test.each([
  ['65,535', 2, /65\.535 or 65535/],
  ['≈ 65,535', 4, /65\.535 or 65535/],
  ['$12', 0, /hexadecimal or a sum of money/],
  ['#123456', 0, /hexadecimal or a decimal/],
  ['#F80', 0, /#FF8800 or 0xF80/],
  ['0755u', 0, /octal, as in C, or decimal/],
  ['-1u', 0, /negative and unsigned/],
  ['0.9666...', 6, /0\.9\(6\).*0\.9666/],
  ['0.142857142857…', 14, /0\.\(142857\)/],
  ['1 1/2', 1, /mixed number/],
  ['1.5e3x', 5, /"x" follows the number "1.5e3"/],
  ['12 kg', 3, /"kg" follows/],
  ['12%', 2, /12 or 12e-2/],
  ['#DIV/0!', 0, /spreadsheet/],
  ['#N/A', 0, /spreadsheet/],
  ['$1,234.50', 0, /money/],
  ['(1,234.50)', 0, /negative amount/],
  ['192.168.1.1', 0, /IP address/],
  ['2024-01-05', 0, /date/],
  ['12:30', 2, /base 60/],
  ['NaN', 0, /finite/],
  ['1٢', 1, /different script/],
  ["4'b10x1", 5, /unknown bits/],
  ['0.1\u03056', 2, /after the point and at the end/],
  ['\u202d="12G"', 5, /"G" is not a digit/],
  ['each', 0, /not a digit/],
  ['1F', 1, /not a digit/],
  ['1.5½', 3, /not a digit/],
])('%s is refused for its real cause', (text, position, message) => {
  const error = errorOf(() => readNumeral(text));
  expect(error.message).toMatch(message);
  expect(error.position).toBe(position);
});

test('a literal must fit its own size and the base that is given', () => {
  expect(errorOf(() => readNumeral("4'hFF")).code).toBe('OUT_OF_RANGE');
  expect(errorOf(() => readNumeral('0C8h', 2)).message).toMatch(/marked as base 16/);
  expect(errorOf(() => readNumeral('1:60', 60)).message).toMatch(/"60" is not a digit/);
  expect(errorOf(() => readNumeral('3;30', 60)).message).toMatch(/write 3\.30:0/);
  expect(errorOf(() => readNumeral('0x1p9999999999')).code).toBe('LIMIT_EXCEEDED');
  expect(errorOf(() => readNumeral(5)).code).toBe('INVALID_ARGUMENT');
});

test('a note names the other reading', () => {
  expect(readNumeral('34_5').notes).toEqual([
    {
      code: 'JOINED_GROUPS',
      message: expect.stringContaining('34_{5}'),
      position: 2,
      suggestion: '34_{5}',
      result: '19',
    },
  ]);
  expect(readNumeral('03 00 07', 40).notes[0].message).toContain('03:00:07');
});

test('the strict readers stay strict', () => {
  for (const text of ['123n', '1,234,567', '2½', '–7', "8'hFF"]) {
    expect([isValid(text, 10), BXCNumber.isValid(text)]).toEqual([false, false]);
  }
});

test("with 'auto', only a whole number with a leading zero is octal", () => {
  expect(['01/10', '010', '010.5', '-010/4'].map((text) => convert(text, 'auto', 10))).toEqual([
    '0.1',
    '8',
    '10.5',
    '-2.5',
  ]);
});

test('whatever parse reads, readNumeral reads alike', () => {
  const systems = [2, 10, 16, 36, 60, 64, -3, 'auto', 'dozenal', 'base64url', 'base90cookie', alphabet("a '≈,")];
  const pieces = fc.array(fc.constantFrom(..."0011279abehnoux.,'_ -/()#$%:₈≈"), { minLength: 1, maxLength: 6 });
  fc.assert(
    fc.property(pieces, fc.constantFrom(...systems), (characters, system) => {
      const text = characters.join('');
      if (isValid(text, system)) expect(readNumeral(text, system).value).toEqual(parse(text, system));
    }),
    { numRuns: 5000 },
  );
});

test('numbers as locales print them are read with no note', () => {
  const locales = ['en-US', 'de-DE', 'fr-FR', 'de-CH', 'hi-IN', 'ar-EG', 'fa-IR', 'bn-BD', 'sv-SE', 'he-IL', 'mr-IN'];
  fc.assert(
    fc.property(fc.bigInt(-(10n ** 14n), 10n ** 14n), fc.constantFrom(...locales), (cents, locale) => {
      const value = BXCNumber.from(cents).shift(-2);
      const text = new Intl.NumberFormat(locale, { minimumFractionDigits: 2 }).format(value.toFixed(2));
      expect(read(text)).toBe(value.toString());
    }),
    { numRuns: 500 },
  );
});

test('a hex float is the double that it spells', () => {
  fc.assert(
    fc.property(fc.bigInt(0n, 2n ** 52n - 1n), fc.integer({ min: -1022, max: 1023 }), (fraction, exponent) => {
      const view = new DataView(new ArrayBuffer(8));
      view.setBigUint64(0, (BigInt(exponent + 1023) << 52n) | fraction);
      const text = `0x1.${format(fraction, 16, { width: 13 })}p${exponent}`;
      expect(readNumeral(text).value.equals(BXCNumber.fromDouble(view.getFloat64(0)))).toBe(true);
    }),
  );
});

test('the decimal mark of a file is inferred from a numeral', () => {
  const texts = ['12', '1,5', '1.234', '="1,234"', '1.234.567', '١،٥'];
  expect(texts.map(impliedPoint)).toEqual([undefined, ',', 'either', 'either', ',', ',']);
});

test('a wrapped number is distinguished from a list', () => {
  const isWrapped = (...lines) => {
    const watcher = new WrappedNumberDetector();
    for (const line of lines) watcher.add(typeof line === 'number' ? '7'.repeat(line) : line);
    return watcher.note() !== undefined;
  };
  const pi = `3.${'1'.repeat(50)}`;
  expect([isWrapped(60, 60, 42), isWrapped(70, 5, ''), isWrapped(pi, 50, 50)]).toEqual([true, true, true]);
  const lists = [[64, 64, 64], [78, 78, 77], [60, 42, 60], [10, 10, 3], [60], [pi, pi], [50, 60, 70], [60, 40, 20]];
  expect(lists.filter((lines) => isWrapped(...lines))).toEqual([]);
});

test('a rounded cell and bytes that are one number get notes, and ordinary ones do not', () => {
  const rounded = [
    ['1.23457E+15', false],
    ['1,2E+15', true],
    ['6.022E+23', false],
    ['1.5E+03', true],
    ['1.23457e15', true],
  ];
  expect(rounded.map((row) => roundedCellNote(...row) !== undefined)).toEqual([true, true, false, false, false]);
  const bytes = [
    ['hex', 2, 3],
    [2, 1, 7],
    [16, 2, 4],
    ['base16', 2, 4],
    ['base58', 2, 3],
  ];
  expect(bytes.map((row) => bytesNote(...row) !== undefined)).toEqual([true, true, false, false, false]);
  const pairs = [
    [16, 'base64'],
    ['base32', 'hex'],
    [10, 'base64'],
    [16, 'base16'],
    [16, 'base58'],
  ];
  expect(pairs.map((row) => numberNotBytesNote(...row) !== undefined)).toEqual([true, true, false, false, false]);
});
