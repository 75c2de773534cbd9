// Recognises lines that are not data: comments, and the row counts that databases print.

const SPACED_MARK = /^(?:#+|\/\/+)(?:\s+|$)/;
const COMMENT_MARK = /^(?:#+|\/\/+)\s*/;

/**
 * Whether the text starts with `#` or `//` and a space. Without the space, the mark may be part of a value like `#N/A`.
 */
export function startsAsComment(text: string): boolean {
  return SPACED_MARK.test(text);
}

/** Whether a line is a comment. The test is stricter if `mayBeValue`, which means that a numeral is expected there. */
export function isCommentLine(text: string, mayBeValue: boolean): boolean {
  if (!COMMENT_MARK.test(text)) return false;
  const words = text.replace(COMMENT_MARK, '');
  if (!startsAsComment(text)) return !mayBeValue && /^\p{L}+(?:[\s:]|$)/u.test(words);
  // A spreadsheet fills a cell that is too narrow with ####, and "# 12" or "# FF" may be a value.
  return (
    !mayBeValue || text === '#' || /\p{L}.*\s|\s\p{L}|^(?![a-f]+$)\p{L}+[.:!]?$|^[-=]{3}/iu.test(words.slice(0, 200))
  );
}

/** Whether this is what a database shell prints under a table, such as `(2 rows)` or `2 rows in set (0.00 sec)`. */
export function isRowCount(text: string): boolean {
  return /^\(\d+ \p{L}+(?: \p{L}+)?\)$|^\d+ rows? (?:in set|selected)\b/u.test(text);
}
