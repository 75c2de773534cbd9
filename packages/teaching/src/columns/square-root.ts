// The root grows by a digit for each pair of digits, since (base × r + d)² = base² × r² + (2 × base × r + d) × d.
import { BXCNumber } from '@bxc/arithmetic';
import { conclude, stop } from '../paper/conclusion.ts';
import { cellAt, digitsOf, readCells, writeFigure, writeNumber } from '../paper/digits.ts';
import type { Cell, Working } from '../paper/explanation.ts';
import { named, type Sheet } from '../paper/sheet.ts';

/** Until nothing is left, or to `places`. */
export function squareRoot(sheet: Sheet, x: BXCNumber, places: number): Working {
  const { base } = sheet;
  const paper = sheet.paper('digits');
  const digits = digitsOf(x);
  const given = Math.ceil(digits.fraction.length / 2);
  const line = writeNumber(sheet, paper, 1, digits, { places: 2 * given });
  paper.write(1, -digits.whole.length, '√', 'symbol');
  const bar = paper.rule(0, 1 - digits.whole.length, 2 * given);
  sheet.say('Split the digits into pairs, outwards from the point. Each pair gives one digit of the root.');

  const rootCells: Cell[] = [];
  let [root, rest] = [BXCNumber.from(0, base), BXCNumber.from(0, base)];
  let row = 1;
  for (let place = 1 - Math.ceil(digits.whole.length / 2); place <= given || !rest.isZero(); place++) {
    if (place > places) return stop(sheet, 'square-root', readCells(sheet, rootCells, base), places, false, rootCells);
    const column = 2 * place;
    if (place > given) {
      for (const at of [column - 1, column]) line.set(at, writeFigure(paper, 1, at, 0, 'padding'));
      bar.to = column;
    }
    if (place === 1) {
      if (given === 0) sheet.mark(cellAt(line, 0), 'pointAt');
      sheet.mark(rootCells[rootCells.length - 1], 'pointAt');
    }
    const pair = [column - 1, column].flatMap((at) => line.get(at) ?? []);
    rest = pair.reduce((value, figure) => value.shift(1).add(figure.value), rest);
    const cells = pair.map(({ cell }) =>
      row > 1 ? named('bring down', [paper.write(row, cell.column, cell.text, 'work')])[0] : cell,
    );
    const start = root.multiply(2).shift(1);
    let digit = base - 1;
    while (start.add(digit).multiply(digit).greaterThan(rest)) digit--;
    const product = start.add(digit).multiply(digit);
    const { cell } = writeFigure(paper, 0, column, digit, 'result');
    rootCells.push(...named('the next digit of the root', [cell]));
    const opening =
      rootCells.length === 1
        ? `Start with ${sheet.spell(rest)}.`
        : `Bring down ${cells.map(({ text }) => text).join('')} to make ${sheet.spell(rest)}.`;
    const search = root.isZero()
      ? `The largest square that fits is ${cell.text} × ${cell.text} = ${sheet.spell(product)}`
      : `Double the root so far: ${sheet.spell(root)} × ${sheet.spell(2)} = ${sheet.spell(start.shift(-1))}. With one more digit on it, times that digit, the most that fits is ${sheet.spell(start.add(digit))} × ${cell.text} = ${sheet.spell(product)}`;
    sheet.say(`${opening} ${search}, so write ${cell.text} above.`, [...pair.map((figure) => figure.cell), ...cells]);
    root = root.shift(1).add(digit);
    if (digit === 0) continue;
    const writeRow = (value: BXCNumber): Cell[] =>
      paper.writeRow(++row, column + 1 - value.toString().length, [...sheet.spell(value)], 'work');
    const [first] = named('product to take away', writeRow(product));
    paper.write(row, first.column - 1, '−', 'symbol');
    paper.rule(row, column + 1 - rest.toString().length, column);
    named('what is left', writeRow(rest.subtract(product)));
    sheet.say(`Subtract: ${sheet.spell(rest)} − ${sheet.spell(product)} = ${sheet.spell(rest.subtract(product))}.`);
    rest = rest.subtract(product);
  }
  return conclude(sheet, 'square-root', readCells(sheet, rootCells, base), false, rootCells);
}
