import type { BXCNumber } from '@bxc/arithmetic';
import { conclude, explainSign } from '../paper/conclusion.ts';
import {
  cellAt,
  cellsOf,
  type DigitCell,
  firstColumn,
  type Line,
  readLine,
  typedDigits,
  writeDigit,
  writeNumber,
} from '../paper/digits.ts';
import type { CellRole, Working } from '../paper/explanation.ts';
import { type GridBuilder, nameCells, type Sheet } from '../paper/sheet.ts';
import { pluralise } from '../paper/wording.ts';
import { sumColumns } from './column-sum.ts';

/** Returns a line's digits from the right, without the leading zeros of a number such as 0.05. */
function significantDigits(line: Line): DigitCell[] {
  const digits = [...line.values()];
  return digits.slice(digits.findIndex((digitCell) => digitCell.value > 0)).reverse();
}

/** Writes `digits` times the digit `by` in `row`, with the carries in the row above. */
function partialProduct(
  sheet: Sheet,
  paper: GridBuilder,
  digits: DigitCell[],
  by: DigitCell,
  row: number,
  role: CellRole,
): Line {
  const { base } = sheet;
  const line: Line = new Map();
  const offset = -by.cell.column;
  for (let column = 0; column > -offset; column--) line.set(column, writeDigit(paper, row, column, 0, 'padding'));
  if (offset > 0) {
    const zeros = pluralise(offset, 'zero');
    sheet.addStep(
      `The ${by.cell.text} stands ${pluralise(offset, 'place')} from the right, so its row ends with ${zeros}.`,
      [by.cell],
    );
  }

  if (by.value === 1) {
    for (const [index, { value }] of digits.entries())
      line.set(-offset - index, writeDigit(paper, row, -offset - index, value, role));
    const copied = digits
      .map(({ cell }) => cell.text)
      .reverse()
      .join('');
    sheet.addStep(`Multiplying by ${by.cell.text} changes nothing, so copy ${copied}.`, [
      by.cell,
      ...digits.map(({ cell }) => cell),
    ]);
    return line;
  }

  let carry: DigitCell | undefined;
  for (const [index, digitCell] of digits.entries()) {
    const column = -offset - index;
    const total = digitCell.value * by.value + (carry?.value ?? 0);
    const read = [digitCell.cell, by.cell, ...(carry ? [carry.cell] : [])];
    const product = `${digitCell.cell.text} × ${by.cell.text}${carry ? ` + ${carry.cell.text} carried` : ''}`;
    const [high, low] = [Math.floor(total / base), total % base];
    line.set(column, writeDigit(paper, row, column, low, role));
    let written = cellAt(line, column).text;
    carry = undefined;
    if (high > 0 && index === digits.length - 1) {
      line.set(column - 1, writeDigit(paper, row, column - 1, high, role));
      written = cellAt(line, column - 1).text + written;
    } else if (high > 0) {
      carry = writeDigit(paper, row - 1, column - 1, high, 'carry');
      written += ` and carry ${carry.cell.text}`;
    }
    sheet.addStep(`${product} = ${sheet.withDecimal(total)}: write ${written}.`, read);
  }
  return line;
}

function placePoint(sheet: Sheet, paper: GridBuilder, product: Line, [xPlaces, yPlaces]: number[]): void {
  const places = xPlaces + yPlaces;
  const first = firstColumn(product);
  const { row } = cellAt(product, 0);
  for (let column = first - 1; column >= -places; column--) {
    product.set(column, writeDigit(paper, row, column, 0, 'padding'));
  }
  sheet.mark(cellAt(product, -places), 'pointAt');
  const padding = first > -places ? ', with zeros to fill the empty places' : '';
  sheet.addStep(
    `The numbers have ${xPlaces} and ${pluralise(yPlaces, 'digit')} after their points, so the point goes ${pluralise(places, 'digit')} from the right${padding}.`,
    cellsOf(product).filter((cell) => cell.column > -places),
  );
}

/** Long multiplication of two numbers, neither of them zero. */
export function multiply(sheet: Sheet, x: BXCNumber, y: BXCNumber): Working {
  const negative = explainSign(sheet, x, y, 'product');
  const paper = sheet.addGrid('digits');
  const numbers = [x, y].map((value) => typedDigits(sheet, value));
  const places = numbers.map(({ fraction }) => fraction.length);
  const hasPoint = places[0] + places[1] > 0;
  // If an operand has a point, the columns have no place values until the product's point is placed.
  if (!hasPoint) paper.units = 0;
  const lines = numbers.map((digits, row) => writeNumber(sheet, paper, row, digits, { units: -places[row] }));
  paper.write(1, firstColumn(...lines) - 1, '×', 'symbol');
  paper.rule(1, -Infinity, 0);
  sheet.addStep(
    `Write the numbers with their last digits in line${hasPoint ? ', and leave the point until the end' : ''}.`,
  );

  const [multiplicand, multiplier] = lines.map(significantDigits);
  const role = multiplier.filter((digitCell) => digitCell.value > 0).length > 1 ? 'work' : 'result';
  const partials: Line[] = [];
  let row = 1;
  for (const by of multiplier) {
    if (by.value === 0) {
      sheet.addStep(`Multiplying by ${by.cell.text} gives ${by.cell.text}, so this digit needs no row.`, [by.cell]);
    } else {
      row += 2;
      const partial = partialProduct(sheet, paper, multiplicand, by, row, role);
      nameCells(`times ${by.cell.text}`, cellsOf(partial));
      partials.push(partial);
    }
  }

  let [product] = partials;
  if (partials.length > 1) {
    paper.write(row, firstColumn(...partials) - 2, '+', 'symbol');
    paper.rule(row, -Infinity, 0);
    sheet.addStep('Add the partial products, from the right.', partials.flatMap(cellsOf));
    product = sumColumns(sheet, paper, partials, row + 1, row + 2);
    nameCells('total', cellsOf(product));
  }
  if (hasPoint) placePoint(sheet, paper, product, places);
  return conclude(sheet, 'multiplication', readLine(sheet, product, sheet.base), negative, cellsOf(product));
}
