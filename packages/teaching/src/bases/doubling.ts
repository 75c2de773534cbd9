import { BXCNumber } from '@bxc/arithmetic';
import { message } from '../messages/bases.generated.ts';
import { conclude } from '../paper/conclusion.ts';
import { type Digits, writeDigit } from '../paper/digits.ts';
import type { Cell, Working } from '../paper/explanation.ts';
import type { Sheet } from '../paper/sheet.ts';

/** Converts to decimal by Horner's rule, which in base 2 is called doubling. */
export function doubling(sheet: Sheet, { whole, fraction }: Digits, base: number, negative: boolean): Working {
  const table = sheet.addGrid('table');
  table.write(0, 0, message('doubling.label.so-far'), 'label');
  table.write(0, 2, message('doubling.label.digit'), 'label');
  table.rule(0, 0, 4);
  sheet.addStep(base === 2 ? message('doubling.start-binary') : message('doubling.start', { base }));

  const digits = [...whole, ...fraction];
  let total = BXCNumber.from(0);
  let totalCells: Cell[] = [];
  for (const [index, digit] of digits.entries()) {
    const previousTotal = table.write(index + 1, 0, `${total}`, 'padding');
    table.write(index + 1, 1, `× ${base} +`, 'symbol');
    writeDigit(table, index + 1, 2, digit, 'operand');
    table.write(index + 1, 3, '=', 'symbol');
    total = total.multiply(base).add(digit);
    const cell = table.write(index + 1, 4, `${total}`, index === digits.length - 1 ? 'result' : 'work');
    sheet.addStep(
      message('doubling.next-digit', { previous: previousTotal.text, base, digit: `${digit}`, total: `${total}` }),
      totalCells,
    );
    totalCells = [cell];
  }
  const scale = BXCNumber.from(base).power(fraction.length);
  if (fraction.length > 0)
    sheet.addStep(message('doubling.divide', { places: fraction.length, scale: `${scale}` }), totalCells);
  return conclude(sheet, 'doubling', total.divide(scale), negative, totalCells);
}
