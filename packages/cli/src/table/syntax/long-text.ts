const PIECE_LENGTH = 1 << 16;

/**
 * Applies an edit of single characters piece by piece. One replacement over millions of matches would hold tens of
 * bytes for each match. A piece may end inside a surrogate pair.
 */
export function editInPieces(text: string, edit: (piece: string) => string): string {
  if (text.length <= PIECE_LENGTH) return edit(text);
  let edited = '';
  for (let at = 0; at < text.length; at += PIECE_LENGTH) edited += edit(text.slice(at, at + PIECE_LENGTH));
  return edited;
}
