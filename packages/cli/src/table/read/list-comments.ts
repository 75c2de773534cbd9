// Removes comments from a list of numerals. A comment may fill a line or follow a numeral.

import type { NumeralSyntax } from '../options.ts';
import { isCommentLine } from '../syntax/comment-lines.ts';

const COMMENT_MARK = /(?<=^|\s)(?:\/\/|#|;|--)|(?<=[\da-z])\/\/|\/\*/i;
/** This many words are enough to show that a comment is prose. */
const MAX_WORDS_EXAMINED = 20;

function hasProse(text: string, syntax: NumeralSyntax): boolean {
  return text.split(/[\s,;]+/, MAX_WORDS_EXAMINED).some((word) => /\p{L}/u.test(word) && !syntax.reads(word));
}

/** Whether `mark` starts a comment. It may instead start a numeral or divide two, as in `#FF`, `7//2` and `1 ; 2`. */
function isComment(before: string, mark: string, after: string, syntax: NumeralSyntax): boolean {
  if (mark === '/*') return after.includes('*/') && after.slice(after.indexOf('*/') + 2).trim() === '';
  // A line that starts with # may be a value, or a spreadsheet's #N/A or ####.
  if (before.trim() === '' && mark === '#') return isCommentLine((mark + after).trim(), true);
  const hasSpaceAround = !/\S/.test(before.slice(-1)) && /^(?:\s|$)/.test(after);
  if (mark === ';' || mark === '--') return hasSpaceAround && !after.includes(';') && hasProse(after, syntax);
  if (mark === '#') return hasSpaceAround || (/^\p{L}?\p{Ll}{2}/u.test(after) && !/^[\da-f]+\b/i.test(after));
  return hasSpaceAround || hasProse(after, syntax);
}

/** Removes a line's comment, unless the whole line is a valid numeral. With `--split`, a semicolon divides numerals. */
export function withoutComment(line: string, syntax: NumeralSyntax, isSplit = false): string {
  const match = /[/#;]|--/.test(line) ? COMMENT_MARK.exec(line) : null;
  if (!match) return line;
  const { 0: mark, index } = match;
  if ((isSplit && mark === ';' && index > 0) || syntax.hasSpaceDigit || syntax.hasDigit(mark[0])) return line;
  const before = line.slice(0, index);
  if (!isComment(before, mark, line.slice(index + mark.length), syntax) || syntax.reads(line)) return line;
  return before.trimEnd();
}
