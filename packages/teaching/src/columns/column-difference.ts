import { type DigitCell, firstColumn, type Line, lastColumn, writeDigit } from '../paper/digits.ts';
import type { GridBuilder, Sheet } from '../paper/sheet.ts';

/**
 * Subtracts `bottom` from `top`, which must be at least as large. A digit that a borrow changes is struck out and
 * rewritten above.
 */
export function subtractColumns(sheet: Sheet, grid: GridBuilder, top: Line, bottom: Line, resultRow: number): Line {
  const { base } = sheet;
  const adjustedTop = new Map(top);
  const topDigitAt = (column: number): DigitCell => adjustedTop.get(column) as DigitCell;

  const adjustDigit = (column: number, amount: number): string => {
    const old = topDigitAt(column);
    const value = old.value + amount;
    sheet.mark(old.cell, 'struckAt');
    adjustedTop.set(column, { value, cell: grid.write(old.cell.row - 1, column, sheet.format(value), 'borrow') });
    return `${old.cell.text} becomes ${sheet.withDecimal(value)}`;
  };

  const borrowFor = (column: number, bottomDigit: DigitCell): void => {
    let lendingColumn = column - 1;
    while (topDigitAt(lendingColumn).value === 0) lendingColumn--;
    let reason = `${topDigitAt(column).cell.text} is less than ${bottomDigit.cell.text}, so borrow ${sheet.format(1)} from the `;
    reason += lendingColumn === column - 1 ? 'left' : `nearest digit on the left that is not ${sheet.format(0)}`;
    for (; lendingColumn < column; lendingColumn++) {
      sheet.addStep(`${reason}: ${adjustDigit(lendingColumn, -1)}, and ${adjustDigit(lendingColumn + 1, base)}.`, [
        bottomDigit.cell,
      ]);
      reason = 'Pass the borrow on to the right';
    }
  };

  const result: Line = new Map();
  const leftColumn = firstColumn(top);
  for (let column = lastColumn(top); column >= leftColumn; column--) {
    const bottomDigit = bottom.get(column);
    if (bottomDigit && topDigitAt(column).value < bottomDigit.value) borrowFor(column, bottomDigit);
    const { value, cell } = topDigitAt(column);
    const digit = writeDigit(grid, resultRow, column, value - (bottomDigit?.value ?? 0), 'result');
    result.set(column, digit);
    const needsDecimalNote = bottomDigit && ((base > 10 && value >= 10) || sheet.format(1) !== '1');
    const decimalNote = needsDecimalNote ? ` (${value} − ${bottomDigit.value} = ${digit.value} in decimal)` : '';
    if (bottomDigit)
      sheet.addStep(`${cell.text} − ${bottomDigit.cell.text} = ${digit.cell.text}${decimalNote}.`, [
        cell,
        bottomDigit.cell,
      ]);
    else sheet.addStep(`There is nothing to take from ${cell.text}: write ${digit.cell.text}.`, [cell]);
  }
  return result;
}
