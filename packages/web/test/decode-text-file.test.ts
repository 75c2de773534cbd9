import { expect, test } from 'vitest';
import { decodeTextFile } from '../src/practice/decode-text-file.ts';

const TEXT = '3 × 4 # Zoë\r\n';
const wide = (text) => Buffer.from(text, 'utf16le');

test.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a mark', Buffer.from(`\uFEFF${TEXT}`)],
  ['UTF-8 with the end mark of DOS', Buffer.from(`${TEXT}\x1a`)],
  ['UTF-16', wide(`\uFEFF${TEXT}`)],
  ['UTF-16 with no mark', wide(TEXT)],
  ['big-endian UTF-16', wide(`\uFEFF${TEXT}`).swap16()],
])('%s is read with no message', (_, bytes) => {
  expect(decodeTextFile(bytes)).toEqual({ text: TEXT });
});

test('Windows-1252 is read with a note', () => {
  expect(decodeTextFile(Buffer.from(TEXT, 'latin1'))).toEqual({ text: TEXT, message: expect.stringContaining('1252') });
});

test.each([
  ['a document', Buffer.from('PK\x03\x04\x14\x00')],
  ["another script's code page", Buffer.from('1 + 1 # \xcf\xf0\xe8\xec\xe5\xf0', 'latin1')],
  ['a mixture', Buffer.concat([Buffer.from(TEXT), Buffer.from(TEXT, 'latin1')])],
  ['UTF-16 that is cut short', wide(`\uFEFF${TEXT}`).subarray(0, -1)],
])('%s is rejected', (_, bytes) => {
  expect(decodeTextFile(bytes)).toEqual({ message: expect.stringContaining('cannot be read') });
});
