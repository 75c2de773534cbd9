// The base16, base32 and base64 encodings of RFC 4648, which regroup bits instead of converting a number.
import { BXCError } from '@bxc/arithmetic';
import {
  type BytesCoder,
  base16,
  base32,
  base32crockford,
  base32hex,
  base32hexnopad,
  base32nopad,
  base64,
  base64nopad,
  base64url,
  base64urlnopad,
} from '@scure/base';
import { DEFAULT_PUNCTUATION } from '../options/checked-options.ts';
import type { PreparedSystem } from '../system/prepared.ts';
import { writeDigits } from '../text/write-digits.ts';
import { readUnsigned } from './unsigned.ts';

const CODERS: Readonly<Record<string, BytesCoder | undefined>> = {
  base16,
  base32,
  base32nopad,
  base32hex,
  base32hexnopad,
  base32crockford,
  base64,
  base64nopad,
  base64url,
  base64urlnopad,
};

/** Returns the RFC 4648 encoding that has the same name as the system, if there is one. */
export function rfcCoder({ name }: PreparedSystem): BytesCoder | undefined {
  return CODERS[name];
}

export function decodeRfc(text: string, system: PreparedSystem, coder: BytesCoder): Uint8Array {
  let end = text.length;
  while (text[end - 1] === '=') end--;
  // Our own reader runs first, because it reports the position of an invalid character and normalises letter case.
  const digits = readUnsigned(text.slice(0, end), system);
  // URLs and JSON Web Tokens leave the padding out.
  const decoder = coder === base64url && end === text.length ? base64urlnopad : coder;
  try {
    return decoder.decode(writeDigits(system.digits, digits, DEFAULT_PUNCTUATION) + text.slice(end));
  } catch {
    const message = `The text is not valid ${system.name}: it is cut short, or its last digit or "=" padding is wrong.`;
    throw new BXCError('INVALID_NUMERAL', message, end);
  }
}
