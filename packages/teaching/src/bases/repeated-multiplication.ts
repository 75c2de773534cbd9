import type { BXCNumber } from '@bxc/arithmetic';
import { stop } from '../paper/conclusion.ts';
import { readCells, writeFigure } from '../paper/digits.ts';
import type { Cell, Working } from '../paper/explanation.ts';
import { MAX_PAPER_DIGITS } from '../paper/limits.ts';
import type { Sheet } from '../paper/sheet.ts';
import { spellPlainly } from '../paper/wording.ts';

/** A decimal fraction between 0 and 1 to `base`: the whole parts are its digits, highest first. It stops at `places`. */
export function repeatedMultiplication(sheet: Sheet, fraction: BXCNumber, base: number, places: number): Working {
  const table = sheet.paper('table');
  table.writeRow(0, 3, ['product', 'digit', 'rest'], 'label');
  table.rule(0, 0, 5);
  sheet.say(`Multiply by ${base} again and again: the whole part is the next digit, and the rest goes on.`);

  const digits: Cell[] = [];
  const seen = new Map<string, Cell>();
  let rest = fraction;
  let source: Cell[] = [];
  while (!rest.isZero()) {
    const restText = spellPlainly(rest);
    const earlier = seen.get(restText);
    if (earlier) {
      const period = digits.slice(earlier.row - 1);
      for (const cell of period) sheet.mark(cell, 'repeatsAt');
      const block = period.map((cell) => cell.text).join('');
      sheet.say(`${restText} has come back, so the same steps follow and ${block} repeats for ever.`, [
        earlier,
        ...source,
      ]);
      break;
    }
    if (digits.length >= places) {
      return stop(sheet, 'repeated-multiplication', readCells(sheet, digits, base, '0.'), places, false, digits);
    }
    if (digits.length === MAX_PAPER_DIGITS) {
      const result = fraction.toBase(base);
      sheet.say(
        `Nothing has come back in ${MAX_PAPER_DIGITS} places, so the working stops here: the result is ${sheet.spell(result)}.`,
        digits,
      );
      return sheet.finish('repeated-multiplication', result);
    }
    const row = digits.length + 1;
    const product = rest.multiply(base);
    const whole = product.floor();
    rest = product.subtract(whole);
    seen.set(restText, table.write(row, 0, restText, row === 1 ? 'operand' : 'work'));
    table.writeRow(row, 1, [`× ${base}`, '='], 'symbol');
    const productCell = table.write(row, 3, spellPlainly(product), 'work');
    const { cell } = writeFigure(table, row, 4, whole.toNumber(), 'result');
    const restCell = table.write(row, 5, spellPlainly(rest), 'work');
    const digit = cell.text === `${whole}` ? cell.text : `${whole}, written ${cell.text},`;
    sheet.say(
      `${restText} × ${base} = ${productCell.text}: the digit is ${digit} and the rest is ${restCell.text}.`,
      source,
    );
    digits.push(cell);
    source = [restCell];
  }

  const result = readCells(sheet, digits, base, '0.');
  sheet.say(`Read the digits from the top down: ${sheet.spell(result)}.`, digits);
  return sheet.finish('repeated-multiplication', result);
}
