// Quoted cells as CSV has them: between quotation marks, with each quotation mark inside them doubled.

import { editInPieces } from './long-text.ts';

/** The index of the quotation mark that closes the cell which opens at `open`, or -1. */
export function closingQuote(text: string, open: number): number {
  let close = text.indexOf('"', open + 1);
  while (close >= 0 && text[close + 1] === '"') close = text.indexOf('"', close + 2);
  return close;
}

/** The value of a quoted cell, given the text between its outer quotation marks. */
export function unescapeQuotes(escaped: string): string {
  if (!escaped.includes('"')) return escaped;
  // A doubled mark may be split between two pieces, so the count continues from one piece to the next.
  let count = 0;
  return editInPieces(escaped, (piece) => piece.replace(/"/g, () => (count++ % 2 === 0 ? '"' : '')));
}

export function quoteCell(text: string): string {
  return `"${text.includes('"') ? editInPieces(text, (piece) => piece.split('"').join('""')) : text}"`;
}
