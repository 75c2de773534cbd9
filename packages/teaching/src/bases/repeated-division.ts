import type { BXCNumber } from '@bxc/arithmetic';
import { message } from '../messages/bases.generated.ts';
import { readCells, writeDigit } from '../paper/digits.ts';
import type { Cell, Working } from '../paper/explanation.ts';
import type { Sheet } from '../paper/sheet.ts';

/** Converts a non-negative decimal integer to `base`. The remainders are its digits, lowest first. */
export function repeatedDivision(sheet: Sheet, whole: BXCNumber, base: number): Working {
  const table = sheet.addGrid('table');
  table.writeRow(
    0,
    3,
    [
      message('repeated-division.label.quotient'),
      message('repeated-division.label.remainder'),
      message('repeated-division.label.digit'),
    ],
    'label',
  );
  table.rule(0, 0, 5);
  sheet.addStep(message('repeated-division.start', { base }));

  const digitCells: Cell[] = [];
  let dividend = whole;
  let cellsRead: Cell[] = [];
  do {
    const row = digitCells.length + 1;
    const [quotient, remainder] = dividend.divideWithRemainder(base);
    table.write(row, 0, `${dividend}`, row === 1 ? 'operand' : 'work');
    table.writeRow(row, 1, [`÷ ${base}`, '='], 'symbol');
    const [quotientCell] = table.writeRow(row, 3, [`${quotient}`, `${remainder}`], 'work');
    const { cell } = writeDigit(table, row, 5, remainder.toNumber(), 'result');
    const division = {
      dividend: `${dividend}`,
      divisor: `${base}`,
      quotient: `${quotient}`,
      remainder: `${remainder}`,
    };
    sheet.addStep(
      cell.text === division.remainder
        ? message('repeated-division.divide', division)
        : message('repeated-division.divide-with-symbol', { ...division, digit: cell.text }),
      cellsRead,
    );
    digitCells.push(cell);
    cellsRead = [quotientCell];
    dividend = quotient;
  } while (!dividend.isZero());

  const result = readCells(sheet, digitCells.reverse(), base);
  sheet.addStep(message('repeated-division.read', { result: sheet.format(result) }), digitCells);
  return sheet.finish('repeated-division', result);
}
