// Comments in a list of numerals, on a line of their own or after a numeral.

import { isMarkedRemark } from '../input/remark-lines.ts';
import type { Converter } from './converter.ts';

const COMMENT_MARK = /(?<=^|\s)(?:\/\/|#|;|--)|(?<=[\da-z])\/\/|\/\*/i;
/** Enough of a comment to see that it is prose. */
const WORDS_TRIED = 20;

function hasProse(text: string, converter: Converter): boolean {
  return text.split(/[\s,;]+/, WORDS_TRIED).some((word) => /\p{L}/u.test(word) && !converter.reads(word));
}

/** A mark may also start a numeral or divide two, as in `#FF`, `7//2` and `1 ; 2`. Then only prose makes a comment. */
function isComment(before: string, mark: string, rest: string, converter: Converter): boolean {
  if (mark === '/*') return rest.includes('*/') && rest.slice(rest.indexOf('*/') + 2).trim() === '';
  // A line that starts with # may be a value, or a spreadsheet's #N/A or ####.
  if (before.trim() === '' && mark === '#') return isMarkedRemark((mark + rest).trim(), true);
  const standsApart = !/\S/.test(before.slice(-1)) && /^(?:\s|$)/.test(rest);
  if (mark === ';' || mark === '--') return standsApart && !rest.includes(';') && hasProse(rest, converter);
  if (mark === '#') return standsApart || (/^\p{L}?\p{Ll}{2}/u.test(rest) && !/^[\da-f]+\b/i.test(rest));
  return standsApart || hasProse(rest, converter);
}

/** A line that is a numeral as it stands has no comment. With `--split`, a semicolon divides numerals. */
export function withoutComment(line: string, converter: Converter, isSplit = false): string {
  const match = /[/#;]|--/.test(line) ? COMMENT_MARK.exec(line) : null;
  if (!match) return line;
  const { 0: mark, index } = match;
  if ((isSplit && mark === ';' && index > 0) || converter.hasSpaceDigit || converter.hasDigit(mark[0])) return line;
  const before = line.slice(0, index);
  if (!isComment(before, mark, line.slice(index + mark.length), converter) || converter.reads(line)) return line;
  return before.trimEnd();
}
