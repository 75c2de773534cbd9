// The digit-by-digit square root. Each pair of digits gives one more digit d of the root r, since (base × r + d)² =
// base² × r² + (2 × base × r + d) × d.

import { BXCNumber } from '@bxc/arithmetic';
import { message } from '../messages/square-root.generated.ts';
import { conclude, concludeTruncated } from '../paper/conclusion.ts';
import { cellAt, digitsOf, readCells, writeDigit, writeNumber } from '../paper/digits.ts';
import type { Cell, Working } from '../paper/explanation.ts';
import { nameCells, type Sheet } from '../paper/sheet.ts';

/**
 * Finds digits of the root until the remainder is zero or the root has `places` places. `trialBase` is 2 × base × r in
 * the formula above.
 */
export function squareRoot(sheet: Sheet, x: BXCNumber, places: number): Working {
  const { base } = sheet;
  const grid = sheet.addGrid('digits');
  const digits = digitsOf(x);
  const fractionPairs = Math.ceil(digits.fraction.length / 2);
  const radicand = writeNumber(sheet, grid, 1, digits, { places: 2 * fractionPairs });
  grid.write(1, -digits.whole.length, '√', 'symbol');
  const bar = grid.rule(0, 1 - digits.whole.length, 2 * fractionPairs);
  sheet.addStep(message('square-root.pair-digits'));

  const rootCells: Cell[] = [];
  let [root, remainder] = [BXCNumber.from(0, base), BXCNumber.from(0, base)];
  let row = 1;
  for (let place = 1 - Math.ceil(digits.whole.length / 2); place <= fractionPairs || !remainder.isZero(); place++) {
    if (place > places)
      return concludeTruncated(sheet, 'square-root', readCells(sheet, rootCells, base), places, false, rootCells);
    const column = 2 * place;
    if (place > fractionPairs) {
      for (const pairColumn of [column - 1, column])
        radicand.set(pairColumn, writeDigit(grid, 1, pairColumn, 0, 'padding'));
      bar.to = column;
    }
    if (place === 1) {
      if (fractionPairs === 0) sheet.mark(cellAt(radicand, 0), 'pointAt');
      sheet.mark(rootCells[rootCells.length - 1], 'pointAt');
    }
    const pair = [column - 1, column].flatMap((pairColumn) => radicand.get(pairColumn) ?? []);
    remainder = pair.reduce((value, digitCell) => value.shift(1).add(digitCell.value), remainder);
    const cells = pair.map(({ cell }) =>
      row > 1
        ? nameCells(
            message('square-root.name.bring-down'),
            [grid.write(row, cell.column, cell.text, 'work')],
            sheet.wording,
          )[0]
        : cell,
    );
    const trialBase = root.multiply(2).shift(1);
    let digit = base - 1;
    while (trialBase.add(digit).multiply(digit).greaterThan(remainder)) digit--;
    const product = trialBase.add(digit).multiply(digit);
    const { cell } = writeDigit(grid, 0, column, digit, 'result');
    rootCells.push(...nameCells(message('square-root.name.digit'), [cell], sheet.wording));
    const values = {
      pair: cells.map(({ text }) => text).join(''),
      remainder: sheet.format(remainder),
      digit: cell.text,
      product: sheet.format(product),
    };
    const sentence = root.isZero()
      ? message('square-root.largest-square', { ...values, position: rootCells.length === 1 ? 'first' : 'next' })
      : message('square-root.next-digit', {
          ...values,
          root: sheet.format(root),
          two: sheet.format(2),
          doubled: sheet.format(trialBase.shift(-1)),
          trial: sheet.format(trialBase.add(digit)),
        });
    sheet.addStep(sentence, [...pair.map((digitCell) => digitCell.cell), ...cells]);
    root = root.shift(1).add(digit);
    if (digit === 0) continue;
    const writeRow = (value: BXCNumber): Cell[] =>
      grid.writeRow(++row, column + 1 - value.toString().length, [...sheet.format(value)], 'work');
    const [firstCell] = nameCells(message('square-root.name.product'), writeRow(product), sheet.wording);
    grid.write(row, firstCell.column - 1, '−', 'symbol');
    grid.rule(row, column + 1 - remainder.toString().length, column);
    remainder = remainder.subtract(product);
    nameCells(message('square-root.name.remainder'), writeRow(remainder), sheet.wording);
    sheet.addStep(
      message('square-root.subtract', {
        remainder: values.remainder,
        product: values.product,
        difference: sheet.format(remainder),
      }),
    );
  }
  return conclude(sheet, 'square-root', readCells(sheet, rootCells, base), false, rootCells);
}
