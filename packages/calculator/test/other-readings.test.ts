import { expect, test } from 'vitest';
import { errorFrom } from '../../arithmetic/test/operands.ts';
import { evaluate } from '../src/index.ts';

const SIGNED_BYTE = { bits: 8, signed: true };
const codesOf = (expression, options) => evaluate(expression, options).notes.map(({ code }) => code);

test.each([
  ['200/2', '-28'],
  ['200 % 7', '0'],
  ['200 >> 1', '-28'],
  ['max(200, 5)', '5'],
  ['200 + 1', '-55'],
  ['100 / 200', '-1'],
  ['(200/4) & 127', '114'],
  ['200/2 to hex', 'E4'],
  ['$x = 200; $x / 2', '-28'],
  ['$given / 2', '-28'],
])('%s in a signed byte is %s, with a note that 200 is a pattern', (expression, text) => {
  const result = evaluate(expression, { ...SIGNED_BYTE, variables: { given: 200 } });
  expect([result.text, result.notes.map(({ code }) => code)]).toEqual([text, ['SIGNED_PATTERN']]);
  expect(result.notes[0].message).toContain('-56');
});

test.each(['0xFF & 77', '255 & 77', '200 | 1', '0xC8 / 2', '200 - 190', '200 >>> 1', '200 + 1 to hex', '-128 / 2'])(
  '%s in a signed byte needs no note',
  (expression) => expect(codesOf(expression, SIGNED_BYTE)).toEqual([]),
);

test('an error that comes from reading a number as a pattern says so', () => {
  expect(errorFrom(() => evaluate('sqrt(144)', SIGNED_BYTE)).message).toContain('bit pattern of -112');
});

test.each([
  ['digitSum(0xfe)', 10, '11', '29'],
  ['digitSum(0xfe + 1)', 10, '12', '30'],
  ['digitCount(0b1010)', 10, '2', '4'],
  ['reverseDigits(0x12)', 10, '81', '33'],
  ['digitAt(0xfe, 1)', 10, '5', '15'],
  ['isPalindrome(0xaba)', 10, '0', '1'],
  ['trailingZeros(100₈)', 10, '0', '2'],
  ['period(0x1 / 7)', 10, '6', '3'],
  ['2 * shift(0xf, 1)', 10, '300', '480'],
  ['digitSum(10#254)', 16, '1D', 'B'],
])('%s in base %i is %s, with a note that gives %s', (expression, base, text, result) => {
  expect(evaluate(expression, { base })).toMatchObject({ text, notes: [{ code: 'DIGIT_BASE', result }] });
});

test.each(['digitSum(0xfe, 10)', 'digitSum(254)', 'digitSum(0x7)', 'digitAt(254, 0x1)'])(
  '%s needs no note about its base',
  (expression) => expect(codesOf(expression)).toEqual([]),
);

test("writing one of TI's Q formats gives a note", () => {
  expect(evaluate('-0.25 to Q0.15')).toMatchObject({ text: '6000', notes: [{ code: 'Q_FORMAT' }] });
  expect(codesOf('-0.25 to Q15')).toEqual([]);
});

test('leading zero bytes that a conversion drops give a note', () => {
  for (const to of ['base58', 'base58ripple', 'base64', 'base32', 'crockford', 256])
    expect(codesOf('0x00FF', { to })).toEqual(['BYTES_AS_NUMBER']);
  for (const expression of ['0xFF to base58', '0x00F to base58', '0x00FF to binary', '0012 to base58'])
    expect(codesOf(expression)).toEqual([]);
});

test('a value far outside a word is refused or rounded as a nearer one is', () => {
  expect(errorFrom(() => evaluate('1e99999999 to 16-bit binary')).code).toBe('OUT_OF_RANGE');
  expect(errorFrom(() => evaluate('10#1@99999999', { bits: 16, base: 16 })).code).toBe('OUT_OF_RANGE');
  expect(evaluate('1e-99999999 to Q15', { rounding: 'ceil' })).toMatchObject({ text: '0001', exact: false });
});

test("gp's Mod gets a note only where later steps would have been reduced", () => {
  const codes = (expression) => evaluate(expression).notes.map(({ code }) => code);
  expect(['Mod(2,7)^100', 'Mod(9,7)', 'mod(2,7)^100'].map(codes)).toEqual([['GP_MOD'], [], []]);
});
