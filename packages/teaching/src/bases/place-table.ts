// Two tables over any list of place values: adding up the places of a numeral, and filling them from the top.
import { BXCNumber } from '@bxc/arithmetic';
import { writeFigure } from '../paper/digits.ts';
import type { Cell } from '../paper/explanation.ts';
import type { Paper, Sheet } from '../paper/sheet.ts';
import { bracket, spell, spellFraction, spellPlainly } from '../paper/wording.ts';

/** Each digit times the value of its place, a row at a time, and then their total. */
export class PlaceTable {
  readonly #table: Paper;
  readonly #terms: Cell[] = [];
  #total = BXCNumber.from(0);

  constructor(private readonly sheet: Sheet) {
    this.#table = sheet.paper('table');
    this.#table.writeRow(0, 0, ['digit', 'value'], 'label');
    this.#table.write(0, 3, 'place', 'label');
    this.#table.rule(0, 0, 5);
  }

  /** Returns the sum that it wrote. */
  add(symbols: string, value: BXCNumber, place: BXCNumber): string {
    const table = this.#table;
    const row = this.#terms.length + 1;
    const product = value.multiply(place);
    const [valueText, placeText, productText] = [spell(value), spellFraction(place), spellPlainly(product)];
    table.write(row, 0, symbols, 'operand');
    table.write(row, 1, valueText, 'work');
    table.write(row, 2, '×', 'symbol');
    table.write(row, 3, placeText, 'work');
    table.write(row, 4, '=', 'symbol');
    this.#terms.push(table.write(row, 5, productText, 'work'));
    this.#total = this.#total.add(product);
    return `${valueText} × ${place.sign < 0 ? bracket(placeText) : placeText} = ${productText}`;
  }

  finish(): { total: BXCNumber; cell: Cell } {
    this.#table.rule(this.#terms.length, 5, 5);
    const cell = this.#table.write(this.#terms.length + 1, 5, spellPlainly(this.#total), 'result');
    this.sheet.say(`Together they make ${cell.text}.`, this.#terms);
    return { total: this.#total, cell };
  }
}

/** Takes each place as often as it fits. A negative top place is taken just when the value is negative. */
export function fillPlaces(sheet: Sheet, value: BXCNumber, places: readonly BXCNumber[], opening: string): Cell[] {
  const table = sheet.paper('table');
  table.writeRow(0, 0, ['left', 'place', 'digit'], 'label');
  table.rule(0, 0, 2);
  const placeCells = places.map((place, index) => table.write(index + 1, 1, spellFraction(place), 'operand'));
  let restCell = table.write(1, 0, spellPlainly(value), 'operand');
  sheet.say(opening);

  let rest = value;
  return places.map((place, index) => {
    const count = place.sign < 0 ? Number(rest.sign < 0) : rest.quotient(place).toNumber();
    const { cell } = writeFigure(table, index + 1, 2, count, 'result');
    const read = [restCell, placeCells[index]];
    const [before, size] = read.map(({ text }) => text);
    rest = rest.subtract(place.multiply(count));
    if (index < places.length - 1) restCell = table.write(index + 2, 0, spellPlainly(rest), 'work');
    const taking = `${before} − ${count > 1 ? `${count} × ` : ''}${bracket(size)} = ${spellPlainly(rest)} is left`;
    const fit =
      place.sign < 0
        ? `${before} is ${count > 0 ? '' : 'not '}negative`
        : count > 0
          ? `${size} goes into ${before} ${count === 1 ? 'once' : `${count} times`}`
          : `${size} is more than ${before}`;
    sheet.say(`${fit}: write ${cell.text}${count > 0 ? `, and ${taking}` : ''}.`, read);
    return cell;
  });
}
