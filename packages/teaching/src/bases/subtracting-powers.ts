import { BXCNumber } from '@bxc/arithmetic';
import { digitsOf, readCells } from '../paper/digits.ts';
import type { Working } from '../paper/explanation.ts';
import type { Sheet } from '../paper/sheet.ts';
import { fillPlaces } from './place-table.ts';

/** Converts a non-negative decimal number to a base in which it terminates, by subtracting powers of that base. */
export function subtractingPowers(sheet: Sheet, value: BXCNumber, base: number): Working {
  const { whole, fraction } = digitsOf(value.toBase(base));
  const places = [...whole, ...fraction].map((_, index) => BXCNumber.from(base).power(whole.length - 1 - index));
  const cells = fillPlaces(sheet, value, places, `List the powers of ${base}, from the largest that is needed.`);
  const result = readCells(sheet, cells, base).shift(-fraction.length);
  sheet.addStep(
    `Read the digits from the top down${fraction.length > 0 ? ', with the point after the units' : ''}: ${sheet.format(result)}.`,
    cells,
  );
  return sheet.finish('subtracting-powers', result);
}
