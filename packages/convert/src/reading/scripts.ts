// Decimal digits other than 0 to 9.

import { BXCError } from '@bxc/arithmetic';
import { quote } from '@bxc/arithmetic/errors';
import { FULL_WIDTH_OFFSET } from '@bxc/arithmetic/text';
import type { MappedText } from '../text/mapped-text.ts';

const FULL_WIDTH = /[！-～]/g;
const DIGIT = /\p{Nd}/gu;
const NON_ASCII_DIGIT = /(?![0-9])\p{Nd}/u;
const ZERO = 48;

/** Unicode keeps each script's digits in order from zero. Some sets of ten stand side by side. */
function zeroOf(code: number): number {
  let first = code;
  while (/\p{Nd}/u.test(String.fromCodePoint(first - 1))) first--;
  return code - ((code - first) % 10);
}

function mixedScriptsError({ text, origin }: MappedText, isFromOtherScript: (digit: string) => boolean): BXCError {
  let found: RegExpExecArray | undefined;
  for (found of text.matchAll(DIGIT)) if (isFromOtherScript(found[0])) break;
  const message = `${quote(found?.[0] ?? '')} is from another script than the digits before it. Write them all in one.`;
  return new BXCError('INVALID_DIGIT', message, origin(found?.index ?? 0));
}

/** Rewrites the digits and marks of any one script in ASCII. `point` stands for the Arabic decimal mark. */
export function inAscii(written: MappedText, point: string): MappedText {
  const mapped = written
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
    return String.fromCharCode(ZERO + digitValue(digit));
  });
}
