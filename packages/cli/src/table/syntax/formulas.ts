const FORMULA_START = /^\s*[=+\-@＝＋－＠]|^[\t\r]/;
/** A spreadsheet reads these as numbers, and runs nothing. */
const SIGNED_NUMBER = /^[-+][\d.,\u00a0\u202f]+(?:e[-+]?\d+)?$/i;

/** Puts an apostrophe before a cell that a spreadsheet would run, which makes it text. */
export function guardFormula(cell: string): string {
  return FORMULA_START.test(cell) && !SIGNED_NUMBER.test(cell) ? `'${cell}` : cell;
}

/** Undoes `guardFormula`. */
export function unguardFormula(cell: string): string {
  return cell[0] === "'" && guardFormula(cell.slice(1)) === cell ? cell.slice(1) : cell;
}
