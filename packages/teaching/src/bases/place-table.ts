// Two tables that work with any list of place values: one finds a numeral's value, and one finds a value's digits.
import { BXCNumber } from '@bxc/arithmetic';
import { message } from '../messages/bases.generated.ts';
import type { Message } from '../messages/message.ts';
import { writeDigit } from '../paper/digits.ts';
import type { Cell } from '../paper/explanation.ts';
import type { GridBuilder, Sheet } from '../paper/sheet.ts';
import { bracket, formatFraction, formatNumber, formatWithoutRepeat } from '../paper/wording.ts';

/** A table with one row for each digit times its place value, and a last row for the total. */
export class PlaceTable {
  private readonly table: GridBuilder;
  private readonly terms: Cell[] = [];
  private total = BXCNumber.from(0);

  constructor(private readonly sheet: Sheet) {
    this.table = sheet.addGrid('table');
    this.table.writeRow(0, 0, [message('place-values.label.digit'), message('place-values.label.value')], 'label');
    this.table.write(0, 3, message('place-values.label.place'), 'label');
    this.table.rule(0, 0, 5);
  }

  /** Adds a row, and returns it as text for a sentence, such as `3 × 25 = 75`. */
  add(symbols: string, value: BXCNumber, place: BXCNumber): string {
    const table = this.table;
    const row = this.terms.length + 1;
    const product = value.multiply(place);
    const [valueText, placeText, productText] = [
      formatNumber(value),
      formatFraction(place),
      formatWithoutRepeat(product),
    ];
    table.write(row, 0, symbols, 'operand');
    table.write(row, 1, valueText, 'work');
    table.write(row, 2, '×', 'symbol');
    table.write(row, 3, placeText, 'work');
    table.write(row, 4, '=', 'symbol');
    this.terms.push(table.write(row, 5, productText, 'work'));
    this.total = this.total.add(product);
    return `${valueText} × ${place.sign < 0 ? bracket(placeText) : placeText} = ${productText}`;
  }

  finish(): { total: BXCNumber; cell: Cell } {
    this.table.rule(this.terms.length, 5, 5);
    const cell = this.table.write(this.terms.length + 1, 5, formatWithoutRepeat(this.total), 'result');
    this.sheet.addStep(message('place-values.total', { total: cell.text }), this.terms);
    return { total: this.total, cell };
  }
}

/**
 * Finds digits by subtracting each place value as often as it fits, from the largest down. A negative top place, as in
 * two's complement, gets a 1 only if the value is negative.
 */
export function fillPlaces(
  sheet: Sheet,
  value: BXCNumber,
  places: readonly BXCNumber[],
  openingSentence: Message,
): Cell[] {
  const table = sheet.addGrid('table');
  table.writeRow(
    0,
    0,
    [
      message('subtracting-powers.label.left'),
      message('subtracting-powers.label.place'),
      message('subtracting-powers.label.digit'),
    ],
    'label',
  );
  table.rule(0, 0, 2);
  const placeCells = places.map((place, index) => table.write(index + 1, 1, formatFraction(place), 'operand'));
  let remainingCell = table.write(1, 0, formatWithoutRepeat(value), 'operand');
  sheet.addStep(openingSentence);

  let remaining = value;
  return places.map((place, index) => {
    const count = place.sign < 0 ? Number(remaining.sign < 0) : remaining.quotient(place).toNumber();
    const { cell } = writeDigit(table, index + 1, 2, count, 'result');
    const cellsRead = [remainingCell, placeCells[index]];
    const [remainingText, placeText] = cellsRead.map(({ text }) => text);
    remaining = remaining.subtract(place.multiply(count));
    if (index < places.length - 1) remainingCell = table.write(index + 2, 0, formatWithoutRepeat(remaining), 'work');

    const subtraction = `${remainingText} − ${count > 1 ? `${count} × ` : ''}${bracket(placeText)} = ${formatWithoutRepeat(remaining)}`;
    if (place.sign < 0) {
      const sign = { remaining: remainingText, digit: cell.text };
      sheet.addStep(
        count > 0
          ? message('negative-weight.negative', { ...sign, subtraction })
          : message('negative-weight.not-negative', sign),
        cellsRead,
      );
    } else {
      const comparison = { place: placeText, remaining: remainingText, digit: cell.text };
      sheet.addStep(
        count > 0
          ? message('subtracting-powers.fits', { ...comparison, count, subtraction })
          : message('subtracting-powers.too-large', comparison),
        cellsRead,
      );
    }
    return cell;
  });
}
