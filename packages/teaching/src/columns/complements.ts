// Subtraction by complements: to subtract y without borrowing, add base^n − y and then drop base^n.

import type { BXCNumber } from '@bxc/arithmetic';
import { message } from '../messages/complements.generated.ts';
import type { Message } from '../messages/message.ts';
import { conclude } from '../paper/conclusion.ts';
import {
  cellAt,
  cellsOf,
  digitsOf,
  firstColumn,
  type Line,
  readLine,
  textOf,
  valuesOf,
  writeDigit,
  writeDigits,
} from '../paper/digits.ts';
import type { Working } from '../paper/explanation.ts';
import type { GridBuilder, Sheet } from '../paper/sheet.ts';
import { sumColumns } from './column-sum.ts';

const rowOf = (line: Line): number => cellAt(line, 0).row;

/** Writes the reduced complement (ones', nines') in the row below a line. */
export function flip(sheet: Sheet, grid: GridBuilder, line: Line, isResult: boolean): Line {
  const { base } = sheet;
  const digits = valuesOf(line).map((digit) => base - 1 - digit);
  grid.units ??= 0;
  const top = sheet.format(base - 1);
  grid.label(
    rowOf(line) + 1,
    base === 2 ? message('complement.label.flip') : message('complement.label.take-from', { top }),
  );
  const flipped = writeDigits(grid, rowOf(line) + 1, digits, isResult ? 'result' : 'work');
  const text = textOf(digits, sheet.alphabet);
  sheet.addStep(
    base === 2
      ? message('complement.flip-bits', { digits: text })
      : message('complement.take-digits', { top, topInDecimal: base - 1, digits: text }),
    cellsOf(line),
  );
  return flipped;
}

/** Adds 1 to a line, and drops any carry out of its first digit. */
function addOne(
  sheet: Sheet,
  grid: GridBuilder,
  line: Line,
  purpose: 'complement' | 'end-around-carry',
  isResult: boolean,
): Line {
  const digits = valuesOf(line);
  for (let i = digits.length - 1; i >= 0; i--) {
    digits[i] = (digits[i] + 1) % sheet.base;
    if (digits[i] > 0) break;
  }
  const row = rowOf(line) + 1;
  grid.write(row, firstColumn(line) - 1, '+', 'symbol');
  const one = sheet.format(1);
  grid.write(row, 0, one, 'operand');
  grid.rule(row, firstColumn(line) - 1, 0);
  grid.label(row + 1, message('complement.label.add-one', { one }));
  // The digits are written from the right, which is the order in which a pupil finds them.
  const sum: Line = new Map();
  for (const [place, digit] of [...digits].reverse().entries())
    sum.set(0 - place, writeDigit(grid, row + 1, 0 - place, digit, isResult ? 'result' : 'work'));
  const text = textOf(digits, sheet.alphabet);
  sheet.addStep(
    purpose === 'complement'
      ? message('complement.add-one', { one, base: sheet.base, digits: text })
      : message('complement.end-around-carry', { digits: text }),
    cellsOf(line),
  );
  return sum;
}

export function complement(sheet: Sheet, grid: GridBuilder, line: Line, isReduced: boolean, isResult: boolean): Line {
  const flipped = flip(sheet, grid, line, isReduced && isResult);
  return isReduced ? flipped : addOne(sheet, grid, flipped, 'complement', isResult);
}

/** Adds two rows of one width on a new grid. The sum keeps that width, and a carry out of it is struck out. */
export function addFixedWidth(
  sheet: Sheet,
  rows: number[][],
  openingSentence: Message,
): { grid: GridBuilder; sum: Line; carries: boolean } {
  const grid = sheet.addGrid('digits');
  grid.units = 0;
  const lines = rows.map((digits, row) => writeDigits(grid, row, digits, 'operand'));
  const carryColumn = firstColumn(...lines) - 1;
  grid.write(1, carryColumn - 1, '+', 'symbol');
  grid.rule(1, carryColumn - 1, 0);
  sheet.addStep(openingSentence);
  const sum = sumColumns(sheet, grid, lines, -1, 2);
  const carry = sum.get(carryColumn);
  if (carry) sheet.mark(carry.cell, 'struckAt');
  sum.delete(carryColumn);
  return { grid, sum, carries: carry !== undefined };
}

/** Works out x − y, for integers x ≥ 0 and y > 0. */
export function subtractByComplement(sheet: Sheet, x: BXCNumber, y: BXCNumber, isReduced: boolean): Working {
  const typedWidth = Math.max(sheet.widthOf(x), sheet.widthOf(y));
  const width = Math.max(typedWidth, ...[x, y].map((value) => digitsOf(value).whole.length));
  const [top, bottom] = [x, y].map((value) => digitsOf(value, width).whole);
  const complementGrid = sheet.addGrid('digits');
  const subtrahend = writeDigits(complementGrid, 0, bottom, 'operand');
  sheet.addStep(message('complement.pad', { digits: textOf(bottom, sheet.alphabet) }));
  const complementDigits = valuesOf(complement(sheet, complementGrid, subtrahend, isReduced, false));
  const { grid, sum, carries } = addFixedWidth(
    sheet,
    [top, complementDigits],
    message('complement.add', { x: textOf(top, sheet.alphabet) }),
  );

  let result = sum;
  if (!carries) {
    sheet.addStep(message('complement.no-carry'), cellsOf(sum));
    result = complement(sheet, grid, sum, isReduced, true);
  } else if (isReduced) result = addOne(sheet, grid, sum, 'end-around-carry', true);
  else sheet.addStep(message('complement.drop-carry'));
  return conclude(
    sheet,
    isReduced ? 'reduced-complement' : 'complement',
    readLine(sheet, result, sheet.base),
    !carries,
    cellsOf(result),
    typedWidth,
  );
}
