import type { BXCNumber } from '@bxc/arithmetic';
import { message } from '../messages/columns.generated.ts';
import type { Message } from '../messages/message.ts';
import { conclude, explainSign } from '../paper/conclusion.ts';
import { type DigitCell, digitsOf, readCells, writeDigit } from '../paper/digits.ts';
import type { Cell, Working } from '../paper/explanation.ts';
import { nameCells, type Sheet } from '../paper/sheet.ts';
import { columnTotal } from './column-total.ts';

function describeDiagonal(
  sheet: Sheet,
  diagonal: DigitCell[],
  isFirst: boolean,
  carryIn: number,
  total: number,
): Message {
  const values = columnTotal(sheet, total);
  const terms = diagonal.map(({ cell }) => cell.text).join(' + ');
  if (carryIn > 0) return message('lattice.diagonal-with-carry', { terms, carried: sheet.format(carryIn), ...values });
  const position = isFirst ? 'first' : 'next';
  return diagonal.length > 1
    ? message('lattice.diagonal', { position, terms, ...values })
    : message('lattice.diagonal-only-digit', { position, digit: values.digit });
}

/**
 * Lattice multiplication. Each product of two digits gets a box of 2 × 2 squares, cut by a diagonal. The digits along
 * one diagonal have the same place value.
 */
export function lattice(sheet: Sheet, x: BXCNumber, y: BXCNumber): Working {
  const { base } = sheet;
  const negative = explainSign(sheet, x, y, 'product');
  const grid = sheet.addGrid('digits');
  const places = digitsOf(x).fraction.length + digitsOf(y).fraction.length;
  const [xDigits, yDigits] = [x, y].map((value) => digitsOf(value.shift(digitsOf(value).fraction.length)).whole);
  const [rightColumn, bottomRow] = [2 * xDigits.length, 2 * yDigits.length];
  const topDigits = xDigits.map((digit, i) => writeDigit(grid, -1, 2 * i + 1, digit, 'operand'));
  const sideDigits = yDigits.map((digit, j) => writeDigit(grid, 2 * j, rightColumn, digit, 'operand'));
  grid.write(-1, rightColumn, '×', 'symbol');
  for (let row = -1; row < bottomRow; row += 2) grid.rule(row, 0, rightColumn - 1);
  for (let row = 0; row < bottomRow; row++) {
    for (let column = 1 - (row % 2); column < rightColumn; column += 2) grid.write(row, column, '/', 'symbol');
  }
  sheet.addStep(message(places > 0 ? 'lattice.draw-ignoring-points' : 'lattice.draw'));

  const diagonals = Array.from({ length: xDigits.length + yDigits.length }, (): DigitCell[] => []);
  for (const [j, side] of sideDigits.entries()) {
    for (const [i, top] of topDigits.entries()) {
      const product = top.value * side.value;
      const place = diagonals.length - 2 - i - j;
      const high = writeDigit(grid, 2 * j, 2 * i, Math.floor(product / base), 'work');
      const low = writeDigit(grid, 2 * j + 1, 2 * i + 1, product % base, 'work');
      nameCells(message('lattice.name.above'), [high.cell], sheet.wording);
      nameCells(message('lattice.name.below'), [low.cell], sheet.wording);
      diagonals[place + 1].push(high);
      diagonals[place].push(low);
      const { total, totalNote, totalInDecimal } = columnTotal(sheet, product);
      const box = { top: top.cell.text, side: side.cell.text, high: high.cell.text, low: low.cell.text };
      sheet.addStep(message('lattice.box', { ...box, total, totalNote, totalInDecimal }), [top.cell, side.cell]);
    }
  }

  const result: Cell[] = [];
  let carry = 0;
  for (const [place, diagonal] of diagonals.entries()) {
    const total = diagonal.reduce((sum, digitCell) => sum + digitCell.value, carry);
    const [row, column] =
      place < xDigits.length ? [bottomRow, rightColumn - 2 - 2 * place] : [2 * (diagonals.length - place) - 1, -1];
    const { cell } = writeDigit(grid, row, column, total % base, 'result');
    result.unshift(...nameCells(message('lattice.name.result'), [cell], sheet.wording));
    sheet.addStep(
      describeDiagonal(sheet, diagonal, place === 0, carry, total),
      diagonal.map((digitCell) => digitCell.cell),
    );
    carry = Math.floor(total / base);
  }
  const digits = readCells(sheet, result, base);
  const text = sheet.format(digits);
  sheet.addStep(
    places > 0
      ? message('lattice.read-with-point', { digits: text, places })
      : message('lattice.read', { digits: text }),
    result,
  );
  return conclude(sheet, 'lattice', digits.shift(-places), negative, result);
}
