import type { BXCNumber } from '@bxc/arithmetic';
import { conclude, explainSign } from '../paper/conclusion.ts';
import { type DigitCell, digitsOf, readCells, writeDigit } from '../paper/digits.ts';
import type { Cell, Working } from '../paper/explanation.ts';
import { nameCells, type Sheet } from '../paper/sheet.ts';
import { pluralise } from '../paper/wording.ts';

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
  sheet.addStep(
    `Write one number along the top and the other down the right${places > 0 ? ', without their points' : ''}, and cut each box by a diagonal.`,
  );

  const diagonals = Array.from({ length: xDigits.length + yDigits.length }, (): DigitCell[] => []);
  for (const [j, side] of sideDigits.entries()) {
    for (const [i, top] of topDigits.entries()) {
      const product = top.value * side.value;
      const place = diagonals.length - 2 - i - j;
      const high = writeDigit(grid, 2 * j, 2 * i, Math.floor(product / base), 'work');
      const low = writeDigit(grid, 2 * j + 1, 2 * i + 1, product % base, 'work');
      nameCells('above the diagonal', [high.cell]);
      nameCells('below the diagonal', [low.cell]);
      diagonals[place + 1].push(high);
      diagonals[place].push(low);
      const sum = `${top.cell.text} × ${side.cell.text} = ${sheet.withDecimal(product)}`;
      sheet.addStep(`${sum}: write ${high.cell.text} above the diagonal and ${low.cell.text} below it.`, [
        top.cell,
        side.cell,
      ]);
    }
  }

  const result: Cell[] = [];
  let carry = 0;
  for (const [place, diagonal] of diagonals.entries()) {
    const total = diagonal.reduce((sum, digitCell) => sum + digitCell.value, carry);
    const terms = [...diagonal.map(({ cell }) => cell.text), ...(carry > 0 ? [`${sheet.format(carry)} carried`] : [])];
    const [row, column] =
      place < xDigits.length ? [bottomRow, rightColumn - 2 - 2 * place] : [2 * (diagonals.length - place) - 1, -1];
    const { cell } = writeDigit(grid, row, column, total % base, 'result');
    result.unshift(...nameCells('the digit for the next diagonal', [cell]));
    carry = Math.floor(total / base);
    const sum = terms.length > 1 ? `${terms.join(' + ')} = ${sheet.withDecimal(total)}` : `only ${terms[0]}`;
    const diagonalPhrase =
      place === 0 ? 'Add along the diagonals from the bottom right. The first has' : 'The next diagonal has';
    sheet.addStep(
      `${diagonalPhrase} ${sum}: write ${cell.text}${carry > 0 ? ` and carry ${sheet.format(carry)}` : ''}.`,
      diagonal.map((digitCell) => digitCell.cell),
    );
  }
  const digits = readCells(sheet, result, base);
  const pointPhrase = places > 0 ? `, with its point ${pluralise(places, 'digit')} from the right` : '';
  sheet.addStep(`Read down the left and along the bottom: ${sheet.format(digits)}${pointPhrase}.`, result);
  return conclude(sheet, 'lattice', digits.shift(-places), negative, result);
}
