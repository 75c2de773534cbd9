// The search for a table's layout tries every delimiter. A wrong one does not see a cell's quotation marks, and would
// make millions of rows or cells of a long one. So the search gets a short placeholder for each.

import { randomUUID } from 'node:crypto';
import { closingQuote, unescapeQuotes } from '../syntax/quoting.ts';

const MIN_LONG_CELL_LENGTH = 1 << 16;

/** The nearest character from `at` on, in the direction of `step`, that is no space. The text's ends count as line ends. */
function skipSpaces(text: string, at: number, step: 1 | -1): string {
  let index = at;
  while (text[index] === ' ') index += step;
  return text[index] ?? '\n';
}

/** The start of a table, with placeholders for its long quoted cells. */
export class AbridgedHead {
  readonly text: string;
  /** How many characters the placeholders stand for. */
  readonly omittedLength: number;
  private readonly cells = new Map<string, { escaped: string; value: string }>();

  /** Unless `isWhole`, the text stops before a cell that is still open. With no delimiters, no cell is quoted. */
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

  /** A cell or a line of `text` as it is in the input. */
  restore(part: string): string {
    if (this.cells.size === 0) return part;
    const unabridged = (quoted: string, placeholder: string): string => {
      const cell = this.cells.get(placeholder);
      return cell ? `"${cell.escaped}"` : quoted;
    };
    return this.cells.get(part)?.value ?? part.replace(/"([\da-f]{32})"/g, unabridged);
  }
}
