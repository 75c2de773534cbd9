// Conversions to and from text, bytes and UUIDs.
import { BXCError } from '@bxc/arithmetic';
import {
  convert,
  decodeBytes,
  decodeText,
  decodeUuid,
  encodeBytes,
  encodeText,
  encodeUuid,
  type Note,
} from '@bxc/convert';
import { bytesNote, looksLikeCharacterCodes } from '@bxc/convert/reading';
import { isData } from '../convert/data-kinds.ts';
import type { ConvertSettings } from '../link/settings.ts';
import { systemFor } from './convert-fields.ts';

/**
 * Writes eight bits for every byte, as people expect of text. The library would write the bytes as one number, without
 * leading zeros.
 */
function hexToBinaryBytes(hex: string): string {
  return convert(hex, 16, 2, { width: 4 * hex.length, group: { size: 8 } });
}

function isWholeBytes(text: string): boolean {
  const bits = text.replace(/\s/g, '');
  return bits !== '' && bits.length % 8 === 0 && !/[^01]/.test(bits);
}

/**
 * Decodes bits as UTF-8. If that fails, each group is read as a character code, since eight 7-bit codes also look like
 * seven bytes.
 */
function binaryBytesToText(numeral: string): string {
  const bits = numeral.replace(/\s/g, '');
  try {
    return decodeText(convert(bits, 2, 16, { width: bits.length / 4 }), 'base16');
  } catch (error) {
    if (error instanceof BXCError && looksLikeCharacterCodes(numeral.trim(), 2)) return decodeText(numeral, 2);
    throw error;
  }
}

export function convertData(fields: ConvertSettings): string {
  const { numeral, from, to } = fields;
  const isNumeralSystem = (name: string): boolean => name !== 'text' && name !== 'uuid';
  if (!isNumeralSystem(from) && !isNumeralSystem(to)) {
    throw new BXCError('INVALID_ARGUMENT', 'Text and UUIDs convert to and from a system, such as base64. Choose one.');
  }
  if (from === 'text' && to.trim() === '2') return hexToBinaryBytes(encodeText(numeral, 'base16'));
  if (to === 'text' && from.trim() === '2' && isWholeBytes(numeral)) return binaryBytesToText(numeral);
  if (from === 'text') return encodeText(numeral, systemFor(fields, 'to'));
  if (from === 'uuid') return encodeUuid(numeral, systemFor(fields, 'to'));
  if (to === 'text') return decodeText(numeral, systemFor(fields, 'from'));
  if (to === 'uuid') return decodeUuid(numeral, systemFor(fields, 'from'));
  return encodeBytes(decodeBytes(numeral, systemFor(fields, 'from')), systemFor(fields, 'to'));
}

/** Returns a note if the system treats the bytes as one number, which the user may not expect. */
export function dataNote(fields: ConvertSettings, result: string): Note | undefined {
  const { numeral, from, to } = fields;
  if (from === 'uuid' || to === 'uuid') return undefined;
  const [side, encodedText] = isData(from) ? (['to', result] as const) : (['from', numeral] as const);
  if (isData(fields[side])) return undefined;
  if ((from === 'text' || to === 'text') && fields[side].trim() === '2' && isWholeBytes(encodedText)) return undefined;
  const system = systemFor(fields, side);
  if (to === 'text' && looksLikeCharacterCodes(encodedText, system)) return undefined;
  return bytesNote(system, decodeBytes(encodedText, system).length, encodedText.length);
}
