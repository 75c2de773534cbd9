import { type DigitCell, firstColumn, type Line, lastColumn, writeDigit } from '../paper/digits.ts';
import type { GridBuilder, Sheet } from '../paper/sheet.ts';

/**
 * Subtracts `bottom` from `top`, which must be at least as large. A digit that a borrow changes is struck out and
 * rewritten above.
 */
export function subtractColumns(sheet: Sheet, paper: GridBuilder, top: Line, bottom: Line, resultRow: number): Line {
  const { base } = sheet;
  const current = new Map(top);
  const at = (column: number): DigitCell => current.get(column) as DigitCell;

  const change = (column: number, by: number): string => {
    const old = at(column);
    const value = old.value + by;
    sheet.mark(old.cell, 'struckAt');
    current.set(column, { value, cell: paper.write(old.cell.row - 1, column, sheet.format(value), 'borrow') });
    return `${old.cell.text} becomes ${sheet.withDecimal(value)}`;
  };

  const borrowFor = (column: number, taken: DigitCell): void => {
    let lender = column - 1;
    while (at(lender).value === 0) lender--;
    let reason = `${at(column).cell.text} is less than ${taken.cell.text}, so borrow ${sheet.format(1)} from the `;
    reason += lender === column - 1 ? 'left' : `nearest digit on the left that is not ${sheet.format(0)}`;
    for (; lender < column; lender++) {
      sheet.addStep(`${reason}: ${change(lender, -1)}, and ${change(lender + 1, base)}.`, [taken.cell]);
      reason = 'Pass the borrow on to the right';
    }
  };

  const result: Line = new Map();
  const first = firstColumn(top);
  for (let column = lastColumn(top); column >= first; column--) {
    const taken = bottom.get(column);
    if (taken && at(column).value < taken.value) borrowFor(column, taken);
    const { value, cell } = at(column);
    const digit = writeDigit(paper, resultRow, column, value - (taken?.value ?? 0), 'result');
    result.set(column, digit);
    const needsAside = taken && ((base > 10 && value >= 10) || sheet.format(1) !== '1');
    const aside = needsAside ? ` (${value} − ${taken.value} = ${digit.value} in decimal)` : '';
    if (taken) sheet.addStep(`${cell.text} − ${taken.cell.text} = ${digit.cell.text}${aside}.`, [cell, taken.cell]);
    else sheet.addStep(`There is nothing to take from ${cell.text}: write ${digit.cell.text}.`, [cell]);
  }
  return result;
}
