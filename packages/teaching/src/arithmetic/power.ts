// A small whole power, by repeated multiplication.
import type { BXCNumber } from '@bxc/arithmetic';
import { message } from '../messages/power.generated.ts';
import { inAlphabet } from '../paper/alphabet.ts';
import type { Working } from '../paper/explanation.ts';
import { fitsOnPaper } from '../paper/limits.ts';
import type { Sheet } from '../paper/sheet.ts';
import { bracket, formatWithoutRepeat } from '../paper/wording.ts';

const MAX_EXPONENT = 32;

/** Returns whether a power takes at least one multiplication, and is small enough to be multiplied out. */
export function suitsRepeatedMultiplication(x: BXCNumber, exponent: BXCNumber, result: BXCNumber): boolean {
  const isSmall = exponent.isInteger() && exponent.greaterThan(1) && !exponent.greaterThan(MAX_EXPONENT);
  return isSmall && fitsOnPaper(x) && fitsOnPaper(result);
}

/** Writes a row for each power of x up to `exponent`. A value that repeats is written as a fraction. */
export function power(sheet: Sheet, x: BXCNumber, exponent: number): Working {
  const format = (value: BXCNumber): string => inAlphabet(formatWithoutRepeat(value), sheet.alphabet);
  const factor = format(x);
  const powerText = (count: number): string => `${bracket(factor)}^${sheet.format(count)}`;
  const table = sheet.addGrid('table');
  table.write(1, 0, powerText(1), 'label');
  table.write(1, 1, '=', 'symbol');
  let cell = table.write(1, 4, factor, 'operand');
  sheet.addStep(message('power.start', { power: powerText(exponent), count: exponent, factor }));

  let product = x;
  for (let count = 2; count <= exponent; count++) {
    const previous = cell;
    const calculation = `${bracket(previous.text)} × ${bracket(factor)}`;
    product = product.multiply(x);
    table.write(count, 0, powerText(count), 'label');
    table.write(count, 1, '=', 'symbol');
    table.write(count, 2, calculation, 'operand');
    table.write(count, 3, '=', 'symbol');
    cell = table.write(count, 4, format(product), count === exponent ? 'result' : 'work');
    const values = { factor, power: powerText(count), calculation, product: cell.text };
    sheet.addStep(message('power.multiply', values), [previous]);
  }

  const result = sheet.format(product);
  sheet.addStep(
    result === cell.text
      ? message('power.result', { result })
      : message('power.result-as-digits', { fraction: cell.text, result }),
    [cell],
  );
  return sheet.finish('power', result);
}
