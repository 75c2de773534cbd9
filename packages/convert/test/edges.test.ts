import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import {
  alphabet,
  balanced,
  convert,
  encodeBytes,
  encodeText,
  encodeUuid,
  format,
  parse,
  systemOf,
} from '../src/index.ts';
import { codeAndPosition, errorOf } from './oracle.ts';

test.each([
  [{ point: '' }, /point must be text/],
  [{ point: ' .' }, /point must be text/],
  [{ point: 1 }, /point must be text/],
  [{ repeat: ['(', ''] }, /bracket must be text/],
  [{ repeat: '()' }, /repeat must be a pair/],
  [{ group: { size: 3, seperator: ',' } }, /"seperator" is not an option/],
  [{ group: 3 }, /group must be an object/],
  [{ case: 'Upper' }, /'upper' or 'lower'/],
  [{ prefix: 1 }, /true or false/],
])('the options %j are refused with their cause', (options, message) => {
  expect(errorOf(() => format(1, 10, options))).toMatchObject({
    code: 'INVALID_ARGUMENT',
    message: expect.stringMatching(message),
  });
});

test.each([null, 'O=0'])('the aliases %j are refused', (aliases) => {
  expect(errorOf(() => alphabet('01', { aliases })).message).toMatch(/aliases must be an object/);
});

test('a value has the precision of its shortest exact form', () => {
  expect([0.1, 0.001].map((value) => format(value, 2, { places: 'source', rounding: 'trunc' }))).toEqual([
    '0.0001',
    '0.0000000001',
  ]);
});

test('parse keeps base 62, and no higher one', () => {
  expect([parse('z', 62).base, parse('62', 63).base]).toEqual([62, 10]);
});

test('a base may be text, and nothing may follow it', () => {
  expect(format(9, '9')).toBe('10');
  expect(errorOf(() => format(9, '16x')).message).toMatch(/No system is named "16x"/);
});

test('a negative base is positional', () => {
  expect(systemOf(-2).kind).toBe('positional');
});

test('a wide balanced digit may have the minus sign of pasted text', () => {
  expect(convert('1:−2', balanced(101), 10)).toBe('99');
});

test('a sign after the prefix of a wide base is refused', () => {
  expect(convert('-64#1:2', 64, 10)).toBe('-66');
  expect(errorOf(() => convert('64#-1:2', 64, 10)).code).toMatch(/^INVALID_/);
});

test('bytes may come from another realm, and other typed arrays are refused', () => {
  expect(encodeBytes(runInNewContext('Uint8Array.of(0, 0, 1, 2)'), 'base58')).toBe('115T');
  expect(errorOf(() => encodeBytes(Uint16Array.of(300), 'base58')).code).toBe('INVALID_ARGUMENT');
});

test('half a surrogate pair is refused at the very start too', () => {
  expect(codeAndPosition(() => encodeText('\ud83dx', 'base58'))).toEqual(['INVALID_ARGUMENT', 0]);
});

test('a UUID with something after it is malformed, and one with an invalid letter has a bad digit', () => {
  const uuid = '00000000-0000-0000-0000-000000012345';
  expect(codeAndPosition(() => encodeUuid(`${uuid}x`, 58))).toEqual(['INVALID_NUMERAL', 36]);
  expect(codeAndPosition(() => encodeUuid(`${uuid.slice(0, 30)}-x`, 58))).toEqual(['INVALID_NUMERAL', 30]);
  expect(codeAndPosition(() => encodeUuid(uuid.replace('5', 'g'), 58))).toEqual(['INVALID_DIGIT', 35]);
});

test('bytes whose digits would pass the limit are refused', () => {
  expect(errorOf(() => encodeBytes(new Uint8Array(12_500_001).fill(1), 2)).code).toBe('LIMIT_EXCEEDED');
});

test('text that would be too long for a string is refused, whether by its symbols or its separators', () => {
  const million = 2n ** 1_000_000n;
  const words = alphabet(['a'.repeat(256), 'b']);
  expect(errorOf(() => format(million, words)).message).toMatch(/longer than 250000000 characters/);
  expect(format(million - 1n, words) === 'b'.repeat(1_000_000)).toBe(true);
  const group = { size: 2, separator: '_'.repeat(501) };
  expect(errorOf(() => format(million, 2, { group })).code).toBe('LIMIT_EXCEEDED');
});
