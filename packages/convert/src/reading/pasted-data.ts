// Text in a numeral system as people write and expect it, with a note where it has a second meaning.
import { BXCError } from '@bxc/arithmetic';
import { quote } from '@bxc/arithmetic/errors';
import { decodePastedBytes, decodeText, encodeText, readTextBothWays } from '../bytes/bytes.ts';
import { looksLikeCharacterCodes } from '../bytes/character-codes.ts';
import { unsignedSystem } from '../bytes/unsigned.ts';
import { isHexByteGroups, withoutWhiteSpace } from '../bytes/white-space.ts';
import type { System } from '../system/system.ts';
import { bytesNote } from './context-notes.ts';
import type { Note } from './note.ts';

export interface NotedText {
  readonly text: string;
  readonly note?: Note | undefined;
}

function isBinary(system: System): boolean {
  const { standard, base } = unsignedSystem(system);
  return standard && base === 2;
}

/** Like `encodeText`, but binary has eight bits for every byte, as people expect of text. */
export function writeTextForPeople(text: string, system: System): NotedText {
  const hex = encodeText(text, 'base16');
  if (isBinary(system)) {
    const toBits = (byte: string): string => Number.parseInt(byte, 16).toString(2).padStart(8, '0');
    return { text: (hex.match(/../g) ?? []).map(toBits).join(' ') };
  }
  const encoded = encodeText(text, system);
  return { text: encoded, note: bytesNote(system, hex.length / 2, encoded.length) };
}

/** Returns the note of `bytesNote` for bytes that `decodePastedBytes` reads. */
export function pastedBytesNote(text: string, system: System): Note | undefined {
  if (isHexByteGroups(text, system)) return undefined;
  return bytesNote(system, decodePastedBytes(text, system).length, withoutWhiteSpace(text, system).text.length);
}

/** Returns undefined unless the bits make whole bytes, wherever their spaces fall. */
function readBinaryText(text: string): string | undefined {
  const bits = text.replace(/\s/g, '');
  if (bits.length % 8 !== 0 || /[^01]/.test(bits)) return undefined;
  const hex = bits.replace(/.{4}/g, (nibble: string): string => Number.parseInt(nibble, 2).toString(16));
  try {
    return decodeText(hex, 'base16');
  } catch (error) {
    // Eight 7-bit character codes also look like seven bytes.
    if (error instanceof BXCError && /\s/.test(text.trim())) return undefined;
    throw error;
  }
}

/**
 * Like `decodeText`, but it prefers bytes for groups such as `4865 6c6c`, reads what `writeTextForPeople` writes, and
 * notes a second meaning.
 */
export function readPastedText(encoded: string, system: System): NotedText {
  const binaryText = isBinary(system) ? readBinaryText(encoded) : undefined;
  if (binaryText !== undefined) return { text: binaryText };
  const { text, asCodes, asBytes } = readTextBothWays(encoded, system);
  if (!looksLikeCharacterCodes(encoded, system)) return { text, note: pastedBytesNote(encoded, system) };
  if (asCodes !== undefined) {
    const message = 'The digits are read as bytes of UTF-8. For one character from each group, use commas.';
    // A comma always marks character codes, even after a single one.
    const groups = encoded.trim().split(/\s+/);
    const suggestion = groups.length === 1 ? `${groups[0]},` : groups.join(', ');
    return { text, note: { code: 'BYTES_OR_CHARACTERS', message, suggestion, result: asCodes } };
  }
  if (asBytes === undefined) return { text };
  const message = `Each group is read as one character. As bytes of UTF-8, the digits are ${quote(asBytes)}.`;
  return { text, note: { code: 'BYTES_OR_CHARACTERS', message } };
}
