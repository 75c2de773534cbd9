// Column addition and subtraction, for numbers of either sign.
import type { BXCNumber } from '@bxc/arithmetic';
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
    const [written, meant] = subtracting ? ['Subtracting', 'adding'] : ['Adding', 'subtracting'];
    sheet.addStep(`${written} ${sheet.format(y)} is the same as ${meant} ${yText}.`);
  }
  const startsBelow = x.sign < 0;
  const goesDown = subtracting !== y.sign < 0;
  if (startsBelow === goesDown) {
    if (goesDown)
      sheet.addStep(`This starts below zero and goes further down, so find ${xText} + ${yText} and make it negative.`);
    return { top: xMagnitude, bottom: yMagnitude, adding: true, negative: goesDown };
  }
  const order = xMagnitude.compare(yMagnitude);
  const negative = order === (startsBelow ? 1 : -1);
  const [top, bottom] = order < 0 ? [yMagnitude, xMagnitude] : [xMagnitude, yMagnitude];
  const difference = `${sheet.format(top)} − ${sheet.format(bottom)}`;
  if (negative)
    sheet.addStep(
      `${sheet.format(top)} is more than ${sheet.format(bottom)}, so find ${difference} and make it negative.`,
    );
  else if (startsBelow) sheet.addStep(`${sheet.format(x)} + ${yText} is the same as ${difference}.`);
  return { top, bottom, adding: false, negative };
}

/** Strikes out the result's leading zeros, except those within the width that the operands were typed with. */
function strikeLeadingZeros(sheet: Sheet, result: Line, width: number): void {
  let struck = 0;
  const kept = 1 - Math.max(1, width);
  for (let column = firstColumn(result); column < kept && result.get(column)?.value === 0; column++, struck++) {
    sheet.mark(cellAt(result, column), 'struckAt');
  }
  if (struck > 0) sheet.addStep(`Drop the ${struck === 1 ? 'zero' : 'zeros'} at the front.`);
}

function inColumns(sheet: Sheet, method: Method, magnitudes: BXCNumber[], negative: boolean): Working {
  const adding = method !== 'subtraction';
  const paper = sheet.addGrid('digits');
  paper.units = 0;
  const width = Math.max(...magnitudes.map((size) => sheet.widthOf(size)));
  const numbers = magnitudes.map((size, row) => digitsOf(size, row === 0 && !adding ? width : sheet.widthOf(size)));
  const lengths = numbers.map(({ fraction }) => fraction.length);
  const places = Math.max(...lengths);
  const lines = numbers.map((digits, row) => writeNumber(sheet, paper, row, digits, { places }));
  const left = firstColumn(...lines) - 2;
  const last = lines.length - 1;
  paper.write(last, adding ? left : left + 1, adding ? '+' : '−', 'symbol');
  paper.rule(last, left, places);
  const filling = Math.min(...lengths) < places ? ', and fill the empty places with zeros' : '';
  sheet.addStep(
    `Write the numbers with their ${places > 0 ? `points in line${filling}` : 'units in line'}, then work from the right.`,
  );

  const result = adding
    ? sumColumns(sheet, paper, lines, -1, last + 1)
    : subtractColumns(sheet, paper, lines[0], lines[1], 2);
  if (places > 0) {
    sheet.mark(cellAt(result, 0), 'pointAt');
    sheet.addStep(
      'Put the point under the other points.',
      lines.map((line) => cellAt(line, 0)),
    );
  }
  strikeLeadingZeros(sheet, result, width);
  const shown = cellsOf(result).filter((cell) => cell.struckAt === undefined);
  return conclude(sheet, method, readLine(sheet, result, sheet.base), negative, shown, width);
}

/** Works out x + y or x − y. The signs decide whether the columns are added or subtracted. */
export function addOrSubtract(sheet: Sheet, x: BXCNumber, y: BXCNumber, subtracting: boolean): Working {
  const { top, bottom, adding, negative } = planSigns(sheet, x, y, subtracting);
  return inColumns(sheet, adding ? 'addition' : 'subtraction', [top, bottom], negative);
}

/** Adds several non-negative numbers in one column sum. */
export function addRows(sheet: Sheet, terms: BXCNumber[]): Working {
  return inColumns(sheet, 'rows', terms, false);
}
