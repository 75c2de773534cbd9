// Decimal digits other than 0 to 9.

import { BXCError } from '@bxc/arithmetic';
import { quote } from '@bxc/arithmetic/errors';
import { FULL_WIDTH_OFFSET } from '@bxc/arithmetic/text';
import type { MappedText } from '../text/mapped-text.ts';

const FULL_WIDTH = /[！-～]/g;
const FIGURE = /\p{Nd}/gu;
const OTHER_FIGURE = /(?![0-9])\p{Nd}/u;
const ZERO = 48;

/** Unicode keeps each script's digits in order from zero. Some sets of ten stand side by side. */
function zeroOf(code: number): number {
  let first = code;
  while (/\p{Nd}/u.test(String.fromCodePoint(first - 1))) first--;
  return code - ((code - first) % 10);
}

function mixedScripts({ text, origin }: MappedText, isStray: (figure: string) => boolean): BXCError {
  let stray: RegExpExecArray | undefined;
  for (stray of text.matchAll(FIGURE)) if (isStray(stray[0])) break;
  const message = `${quote(stray?.[0] ?? '')} is from another script than the digits before it. Write them all in one.`;
  return new BXCError('INVALID_DIGIT', message, origin(stray?.index ?? 0));
}

/** Rewrites the digits and marks of any one script in ASCII. `point` stands for the Arabic decimal mark. */
export function inAscii(written: MappedText, point: string): MappedText {
  const draft = written
    .replace(FULL_WIDTH, (wide: string): string => String.fromCharCode(wide.charCodeAt(0) - FULL_WIDTH_OFFSET))
    .replace(/[٫⎖]/g, (): string => point)
    .replace(/[٬’ʼ]/g, (): string => "'")
    .replace(/،/g, (): string => ',');
  if (!OTHER_FIGURE.test(draft.text)) return draft;
  const zero = zeroOf(draft.text.codePointAt(draft.text.search(FIGURE)) as number);
  const worth = (figure: string): number => (figure.codePointAt(0) as number) - zero;
  const isStray = (figure: string): boolean => worth(figure) >>> 0 > 9;
  return draft.replace(FIGURE, (figure: string): string => {
    if (isStray(figure)) throw mixedScripts(draft, isStray);
    return String.fromCharCode(ZERO + worth(figure));
  });
}
