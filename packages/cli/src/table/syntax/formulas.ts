// Prevents formula injection: a spreadsheet that opens our output must not run a cell as a formula.

const FORMULA_START = /^\s*[=+\-@＝＋－＠]|^[\t\r]/;
/** A signed number starts like a formula, but a spreadsheet reads it as a number. */
const SIGNED_NUMBER = /^[-+][\d.,\u00a0\u202f]+(?:e[-+]?\d+)?$/i;

/** If a spreadsheet would run the cell, prefixes it with an apostrophe, which marks it as text. */
export function guardFormula(cell: string): string {
  return FORMULA_START.test(cell) && !SIGNED_NUMBER.test(cell) ? `'${cell}` : cell;
}

/** Undoes `guardFormula`. */
export function unguardFormula(cell: string): string {
  return cell[0] === "'" && guardFormula(cell.slice(1)) === cell ? cell.slice(1) : cell;
}
