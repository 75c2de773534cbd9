// Converts between two bases of which one is a power of the other, such as binary and hex, by grouping digits.
import type { BXCNumber } from '@bxc/arithmetic';
import { message } from '../messages/bases.generated.ts';
import { systemKey } from '../paper/alphabet.ts';
import { conclude } from '../paper/conclusion.ts';
import {
  cellAt,
  cellsOf,
  type DigitCell,
  type Line,
  lastColumn,
  readLine,
  typedDigits,
  writeDigit,
} from '../paper/digits.ts';
import type { Working } from '../paper/explanation.ts';
import type { Sheet } from '../paper/sheet.ts';

/** Returns the k for which root^k equals `base`, if there is one. */
export function groupSize(root: number, base: number): number | undefined {
  const size = Math.round(Math.log(base) / Math.log(root));
  return root ** size === base ? size : undefined;
}

/** Returns the grid columns of a group of digits. Group 0 ends with the units, and an empty column separates groups. */
function columnsOf(group: number, size: number): number[] {
  return Array.from({ length: size }, (_, index) => group * (size + 1) - size + 1 + index);
}

function concludeRegrouping(sheet: Sheet, x: BXCNumber, result: Line, base: number): Working {
  if (lastColumn(result) > 0) {
    sheet.mark(cellAt(result, 0), 'pointAt');
    sheet.addStep(message('regrouping.point'));
  }
  const width = sheet.widthOf(x) > 0 ? [...result.keys()].filter((column) => column <= 0).length : 0;
  return conclude(sheet, 'regrouping', readLine(sheet, result, base), x.sign < 0, cellsOf(result), width);
}

/** Converts to base `x.base ** size`: each group of `size` digits becomes one digit. */
export function joinDigits(sheet: Sheet, x: BXCNumber, size: number): Working {
  const base = x.base ** size;
  const grid = sheet.addGrid('digits');
  grid.rule(0, -Infinity, Infinity);
  const { whole, fraction } = typedDigits(sheet, x);
  const digits = [...whole, ...fraction];
  const groups: DigitCell[][] = [];
  for (let group = 1 - Math.ceil(whole.length / size); group <= Math.ceil(fraction.length / size); group++) {
    const start = whole.length + (group - 1) * size;
    const groupDigits = columnsOf(group, size).map((column, index) => {
      const digit = digits[start + index];
      return writeDigit(grid, 0, column, digit ?? 0, digit === undefined ? 'padding' : 'operand');
    });
    if (group === 0 && fraction.length > 0) sheet.mark(groupDigits[size - 1].cell, 'pointAt');
    groups.push(groupDigits);
  }
  const code = groups.length * size > digits.length ? 'regrouping.make-groups-with-zeros' : 'regrouping.make-groups';
  sheet.addStep(
    message(code, { largeBase: base, smallBase: x.base, size, start: fraction.length > 0 ? 'point' : 'right' }),
  );

  const result: Line = new Map();
  for (const groupDigits of groups) {
    const cells = groupDigits.map((digitCell) => digitCell.cell);
    const { column } = cells[size - 1];
    const value = groupDigits.reduce((sum, digitCell) => sum * x.base + digitCell.value, 0);
    result.set(column, writeDigit(grid, 1, column, value, 'result'));
    const { text } = cellAt(result, column);
    const group = cells.map((cell) => cell.text).join('');
    const values = { group, system: systemKey(sheet.operandAlphabet), base: x.base, value: `${value}` };
    sheet.addStep(
      text === values.value
        ? message('regrouping.join', values)
        : message('regrouping.join-with-symbol', { ...values, digit: text }),
      cells,
    );
  }
  return concludeRegrouping(sheet, x, result, base);
}

/** Converts to `base`, where `base ** size` is the base of x: each digit becomes a group of `size` digits. */
export function splitDigits(sheet: Sheet, x: BXCNumber, base: number, size: number): Working {
  const grid = sheet.addGrid('digits');
  grid.rule(0, -Infinity, Infinity);
  const { whole, fraction } = typedDigits(sheet, x);
  const groups = [...whole, ...fraction].map((digit, index) => {
    const columns = columnsOf(index - whole.length + 1, size);
    return { columns, ...writeDigit(grid, 0, columns[size - 1], digit, 'operand') };
  });
  if (fraction.length > 0) sheet.mark(groups[whole.length - 1].cell, 'pointAt');
  sheet.addStep(message('regrouping.start-splitting', { largeBase: x.base, smallBase: base, size }));

  const result: Line = new Map();
  for (const { columns, value, cell } of groups) {
    for (const [index, column] of columns.entries()) {
      result.set(column, writeDigit(grid, 1, column, Math.floor(value / base ** (size - 1 - index)) % base, 'result'));
    }
    const group = columns.map((column) => cellAt(result, column).text).join('');
    const values = { digit: cell.text, group, system: systemKey(sheet.alphabet), base };
    sheet.addStep(
      cell.text === `${value}`
        ? message('regrouping.split', values)
        : message('regrouping.split-with-value', { ...values, value: `${value}` }),
      [cell],
    );
  }
  return concludeRegrouping(sheet, x, result, base);
}
