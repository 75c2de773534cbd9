import type { BXCNumber } from '@bxc/arithmetic';
import { readCells, writeFigure } from '../paper/digits.ts';
import type { Cell, Working } from '../paper/explanation.ts';
import type { Sheet } from '../paper/sheet.ts';

/** A decimal whole number, not negative, to `base`: the remainders are its digits, lowest first. */
export function repeatedDivision(sheet: Sheet, whole: BXCNumber, base: number): Working {
  const table = sheet.paper('table');
  table.writeRow(0, 3, ['quotient', 'remainder', 'digit'], 'label');
  table.rule(0, 0, 5);
  sheet.say(`Divide by ${base} again and again, until the quotient is 0.`);

  const digits: Cell[] = [];
  let rest = whole;
  let source: Cell[] = [];
  do {
    const row = digits.length + 1;
    const [quotient, remainder] = rest.divideWithRemainder(base);
    table.write(row, 0, `${rest}`, row === 1 ? 'operand' : 'work');
    table.writeRow(row, 1, [`÷ ${base}`, '='], 'symbol');
    const [quotientCell] = table.writeRow(row, 3, [`${quotient}`, `${remainder}`], 'work');
    const { cell } = writeFigure(table, row, 5, remainder.toNumber(), 'result');
    const naming = cell.text === `${remainder}` ? '' : `, which is the digit ${cell.text}`;
    sheet.say(`${rest} ÷ ${base} = ${quotient} with remainder ${remainder}${naming}.`, source);
    digits.push(cell);
    source = [quotientCell];
    rest = quotient;
  } while (!rest.isZero());

  const result = readCells(sheet, digits.reverse(), base);
  sheet.say(`Read the digits from the bottom up: ${sheet.spell(result)}.`, digits);
  return sheet.finish('repeated-division', result);
}
