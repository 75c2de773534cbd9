const SPACED_MARK = /^(?:#+|\/\/+)(?:\s+|$)/;
const COMMENT_MARK = /^(?:#+|\/\/+)\s*/;

/** As in `# paused`. Without the space, the mark may be part of a value, as in `#N/A`. */
export function startsAsComment(text: string): boolean {
  return SPACED_MARK.test(text);
}

/** Whether a line is marked as a remark. `mayBeValue` says that its start stands where a numeral belongs. */
export function isCommentLine(text: string, mayBeValue: boolean): boolean {
  if (!COMMENT_MARK.test(text)) return false;
  const words = text.replace(COMMENT_MARK, '');
  if (!startsAsComment(text)) return !mayBeValue && /^\p{L}+(?:[\s:]|$)/u.test(words);
  // A spreadsheet fills a cell that is too narrow with ####, and "# 12" or "# FF" may be a value.
  return (
    !mayBeValue || text === '#' || /\p{L}.*\s|\s\p{L}|^(?![a-f]+$)\p{L}+[.:!]?$|^[-=]{3}/iu.test(words.slice(0, 200))
  );
}

/** What a database's shell prints under a table: `(2 rows)`, `2 rows in set (0.00 sec)`, `2 rows selected.` */
export function isRowCount(text: string): boolean {
  return /^\(\d+ \p{L}+(?: \p{L}+)?\)$|^\d+ rows? (?:in set|selected)\b/u.test(text);
}
