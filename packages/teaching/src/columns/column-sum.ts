import { type DigitCell, firstColumn, type Line, lastColumn, writeDigit } from '../paper/digits.ts';
import type { GridBuilder, Sheet } from '../paper/sheet.ts';

/** Adds lines column by column from the right, one step for each column. */
export function sumColumns(sheet: Sheet, grid: GridBuilder, lines: Line[], carryRow: number, resultRow: number): Line {
  const { base } = sheet;
  const result: Line = new Map();
  const leftColumn = firstColumn(...lines);
  let carry: DigitCell | undefined;
  for (let column = lastColumn(...lines); column >= leftColumn || carry; column--) {
    const terms = lines.flatMap((line) => line.get(column) ?? []);
    const texts = terms.map((term) => term.cell.text);
    if (carry) {
      terms.push(carry);
      texts.push(`${carry.cell.text} carried`);
    }
    const total = terms.reduce((sum, term) => sum + term.value, 0);
    const digit = writeDigit(grid, resultRow, column, total % base, 'result');
    result.set(column, digit);
    const value = Math.floor(total / base);
    carry = value > 0 ? { value, cell: grid.write(carryRow, column - 1, sheet.format(value), 'carry') } : undefined;

    const sum =
      terms.length > 1 ? `${texts.join(' + ')} = ${sheet.withDecimal(total)}` : `This column has only the ${texts[0]}`;
    const sentence = `${sum}: write ${digit.cell.text}${carry ? ` and carry ${carry.cell.text}` : ''}.`;
    sheet.addStep(
      sentence,
      terms.map((term) => term.cell),
    );
  }
  return result;
}
