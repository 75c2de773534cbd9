// A fast path for CSV. It splits ordinary records several times as fast as csv-parse, and leaves unusual ones to it.

import type { Dialect } from '../rows.ts';
import { closingQuote, unescapeQuotes } from '../syntax/quoting.ts';

const [LINE_FEED, RETURN, SPACE, QUOTE, TILDE] = [10, 13, 32, 34, 126];
/** The characters that csv-parse may trim from a cell. */
const BLANK = /[\s\p{Cc}\p{Cf}]/u;

function isVisibleAt(text: string, at: number): boolean {
  const code = text.charCodeAt(at);
  return code > SPACE && (code <= TILDE || !BLANK.test(text[at]));
}

/** Adds the quoted cell at `start` to `cells`. Returns the index after it, or -1 if it is not closed. */
function readQuoted(text: string, start: number, cells: string[]): number {
  const close = closingQuote(text, start);
  if (close < 0) return -1;
  cells.push(unescapeQuotes(text.slice(start + 1, close)));
  return close + 1;
}

/** Adds the trimmed cell at `start` to `cells`. Returns the index after it, or -1 if it has unusual padding. */
function readUnquoted(text: string, start: number, delimiter: number, cells: string[]): number {
  let end = start;
  for (; end < text.length; end++) {
    const code = text.charCodeAt(end);
    if (code === delimiter || code === LINE_FEED || code === RETURN) break;
  }
  let trimmedEnd = end;
  while (trimmedEnd > start && text.charCodeAt(trimmedEnd - 1) === SPACE) trimmedEnd--;
  if (trimmedEnd > start && !(isVisibleAt(text, start) && isVisibleAt(text, trimmedEnd - 1))) return -1;
  cells.push(text.slice(start, trimmedEnd));
  return end;
}

/** Returns the ordinary records at the start of `text` that end before `limit`, and the index after the last. */
export function splitPlainRecords(text: string, limit: number, dialect: Dialect): { records: string[][]; end: number } {
  const records: string[][] = [];
  const delimiter = dialect.delimiter.charCodeAt(0);
  let end = 0;
  // csv-parse works on UTF-8, which replaces a lone surrogate. Such text is left to it, so that the two paths agree.
  if (dialect.delimiter.length !== 1 || delimiter === SPACE || /\p{Cs}/u.test(text)) return { records, end };
  let cells: string[] = [];
  for (let at = 0; at < limit; ) {
    while (text.charCodeAt(at) === SPACE) at++;
    const isQuoted = dialect.quotes && text.charCodeAt(at) === QUOTE;
    at = isQuoted ? readQuoted(text, at, cells) : readUnquoted(text, at, delimiter, cells);
    if (at < 0 || at >= limit) break;
    const code = text.charCodeAt(at++);
    if (code === delimiter) continue;
    if (code !== LINE_FEED && code !== RETURN) break;
    if (code === RETURN && text.charCodeAt(at) === LINE_FEED) at++;
    records.push(cells);
    cells = [];
    end = at;
  }
  return { records, end };
}
