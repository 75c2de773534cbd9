// Converts the decimal digits and separators of other scripts, such as Arabic and Devanagari, to ASCII.

import { BXCError } from '@bxc/arithmetic';
import { quote } from '@bxc/arithmetic/errors';
import { FULL_WIDTH_OFFSET } from '@bxc/arithmetic/text';
import type { MappedText } from '../text/mapped-text.ts';

const FULL_WIDTH = /[！-～]/g;
const DIGIT = /\p{Nd}/gu;
const NON_ASCII_DIGIT = /(?![0-9])\p{Nd}/u;
const CHAR_CODE_0 = 48;

/**
 * Returns the code point of zero in a digit's script. Unicode stores each script's ten digits in order, and some of
 * these sets are adjacent, hence the remainder by 10.
 */
function zeroOf(code: number): number {
  let first = code;
  while (/\p{Nd}/u.test(String.fromCodePoint(first - 1))) first--;
  return code - ((code - first) % 10);
}

function mixedScriptsError({ text, origin }: MappedText, isFromOtherScript: (digit: string) => boolean): BXCError {
  let found: RegExpExecArray | undefined;
  for (found of text.matchAll(DIGIT)) if (isFromOtherScript(found[0])) break;
  const message = `${quote(found?.[0] ?? '')} is in a different script from the digits before it. Use one script.`;
  return new BXCError('INVALID_DIGIT', message, origin(found?.index ?? 0));
}

/**
 * Converts digits and separators to ASCII. All digits must be from one script. The Arabic decimal mark becomes `point`.
 */
export function inAscii(original: MappedText, point: string): MappedText {
  const mapped = original
    .replace(FULL_WIDTH, (wide: string): string => String.fromCharCode(wide.charCodeAt(0) - FULL_WIDTH_OFFSET))
    .replace(/[٫⎖]/g, (): string => point)
    .replace(/[٬’ʼ]/g, (): string => "'")
    .replace(/،/g, (): string => ',');
  if (!NON_ASCII_DIGIT.test(mapped.text)) return mapped;
  const zero = zeroOf(mapped.text.codePointAt(mapped.text.search(DIGIT)) as number);
  const digitValue = (digit: string): number => (digit.codePointAt(0) as number) - zero;
  const isFromOtherScript = (digit: string): boolean => digitValue(digit) >>> 0 > 9;
  return mapped.replace(DIGIT, (digit: string): string => {
    if (isFromOtherScript(digit)) throw mixedScriptsError(mapped, isFromOtherScript);
    return String.fromCharCode(CHAR_CODE_0 + digitValue(digit));
  });
}
