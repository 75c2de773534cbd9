import type { BXCNumber } from '@bxc/arithmetic';
import { readCells, writeDigit } from '../paper/digits.ts';
import type { Cell, Working } from '../paper/explanation.ts';
import type { Sheet } from '../paper/sheet.ts';

/** Converts a non-negative decimal integer to `base`. The remainders are its digits, lowest first. */
export function repeatedDivision(sheet: Sheet, whole: BXCNumber, base: number): Working {
  const table = sheet.addGrid('table');
  table.writeRow(0, 3, ['quotient', 'remainder', 'digit'], 'label');
  table.rule(0, 0, 5);
  sheet.addStep(`Divide by ${base} again and again, until the quotient is 0.`);

  const digits: Cell[] = [];
  let dividend = whole;
  let source: Cell[] = [];
  do {
    const row = digits.length + 1;
    const [quotient, remainder] = dividend.divideWithRemainder(base);
    table.write(row, 0, `${dividend}`, row === 1 ? 'operand' : 'work');
    table.writeRow(row, 1, [`÷ ${base}`, '='], 'symbol');
    const [quotientCell] = table.writeRow(row, 3, [`${quotient}`, `${remainder}`], 'work');
    const { cell } = writeDigit(table, row, 5, remainder.toNumber(), 'result');
    const naming = cell.text === `${remainder}` ? '' : `, which is the digit ${cell.text}`;
    sheet.addStep(`${dividend} ÷ ${base} = ${quotient} with remainder ${remainder}${naming}.`, source);
    digits.push(cell);
    source = [quotientCell];
    dividend = quotient;
  } while (!dividend.isZero());

  const result = readCells(sheet, digits.reverse(), base);
  sheet.addStep(`Read the digits from the bottom up: ${sheet.format(result)}.`, digits);
  return sheet.finish('repeated-division', result);
}
