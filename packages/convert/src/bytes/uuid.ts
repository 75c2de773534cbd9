import { BXCError } from '@bxc/arithmetic';
import { quote } from '@bxc/arithmetic/internal';
import { checkString } from '../arguments.ts';
import { padDigits } from '../rules/numeral.ts';
import { systemOfBase } from '../systems/prepared.ts';
import type { System } from '../systems/system.ts';
import { wordOf } from '../value/word.ts';
import { readCounted, rebaseDigits, unsignedSystem, writeUnsigned } from './unsigned.ts';

const BITS = 128;
const HEX_DIGITS = BITS / 4;
const SHAPE = 'xxxxxxxx-xxxx-xxxx-xxxx-xxxxxxxxxxxx';

/**
 * Writes a UUID, with or without its hyphens, as a number of fixed width.
 * @example encodeUuid('00000000-0000-0000-0000-000000012345', 'base58flickr') // '1111111111111111111oaB'
 */
export function encodeUuid(uuid: string, system: System): string {
  checkShape(checkString('The UUID', uuid));
  const prepared = unsignedSystem(system);
  const hex = systemOfBase(16);
  const digits = rebaseDigits(readCounted(uuid.replaceAll('-', ''), hex), hex.radix, prepared.radix);
  return writeUnsigned(padDigits(prepared.base, digits, wordOf(prepared, BITS).width), prepared);
}

/**
 * Reads what `encodeUuid` wrote, and gives the UUID in lower case with hyphens.
 * @example decodeUuid('1111111111111111111oaB', 'base58flickr') // '00000000-0000-0000-0000-000000012345'
 */
export function decodeUuid(text: string, system: System): string {
  const prepared = unsignedSystem(system);
  const hex = systemOfBase(16);
  const written = readCounted(text, prepared);
  const hexDigits = rebaseDigits(written, prepared.radix, hex.radix);
  if (hexDigits.length > HEX_DIGITS) {
    throw new BXCError('OUT_OF_RANGE', `${quote(text)} is past ${BITS} bits, so it is not a UUID.`, 0);
  }
  const { width } = wordOf(prepared, BITS);
  if (written.length !== width) {
    const message = `A UUID has ${width} digits in ${prepared.name}, and ${quote(text)} has ${written.length}.`;
    throw new BXCError('INVALID_NUMERAL', message, written.length < width ? text.length : 0);
  }
  const plain = writeUnsigned(padDigits(16, hexDigits, HEX_DIGITS), hex).toLowerCase();
  return plain.replace(/(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
}

function checkShape(uuid: string): void {
  if (/^(?:[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}|[\da-f]{32})$/i.test(uuid)) return;
  const shape = uuid.includes('-') ? SHAPE : 'x'.repeat(HEX_DIGITS);
  let at = 0;
  while (at < shape.length && (shape[at] === '-' ? /-/ : /[\da-f]/i).test(uuid.charAt(at))) at++;
  const code = at < shape.length && /[^\da-f-]/i.test(uuid.charAt(at)) ? 'INVALID_DIGIT' : 'INVALID_NUMERAL';
  throw new BXCError(code, `${quote(uuid)} is not a UUID, which is ${SHAPE} in hexadecimal.`, at);
}
