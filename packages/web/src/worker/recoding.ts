// Text, bytes and UUIDs.
import { BXCError } from '@bxc/arithmetic';
import { decodeBytes, decodeText, decodeUuid, encodeBytes, encodeText, encodeUuid, type Note } from '@bxc/convert';
import { bytesNote } from '@bxc/convert/internal';
import { isData } from '../convert/data-kinds.ts';
import type { Settings } from '../link/settings.ts';
import { systemFor } from './convert-fields.ts';

type Fields = Settings['convert'];

export function recode(fields: Fields): string {
  const { numeral, from, to } = fields;
  const isCode = (name: string): boolean => name !== 'text' && name !== 'uuid';
  if (!isCode(from) && !isCode(to)) {
    throw new BXCError('INVALID_ARGUMENT', 'Text and UUIDs convert to and from a system, such as base64. Choose one.');
  }
  if (from === 'text') return encodeText(numeral, systemFor(fields, 'to'));
  if (from === 'uuid') return encodeUuid(numeral, systemFor(fields, 'to'));
  if (to === 'text') return decodeText(numeral, systemFor(fields, 'from'));
  if (to === 'uuid') return decodeUuid(numeral, systemFor(fields, 'from'));
  return encodeBytes(decodeBytes(numeral, systemFor(fields, 'from')), systemFor(fields, 'to'));
}

/** Hex and binary hold bytes as one number. */
export function dataNote(fields: Fields, result: string): Note | undefined {
  const { numeral, from, to } = fields;
  if (from === 'uuid' || to === 'uuid') return undefined;
  const [side, coded] = isData(from) ? (['to', result] as const) : (['from', numeral] as const);
  if (isData(fields[side])) return undefined;
  const system = systemFor(fields, side);
  return bytesNote(system, decodeBytes(coded, system).length, coded.length);
}
