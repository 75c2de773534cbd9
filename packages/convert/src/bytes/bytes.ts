import { BXCError } from '@bxc/arithmetic';
import { checkLength } from '@bxc/arithmetic/limits';
import { radixOf } from '@bxc/arithmetic/natural';
import { utf8 } from '@scure/base';
import { checkString, wrongArgument } from '../options/arguments.ts';
import type { System } from '../system/system.ts';
import { looksLikeCharacterCodes, readCharacterCodes } from './character-codes.ts';
import { decodeRfc, rfcCoder } from './rfc4648.ts';
import {
  paddedNatural,
  readIgnoringHyphens,
  readPaddedNatural,
  rebaseDigits,
  unsignedSystem,
  writeUnsigned,
} from './unsigned.ts';

/**
 * Writes bytes as one big number, with a zero digit for each leading zero byte. The RFC 4648 names, such as
 * `'base64'`, give the RFC's encoding instead, and `'base32crockford'` regroups bits as they do.
 * @example encodeBytes(Uint8Array.of(0, 0, 1, 2), 'base58') // '115T'
 */
export function encodeBytes(bytes: Uint8Array, system: System): string {
  if (!isBytes(bytes)) throw wrongArgument('The bytes', 'a Uint8Array', bytes);
  const prepared = unsignedSystem(system);
  const coder = rfcCoder(prepared);
  const from = radixOf(256);
  if (coder === undefined)
    return writeUnsigned(rebaseDigits(paddedNatural(from, bytes), from, prepared.radix, true), prepared);
  checkLength((8 * bytes.length) / Math.log2(prepared.base));
  return coder.encode(bytes);
}

/**
 * Reads what `encodeBytes` wrote. Nothing else may stand in the text, not even white space, but for Crockford's hyphens.
 * @example decodeBytes('115T', 'base58') // Uint8Array.of(0, 0, 1, 2)
 */
export function decodeBytes(text: string, system: System): Uint8Array {
  const prepared = unsignedSystem(system);
  const coder = rfcCoder(prepared);
  return readIgnoringHyphens(text, prepared, (bare: string): Uint8Array => {
    if (coder) return decodeRfc(bare, prepared, coder);
    return rebaseDigits(readPaddedNatural(bare, prepared), prepared.radix, radixOf(256), true) as Uint8Array;
  });
}

/**
 * Encodes the UTF-8 bytes of a text.
 * @example encodeText('foob', 'base64') // 'Zm9vYg=='
 */
export function encodeText(text: string, system: System): string {
  const position = checkString('The text', text).search(/\p{Cs}/u);
  if (position >= 0) {
    throw new BXCError('INVALID_ARGUMENT', 'The text has half of a surrogate pair, which UTF-8 cannot hold.', position);
  }
  return encodeBytes(utf8.decode(text), system);
}

/**
 * Reads what `encodeText` wrote. Bytes that are not UTF-8 are refused. In a base with the standard digits, groups
 * with spaces or commas between them are character codes.
 * @example decodeText('72 105', 10) // 'Hi'
 * @example decodeText('Zm9vYg==', 'base64') // 'foob'
 */
export function decodeText(text: string, system: System): string {
  if (looksLikeCharacterCodes(checkString('The encoded text', text), system)) return readCharacterCodes(text, system);
  const bytes = decodeBytes(text, system);
  try {
    return utf8.encode(bytes);
  } catch {
    throw new BXCError('INVALID_ARGUMENT', 'The decoded bytes are not UTF-8 text. Decode them as bytes.', 0);
  }
}

/** The second test admits an array from another realm, such as a frame or a test runner's sandbox. */
function isBytes(value: unknown): boolean {
  return value instanceof Uint8Array || (ArrayBuffer.isView(value) && value.constructor.name === 'Uint8Array');
}
