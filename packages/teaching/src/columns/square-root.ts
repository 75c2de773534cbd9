// The digit-by-digit square root. Each pair of digits gives one more digit d of the root r, since (base × r + d)² =
// base² × r² + (2 × base × r + d) × d.
import { BXCNumber } from '@bxc/arithmetic';
import { conclude, concludeTruncated } from '../paper/conclusion.ts';
import { cellAt, digitsOf, readCells, writeDigit, writeNumber } from '../paper/digits.ts';
import type { Cell, Working } from '../paper/explanation.ts';
import { nameCells, type Sheet } from '../paper/sheet.ts';

/** Finds digits of the root until the remainder is zero or the root has `places` places. */
export function squareRoot(sheet: Sheet, x: BXCNumber, places: number): Working {
  const { base } = sheet;
  const paper = sheet.addGrid('digits');
  const digits = digitsOf(x);
  const given = Math.ceil(digits.fraction.length / 2);
  const line = writeNumber(sheet, paper, 1, digits, { places: 2 * given });
  paper.write(1, -digits.whole.length, '√', 'symbol');
  const bar = paper.rule(0, 1 - digits.whole.length, 2 * given);
  sheet.addStep('Split the digits into pairs, outwards from the point. Each pair gives one digit of the root.');

  const rootCells: Cell[] = [];
  let [root, remainder] = [BXCNumber.from(0, base), BXCNumber.from(0, base)];
  let row = 1;
  for (let place = 1 - Math.ceil(digits.whole.length / 2); place <= given || !remainder.isZero(); place++) {
    if (place > places)
      return concludeTruncated(sheet, 'square-root', readCells(sheet, rootCells, base), places, false, rootCells);
    const column = 2 * place;
    if (place > given) {
      for (const at of [column - 1, column]) line.set(at, writeDigit(paper, 1, at, 0, 'padding'));
      bar.to = column;
    }
    if (place === 1) {
      if (given === 0) sheet.mark(cellAt(line, 0), 'pointAt');
      sheet.mark(rootCells[rootCells.length - 1], 'pointAt');
    }
    const pair = [column - 1, column].flatMap((at) => line.get(at) ?? []);
    remainder = pair.reduce((value, digitCell) => value.shift(1).add(digitCell.value), remainder);
    const cells = pair.map(({ cell }) =>
      row > 1 ? nameCells('bring down', [paper.write(row, cell.column, cell.text, 'work')])[0] : cell,
    );
    const start = root.multiply(2).shift(1);
    let digit = base - 1;
    while (start.add(digit).multiply(digit).greaterThan(remainder)) digit--;
    const product = start.add(digit).multiply(digit);
    const { cell } = writeDigit(paper, 0, column, digit, 'result');
    rootCells.push(...nameCells('the next digit of the root', [cell]));
    const opening =
      rootCells.length === 1
        ? `Start with ${sheet.format(remainder)}.`
        : `Bring down ${cells.map(({ text }) => text).join('')} to make ${sheet.format(remainder)}.`;
    const search = root.isZero()
      ? `The largest square that fits is ${cell.text} × ${cell.text} = ${sheet.format(product)}`
      : `Double the root so far: ${sheet.format(root)} × ${sheet.format(2)} = ${sheet.format(start.shift(-1))}. With one more digit on it, times that digit, the most that fits is ${sheet.format(start.add(digit))} × ${cell.text} = ${sheet.format(product)}`;
    sheet.addStep(`${opening} ${search}, so write ${cell.text} above.`, [
      ...pair.map((digitCell) => digitCell.cell),
      ...cells,
    ]);
    root = root.shift(1).add(digit);
    if (digit === 0) continue;
    const writeRow = (value: BXCNumber): Cell[] =>
      paper.writeRow(++row, column + 1 - value.toString().length, [...sheet.format(value)], 'work');
    const [first] = nameCells('product to take away', writeRow(product));
    paper.write(row, first.column - 1, '−', 'symbol');
    paper.rule(row, column + 1 - remainder.toString().length, column);
    nameCells('what is left', writeRow(remainder.subtract(product)));
    sheet.addStep(
      `Subtract: ${sheet.format(remainder)} − ${sheet.format(product)} = ${sheet.format(remainder.subtract(product))}.`,
    );
    remainder = remainder.subtract(product);
  }
  return conclude(sheet, 'square-root', readCells(sheet, rootCells, base), false, rootCells);
}
