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

  /**
   * If more input follows (`isWhole` is false), the text stops before an unclosed cell. No delimiters means no quoting.
   */
  constructor(head: string, isWhole: boolean, delimiters: readonly string[]) {
    const borders = `\r\n${delimiters.join('')}`;
    let [text, copied, end] = ['', 0, head.length];
    let omittedLength = 0;
    for (let open = delimiters.length > 0 ? head.indexOf('"') : -1; open >= 0; open = head.indexOf('"', open + 1)) {
      if (!borders.includes(skipSpaces(head, open - 1, -1))) continue;
      const close = closingQuote(head, open);
      if (close < 0 || (close === head.length - 1 && !isWhole)) {
        if (!isWhole) end = open;
        break;
      }
      if (close - open > MIN_LONG_CELL_LENGTH && borders.includes(skipSpaces(head, close + 1, 1))) {
        const [placeholder, escaped] = [randomUUID().replaceAll('-', ''), head.slice(open + 1, close)];
        this.cells.set(placeholder, { escaped, value: unescapeQuotes(escaped) });
        text += head.slice(copied, open + 1) + placeholder;
        copied = close;
        omittedLength += escaped.length;
      }
      open = close;
    }
    this.text = text + head.slice(copied, end);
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
