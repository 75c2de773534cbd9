// Column addition and subtraction, for numbers of either sign.

import type { BXCNumber } from '@bxc/arithmetic';
import { message } from '../messages/columns.generated.ts';
import { conclude } from '../paper/conclusion.ts';
import { cellAt, cellsOf, digitsOf, firstColumn, type Line, readLine, writeNumber } from '../paper/digits.ts';
import type { Method, Working } from '../paper/explanation.ts';
import type { Sheet } from '../paper/sheet.ts';
import { subtractColumns } from './column-difference.ts';
import { sumColumns } from './column-sum.ts';

/** A signed sum or difference, reduced to `top + bottom` or `top − bottom` on magnitudes and the result's sign. */
interface UnsignedOperation {
  top: BXCNumber;
  bottom: BXCNumber;
  adding: boolean;
  negative: boolean;
}

function planSigns(sheet: Sheet, x: BXCNumber, y: BXCNumber, subtracting: boolean): UnsignedOperation {
  const [xMagnitude, yMagnitude] = [x.abs(), y.abs()];
  const [xText, yText] = [sheet.format(xMagnitude), sheet.format(yMagnitude)];
  if (y.sign < 0) {
    sheet.addStep(
      message(subtracting ? 'addition.subtract-negative' : 'addition.add-negative', {
        y: sheet.format(y),
        magnitude: yText,
      }),
    );
  }
  const startsNegative = x.sign < 0;
  const goesDown = subtracting !== y.sign < 0;
  if (startsNegative === goesDown) {
    if (goesDown) sheet.addStep(message('addition.negative-sum', { x: xText, y: yText }));
    return { top: xMagnitude, bottom: yMagnitude, adding: true, negative: goesDown };
  }
  const order = xMagnitude.compare(yMagnitude);
  const negative = order === (startsNegative ? 1 : -1);
  const [top, bottom] = order < 0 ? [yMagnitude, xMagnitude] : [xMagnitude, yMagnitude];
  const difference = { top: sheet.format(top), bottom: sheet.format(bottom) };
  if (negative) sheet.addStep(message('addition.negative-difference', difference));
  else if (startsNegative) sheet.addStep(message('addition.reorder', { x: sheet.format(x), y: yText, ...difference }));
  return { top, bottom, adding: false, negative };
}

/** Strikes out the result's leading zeros, except those within the width that the operands were typed with. */
function strikeLeadingZeros(sheet: Sheet, result: Line, width: number): void {
  let struckCount = 0;
  const firstKeptColumn = 1 - Math.max(1, width);
  for (
    let column = firstColumn(result);
    column < firstKeptColumn && result.get(column)?.value === 0;
    column++, struckCount++
  ) {
    sheet.mark(cellAt(result, column), 'struckAt');
  }
  if (struckCount > 0) sheet.addStep(message('addition.drop-zeros', { count: struckCount }));
}

function workInColumns(sheet: Sheet, method: Method, magnitudes: BXCNumber[], negative: boolean): Working {
  const adding = method !== 'subtraction';
  const grid = sheet.addGrid('digits');
  grid.units = 0;
  const width = Math.max(...magnitudes.map((magnitude) => sheet.widthOf(magnitude)));
  const numbers = magnitudes.map((magnitude, row) =>
    digitsOf(magnitude, row === 0 && !adding ? width : sheet.widthOf(magnitude)),
  );
  const fractionLengths = numbers.map(({ fraction }) => fraction.length);
  const places = Math.max(...fractionLengths);
  const lines = numbers.map((digits, row) => writeNumber(sheet, grid, row, digits, { places }));
  const leftColumn = firstColumn(...lines) - 2;
  const lastRow = lines.length - 1;
  grid.write(lastRow, adding ? leftColumn : leftColumn + 1, adding ? '+' : '−', 'symbol');
  grid.rule(lastRow, leftColumn, places);
  if (places === 0) sheet.addStep(message('addition.align-units'));
  else if (Math.min(...fractionLengths) < places) sheet.addStep(message('addition.align-points-and-pad'));
  else sheet.addStep(message('addition.align-points'));

  const result = adding
    ? sumColumns(sheet, grid, lines, -1, lastRow + 1)
    : subtractColumns(sheet, grid, lines[0], lines[1], 2);
  if (places > 0) {
    sheet.mark(cellAt(result, 0), 'pointAt');
    sheet.addStep(
      message('addition.place-point'),
      lines.map((line) => cellAt(line, 0)),
    );
  }
  strikeLeadingZeros(sheet, result, width);
  const keptCells = cellsOf(result).filter((cell) => cell.struckAt === undefined);
  return conclude(sheet, method, readLine(sheet, result, sheet.base), negative, keptCells, width);
}

/** Works out x + y or x − y. The signs decide whether the columns are added or subtracted. */
export function addOrSubtract(sheet: Sheet, x: BXCNumber, y: BXCNumber, subtracting: boolean): Working {
  const { top, bottom, adding, negative } = planSigns(sheet, x, y, subtracting);
  return workInColumns(sheet, adding ? 'addition' : 'subtraction', [top, bottom], negative);
}

/** Adds several non-negative numbers in one column sum. */
export function addRows(sheet: Sheet, terms: BXCNumber[]): Working {
  return workInColumns(sheet, 'rows', terms, false);
}
