import type { BXCNumber } from '@bxc/arithmetic';
import { message } from '../messages/bases.generated.ts';
import { concludeTruncated } from '../paper/conclusion.ts';
import { readCells, writeDigit } from '../paper/digits.ts';
import type { Cell, Working } from '../paper/explanation.ts';
import { MAX_PAPER_DIGITS } from '../paper/limits.ts';
import type { Sheet } from '../paper/sheet.ts';
import { formatWithoutRepeat } from '../paper/wording.ts';

/**
 * Converts a decimal fraction between 0 and 1 to `base`, to at most `places` places. The whole parts of the products
 * are its digits, highest first.
 */
export function repeatedMultiplication(sheet: Sheet, fraction: BXCNumber, base: number, places: number): Working {
  const table = sheet.addGrid('table');
  table.writeRow(
    0,
    3,
    [
      message('repeated-multiplication.label.product'),
      message('repeated-multiplication.label.digit'),
      message('repeated-multiplication.label.rest'),
    ],
    'label',
  );
  table.rule(0, 0, 5);
  sheet.addStep(message('repeated-multiplication.start', { base }));

  const digitCells: Cell[] = [];
  const cellsByFraction = new Map<string, Cell>();
  let remaining = fraction;
  let cellsRead: Cell[] = [];
  while (!remaining.isZero()) {
    const remainingText = formatWithoutRepeat(remaining);
    const earlier = cellsByFraction.get(remainingText);
    if (earlier) {
      const period = digitCells.slice(earlier.row - 1);
      for (const cell of period) sheet.mark(cell, 'repeatsAt');
      const block = period.map((cell) => cell.text).join('');
      sheet.addStep(message('repeated-multiplication.repeats', { fraction: remainingText, block }), [
        earlier,
        ...cellsRead,
      ]);
      break;
    }
    if (digitCells.length >= places) {
      return concludeTruncated(
        sheet,
        'repeated-multiplication',
        readCells(sheet, digitCells, base, '0.'),
        places,
        false,
        digitCells,
      );
    }
    if (digitCells.length === MAX_PAPER_DIGITS) {
      const result = fraction.toBase(base);
      sheet.addStep(
        message('repeated-multiplication.too-long', { places: MAX_PAPER_DIGITS, result: sheet.format(result) }),
        digitCells,
      );
      return sheet.finish('repeated-multiplication', result);
    }
    const row = digitCells.length + 1;
    const product = remaining.multiply(base);
    const whole = product.floor();
    remaining = product.subtract(whole);
    cellsByFraction.set(remainingText, table.write(row, 0, remainingText, row === 1 ? 'operand' : 'work'));
    table.writeRow(row, 1, [`× ${base}`, '='], 'symbol');
    const productCell = table.write(row, 3, formatWithoutRepeat(product), 'work');
    const { cell } = writeDigit(table, row, 4, whole.toNumber(), 'result');
    const remainingCell = table.write(row, 5, formatWithoutRepeat(remaining), 'work');
    const values = {
      fraction: remainingText,
      base,
      product: productCell.text,
      digit: cell.text,
      rest: remainingCell.text,
    };
    sheet.addStep(
      cell.text === `${whole}`
        ? message('repeated-multiplication.multiply', values)
        : message('repeated-multiplication.multiply-with-symbol', { ...values, value: `${whole}` }),
      cellsRead,
    );
    digitCells.push(cell);
    cellsRead = [remainingCell];
  }

  const result = readCells(sheet, digitCells, base, '0.');
  sheet.addStep(message('repeated-multiplication.read', { result: sheet.format(result) }), digitCells);
  return sheet.finish('repeated-multiplication', result);
}
