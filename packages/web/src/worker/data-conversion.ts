// Conversions to and from text, bytes and UUIDs.
import { BXCError } from '@bxc/arithmetic';
import { decodeUuid, encodeBytes, encodeUuid } from '@bxc/convert';
import {
  bytesNote,
  decodePastedBytes,
  MappedText,
  type NotedText,
  pastedBytesNote,
  readPastedText,
  withoutWhiteSpace,
  writeTextForPeople,
} from '@bxc/convert/reading';
import type { ConvertSettings } from '../link/settings.ts';
import { resolveSystem } from './resolve-system.ts';

export function convertData(fields: ConvertSettings): NotedText {
  const { numeral } = fields;
  const [from, to] = [resolveSystem(fields, 'from'), resolveSystem(fields, 'to')];
  if ([from, to].every(({ kind }) => kind === 'text' || kind === 'uuid')) {
    throw new BXCError(
      'INVALID_ARGUMENT',
      'Text and UUIDs can only be converted to or from a number system. Choose one, such as base64, under From or To.',
    );
  }
  if (from.kind === 'text') return writeTextForPeople(numeral, to.system);
  if (to.kind === 'text') return readPastedText(numeral, from.system);
  if (from.kind === 'uuid') return { text: new MappedText(numeral).trim().read((uuid) => encodeUuid(uuid, to.system)) };
  if (to.kind === 'uuid') {
    return { text: withoutWhiteSpace(numeral, from.system).read((digits) => decodeUuid(digits, from.system)) };
  }
  const bytes = decodePastedBytes(numeral, from.system);
  const text = encodeBytes(bytes, to.system);
  return { text, note: bytesNote(to.system, bytes.length, text.length) ?? pastedBytesNote(numeral, from.system) };
}
