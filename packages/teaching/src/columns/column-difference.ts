import { message } from '../messages/columns.generated.ts';
import { type DigitCell, firstColumn, type Line, lastColumn, writeDigit } from '../paper/digits.ts';
import type { GridBuilder, Sheet } from '../paper/sheet.ts';
import { decimalNote } from './column-total.ts';

/**
 * Subtracts `bottom` from `top`, which must be at least as large. A digit that a borrow changes is struck out and
 * rewritten above.
 */
export function subtractColumns(sheet: Sheet, grid: GridBuilder, top: Line, bottom: Line, resultRow: number): Line {
  const { base } = sheet;
  const adjustedTop = new Map(top);
  const topDigitAt = (column: number): DigitCell => adjustedTop.get(column) as DigitCell;

  const adjustDigit = (column: number, amount: number): number => {
    const old = topDigitAt(column);
    const value = old.value + amount;
    sheet.mark(old.cell, 'struckAt');
    adjustedTop.set(column, { value, cell: grid.write(old.cell.row - 1, column, sheet.format(value), 'borrow') });
    return value;
  };

  const borrowFor = (column: number, bottomDigit: DigitCell): void => {
    let lendingColumn = column - 1;
    while (topDigitAt(lendingColumn).value === 0) lendingColumn--;
    const need = { top: topDigitAt(column).cell.text, bottom: bottomDigit.cell.text, one: sheet.format(1) };
    for (let from = lendingColumn; from < column; from++) {
      const [lender, receiver] = [topDigitAt(from).cell.text, topDigitAt(from + 1).cell.text];
      const [lowered, raised] = [adjustDigit(from, -1), adjustDigit(from + 1, base)];
      const change = {
        lender,
        lowered: sheet.format(lowered),
        loweredNote: decimalNote(sheet, lowered),
        loweredInDecimal: String(lowered),
        receiver,
        raised: sheet.format(raised),
        raisedNote: decimalNote(sheet, raised),
        raisedInDecimal: String(raised),
      };
      const cellsRead = [bottomDigit.cell];
      if (from > lendingColumn) sheet.addStep(message('subtraction.pass-borrow', change), cellsRead);
      else if (from === column - 1) sheet.addStep(message('subtraction.borrow', { ...need, ...change }), cellsRead);
      else
        sheet.addStep(
          message('subtraction.borrow-across-zeros', { ...need, zero: sheet.format(0), ...change }),
          cellsRead,
        );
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
    if (!bottomDigit) {
      sheet.addStep(message('subtraction.column-only-digit', { top: cell.text, digit: digit.cell.text }), [cell]);
      continue;
    }
    const texts = { top: cell.text, bottom: bottomDigit.cell.text, digit: digit.cell.text };
    const inDecimal = {
      topInDecimal: String(value),
      bottomInDecimal: String(bottomDigit.value),
      digitInDecimal: String(digit.value),
    };
    const needsDecimal = (base > 10 && value >= 10) || sheet.format(1) !== '1';
    sheet.addStep(
      needsDecimal
        ? message('subtraction.column-with-decimal', { ...texts, ...inDecimal })
        : message('subtraction.column', texts),
      [cell, bottomDigit.cell],
    );
  }
  return result;
}
