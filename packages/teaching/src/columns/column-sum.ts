import { message } from '../messages/columns.generated.ts';
import type { Message } from '../messages/message.ts';
import { type DigitCell, firstColumn, type Line, lastColumn, writeDigit } from '../paper/digits.ts';
import type { GridBuilder, Sheet } from '../paper/sheet.ts';
import { columnTotal } from './column-total.ts';

function describeColumn(sheet: Sheet, digits: DigitCell[], carryIn: DigitCell | undefined, total: number): Message {
  const values = columnTotal(sheet, total);
  const terms = digits.map(({ cell }) => cell.text).join(' + ');
  if (!carryIn) {
    return digits.length > 1
      ? message('addition.column', { terms, ...values })
      : message('addition.column-only-digit', { digit: values.digit });
  }
  const carried = carryIn.cell.text;
  return digits.length > 0
    ? message('addition.column-with-carry', { terms, carried, ...values })
    : message('addition.column-only-carry', {
        carried,
        digit: values.digit,
        carryOut: values.carryOut,
        carry: values.carry,
      });
}

/** Adds lines column by column from the right, one step for each column. */
export function sumColumns(sheet: Sheet, grid: GridBuilder, lines: Line[], carryRow: number, resultRow: number): Line {
  const { base } = sheet;
  const result: Line = new Map();
  const leftColumn = firstColumn(...lines);
  let carry: DigitCell | undefined;
  for (let column = lastColumn(...lines); column >= leftColumn || carry; column--) {
    const digits = lines.flatMap((line) => line.get(column) ?? []);
    const terms: DigitCell[] = carry ? [...digits, carry] : digits;
    const total = terms.reduce((sum, term) => sum + term.value, 0);
    const sentence = describeColumn(sheet, digits, carry, total);
    result.set(column, writeDigit(grid, resultRow, column, total % base, 'result'));
    const value = Math.floor(total / base);
    carry = value > 0 ? { value, cell: grid.write(carryRow, column - 1, sheet.format(value), 'carry') } : undefined;
    sheet.addStep(
      sentence,
      terms.map((term) => term.cell),
    );
  }
  return result;
}
