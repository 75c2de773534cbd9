// Methods for binary-coded decimal (BCD), excess-3 and Gray code, on non-negative integers.
import { BXCNumber } from '@bxc/arithmetic';
import { message } from '../messages/codes.generated.ts';
import { conclude } from '../paper/conclusion.ts';
import {
  cellAt,
  cellsOf,
  type DigitCell,
  digitsOf,
  type Line,
  textOf,
  valuesOf,
  writeDigit,
  writeDigits,
} from '../paper/digits.ts';
import type { Cell, CellRole, Working } from '../paper/explanation.ts';
import type { Sheet } from '../paper/sheet.ts';

const nibble = (value: number): string => value.toString(2).padStart(4, '0');

/** Encodes or decodes BCD or excess-3. Each decimal digit has four bits, which in excess-3 hold the digit plus 3. */
export function decimalCode(sheet: Sheet, decimal: BXCNumber, name: string, isEncoding: boolean): Working {
  const excess = name === 'bcd' ? 0 : 3;
  const table = sheet.addGrid('table');
  const columns = digitsOf(decimal).whole.map((digit: number): string[] => {
    const texts = [`${digit}`, ...(excess > 0 ? [`${digit + excess}`] : []), nibble(digit + excess)];
    return isEncoding ? texts : texts.reverse();
  });
  const operandCells = columns.map(([text], column) => table.write(0, column, text, 'operand'));
  table.rule(0, 0, Infinity);
  if (excess > 0) sheet.addStep(message(isEncoding ? 'excess-3.start-encoding' : 'excess-3.start-decoding'));
  else sheet.addStep(message(isEncoding ? 'bcd.start-encoding' : 'bcd.start-decoding'));
  const cells = columns.map((texts: string[], column: number): Cell => {
    const [from, withExcess, to] = [texts[0], texts[1], texts[texts.length - 1]];
    if (excess > 0) table.write(1, column, withExcess, 'work');
    const cell = table.write(2, column, to, 'result');
    const sentence =
      excess > 0
        ? message(isEncoding ? 'excess-3.encode' : 'excess-3.decode', { from, withExcess, to })
        : message('bcd.digit', { from, to });
    sheet.addStep(sentence, [operandCells[column]]);
    return cell;
  });
  const result = cells.map(({ text }) => text).join(isEncoding ? ' ' : '');
  sheet.addStep(message('bcd.result', { result }), cells);
  return sheet.finish(excess > 0 ? 'excess-3' : 'bcd', result);
}

/** Adds in BCD. Four bits carry at 16 and a digit carries at 10, so 6 is added to any group that exceeds 9. */
export function addBcd(sheet: Sheet, x: BXCNumber, y: BXCNumber): Working {
  const width = Math.max(...[x, y].map((value) => digitsOf(value).whole.length));
  const [top, bottom] = [x, y].map((value) => digitsOf(value, width).whole);
  const table = sheet.addGrid('table');
  const write = (row: number, column: number, value: number, role: CellRole): Cell =>
    table.write(row, column, nibble(value), role);
  const operandCells = [top, bottom].map((digits, row) =>
    digits.map((digit, column) => write(row, column, digit, 'operand')),
  );
  table.write(1, -2, '+', 'symbol');
  table.rule(1, -Infinity, Infinity);
  sheet.addStep(message('bcd-addition.start'));

  const cells: Cell[] = [];
  let carry: Cell | undefined;
  for (let column = width - 1; column >= 0; column--) {
    const total = top[column] + bottom[column] + (carry ? 1 : 0);
    const sum = write(2, column, total, 'work');
    const cellsRead = [operandCells[0][column], operandCells[1][column]];
    sheet.addStep(
      message(carry ? 'bcd-addition.group-with-carry' : 'bcd-addition.group', {
        top: cellsRead[0].text,
        bottom: cellsRead[1].text,
        sum: sum.text,
        decimal: `${total}`,
      }),
      carry ? [...cellsRead, carry] : cellsRead,
    );
    const needsCorrection = total > 9;
    if (needsCorrection) table.rule(write(3, column, 6, 'work').row, column, column);
    carry = needsCorrection ? table.write(-1, column - 1, '1', 'carry') : undefined;
    cells.unshift(write(4, column, needsCorrection ? (total + 6) % 16 : total, 'result'));
    sheet.addStep(message(needsCorrection ? 'bcd-addition.correct' : 'bcd-addition.keep', { group: cells[0].text }), [
      sum,
    ]);
  }
  if (carry) {
    cells.unshift(write(4, -1, 1, 'result'));
    sheet.addStep(message('bcd-addition.last-carry'), [carry]);
  }
  sheet.addStep(message('bcd-addition.result', { sum: cells.map(({ text }) => text).join(' ') }), cells);
  return conclude(
    sheet,
    'bcd-addition',
    BXCNumber.from(cells.map(({ text }) => Number.parseInt(text, 2)).join('')),
    false,
    cells,
  );
}

/** Encodes or decodes Gray code. Each code bit is 1 if the number's bit differs from the bit on its left. */
export function gray(sheet: Sheet, bits: readonly number[], isEncoding: boolean): Working {
  const grid = sheet.addGrid('digits');
  const operandLine = writeDigits(grid, 0, bits, 'operand');
  grid.rule(0, -Infinity, Infinity);
  sheet.addStep(message(isEncoding ? 'gray.start-encoding' : 'gray.start-decoding'));
  const result: Line = new Map();
  for (const [column, { value, cell }] of operandLine) {
    const leftBit: DigitCell | undefined = (isEncoding ? operandLine : result).get(column - 1);
    result.set(column, writeDigit(grid, 1, column, value ^ (leftBit?.value ?? 0), 'result'));
    const { text } = cellAt(result, column);
    if (leftBit)
      sheet.addStep(
        message(text === '1' ? 'gray.different' : 'gray.same', { left: `${leftBit.value}`, bit: `${value}` }),
        [leftBit.cell, cell],
      );
    else sheet.addStep(message('gray.first-bit', { bit: text }), [cell]);
  }
  const text = textOf(valuesOf(result));
  sheet.addStep(message(isEncoding ? 'gray.code' : 'gray.number', { result: text }), cellsOf(result));
  return sheet.finish('gray', text);
}
