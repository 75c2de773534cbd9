import { BXCNumber } from '@bxc/arithmetic';
import { message } from '../messages/bases.generated.ts';
import { conclude } from '../paper/conclusion.ts';
import { type RepeatingDigits, symbolsOf } from '../paper/digits.ts';
import type { Working } from '../paper/explanation.ts';
import type { Sheet } from '../paper/sheet.ts';
import { PlaceTable } from './place-table.ts';

/** Converts from `base` to decimal by adding up each digit times its place value. */
export function placeValues(sheet: Sheet, digits: RepeatingDigits, base: number): Working {
  const { whole, fraction, repeating } = digits;
  const table = new PlaceTable(sheet);
  const hasFraction = fraction.length + repeating.length > 0;
  sheet.addStep(message(hasFraction ? 'place-values.start-with-fraction' : 'place-values.start', { base }));

  const radix = BXCNumber.from(base);
  const digitValues = [...whole, ...fraction];
  for (const [index, symbol] of symbolsOf(digitValues, sheet.operandAlphabet).entries()) {
    const exponent = whole.length - 1 - index;
    const product = table.add(symbol, BXCNumber.from(digitValues[index]), radix.power(exponent));
    sheet.addStep(
      exponent === 0
        ? message('place-values.units-digit', { digit: symbol, product })
        : message('place-values.digit', { digit: symbol, base, exponent, product }),
    );
  }
  if (repeating.length > 0) {
    const block = symbolsOf(repeating, sheet.operandAlphabet).join('');
    const value = repeating.reduce((sum, digit) => sum.multiply(base).add(digit), BXCNumber.from(0));
    const place = radix.power(-fraction.length).divide(radix.power(repeating.length).subtract(1));
    const values = { length: repeating.length, base, product: table.add(`(${block})`, value, place) };
    sheet.addStep(
      fraction.length > 0
        ? message('place-values.repeating-block-after-digits', { ...values, places: fraction.length })
        : message('place-values.repeating-block', values),
    );
  }

  const { total, cell } = table.finish();
  return conclude(sheet, 'place-values', total, digits.negative, [cell]);
}
