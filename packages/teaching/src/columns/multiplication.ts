import type { BXCNumber } from '@bxc/arithmetic';
import { message } from '../messages/columns.generated.ts';
import { conclude, explainSign } from '../paper/conclusion.ts';
import {
  cellAt,
  cellsOf,
  type DigitCell,
  firstColumn,
  type Line,
  readLine,
  typedDigits,
  writeDigit,
  writeNumber,
} from '../paper/digits.ts';
import type { CellRole, Working } from '../paper/explanation.ts';
import { type GridBuilder, nameCells, type Sheet } from '../paper/sheet.ts';
import { sumColumns } from './column-sum.ts';
import { columnTotal } from './column-total.ts';

/** Returns a line's digits from the right, without the leading zeros of a number such as 0.05. */
function significantDigits(line: Line): DigitCell[] {
  const digits = [...line.values()];
  return digits.slice(digits.findIndex((digitCell) => digitCell.value > 0)).reverse();
}

/** Writes `digits` times `multiplierDigit` in `row`, with the carries in the row above. */
function partialProduct(
  sheet: Sheet,
  grid: GridBuilder,
  digits: DigitCell[],
  multiplierDigit: DigitCell,
  row: number,
  role: CellRole,
): Line {
  const { base } = sheet;
  const line: Line = new Map();
  const multiplier = multiplierDigit.cell.text;
  const offset = -multiplierDigit.cell.column;
  for (let column = 0; column > -offset; column--) line.set(column, writeDigit(grid, row, column, 0, 'padding'));
  if (offset > 0)
    sheet.addStep(message('multiplication.row-zeros', { multiplier, places: offset }), [multiplierDigit.cell]);

  if (multiplierDigit.value === 1) {
    for (const [index, { value }] of digits.entries())
      line.set(-offset - index, writeDigit(grid, row, -offset - index, value, role));
    const copied = digits
      .map(({ cell }) => cell.text)
      .reverse()
      .join('');
    sheet.addStep(message('multiplication.by-one', { one: multiplier, multiplicand: copied }), [
      multiplierDigit.cell,
      ...digits.map(({ cell }) => cell),
    ]);
    return line;
  }

  let carry: DigitCell | undefined;
  for (const [index, digitCell] of digits.entries()) {
    const column = -offset - index;
    const total = digitCell.value * multiplierDigit.value + (carry?.value ?? 0);
    const cellsRead = [digitCell.cell, multiplierDigit.cell, ...(carry ? [carry.cell] : [])];
    const values = { multiplicand: digitCell.cell.text, multiplier, ...columnTotal(sheet, total) };
    const carried: string | undefined = carry?.cell.text;
    const [high, low] = [Math.floor(total / base), total % base];
    line.set(column, writeDigit(grid, row, column, low, role));
    carry = undefined;
    if (high > 0 && index === digits.length - 1) {
      line.set(column - 1, writeDigit(grid, row, column - 1, high, role));
      // The last total is written in full, so nothing is carried.
      values.digit = values.total;
      values.carryOut = 'none';
    } else if (high > 0) {
      carry = writeDigit(grid, row - 1, column - 1, high, 'carry');
    }
    sheet.addStep(
      carried === undefined
        ? message('multiplication.column', values)
        : message('multiplication.column-with-carry', { ...values, carried }),
      cellsRead,
    );
  }
  return line;
}

function placePoint(sheet: Sheet, grid: GridBuilder, product: Line, [xPlaces, yPlaces]: number[]): void {
  const places = xPlaces + yPlaces;
  const leftColumn = firstColumn(product);
  const { row } = cellAt(product, 0);
  for (let column = leftColumn - 1; column >= -places; column--) {
    product.set(column, writeDigit(grid, row, column, 0, 'padding'));
  }
  sheet.mark(cellAt(product, -places), 'pointAt');
  const code = leftColumn > -places ? 'multiplication.place-point-and-pad' : 'multiplication.place-point';
  sheet.addStep(
    message(code, { xPlaces, yPlaces, places }),
    cellsOf(product).filter((cell) => cell.column > -places),
  );
}

/** Long multiplication of two numbers, neither of them zero. */
export function multiply(sheet: Sheet, x: BXCNumber, y: BXCNumber): Working {
  const negative = explainSign(sheet, x, y, 'product');
  const grid = sheet.addGrid('digits');
  const numbers = [x, y].map((value) => typedDigits(sheet, value));
  const places = numbers.map(({ fraction }) => fraction.length);
  const hasPoint = places[0] + places[1] > 0;
  // If an operand has a point, the columns have no place values until the product's point is placed.
  if (!hasPoint) grid.units = 0;
  const lines = numbers.map((digits, row) => writeNumber(sheet, grid, row, digits, { units: -places[row] }));
  grid.write(1, firstColumn(...lines) - 1, '×', 'symbol');
  grid.rule(1, -Infinity, 0);
  sheet.addStep(message(hasPoint ? 'multiplication.align-ignoring-points' : 'multiplication.align'));

  const [multiplicand, multiplier] = lines.map(significantDigits);
  const role = multiplier.filter((digitCell) => digitCell.value > 0).length > 1 ? 'work' : 'result';
  const partials: Line[] = [];
  let row = 1;
  for (const multiplierDigit of multiplier) {
    if (multiplierDigit.value === 0) {
      sheet.addStep(message('multiplication.by-zero', { zero: multiplierDigit.cell.text }), [multiplierDigit.cell]);
    } else {
      row += 2;
      const partial = partialProduct(sheet, grid, multiplicand, multiplierDigit, row, role);
      nameCells(
        message('multiplication.name.row', { multiplier: multiplierDigit.cell.text }),
        cellsOf(partial),
        sheet.wording,
      );
      partials.push(partial);
    }
  }

  let [product] = partials;
  if (partials.length > 1) {
    grid.write(row, firstColumn(...partials) - 2, '+', 'symbol');
    grid.rule(row, -Infinity, 0);
    sheet.addStep(message('multiplication.add-rows'), partials.flatMap(cellsOf));
    product = sumColumns(sheet, grid, partials, row + 1, row + 2);
    nameCells(message('multiplication.name.total'), cellsOf(product), sheet.wording);
  }
  if (hasPoint) placePoint(sheet, grid, product, places);
  return conclude(sheet, 'multiplication', readLine(sheet, product, sheet.base), negative, cellsOf(product));
}
