import { BXCError } from '@bxc/arithmetic';
import { quote } from '@bxc/arithmetic/errors';
import { wordOf } from '../fitting/word.ts';
import { checkFlag, checkKeys, checkString } from '../options/arguments.ts';
import type { UuidOptions } from '../options/options.ts';
import { padDigits } from '../system/numeral.ts';
import { type PreparedSystem, systemOfBase } from '../system/prepared.ts';
import type { System } from '../system/system.ts';
import { decodeBytes, encodeBytes } from './bytes.ts';
import { readIgnoringHyphens, readPaddedNatural, rebaseDigits, unsignedSystem, writeUnsigned } from './unsigned.ts';

const BITS = 128;
const HEX_DIGITS = BITS / 4;
const TEMPLATE = 'xxxxxxxx-xxxx-xxxx-xxxx-xxxxxxxxxxxx';
const URN = /^urn:uuid:/i;
const UUID_KEYS: ReadonlySet<string> = new Set(['asBytes']);

/**
 * Writes a UUID, with or without its hyphens, braces or `urn:uuid:`, as a number of fixed width.
 * @example encodeUuid('00000000-0000-0000-0000-000000012345', 'base58flickr') // '1111111111111111111oaB'
 */
export function encodeUuid(uuid: string, system: System, options?: UuidOptions): string {
  const plain = extractHexDigits(checkString('The UUID', uuid));
  if (wantsBytes(options)) return encodeBytes(decodeBytes(plain, 'base16'), system);
  const prepared = unsignedSystem(system);
  const hex = systemOfBase(16);
  const digits = rebaseDigits(readPaddedNatural(plain, hex), hex.radix, prepared.radix);
  return writeUnsigned(padDigits(prepared.base, digits, wordOf(prepared, BITS).width), prepared);
}

/**
 * Reads what `encodeUuid` wrote, and gives the UUID in lower case with hyphens.
 * @example decodeUuid('1111111111111111111oaB', 'base58flickr') // '00000000-0000-0000-0000-000000012345'
 */
export function decodeUuid(text: string, system: System, options?: UuidOptions): string {
  const prepared = unsignedSystem(system);
  const plain = wantsBytes(options)
    ? readAsBytes(text, system)
    : readIgnoringHyphens(text, prepared, (bare: string): string => readAsNumber(bare, prepared));
  return plain.toLowerCase().replace(/(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
}

function wantsBytes(options: UuidOptions = {}): boolean {
  checkKeys('The options', options, UUID_KEYS);
  return checkFlag('asBytes', options.asBytes);
}

function readAsBytes(text: string, system: System): string {
  const bytes = decodeBytes(text, system);
  if (bytes.length === BITS / 8) return encodeBytes(bytes, 'base16');
  throw new BXCError('INVALID_NUMERAL', `A UUID has ${BITS / 8} bytes, and ${quote(text)} has ${bytes.length}.`, 0);
}

function readAsNumber(text: string, prepared: PreparedSystem): string {
  const hex = systemOfBase(16);
  const written = readPaddedNatural(text, prepared);
  const hexDigits = rebaseDigits(written, prepared.radix, hex.radix);
  if (hexDigits.length > HEX_DIGITS) {
    throw new BXCError('OUT_OF_RANGE', `${quote(text)} is past ${BITS} bits, so it is not a UUID.`, 0);
  }
  const { width } = wordOf(prepared, BITS);
  if (written.length !== width) {
    const message = `A UUID has ${width} digits in ${prepared.name}, and ${quote(text)} has ${written.length}.`;
    throw new BXCError('INVALID_NUMERAL', message, written.length < width ? text.length : 0);
  }
  return writeUnsigned(padDigits(16, hexDigits, HEX_DIGITS), hex);
}

function extractHexDigits(given: string): string {
  const isBraced = /^\{.*\}$/.test(given);
  const uuid = isBraced ? given.slice(1, -1) : given.replace(URN, '');
  if (/^(?:[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}|[\da-f]{32})$/i.test(uuid)) return uuid.replaceAll('-', '');
  const shape = uuid.includes('-') ? TEMPLATE : 'x'.repeat(HEX_DIGITS);
  let at = 0;
  while (at < shape.length && (shape[at] === '-' ? /-/ : /[\da-f]/i).test(uuid.charAt(at))) at++;
  const code = at < shape.length && /[^\da-f-]/i.test(uuid.charAt(at)) ? 'INVALID_DIGIT' : 'INVALID_NUMERAL';
  throw new BXCError(
    code,
    `${quote(uuid)} is not a UUID, which is ${TEMPLATE} in hexadecimal.`,
    (isBraced ? 1 : given.length - uuid.length) + at,
  );
}
