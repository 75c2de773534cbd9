import { describe, expect, test } from 'vitest';
import { convert, encodeUuid, floatFormat, format, isValid, parse, readNumeral, toDigits } from '../src/index.ts';

const hexOf = (value, bytes) => {
  const view = new DataView(new ArrayBuffer(bytes));
  view[`setFloat${8 * bytes}`](0, value);
  return Buffer.from(view.buffer).toString('hex').toUpperCase();
};

describe('minus zero, infinities and NaN', () => {
  test.each([
    ['-0.0', -0],
    ['-0', -0],
    ['-0e5', -0],
    [' −0.0', -0],
    ['0', 0],
    ['inf', Infinity],
    ['+Infinity', Infinity],
    ['-INF', -Infinity],
    ['-∞', -Infinity],
    ['NaN', Number.NaN],
  ])('%s has the pattern that the machine gives it', (text, value) => {
    for (const bytes of [4, 8]) {
      const [system, pattern] = [`float${8 * bytes}`, hexOf(value, bytes)];
      expect([convert(text, 10, system), format(text, system), format(value, system)]).toEqual([
        pattern,
        pattern,
        pattern,
      ]);
      expect(convert(hexOf(value, 12 - bytes), `float${96 - 8 * bytes}`, system)).toBe(pattern);
    }
  });

  test('a NaN becomes quiet, and keeps its sign and the high bits of its payload', () => {
    expect(convert('FFA00001', 'float32', 'float64')).toBe('FFFC000020000000');
    expect(convert('7F800001', 'float32', 'float16')).toBe('7E00');
    expect(toDigits(Number.NaN, 'float16')).toEqual([7, 14, 0, 0]);
  });

  test('text that is valid digits is not read as inf or nan', () => {
    expect(convert('inf', 36, 'float32')).toBe(hexOf(24171, 4));
  });

  test('no other system takes them', () => {
    const exam = floatFormat({ mantissaBits: 4, exponentBits: 4 });
    expect([convert('-0.0', 10, 16), convert('80000000', 'float32', 10), convert('-0', 10, exam)]).toEqual([
      '0',
      '0',
      '0000 0000',
    ]);
    expect(() => convert('inf', 10, 16)).toThrow(expect.objectContaining({ code: 'INVALID_DIGIT' }));
    for (const work of [
      () => convert('7F800000', 'float32', 10),
      () => convert('7FC00000', 'float32', 'bcd'),
      () => parse('7F800000', 'float32'),
      () => readNumeral('7F:80:00:00', 'float32'),
      () => convert('inf', 10, exam),
    ])
      expect(work).toThrow(expect.objectContaining({ code: 'OUT_OF_RANGE' }));
    expect([isValid('inf', 10), isValid('7C00', 'float16')]).toEqual([false, false]);
  });
});

test.each([
  ["'shFFFFFFFF", '-1'],
  ["'sh80000000", '-2147483648'],
  ["'sd4294967295", '-1'],
  ["'shFF", '255'],
  ["'hFFFFFFFF", '4294967295'],
  ["'sh1FFFFFFFF", '8589934591'],
  ['1e3f', '1000 FLOAT_SUFFIX'],
  ['-255d', '-255 FLOAT_SUFFIX'],
  ['1f32', '1 FLOAT_SUFFIX'],
])('%s is %s', (text, expected) => {
  const { value, notes } = readNumeral(text);
  expect([value.toString(10), ...notes.map(({ code }) => code)].join(' ')).toBe(expected);
});

test('an explicit base decides whether a letter is a float suffix', () => {
  expect(readNumeral('255D', 10)).toMatchObject({ notes: [] });
  expect(readNumeral('255d', 16).value.toString(10)).toBe('9565');
  expect(() => readNumeral('255D')).toThrow('not a digit');
});

test('a UUID may be written in braces', () => {
  const uuid = '00000000-0000-0000-0000-000000012345';
  expect(encodeUuid(`{${uuid}}`, 'base58flickr')).toBe('1111111111111111111oaB');
  expect(() => encodeUuid(`{${uuid}`, 'base58flickr')).toThrow('not a UUID');
});
