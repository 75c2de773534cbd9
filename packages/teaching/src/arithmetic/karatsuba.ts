// One level of Karatsuba's method, in its additive form, which needs no negative numbers.
import type { BXCNumber } from '@bxc/arithmetic';
import { message } from '../messages/karatsuba.generated.ts';
import type { Message } from '../messages/message.ts';
import { conclude, explainSign } from '../paper/conclusion.ts';
import { digitsOf } from '../paper/digits.ts';
import type { Cell, CellRole, Working } from '../paper/explanation.ts';
import type { Sheet } from '../paper/sheet.ts';

const placesOf = (x: BXCNumber): number => digitsOf(x).fraction.length;
const withoutPoint = (x: BXCNumber): BXCNumber => x.abs().shift(placesOf(x));
const lengthOf = (x: BXCNumber): number => digitsOf(withoutPoint(x)).whole.length;

/** Returns whether both of two terminating numbers have enough digits to be split. */
export function suitsKaratsuba(x: BXCNumber, y: BXCNumber): boolean {
  return lengthOf(x) > 1 && lengthOf(y) > 1;
}

/** Splits each number in two, and finds the product from three products of the parts instead of four. */
export function karatsuba(sheet: Sheet, x: BXCNumber, y: BXCNumber): Working {
  const negative = explainSign(sheet, x, y, 'product');
  const places = placesOf(x) + placesOf(y);
  const factors = [x, y].map(withoutPoint);
  const texts = factors.map((factor) => sheet.format(factor));
  if (places > 0) sheet.addStep(message('karatsuba.ignore-points', { x: texts[0], y: texts[1] }));

  const table = sheet.addGrid('table');
  let row = 0;
  const lowLength = Math.floor(Math.max(lengthOf(x), lengthOf(y)) / 2);
  const [first, second] = factors.map((factor, index) => {
    const high = factor.shift(-lowLength).floor();
    const low = factor.subtract(high.shift(lowLength));
    const parts = { high: sheet.format(high), low: sheet.format(low) };
    const cell = table.write(row, 1, `${parts.high} | ${parts.low}`, 'operand');
    table.write(row, 2, '=', 'symbol');
    table.write(row++, 3, texts[index], 'operand');
    sheet.addStep(message('karatsuba.split', { number: texts[index], count: lowLength, ...parts }));
    return { high, low, cell };
  });
  table.rule(row - 1, 0, 3);

  /** Writes a row that combines `terms`, and returns the cell of its value and the values for its sentence. */
  const writeLine = (label: Message, terms: BXCNumber[], operator: string, result: BXCNumber, role: CellRole) => {
    const calculation = terms.map((term) => sheet.format(term)).join(` ${operator} `);
    const value = sheet.format(result);
    table.write(row, 0, label, 'label');
    table.write(row, 1, calculation, 'operand');
    table.write(row, 2, '=', 'symbol');
    return { cell: table.write(row++, 3, value, role), values: { calculation, value } };
  };
  const factorCells = [first.cell, second.cell];

  const high = first.high.multiply(second.high);
  const highLine = writeLine(message('karatsuba.label-high-parts'), [first.high, second.high], '×', high, 'work');
  sheet.addStep(message('karatsuba.high-product', highLine.values), factorCells);

  const low = first.low.multiply(second.low);
  const lowLine = writeLine(message('karatsuba.label-low-parts'), [first.low, second.low], '×', low, 'work');
  sheet.addStep(message('karatsuba.low-product', lowLine.values), factorCells);

  const sumCells: Cell[] = [];
  const sums = [first, second].map((parts, index) => {
    const sum = parts.high.add(parts.low);
    const label = index === 0 ? message('karatsuba.label-first-sum') : message('karatsuba.label-second-sum');
    const line = writeLine(label, [parts.high, parts.low], '+', sum, 'work');
    sheet.addStep(message('karatsuba.add-parts', { number: texts[index], ...line.values }), [parts.cell]);
    sumCells.push(line.cell);
    return sum;
  });
  const ofSums = sums[0].multiply(sums[1]);
  const sumsLine = writeLine(message('karatsuba.label-sums'), sums, '×', ofSums, 'work');
  sheet.addStep(message('karatsuba.sum-product', sumsLine.values), sumCells);

  const middle = ofSums.subtract(high).subtract(low);
  const middleLine = writeLine(message('karatsuba.label-middle'), [ofSums, high, low], '−', middle, 'work');
  sheet.addStep(message('karatsuba.middle', middleLine.values), [highLine.cell, lowLine.cell, sumsLine.cell]);

  table.rule(row - 1, 0, 3);
  const terms = [high.shift(2 * lowLength), middle.shift(lowLength), low];
  const total = terms[0].add(terms[1]).add(terms[2]);
  const totalLine = writeLine(message('karatsuba.label-total'), terms, '+', total, places > 0 ? 'work' : 'result');
  sheet.addStep(
    message('karatsuba.total', { highPlaces: 2 * lowLength, middlePlaces: lowLength, ...totalLine.values }),
    [highLine.cell, lowLine.cell, middleLine.cell],
  );
  if (places === 0) return conclude(sheet, 'karatsuba', total, negative, [totalLine.cell]);

  const product = total.shift(-places);
  table.write(row, 0, message('karatsuba.label-point'), 'label');
  const cell = table.write(row, 3, sheet.format(product), 'result');
  sheet.addStep(message('karatsuba.place-point', { count: places, value: cell.text }), [totalLine.cell]);
  return conclude(sheet, 'karatsuba', product, negative, [cell]);
}
