import { BXCNumber } from '@bxc/arithmetic';
import { message } from '../messages/bases.generated.ts';
import { digitsOf, readCells } from '../paper/digits.ts';
import type { Working } from '../paper/explanation.ts';
import type { Sheet } from '../paper/sheet.ts';
import { fillPlaces } from './place-table.ts';

/** Converts a non-negative decimal number to a base in which it terminates, by subtracting powers of that base. */
export function subtractingPowers(sheet: Sheet, value: BXCNumber, base: number): Working {
  const { whole, fraction } = digitsOf(value.toBase(base));
  const places = [...whole, ...fraction].map((_, index) => BXCNumber.from(base).power(whole.length - 1 - index));
  const cells = fillPlaces(sheet, value, places, message('subtracting-powers.start', { base }));
  const result = readCells(sheet, cells, base).shift(-fraction.length);
  sheet.addStep(
    message(fraction.length > 0 ? 'subtracting-powers.read-with-point' : 'subtracting-powers.read', {
      result: sheet.format(result),
    }),
    cells,
  );
  return sheet.finish('subtracting-powers', result);
}
