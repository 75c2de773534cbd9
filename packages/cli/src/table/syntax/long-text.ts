const PIECE_LENGTH = 1 << 16;

/**
 * Applies `edit` to a long text in pieces, because one replacement with millions of matches takes tens of bytes of
 * memory for each match. The edit must work on single code units, since a piece may end inside a surrogate pair.
 */
export function editInPieces(text: string, edit: (piece: string) => string): string {
  if (text.length <= PIECE_LENGTH) return edit(text);
  let edited = '';
  for (let at = 0; at < text.length; at += PIECE_LENGTH) edited += edit(text.slice(at, at + PIECE_LENGTH));
  return edited;
}
