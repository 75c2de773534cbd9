import { describe, expect, test } from 'vitest';
import { explain, renderText } from '../../teaching/src/calculator-entry.ts';
import { isBlank } from '../src/entries/syntax.ts';
import { evaluateChecked as evaluate, refusal } from './refusal.ts';

function noted(expression, options) {
  const { text, notes } = evaluate(expression, options);
  const explanation = explain(expression, options);
  expect([explanation.answer, explanation.notes]).toEqual([text, notes]);
  return [text, ...notes.map((note) => note.code)].join(' ');
}

const table = (rows) => rows.map(([expression, expected, options]) => ({ expression, expected, options }));

describe.each(
  Object.entries({
    spellings: [
      ['0xFFULL + 1u + 123n', '379'],
      ["8'hFF - 0C8h + &HF + %11 + $0A", '83'],
      ['7 %10', '7'],
      ['7 % %10', '1'],
      ['0x1.8p-1*4', '3'],
      ['0x1p-2', 'X1N', { base: 36 }],
      ['34_{5} + 23_{5}', '32 SHARED_BASE'],
      ['(42)₈ + (1)', '35'],
      ['110010₂ – 111₂', '43 SHARED_BASE'],
      ['2½ · 2 ¾', '6.875'],
      ['0.16\u0305 * 6', '1'],
      ['\\frac{1}{2} + 0.\\overline{3}', '0.8(3)'],
      ['≈ 1.5 + 1', '2.5'],
      ['١٢٫٥ * ٢', '25'],
      ['\u202d0xF0\u202c + \u200e1', '241'],
      ['="0012" + 1', '13'],
      ['1,234,567 + 1', '1234568'],
      ['1,5 * 2', '3'],
      ['sqrt(1,000,000)', '1000'],
      ['max((1,5), 1)', '1.5'],
      ['1 000 000 / 4', '250000'],
      ['1111 0000 + 1', '11110001', { base: 2 }],
      ['DE AD + 1', 'DEAE', { base: 16 }],
      ['1:30 * 2', '180', { base: 60, to: 10 }],
      ['3 / 1.5×10⁻²', '200'],
      ["1'000 + 1", '1001'],
      ['1010b + 1', '1010C', { base: 16 }],
      ['$x', '255', { variables: { x: "8'hFF" } }],
    ],
    vocabulary: [
      ['255 to hex', 'FF'],
      ['255 TO 2', '11111111', { to: 16 }],
      ['1/7 to base 6', '0.(05)'],
      ['FF to 10', '255', { base: 16 }],
      ['to to 10', '1068', { base: 36 }],
      ['146 to -3', '21102'],
      ['$x = 3; $x * 9 to spreadsheet;', 'AA'],
      ['1 + 1 # two', '2'],
      ['# first\n2#11 # and\n+ 1', '4'],
      ['1E + X', '29', { base: 'dozenal' }],
      ['↋ * 2', '1X', { base: 'dozenal' }],
      ['F + 1', '10', { base: 'hex' }],
      ['146', '21102', { to: -3 }],
      ['-5', 'T11', { to: 'balancedTernary' }],
      ['1/2', '0.32:0', { to: 64, places: 2 }],
      ['pi()', '3.36:63:106:137', { to: 256, places: 4 }],
      ['pi()', '3.184809493E', { to: 'dozenal', places: 10, rounding: 'trunc' }],
      ['255', '0x00FF', { to: 'hex', format: { prefix: true, width: 6 } }],
      ['1/2', '0.5', { format: { places: 3 } }],
      ['2/3', '0.66', { format: { places: 2, rounding: 'trunc' } }],
      ['1234.5', '1,234.50', { places: 2, format: { group: { size: 3, separator: ',' } } }],
      ['-30', 'E2', { to: 16, format: { bits: 8 } }],
      ['3/4', '3/4', { format: { fraction: true } }],
    ],
    notes: [
      ['34_5 + 2', '347 JOINED_GROUPS'],
      ['1 << 4', '10000 DIGIT_SHIFT'],
      ['F0 >> 1', 'F DIGIT_SHIFT', { base: 16 }],
      ['0b1100 ^ 0b0011', '1728 CARET_POWER'],
      ['10 ^ 11', '1000 CARET_POWER', { base: 2 }],
      ['sum(1,000, 2,000)', '3 COMMA_IN_CALL'],
      ['max(1,500, 700)', '700 COMMA_IN_CALL'],
      ['max(1,5, 2,5)', '5 COMMA_IN_CALL'],
      ['round(2,5)', '2 COMMA_IN_CALL'],
      ['sqrt(2,25)', '1.5 COMMA_IN_CALL'],
      ['abs(1 - 2,10)', '1.1 COMMA_IN_CALL'],
      ['200*10% + 5', '0 PERCENT'],
      ['10% - 3', '1 PERCENT'],
      ['17 // 5; 18 % 5', '3 UNUSED_RESULT'],
      ['170;187', '187 UNUSED_RESULT'],
      ['1; 2; $ans', '2 UNUSED_RESULT'],
      ['3;30', '30 UNUSED_RESULT', { base: 60 }],
      ['10', '10 UNKNOWN_OPTION', { from: 16 }],
    ],
    'ordinary input': [
      ['17 // 5; 17 % 5', '2'],
      ['1 << 100', '10000', { base: 2 }],
      ['shift(1, 4)', '10000'],
      ['2^10', '1024'],
      ['0x10^3', '4096'],
      ['0b10 ** 0b11', '8', { to: 10 }],
      ['max(1,234)', '234'],
      ['max(1,2, 3)', '3'],
      ['modpow(2,100, 7)', '2'],
      ['round(2.55,1)', '2.6'],
      ['10 % 3', '1'],
      ['10%3', '1'],
      ['10 % -3', '1'],
      ['10%-3', '1'],
      ['$x = 2; $x + 1', '3'],
      ['2; $ans + 1', '3'],
      ['2;', '2'],
      ['1_000', '1000'],
    ],
  }),
)('%s', (_, rows) => {
  test.each(table(rows))('$expression gives $expected', ({ expression, expected, options }) => {
    expect(noted(expression, options)).toBe(expected);
  });
});

test.each(
  table([
    ['ans + 1', /no earlier result/],
    ['x', /variable write \$x/],
    ['x = 5', /Write \$x =/],
    ['binary(255)', /"to binary"/],
    ['obase=2', /bc.*"to 2"/],
    ['scale=5; 1/3', /bc.*5 places/],
    ['ibase = 16', /bc.*base 16/],
    ['1.5e3x', /"x" follows/],
    ['0.9666... + 1', /0\.9\(6\)/],
    ['#DIV/0!', /spreadsheet/],
    ['1 + #REF!', /spreadsheet/],
    ['#FF8800', /0xFF8800/],
    ['$FF00 + 1', /0xFF00/],
    ['$12 + 1', /hexadecimal or a sum of money/],
    ['00010110 << 2', /Write 10 or 10#2/, { base: 2 }],
    ['65,535 + 1', /65\.535 or 65535/],
    ['1 1/2', /mixed number/],
    ['1 100/200', /mixed number/],
    ['0x10 20', /operator is missing/],
    ['255 to', /must follow "to"/],
    ['255 to hex + 1', /must end/],
    ['1 to hex; 2', /must end/],
    ['255 to hexx', /nearest names/],
    ['1;24,51,10', /1\.24:51:10/, { base: 60 }],
    ['0xDEADBEEF ^ 0xFFFFFFFF', /exclusive OR/],
    ['1', /cannot be written in base64/, { base: 'base64' }],
    ['1', /not an option/, { format: { wdith: 2 } }],
  ]),
)('$expression is refused for its real cause', ({ expression, expected, options }) => {
  expect(refusal(() => evaluate(expression, options)).message).toMatch(expected);
});

test('a note points at its cause', () => {
  expect(evaluate('1 + 34_5 << 1').notes.map(({ position }) => position)).toEqual([6, 9]);
});

test('a working names a system that is no plain base', () => {
  expect(renderText(explain('2 + 3 to balancedTernary'))).toContain('Answer: 1TT in balancedTernary');
});

test('a line with only a comment is blank, and a value that looks like one is not', () => {
  expect(['', ' # note', '#decade', '#FF8800', '#N/A', '1 # one'].map(isBlank)).toEqual([
    true,
    true,
    true,
    false,
    false,
    false,
  ]);
});

test.each([
  ['1/2 ÷ 3/4', '1/2 ÷ (3/4)', '0.(6)'],
  ['1/2 / -3/4', '1/2 / (-3/4)', '-0.(6)'],
  ['6 ÷ 1/2 + 1', '6 ÷ (1/2) + 1', '13'],
])('%s gets a note that offers to divide by the fraction', (expression, suggestion, result) => {
  expect(evaluate(expression).notes).toMatchObject([{ code: 'FRACTION_DIVISOR', suggestion, result }]);
});

test.each(['24/2/3', '24 / 2 / 3', '24 ÷ 2 ÷ 3', '(24 / 2)/3', '1/2 ÷ (3/4)'])('%s gets no note', (expression) => {
  expect(evaluate(expression).notes).toEqual([]);
});
