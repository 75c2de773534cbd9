// The public functions that encode bytes and text in a numeral system.
import { BXCError } from '@bxc/arithmetic';
import { checkLength } from '@bxc/arithmetic/limits';
import { radixOf } from '@bxc/arithmetic/natural';
import { utf8 } from '@scure/base';
import { checkString, wrongArgument } from '../options/arguments.ts';
import type { System } from '../system/system.ts';
import { looksLikeCharacterCodes, prefersCharacterCodes, readCharacterCodes } from './character-codes.ts';
import { decodeRfc, rfcCoder } from './rfc4648.ts';
import {
  paddedNatural,
  readIgnoringHyphens,
  readPaddedNatural,
  rebaseDigits,
  unsignedSystem,
  writeUnsigned,
} from './unsigned.ts';
import { isHexByteGroups, withoutWhiteSpace } from './white-space.ts';

/**
 * Encodes bytes as text in a numeral system.
 *
 * The bytes are written as one big-endian number, with one zero digit for each leading zero byte, as in Bitcoin's
 * base58. The names from RFC 4648, such as `'base64'`, give the RFC's encoding instead, and `'base32crockford'`
 * regroups bits in the same way.
 *
 * @param system A positive base or an alphabet.
 * @throws {BXCError} `INVALID_BASE` if the system is unknown or is not an ordinary positive base. `INVALID_ARGUMENT` if
 * `bytes` is not a Uint8Array, or if the symbols would run together and read back as other bytes. `LIMIT_EXCEEDED` if
 * the text would be too long.
 * @example
 * encodeBytes(Uint8Array.of(0, 0, 1, 2), 'base58'); // → 115T
 * encodeBytes(Uint8Array.of(0, 0, 1, 2), 'base64'); // → AAABAg==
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
 * Decodes the text that `encodeBytes` returned, and returns the bytes.
 *
 * @param text Digits only, with no white space. Crockford's systems also allow hyphens between digits.
 * @throws {BXCError} `INVALID_DIGIT` if a character is not a digit of the system. `INVALID_NUMERAL` if RFC 4648 text is
 * truncated or wrongly padded. `INVALID_BASE` if the system is unknown or is not an ordinary positive base.
 * `LIMIT_EXCEEDED` if the text is too long.
 * @example
 * [...decodeBytes('115T', 'base58')]; // → [0,0,1,2]
 * decodeBytes('0OIl', 'base58'); // → throws INVALID_DIGIT
 */
export function decodeBytes(text: string, system: System): Uint8Array {
  const prepared = unsignedSystem(system);
  const coder = rfcCoder(prepared);
  return readIgnoringHyphens(text, prepared, (withoutHyphens: string): Uint8Array => {
    if (coder) return decodeRfc(withoutHyphens, prepared, coder);
    return rebaseDigits(readPaddedNatural(withoutHyphens, prepared), prepared.radix, radixOf(256), true) as Uint8Array;
  });
}

/** Like `decodeBytes`, but allows white space. Hexadecimal in groups has two digits for every byte. */
export function decodePastedBytes(text: string, system: System): Uint8Array {
  const byteSystem = isHexByteGroups(text, system) ? 'base16' : system;
  return withoutWhiteSpace(text, system).read((digits: string): Uint8Array => decodeBytes(digits, byteSystem));
}

/**
 * Encodes the UTF-8 bytes of a string, as `encodeBytes` does.
 *
 * @throws {BXCError} `INVALID_ARGUMENT` if the string has a lone surrogate, which UTF-8 cannot encode. `INVALID_BASE`
 * if the system is unknown or is not an ordinary positive base. `LIMIT_EXCEEDED` if the result would be too long.
 * @example
 * encodeText('foob', 'base64'); // → Zm9vYg==
 */
export function encodeText(text: string, system: System): string {
  const position = checkString('The text', text).search(/\p{Cs}/u);
  if (position >= 0) {
    throw new BXCError('INVALID_ARGUMENT', 'The text has half of a surrogate pair, which UTF-8 cannot hold.', position);
  }
  return encodeBytes(utf8.decode(text), system);
}

/**
 * Decodes the text that `encodeText` returned, and returns the original string.
 *
 * In a base from 2 to 62, numbers that are separated by spaces or commas are read as character codes. White space
 * around the text is ignored.
 *
 * @throws {BXCError} `INVALID_ARGUMENT` if the bytes are not valid UTF-8. `OUT_OF_RANGE` if a character code is not a
 * Unicode character. `INVALID_DIGIT`, `INVALID_NUMERAL`, `INVALID_BASE` and `LIMIT_EXCEEDED` as for `decodeBytes`.
 * @example
 * decodeText('Zm9vYg==', 'base64'); // → foob
 * decodeText('72 105', 10); // → Hi
 */
export function decodeText(text: string, system: System): string {
  const { text: likeliest, asCodes } = readTextBothWays(checkString('The encoded text', text), system);
  // Programs rely on several groups being character codes, even where a person is more likely to mean bytes.
  return asCodes !== undefined && /\s/.test(text.trim()) ? asCodes : likeliest;
}

/** Decoded text. If the digits make different text as bytes and as character codes, the unused one is given too. */
interface TextReading {
  readonly text: string;
  readonly asBytes?: string;
  readonly asCodes?: string;
}

export function readTextBothWays(text: string, system: System): TextReading {
  if (!looksLikeCharacterCodes(text, system)) return { text: readUtf8(text, system) };
  const groups = text.trim().split(/\s+/);
  const mayBeBytes = !text.includes(',') && (groups.length === 1 || isHexByteGroups(text, system));
  if (!mayBeBytes) return { text: readCharacterCodes(text, system) };

  const asBytes = resultOrError(() => readUtf8(text, system));
  const asCodes = resultOrError(() => readCharacterCodes(text, system));
  // Bytes are printed in groups of one size, and only the last group of a line may be shorter.
  const isRegular = groups.every((group: string): boolean => group.length <= groups[0].length);
  if (asCodes instanceof BXCError) {
    if (typeof asBytes === 'string' && isRegular) return { text: asBytes };
    throw groups.length === 1 ? asBytes : asCodes;
  }
  if (asBytes instanceof BXCError || asBytes === asCodes || prefersCharacterCodes(groups, asBytes)) {
    return { text: asCodes };
  }
  return isRegular ? { text: asBytes, asCodes } : { text: asCodes, asBytes };
}

function resultOrError(read: () => string): string | BXCError {
  try {
    return read();
  } catch (error) {
    if (error instanceof BXCError) return error;
    throw error;
  }
}

function readUtf8(text: string, system: System): string {
  const bytes = decodePastedBytes(text, system);
  try {
    return utf8.encode(bytes);
  } catch {
    throw new BXCError('INVALID_ARGUMENT', 'The decoded bytes are not UTF-8 text. Decode them as bytes.', 0);
  }
}

/** `instanceof` alone would reject an array from another realm, such as an iframe or a test runner's sandbox. */
function isBytes(value: unknown): boolean {
  return value instanceof Uint8Array || (ArrayBuffer.isView(value) && value.constructor.name === 'Uint8Array');
}
