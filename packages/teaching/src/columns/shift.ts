import type { BXCNumber } from '@bxc/arithmetic';
import { message } from '../messages/columns.generated.ts';
import { conclude } from '../paper/conclusion.ts';
import { cellAt, cellsOf, type Line, readLine, typedDigits, writeDigit, writeNumber } from '../paper/digits.ts';
import type { Cell, Working } from '../paper/explanation.ts';
import type { Sheet } from '../paper/sheet.ts';

/** Moves the digits of a nonzero number left by `places`, or right if `places` is negative. */
export function shift(sheet: Sheet, x: BXCNumber, places: number): Working {
  const grid = sheet.addGrid('digits');
  grid.units = 0;
  const original = writeNumber(sheet, grid, 0, typedDigits(sheet, x));
  grid.rule(0, -Infinity, Infinity);
  const direction = places < 0 ? 'right' : 'left';
  sheet.addStep(message(`shift.start-${direction}`, { x: sheet.format(x.abs()) }));

  const nonzeroColumns = [...original].filter(([, { value }]) => value > 0).map(([column]) => column - places);
  const leftColumn = Math.min(...nonzeroColumns, 1 - Math.max(1, sheet.widthOf(x)));
  const rightColumn = Math.max(...nonzeroColumns, 0);
  const shifted: Line = new Map();
  const emptyColumns: number[] = [];
  const movedCells: Cell[] = [];
  for (let column = leftColumn; column <= rightColumn; column++) {
    const source = original.get(column + places);
    if (source) movedCells.push(source.cell);
    if (source) shifted.set(column, writeDigit(grid, 1, column, source.value, 'result'));
    else emptyColumns.push(column);
  }
  sheet.addStep(message('shift.move', { places: Math.abs(places), direction }), movedCells);

  for (const column of emptyColumns) shifted.set(column, writeDigit(grid, 1, column, 0, 'padding'));
  if (emptyColumns.length > 0) sheet.addStep(message('shift.fill', { count: emptyColumns.length }));
  if (rightColumn > 0) {
    sheet.mark(cellAt(shifted, 0), 'pointAt');
    sheet.addStep(message('shift.keep-point'), [cellAt(original, 0)]);
  }
  return conclude(sheet, 'shift', readLine(sheet, shifted, sheet.base), x.sign < 0, cellsOf(shifted), sheet.widthOf(x));
}
