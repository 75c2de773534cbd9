// The public functions that shorten a UUID by writing it in another numeral system.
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
 * Encodes a UUID as a fixed-width number in a numeral system.
 *
 * @param uuid 32 hexadecimal digits, with or without the usual hyphens, braces or `urn:uuid:` prefix.
 * @param system A positive base or an alphabet.
 * @throws {BXCError} `INVALID_DIGIT` or `INVALID_NUMERAL` if `uuid` is not a UUID. `INVALID_BASE` if the system is
 * unknown or is not an ordinary positive base. `INVALID_ARGUMENT` if an option is invalid.
 * @example
 * encodeUuid('00000000-0000-0000-0000-000000012345', 'base58flickr'); // → 1111111111111111111oaB
 */
export function encodeUuid(uuid: string, system: System, options?: UuidOptions): string {
  const hexText = extractHexDigits(checkString('The UUID', uuid));
  if (wantsBytes(options)) return encodeBytes(decodeBytes(hexText, 'base16'), system);
  const prepared = unsignedSystem(system);
  const hex = systemOfBase(16);
  const digits = rebaseDigits(readPaddedNatural(hexText, hex), hex.radix, prepared.radix);
  return writeUnsigned(padDigits(prepared.base, digits, wordOf(prepared, BITS).width), prepared);
}

/**
 * Decodes the text that `encodeUuid` returned, and returns the UUID in lower case with hyphens.
 *
 * @param options The options that were passed to `encodeUuid`.
 * @throws {BXCError} `INVALID_DIGIT` if a character is not a digit of the system. `INVALID_NUMERAL` if the text has the
 * wrong length. `OUT_OF_RANGE` if the number needs more than 128 bits. `INVALID_BASE` and `INVALID_ARGUMENT` as for
 * `encodeUuid`.
 * @example
 * decodeUuid('1111111111111111111oaB', 'base58flickr'); // → 00000000-0000-0000-0000-000000012345
 * decodeUuid('oaB', 'base58flickr'); // → throws INVALID_NUMERAL
 */
export function decodeUuid(text: string, system: System, options?: UuidOptions): string {
  const prepared = unsignedSystem(system);
  const hexText = wantsBytes(options)
    ? readAsBytes(text, system)
    : readIgnoringHyphens(text, prepared, (withoutHyphens: string): string => readAsNumber(withoutHyphens, prepared));
  return hexText.toLowerCase().replace(/(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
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
  const number = readPaddedNatural(text, prepared);
  const hexDigits = rebaseDigits(number, prepared.radix, hex.radix);
  if (hexDigits.length > HEX_DIGITS) {
    throw new BXCError('OUT_OF_RANGE', `${quote(text)} needs more than ${BITS} bits, so it is not a UUID.`, 0);
  }
  const { width } = wordOf(prepared, BITS);
  if (number.length !== width) {
    const message = `A UUID has ${width} digits in ${prepared.name}, and ${quote(text)} has ${number.length}.`;
    throw new BXCError('INVALID_NUMERAL', message, number.length < width ? text.length : 0);
  }
  return writeUnsigned(padDigits(16, hexDigits, HEX_DIGITS), hex);
}

/** Returns the 32 digits of a UUID, or throws an error at the first character that does not fit the template. */
function extractHexDigits(given: string): string {
  const isBraced = /^\{.*\}$/.test(given);
  const uuid = isBraced ? given.slice(1, -1) : given.replace(URN, '');
  if (/^(?:[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}|[\da-f]{32})$/i.test(uuid)) return uuid.replaceAll('-', '');
  const template = uuid.includes('-') ? TEMPLATE : 'x'.repeat(HEX_DIGITS);
  let at = 0;
  while (at < template.length && (template[at] === '-' ? /-/ : /[\da-f]/i).test(uuid.charAt(at))) at++;
  const code = at < template.length && /[^\da-f-]/i.test(uuid.charAt(at)) ? 'INVALID_DIGIT' : 'INVALID_NUMERAL';
  throw new BXCError(
    code,
    `${quote(uuid)} is not a UUID. Expected ${TEMPLATE} in hexadecimal.`,
    (isBraced ? 1 : given.length - uuid.length) + at,
  );
}
