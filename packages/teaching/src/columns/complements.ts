// Subtraction by complements: to subtract y without borrowing, add base^n − y and then drop base^n.
import type { BXCNumber } from '@bxc/arithmetic';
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

const NAMES: Readonly<Record<number, readonly [reduced: string, full: string]>> = {
  2: ["ones'", "two's"],
  8: ["sevens'", "eight's"],
  10: ["nines'", "ten's"],
  16: ["fifteens'", "sixteen's"],
};

export function complementName(base: number, isReduced: boolean): string {
  return `${NAMES[base]?.[isReduced ? 0 : 1] ?? (isReduced ? `${base - 1}s'` : `${base}'s`)} complement`;
}

const rowOf = (line: Line): number => cellAt(line, 0).row;

/** Writes the reduced complement (ones', nines') in the row below a line. */
export function flip(sheet: Sheet, paper: GridBuilder, line: Line, isResult: boolean): Line {
  const { base } = sheet;
  const digits = valuesOf(line).map((digit) => base - 1 - digit);
  paper.units ??= 0;
  paper.label(rowOf(line) + 1, base === 2 ? 'flip' : `take from ${sheet.format(base - 1)}`);
  const flipped = writeDigits(paper, rowOf(line) + 1, digits, isResult ? 'result' : 'work');
  const action = base === 2 ? 'Flip every bit' : `Take each digit from ${sheet.format(base - 1)}`;
  sheet.addStep(
    `${action}, which gives the ${complementName(base, true)}: ${textOf(digits, sheet.alphabet)}.`,
    cellsOf(line),
  );
  return flipped;
}

/** Adds 1 to a line, and drops any carry out of its first digit. */
function addOne(sheet: Sheet, paper: GridBuilder, line: Line, reason: string, isResult: boolean): Line {
  const digits = valuesOf(line);
  for (let i = digits.length - 1; i >= 0; i--) {
    digits[i] = (digits[i] + 1) % sheet.base;
    if (digits[i] > 0) break;
  }
  const row = rowOf(line) + 1;
  paper.write(row, firstColumn(line) - 1, '+', 'symbol');
  paper.write(row, 0, sheet.format(1), 'operand');
  paper.rule(row, firstColumn(line) - 1, 0);
  paper.label(row + 1, `add ${sheet.format(1)}`);
  // The digits are written from the right, which is the order in which a pupil finds them.
  const sum: Line = new Map();
  for (const [place, digit] of [...digits].reverse().entries())
    sum.set(0 - place, writeDigit(paper, row + 1, 0 - place, digit, isResult ? 'result' : 'work'));
  sheet.addStep(`${reason}: ${textOf(digits, sheet.alphabet)}.`, cellsOf(line));
  return sum;
}

export function complement(sheet: Sheet, paper: GridBuilder, line: Line, isReduced: boolean, isResult: boolean): Line {
  const flipped = flip(sheet, paper, line, isReduced && isResult);
  return isReduced
    ? flipped
    : addOne(
        sheet,
        paper,
        flipped,
        `Add ${sheet.format(1)}, which gives the ${complementName(sheet.base, false)}`,
        isResult,
      );
}

/** Adds two rows of one width on a new grid. The sum keeps that width, and a carry out of it is struck out. */
export function addFixedWidth(
  sheet: Sheet,
  rows: number[][],
  opening: string,
): { paper: GridBuilder; sum: Line; carries: boolean } {
  const paper = sheet.addGrid('digits');
  paper.units = 0;
  const lines = rows.map((digits, row) => writeDigits(paper, row, digits, 'operand'));
  const beyond = firstColumn(...lines) - 1;
  paper.write(1, beyond - 1, '+', 'symbol');
  paper.rule(1, beyond - 1, 0);
  sheet.addStep(opening);
  const sum = sumColumns(sheet, paper, lines, -1, 2);
  const carry = sum.get(beyond);
  if (carry) sheet.mark(carry.cell, 'struckAt');
  sum.delete(beyond);
  return { paper, sum, carries: carry !== undefined };
}

/** Works out x − y, for integers x ≥ 0 and y > 0. */
export function subtractByComplement(sheet: Sheet, x: BXCNumber, y: BXCNumber, isReduced: boolean): Working {
  const typed = Math.max(sheet.widthOf(x), sheet.widthOf(y));
  const width = Math.max(typed, ...[x, y].map((value) => digitsOf(value).whole.length));
  const [top, bottom] = [x, y].map((value) => digitsOf(value, width).whole);
  const first = sheet.addGrid('digits');
  const taken = writeDigits(first, 0, bottom, 'operand');
  sheet.addStep(
    `Write the number to be taken away with as many digits as the longer number has: ${textOf(bottom, sheet.alphabet)}.`,
  );
  const added = valuesOf(complement(sheet, first, taken, isReduced, false));
  const { paper, sum, carries } = addFixedWidth(
    sheet,
    [top, added],
    `Add the complement to ${textOf(top, sheet.alphabet)}, from the right.`,
  );

  let result = sum;
  if (!carries) {
    sheet.addStep(
      'No carry comes out at the left, so the difference is not above zero, and its size is the complement of this sum.',
      cellsOf(sum),
    );
    result = complement(sheet, paper, sum, isReduced, true);
  } else if (isReduced)
    result = addOne(sheet, paper, sum, 'Take the carry from the left and add it at the right', true);
  else sheet.addStep('Drop the carry that comes out at the left.');
  return conclude(
    sheet,
    isReduced ? 'reduced-complement' : 'complement',
    readLine(sheet, result, sheet.base),
    !carries,
    cellsOf(result),
    typed,
  );
}
