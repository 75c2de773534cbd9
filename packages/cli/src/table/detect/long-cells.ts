// Replaces long quoted cells by short placeholders while the layout is detected. Detection tries every delimiter, and
// with a wrong one the quotation marks are not recognised, so a long cell would become millions of rows or cells.

import { randomUUID } from 'node:crypto';
import { closingQuote, unescapeQuotes } from '../syntax/quoting.ts';

const MIN_LONG_CELL_LENGTH = 1 << 16;

/** The first character other than a space from `at` in the direction of `step`. Outside the text it is a line end. */
function skipSpaces(text: string, at: number, step: 1 | -1): string {
  let index = at;
  while (text[index] === ' ') index += step;
  return text[index] ?? '\n';
}

/** The start of a table, with placeholders for its long quoted cells. */
export class AbridgedHead {
  readonly text: string;
  /** The number of characters that the placeholders replace. */
  readonly omittedLength: number;
  private readonly cells = new Map<string, { escaped: string; value: string }>();

  /** If more input follows, the text stops before an unclosed cell. Pass no delimiters if cells cannot be quoted. */
  constructor(head: string, isWholeInput: boolean, delimiters: readonly string[]) {
    const cellBoundaries = `\r\n${delimiters.join('')}`;
    let [text, copiedUpTo, end] = ['', 0, head.length];
    let omittedLength = 0;
    for (let open = delimiters.length > 0 ? head.indexOf('"') : -1; open >= 0; open = head.indexOf('"', open + 1)) {
      if (!cellBoundaries.includes(skipSpaces(head, open - 1, -1))) continue;
      const close = closingQuote(head, open);
      if (close < 0 || (close === head.length - 1 && !isWholeInput)) {
        if (!isWholeInput) end = open;
        break;
      }
      if (close - open > MIN_LONG_CELL_LENGTH && cellBoundaries.includes(skipSpaces(head, close + 1, 1))) {
        const [placeholder, escaped] = [randomUUID().replaceAll('-', ''), head.slice(open + 1, close)];
        this.cells.set(placeholder, { escaped, value: unescapeQuotes(escaped) });
        text += head.slice(copiedUpTo, open + 1) + placeholder;
        copiedUpTo = close;
        omittedLength += escaped.length;
      }
      open = close;
    }
    this.text = text + head.slice(copiedUpTo, end);
    this.omittedLength = omittedLength;
  }

  /** Returns a cell or a line of `text` with its placeholders replaced by the original content. */
  restore(part: string): string {
    if (this.cells.size === 0) return part;
    const unabridged = (quoted: string, placeholder: string): string => {
      const cell = this.cells.get(placeholder);
      return cell ? `"${cell.escaped}"` : quoted;
    };
    return this.cells.get(part)?.value ?? part.replace(/"([\da-f]{32})"/g, unabridged);
  }
}
