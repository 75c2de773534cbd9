import * as scure from '@scure/base';
import baseX from 'base-x';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  alphabet,
  decodeBytes,
  decodeText,
  decodeUuid,
  encodeBytes,
  encodeText,
  encodeUuid,
  format,
  systemOf,
} from '../src/index.ts';
import { readPastedText } from '../src/reading/pasted-data.ts';
import { codeAndPosition, errorOf } from './oracle.ts';

const bytes = fc
  .tuple(fc.nat(3), fc.oneof(fc.uint8Array({ maxLength: 40 }), fc.uint8Array({ maxLength: 600, size: 'max' })))
  .map(([zeros, rest]) => Uint8Array.from([...Array(zeros).fill(0), ...rest]));

describe('bytes', () => {
  test('keep their leading zeros', () => {
    expect(encodeBytes(Uint8Array.of(0, 0, 1, 2), 'base58')).toBe('115T');
    expect(encodeBytes(Buffer.from([0, 0]), 'base58')).toBe('11');
    expect(encodeBytes(Uint8Array.of(0, 1, 2), 1000)).toBe('0:258');
    expect(decodeBytes('115T', 'base58')).toEqual(Uint8Array.of(0, 0, 1, 2));
    expect([encodeBytes(new Uint8Array(0), 'base58'), decodeBytes('', 'base58').length]).toEqual(['', 0]);
  });

  test('match base-x in any alphabet', () => {
    const printable = Array.from({ length: 95 }, (_, i) => String.fromCharCode(32 + i));
    fc.assert(
      fc.property(bytes, fc.shuffledSubarray(printable, { minLength: 2 }), (data, symbols) => {
        const text = baseX(symbols.join('')).encode(data);
        expect(encodeBytes(data, symbols)).toBe(text);
        expect(decodeBytes(text, symbols)).toEqual(data);
      }),
    );
  });

  test.each([
    ...['base16', 'base32', 'base32nopad', 'base32hex', 'base32hexnopad', 'base36', 'base58', 'base58flickr'],
    ...['base58ripple', 'base64', 'base64nopad', 'base64url', 'base64urlnopad'],
  ])('match @scure/base in %s', (name) => {
    const coder = { ...scure, base58ripple: scure.base58xrp }[name];
    fc.assert(
      fc.property(bytes, (data) => {
        expect(encodeBytes(data, name)).toBe(coder.encode(data));
        expect(decodeBytes(coder.encode(data), systemOf(name))).toEqual(data);
      }),
    );
  });

  test('come back from large bases, words and emoji', () => {
    fc.assert(
      fc.property(
        bytes,
        fc.constantFrom(62, 256, 257, 2 ** 20, ['no', 'yes'], alphabet('👩👩‍🚀😀')),
        (data, system) => {
          expect(decodeBytes(encodeBytes(data, system), system)).toEqual(data);
        },
      ),
    );
  });

  test('a long input agrees with BigInt', () => {
    const data = Uint8Array.from({ length: 30000 }, (_, i) => (i * i + 1) % 251);
    const text = BigInt(`0x${Buffer.from(data).toString('hex')}`).toString(36);
    expect(encodeBytes(data, 'base36')).toBe(text);
    expect(decodeBytes(text, 'base36')).toEqual(data);
  });

  test('either case is read where it has no meaning, and base64url may be unpadded', () => {
    expect([decodeText('6a6B', 'base16'), decodeText('my======', 'base32'), decodeText('Zg', 'base64url')]).toEqual([
      'jk',
      'f',
      'f',
    ]);
  });

  test.each([
    ['ABCĀDEF', 'base58', 'INVALID_DIGIT', 3],
    [' 11', 'base58', 'INVALID_DIGIT', 0],
    ['1 1', 'base58', 'INVALID_DIGIT', 1],
    ['-1', 10, 'INVALID_DIGIT', 0],
    ['Zm9v\nYg==', 'base64', 'INVALID_DIGIT', 4],
    ['Zg==Zg==', 'base64', 'INVALID_DIGIT', 2],
    ['Zm9vYg', 'base64', 'INVALID_NUMERAL', 6],
    ['Zh==', 'base64', 'INVALID_NUMERAL', 2],
    ['Zg=', 'base64url', 'INVALID_NUMERAL', 2],
    ['ABC', 'base16', 'INVALID_NUMERAL', 3],
    [7, 'base58', 'INVALID_ARGUMENT', undefined],
    [7, 'base64', 'INVALID_ARGUMENT', undefined],
    ['1', -2, 'INVALID_BASE', undefined],
    ['A', 'spreadsheet', 'INVALID_BASE', undefined],
  ])('%j is refused in %s', (text, system, code, position) => {
    expect(codeAndPosition(() => decodeBytes(text, system))).toEqual([code, position]);
  });

  test('only bytes are encoded, and only if they read back', () => {
    for (const data of ['ab', [1, 2], Uint16Array.of(1), null]) {
      expect(errorOf(() => encodeBytes(data, 'base58')).code).toBe('INVALID_ARGUMENT');
    }
    expect(errorOf(() => encodeBytes(Uint8Array.of(7), ['ab', 'b', 'a'])).code).toBe('INVALID_ARGUMENT');
  });
});

describe('text', () => {
  test('goes through UTF-8', () => {
    expect(encodeText('CHARLIE', 'base16')).toBe('434841524C4945');
    expect(decodeText('Zm9vYg==', 'base64')).toBe('foob');
    fc.assert(
      fc.property(fc.string({ unit: 'binary' }), fc.constantFrom('', '\0', '\ufeff'), (rest, first) => {
        const text = first + rest;
        expect(encodeText(text, 'base64')).toBe(Buffer.from(text).toString('base64'));
        expect(decodeText(encodeText(text, 'base58'), 'base58')).toBe(text);
      }),
    );
  });

  test('is read from a group of digits for each character, or for each byte of UTF-8', () => {
    expect([decodeText('48 69', 16), decodeText(' 72, 105\n', 10), decodeText('1001000 1101001', 2)]).toEqual([
      'Hi',
      'Hi',
      'Hi',
    ]);
    expect([decodeText('c3 a9', 'base16'), decodeText('72 233', 10), decodeText('20AC 1F600', 'hex')]).toEqual([
      'é',
      'Hé',
      '€😀',
    ]);
    expect(codeAndPosition(() => decodeText('72 1x5', 10))).toEqual(['INVALID_DIGIT', 4]);
    expect(codeAndPosition(() => decodeText('48 D800', 16))).toEqual(['OUT_OF_RANGE', 3]);
    expect(codeAndPosition(() => decodeText('48 110000', 16))).toEqual(['OUT_OF_RANGE', 3]);
    const spaced = alphabet('a ,');
    expect(decodeText(encodeText('Hi', spaced), spaced)).toBe('Hi');
  });

  test.each([
    ['4869 ', 16, 'Hi'],
    ['\t4869\r\n', 'base16', 'Hi'],
    ['4865 6c6c 6f21', 'hex', 'Hello!'],
    ['4865 6c6c\n6f0a c3a9 21\n', 16, 'Hello\né!'],
    ['48656c6c 6f000000', 16, 'Hello\0\0\0'],
    ['18537\n', 10, 'Hi'],
    [' Zm9v\nYg==\n', 'base64', 'foob'],
    ['0048 0069', 16, 'Hi'],
    ['041F 0440', 16, 'Пр'],
    ['0928 092E', 16, 'नम'],
    ['20AC ', 16, '€'],
    ['48 4F60', 16, 'H你'],
    ['4F60, 597D', 16, '你好'],
  ])('with white space, %j in %s is %j', (encoded, system, text) => {
    expect(readPastedText(encoded, system).text).toBe(text);
  });

  test.each([
    ['4869\n', 'Hi'],
    ['4F60 597D', '你好'],
    ['4865 6c6c', '\u4865\u6c6c'],
  ])('decodeText reads %j as %j, since several groups are character codes', (encoded, text) => {
    expect(decodeText(encoded, 16)).toBe(text);
  });

  test('is never patched with replacement characters', () => {
    expect(codeAndPosition(() => encodeText('a\ud83d', 'base58'))).toEqual(['INVALID_ARGUMENT', 1]);
    expect(errorOf(() => decodeText('FF', 'base16')).code).toBe('INVALID_ARGUMENT');
  });
});

describe('UUIDs', () => {
  test('have a fixed width', () => {
    expect(encodeUuid('00000000-0000-0000-0000-000000012345', 'base58flickr')).toBe('1111111111111111111oaB');
    expect(encodeUuid('F'.repeat(32), 'crockford')).toBe(`7${'Z'.repeat(25)}`);
    expect(decodeUuid('1'.repeat(22), 'base58')).toBe('00000000-0000-0000-0000-000000000000');
  });

  test('are the same number in any system', () => {
    const system = fc.constantFrom(2, 16, 36, 256, 65537, 'base58', 'base64url', 'base90cookie', alphabet('😀😁😂'));
    fc.assert(
      fc.property(fc.uuid(), system, (uuid, to) => {
        const text = encodeUuid(uuid.toUpperCase(), to);
        expect(text).toBe(format(BigInt(`0x${uuid.replaceAll('-', '')}`), to, { bits: 128 }));
        expect(decodeUuid(text, to)).toBe(uuid);
      }),
    );
  });

  test('refuse the wrong size or shape', () => {
    expect(errorOf(() => decodeUuid('Z'.repeat(22), 'base58flickr')).code).toBe('OUT_OF_RANGE');
    expect(errorOf(() => decodeUuid(`8${'0'.repeat(25)}`, 'crockford')).code).toBe('OUT_OF_RANGE');
    expect(codeAndPosition(() => decodeUuid('2'.repeat(21), 'base58'))).toEqual(['INVALID_NUMERAL', 21]);
    expect(codeAndPosition(() => decodeUuid('1'.repeat(23), 'base58'))).toEqual(['INVALID_NUMERAL', 0]);
    const refused = (uuid) => codeAndPosition(() => encodeUuid(uuid, 'base58'));
    expect(refused('00000000-0000-0000-0000-00000001234g')).toEqual(['INVALID_DIGIT', 35]);
    expect(refused('0000000-00000-0000-0000-000000012345')).toEqual(['INVALID_NUMERAL', 7]);
    expect(refused('0'.repeat(31))).toEqual(['INVALID_NUMERAL', 31]);
    expect(refused('0'.repeat(33))).toEqual(['INVALID_NUMERAL', 32]);
  });
});

test('reads long and short text in ASCII alphabets of every size, and finds an invalid character in it', () => {
  const printable = Array.from({ length: 94 }, (_, i) => String.fromCharCode(126 - i)).join('');
  for (let size = 2; size <= 94; size++) {
    const symbols = printable.slice(0, size);
    for (const length of [3, 200]) {
      const bytes = Uint8Array.from({ length }, (_, i) => (i < 2 ? 0 : i * size * 37 + 1));
      const text = baseX(symbols).encode(bytes);
      expect(decodeBytes(text, alphabet(symbols))).toEqual(bytes);
      for (const foreign of [' ', 'é']) {
        expect(() => decodeBytes(text + foreign, alphabet(symbols))).toThrow(
          expect.objectContaining({ code: 'INVALID_DIGIT', position: text.length }),
        );
      }
    }
  }
});
