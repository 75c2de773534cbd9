// Reads text that is written as one number for each character: `48 69`, `72, 105` or `1001000 1101001`.

import { BXCError } from '@bxc/arithmetic';
import { quote } from '@bxc/arithmetic/errors';
import { utf8 } from '@scure/base';
import { DEFAULT_PUNCTUATION } from '../options/checked-options.ts';
import type { System } from '../system/system.ts';
import { SystemDigitReader } from '../text/digit-reader.ts';
import { unsignedSystem } from './unsigned.ts';

const MAX_CODE_POINT = 0x10ffff;

const isCharacter = (code: number): boolean => code <= MAX_CODE_POINT && (code < 0xd800 || code > 0xdfff);

/**
 * Whether the text is a list of numbers. A custom alphabet never qualifies, since a space or comma may be a digit
 * there.
 */
export function looksLikeCharacterCodes(text: string, system: System): boolean {
  return unsignedSystem(system).standard && /[\s,]/.test(text);
}

/**
 * Whether groups that are valid both as bytes and as character codes are plainly codes. That is so if the bytes would
 * hold control characters, as in `041F 0440`, or if every group is padded with a zero, as in `0928 092E`.
 */
export function prefersCharacterCodes(groups: readonly string[], asBytes: string): boolean {
  return /(?![\t\n\r])\p{Cc}/u.test(asBytes) || groups.every((group: string): boolean => group.startsWith('0'));
}

function asUtf8(codes: readonly number[]): string | undefined {
  if (codes.some((code: number): boolean => code > 0xff)) return undefined;
  try {
    return utf8.encode(Uint8Array.from(codes));
  } catch {
    return undefined;
  }
}

/** Reads the numbers as bytes if they form valid UTF-8, and otherwise as code points. For ASCII the two agree. */
export function readCharacterCodes(text: string, system: System): string {
  const prepared = unsignedSystem(system);
  const reader = new SystemDigitReader(prepared, DEFAULT_PUNCTUATION, []);
  const codes = Array.from(text.matchAll(/[^\s,]+/g), ({ 0: group, index }): number => {
    let code = 0;
    for (const digit of reader.readOnlyDigits(text, index, index + group.length)) code = code * prepared.base + digit;
    if (isCharacter(code)) return code;
    throw new BXCError(
      'OUT_OF_RANGE',
      `No character has the code ${quote(group)}. Separate the codes with spaces.`,
      index,
    );
  });
  return asUtf8(codes) ?? codes.map((code: number): string => String.fromCodePoint(code)).join('');
}
