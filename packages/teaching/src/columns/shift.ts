import type { BXCNumber } from '@bxc/arithmetic';
import { conclude } from '../paper/conclusion.ts';
import { cellAt, cellsOf, type Line, readLine, typedDigits, writeDigit, writeNumber } from '../paper/digits.ts';
import type { Cell, Working } from '../paper/explanation.ts';
import type { Sheet } from '../paper/sheet.ts';
import { pluralise } from '../paper/wording.ts';

/** Moves the digits of a number that is not zero `places` to the left, or to the right if that is negative. */
export function shift(sheet: Sheet, x: BXCNumber, places: number): Working {
  const paper = sheet.addGrid('digits');
  paper.units = 0;
  const before = writeNumber(sheet, paper, 0, typedDigits(sheet, x));
  paper.rule(0, -Infinity, Infinity);
  const distance = Math.abs(places);
  const [direction, effect] = places < 0 ? ['right', 'divides'] : ['left', 'multiplies'];
  sheet.addStep(
    `Write ${sheet.format(x.abs())}: a shift to the ${direction} ${effect} it by the base, once for each place.`,
  );

  const nonzero = [...before].filter(([, { value }]) => value > 0).map(([column]) => column - places);
  const first = Math.min(...nonzero, 1 - Math.max(1, sheet.widthOf(x)));
  const last = Math.max(...nonzero, 0);
  const after: Line = new Map();
  const empty: number[] = [];
  const moved: Cell[] = [];
  for (let column = first; column <= last; column++) {
    const source = before.get(column + places);
    if (source) moved.push(source.cell);
    if (source) after.set(column, writeDigit(paper, 1, column, source.value, 'result'));
    else empty.push(column);
  }
  sheet.addStep(`Move each digit ${pluralise(distance, 'place')} to the ${direction}.`, moved);

  for (const column of empty) after.set(column, writeDigit(paper, 1, column, 0, 'padding'));
  if (empty.length > 0)
    sheet.addStep(empty.length === 1 ? 'Fill the empty place with a zero.' : 'Fill the empty places with zeros.');
  if (last > 0) {
    sheet.mark(cellAt(after, 0), 'pointAt');
    sheet.addStep('The point stays where it was, after the units.', [cellAt(before, 0)]);
  }
  return conclude(sheet, 'shift', readLine(sheet, after, sheet.base), x.sign < 0, cellsOf(after), sheet.widthOf(x));
}
