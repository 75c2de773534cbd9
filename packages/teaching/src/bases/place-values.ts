import { BXCNumber } from '@bxc/arithmetic';
import { conclude } from '../paper/conclusion.ts';
import { type RepeatingDigits, symbolsOf } from '../paper/digits.ts';
import type { Working } from '../paper/explanation.ts';
import type { Sheet } from '../paper/sheet.ts';
import { pluralise } from '../paper/wording.ts';
import { PlaceTable } from './place-table.ts';

/** Converts from `base` to decimal by adding up each digit times its place value. */
export function placeValues(sheet: Sheet, digits: RepeatingDigits, base: number): Working {
  const { whole, fraction, repeating } = digits;
  const table = new PlaceTable(sheet);
  const fractionPhrase =
    fraction.length + repeating.length > 0 ? `, and each place to the right is worth 1/${base} as much` : '';
  sheet.addStep(`From the units, each place to the left is worth ${base} times as much as the last${fractionPhrase}.`);

  const radix = BXCNumber.from(base);
  const digitValues = [...whole, ...fraction];
  for (const [index, symbol] of symbolsOf(digitValues, sheet.operandAlphabet).entries()) {
    const exponent = whole.length - 1 - index;
    const sum = table.add(symbol, BXCNumber.from(digitValues[index]), radix.power(exponent));
    sheet.addStep(
      `The ${symbol} in the ${exponent === 0 ? 'units place' : `place of ${base}^${exponent}`} is worth ${sum}.`,
    );
  }
  if (repeating.length > 0) {
    const block = symbolsOf(repeating, sheet.operandAlphabet).join('');
    const value = repeating.reduce((sum, digit) => sum.multiply(base).add(digit), BXCNumber.from(0));
    const place = radix.power(-fraction.length).divide(radix.power(repeating.length).subtract(1));
    const offsetPhrase = fraction.length > 0 ? ` and by ${base}^${fraction.length} for the digits before it` : '';
    const divisorPhrase = `divided by ${base}^${repeating.length} − 1${offsetPhrase}`;
    sheet.addStep(
      `A repeating block of ${pluralise(repeating.length, 'digit')} is worth its value ${divisorPhrase}: ${table.add(`(${block})`, value, place)}.`,
    );
  }

  const { total, cell } = table.finish();
  return conclude(sheet, 'place-values', total, digits.negative, [cell]);
}
