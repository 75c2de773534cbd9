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
  const paper = sheet.addGrid('digits');
  const places = digitsOf(x).fraction.length + digitsOf(y).fraction.length;
  const [across, down] = [x, y].map((value) => digitsOf(value.shift(digitsOf(value).fraction.length)).whole);
  const [right, bottom] = [2 * across.length, 2 * down.length];
  const tops = across.map((digit, i) => writeDigit(paper, -1, 2 * i + 1, digit, 'operand'));
  const sides = down.map((digit, j) => writeDigit(paper, 2 * j, right, digit, 'operand'));
  paper.write(-1, right, '×', 'symbol');
  for (let row = -1; row < bottom; row += 2) paper.rule(row, 0, right - 1);
  for (let row = 0; row < bottom; row++) {
    for (let column = 1 - (row % 2); column < right; column += 2) paper.write(row, column, '/', 'symbol');
  }
  sheet.addStep(
    `Write one number along the top and the other down the right${places > 0 ? ', without their points' : ''}, and cut each box by a diagonal.`,
  );

  const diagonals = Array.from({ length: across.length + down.length }, (): DigitCell[] => []);
  for (const [j, side] of sides.entries()) {
    for (const [i, top] of tops.entries()) {
      const product = top.value * side.value;
      const place = diagonals.length - 2 - i - j;
      const high = writeDigit(paper, 2 * j, 2 * i, Math.floor(product / base), 'work');
      const low = writeDigit(paper, 2 * j + 1, 2 * i + 1, product % base, 'work');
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
      place < across.length ? [bottom, right - 2 - 2 * place] : [2 * (diagonals.length - place) - 1, -1];
    const { cell } = writeDigit(paper, row, column, total % base, 'result');
    result.unshift(...nameCells('the digit for the next diagonal', [cell]));
    carry = Math.floor(total / base);
    const sum = terms.length > 1 ? `${terms.join(' + ')} = ${sheet.withDecimal(total)}` : `only ${terms[0]}`;
    const which =
      place === 0 ? 'Add along the diagonals from the bottom right. The first has' : 'The next diagonal has';
    sheet.addStep(
      `${which} ${sum}: write ${cell.text}${carry > 0 ? ` and carry ${sheet.format(carry)}` : ''}.`,
      diagonal.map((digitCell) => digitCell.cell),
    );
  }
  const digits = readCells(sheet, result, base);
  const point = places > 0 ? `, with its point ${pluralise(places, 'digit')} from the right` : '';
  sheet.addStep(`Read down the left and along the bottom: ${sheet.format(digits)}${point}.`, result);
  return conclude(sheet, 'lattice', digits.shift(-places), negative, result);
}
