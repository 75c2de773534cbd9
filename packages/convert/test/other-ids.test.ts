import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeBytes, decodeText, decodeUuid, encodeBytes, encodeUuid } from '../src/index.ts';

const UUID = 'a44521d0-0fb8-4ade-8002-3385545c3318';
const fault = (code, position) => expect.objectContaining({ code, position });

test('base32crockford regroups bits from the left', () => {
  fc.assert(
    fc.property(fc.uint8Array(), (bytes) => {
      const bits = Array.from(bytes, (byte) => byte.toString(2).padStart(8, '0')).join('');
      const text = bits.replace(
        /.{1,5}/g,
        (group) => '0123456789ABCDEFGHJKMNPQRSTVWXYZ'[Number(`0b${group.padEnd(5, '0')}`)],
      );
      expect(encodeBytes(bytes, 'base32crockford')).toBe(text);
      expect(decodeBytes(text.toLowerCase().replaceAll('0', 'o'), 'base32crockford')).toEqual(bytes);
    }),
  );
});

test('a UUID as bytes is what Buffer writes', () => {
  fc.assert(
    fc.property(fc.uuid(), (uuid) => {
      const text = Buffer.from(uuid.replaceAll('-', ''), 'hex').toString('base64url');
      expect(encodeUuid(uuid, 'base64urlnopad', { asBytes: true })).toBe(text);
      expect(decodeUuid(text, 'base64url', { asBytes: true })).toBe(uuid);
    }),
  );
  expect(() => decodeUuid('AAAA', 'base64url', { asBytes: true })).toThrow(/16 bytes.* has 3/);
  expect(() => encodeUuid(UUID, 'base64url', { bytes: true })).toThrow(/asBytes/);
});

test("Crockford's hyphens are read between digits, and an error keeps its position", () => {
  expect(decodeText('36DX-QP4R-BJ', 'crockford')).toBe('foobar');
  expect(decodeText('CSQP-YRK1-E8', 'base32crockford')).toBe('foobar');
  expect(decodeUuid(encodeUuid(UUID, 'crockford').replace(/.{4}/g, '$&-'), 'crockford')).toBe(UUID);
  expect(() => decodeBytes('12-34-U6-7', 'crockford')).toThrow(fault('INVALID_DIGIT', 6));
  for (const text of ['-12', '12-', '1--2']) expect(() => decodeBytes(text, 'crockford')).toThrow(/"-"/);
  expect(() => decodeBytes('12-34', 'base58')).toThrow(fault('INVALID_DIGIT', 2));
});

test('a UUID may be a URN', () => {
  expect(encodeUuid(`URN:uuid:${UUID}`, 'base58flickr')).toBe('mhvXdrZT4jP5T8vBxuvm75');
  expect(() => encodeUuid(`urn:uuid:${UUID.replace('5', 'x')}`, 36)).toThrow(fault('INVALID_DIGIT', 12));
});
