// Shows the position of an error with a caret under the text.
import stringWidth from 'string-width';
import type { ErrorLocation } from './failure.ts';
import { printable } from './printable.ts';

/** The terminal columns shown on each side of the error. With the indent and two ellipses they fit in 80. */
const MAX_COLUMNS_BEFORE = 50;
const MAX_COLUMNS_AFTER = 24;
/** A character may take many code units, so this many are examined for each terminal column. */
const UNITS_PER_COLUMN = 8;

const graphemes = new Intl.Segmenter();

function characters(text: string): string[] {
  return Array.from(graphemes.segment(text), ({ segment }) => printable(segment.replace(/[\t\r\n]/g, ' ')));
}

function takeColumns(candidates: string[], maxColumns: number): string[] {
  let width = 0;
  const firstOverflowing = candidates.findIndex((character) => {
    width += stringWidth(character);
    return width > maxColumns;
  });
  return firstOverflowing < 0 ? candidates : candidates.slice(0, firstOverflowing);
}

/** Returns two lines: the text around the error, and a caret under the error. */
export function formatCaret({ text, position }: ErrorLocation): string {
  const start = Math.max(0, position - MAX_COLUMNS_BEFORE * UNITS_PER_COLUMN);
  const end = position + MAX_COLUMNS_AFTER * UNITS_PER_COLUMN;
  const before = characters(text.slice(start, position));
  const after = characters(text.slice(position, end));
  const keptBefore = takeColumns(before.toReversed(), MAX_COLUMNS_BEFORE).reverse();
  const keptAfter = takeColumns(after, MAX_COLUMNS_AFTER);
  const left = (start > 0 || keptBefore.length < before.length ? '…' : '') + keptBefore.join('');
  const right = keptAfter.join('') + (end < text.length || keptAfter.length < after.length ? '…' : '');
  return `  ${left}${right}\n  ${' '.repeat(stringWidth(left))}^\n`;
}
