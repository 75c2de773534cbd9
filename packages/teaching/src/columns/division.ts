// Long division, with either places after the point or a remainder.

import { BXCNumber } from '@bxc/arithmetic';
import { message } from '../messages/columns.generated.ts';
import { conclude, concludeTruncated, explainSign } from '../paper/conclusion.ts';
import {
  cellsOf,
  digitsOf,
  type Line,
  readCells,
  repeatingDigitsOf,
  typedDigits,
  writeDigit,
  writeNumber,
} from '../paper/digits.ts';
import type { Cell, Working } from '../paper/explanation.ts';
import { MAX_PAPER_DIGITS } from '../paper/limits.ts';
import { type GridBuilder, nameCells, type Sheet } from '../paper/sheet.ts';
import { bracket } from '../paper/wording.ts';

const QUOTIENT_ROW = 0;
const DIVIDEND_ROW = 1;

/** Unless places are asked for, a quotient with a longer period than this is worked to only this many places. */
const MAX_PERIOD_DIGITS = 20;

/**
 * How a digit joins the running remainder. Until the first subtraction, the dividend's `first` and `next` digits are
 * used where they are. After it, a `digit` of the dividend or an added `zero` is brought down.
 */
type DigitSource = 'first' | 'next' | 'digit' | 'zero';

/** An integer, with the cells that show it. */
interface NumberOnGrid {
  value: BXCNumber;
  cells: Cell[];
}

/** Long division by a whole number, one digit of the quotient at a time. The units are in column 0. */
class LongDivision {
  readonly quotient: Cell[] = [];
  /** The running remainder, including the digits that have been brought down. */
  remainder: NumberOnGrid;
  /** The column of the dividend's last digit. */
  readonly lastDividendColumn: number;
  /** The column of the digit that was brought down last. */
  column: number;
  private row = DIVIDEND_ROW;
  private readonly grid: GridBuilder;
  private readonly dividend: Line;
  /** The divisor times each digit, indexed by that digit. */
  private readonly multiples: NumberOnGrid[];
  /** The line over the dividend. It is lengthened as zeros are brought down. */
  private readonly bar: { to: number };

  constructor(
    private readonly sheet: Sheet,
    dividend: BXCNumber,
    private readonly divisor: BXCNumber,
  ) {
    const digits = typedDigits(sheet, dividend);
    this.lastDividendColumn = digits.fraction.length;
    this.column = -digits.whole.length;
    this.remainder = { value: BXCNumber.from(0, sheet.base), cells: [] };
    this.grid = sheet.addGrid('digits');
    this.grid.units = 0;
    writeNumber(sheet, this.grid, DIVIDEND_ROW, digitsOf(divisor), { units: this.column - 1 });
    this.grid.write(DIVIDEND_ROW, this.column, ')', 'symbol');
    this.dividend = writeNumber(sheet, this.grid, DIVIDEND_ROW, digits);
    this.bar = this.grid.rule(QUOTIENT_ROW, this.column, this.lastDividendColumn);
    sheet.addStep(message('division.set-out', { dividend: sheet.format(dividend), divisor: sheet.format(divisor) }));
    this.multiples = this.listMultiples();
  }

  /** Brings down one digit and finds the digit of the quotient above it. */
  advance(): void {
    const { sheet, grid, divisor } = this;
    const column = ++this.column;
    if (column === 1) this.placePoint();
    const [source, sourceCell] = this.bringDown();
    const { value, cells } = this.remainder;
    const digit = this.multiples.map((multiple) => multiple.value.lessThanOrEqual(value)).lastIndexOf(true);
    const cellsRead = [sourceCell, ...cells, ...this.multiples[digit].cells];
    const values = { source, next: sourceCell.text, divisor: sheet.format(divisor), remainder: sheet.format(value) };
    if (digit === 0 && this.quotient.length === 0 && column < 0) {
      sheet.addStep(message('division.too-small', values), cellsRead);
      return;
    }
    const { cell } = writeDigit(grid, QUOTIENT_ROW, column, digit, 'result');
    this.quotient.push(...nameCells(message('division.name.quotient'), [cell], sheet.wording));
    if (digit === 0) {
      sheet.addStep(message('division.zero-digit', { ...values, digit: cell.text }), cellsRead);
      return;
    }
    const product = this.multiples[digit].value;
    sheet.addStep(
      message('division.digit', { ...values, digit: cell.text, product: sheet.format(product) }),
      cellsRead,
    );
    this.subtract(product);
  }

  private listMultiples(): NumberOnGrid[] {
    const { sheet, divisor } = this;
    const table = sheet.addGrid('table', message('division.caption.multiples', { divisor: sheet.format(divisor) }));
    const multiples: NumberOnGrid[] = [{ value: this.remainder.value, cells: [] }];
    for (let digit = 1; digit < sheet.base; digit++) {
      const value = multiples[digit - 1].value.add(divisor);
      const label = table.write(digit, 0, `${sheet.format(divisor)} × ${sheet.format(digit)}`, 'label');
      multiples.push({
        value,
        cells: [label, table.write(digit, 1, '=', 'symbol'), table.write(digit, 2, sheet.format(value), 'work')],
      });
    }
    sheet.addStep(message('division.list-multiples', { divisor: sheet.format(divisor), one: sheet.format(1) }));
    return multiples;
  }

  private placePoint(): void {
    const { sheet } = this;
    const units = cellsOf(this.dividend).find((cell) => cell.column === 0) as Cell;
    sheet.mark(this.quotient.at(-1) as Cell, 'pointAt');
    if (this.lastDividendColumn > 0) {
      sheet.addStep(message('division.place-point'), [units]);
    } else {
      sheet.mark(units, 'pointAt');
      sheet.addStep(
        message('division.continue-with-zeros', { remainder: sheet.format(this.remainder.value) }),
        this.remainder.cells,
      );
    }
  }

  /** Brings down the next digit. Returns how it joined the remainder, and the cell that it came from. */
  private bringDown(): [DigitSource, Cell] {
    const { grid, column, row } = this;
    const digitCell = this.dividend.get(column) ?? writeDigit(grid, DIVIDEND_ROW, column, 0, 'padding');
    this.bar.to = Math.max(this.bar.to, column);
    const { text } = digitCell.cell;
    const cell =
      row === DIVIDEND_ROW
        ? digitCell.cell
        : nameCells(
            message('division.name.bring-down'),
            [grid.write(row, column, text, 'work')],
            this.sheet.wording,
          )[0];
    const isFirst = this.remainder.cells.length === 0;
    this.remainder = {
      value: this.remainder.value.shift(1).add(digitCell.value),
      cells: [...this.remainder.cells, cell],
    };
    if (row !== DIVIDEND_ROW) return [column > this.lastDividendColumn ? 'zero' : 'digit', digitCell.cell];
    return [isFirst ? 'first' : 'next', digitCell.cell];
  }

  private subtract(product: BXCNumber): void {
    const { sheet, grid, column, remainder } = this;
    const writeNextRow = (value: BXCNumber): Cell[] => {
      const symbols = [...sheet.format(value)];
      return grid.writeRow(++this.row, column - symbols.length + 1, symbols, 'work');
    };
    const [firstCell] = nameCells(message('division.name.multiple'), writeNextRow(product), sheet.wording);
    grid.write(this.row, firstCell.column - 1, '−', 'symbol');
    grid.rule(this.row, column - remainder.value.toString().length + 1, column);
    const value = remainder.value.subtract(product);
    this.remainder = {
      value,
      cells: nameCells(message('division.name.remainder'), writeNextRow(value), sheet.wording),
    };
    sheet.addStep(
      message('division.subtract', {
        remainder: sheet.format(remainder.value),
        product: sheet.format(product),
        difference: sheet.format(value),
      }),
      remainder.cells,
    );
  }
}

/**
 * Moves both points `places` to the right, and divides as far as the dividend's last digit. `whole` says which numbers
 * the move is meant to make whole.
 */
function startDivision(
  sheet: Sheet,
  x: BXCNumber,
  y: BXCNumber,
  places: number,
  whole: 'divisor' | 'both',
): LongDivision {
  const [dividend, divisor] = [x, y].map((value) => value.abs().shift(places));
  if (places > 0) {
    sheet.addStep(
      message('division.move-points', {
        places,
        whole,
        dividend: sheet.format(dividend),
        divisor: sheet.format(divisor),
      }),
    );
  }
  const division = new LongDivision(sheet, dividend, divisor);
  while (division.column < division.lastDividendColumn) division.advance();
  return division;
}

function hasLongPeriod(value: BXCNumber): boolean {
  const digits = repeatingDigitsOf(value);
  return !digits || digits.repeating.length > MAX_PERIOD_DIGITS;
}

/**
 * Divides until the remainder is zero, a remainder repeats, or the quotient has `places` places. Without `places`, a long
 * period is cut short, and the result is still exact.
 */
export function divide(sheet: Sheet, x: BXCNumber, y: BXCNumber, places = Number.POSITIVE_INFINITY): Working {
  const negative = explainSign(sheet, x, y, 'quotient');
  const division = startDivision(sheet, x, y, digitsOf(y).fraction.length, 'divisor');
  const { quotient } = division;
  const magnitude = x.divide(y).abs();
  const stopsEarly = places === Number.POSITIVE_INFINITY && hasLongPeriod(magnitude);
  const earlierRemainders = new Map<string, { digitCount: number; cells: Cell[] }>();
  while (!division.remainder.value.isZero()) {
    const { value, cells } = division.remainder;
    const earlier = earlierRemainders.get(value.toString());
    if (earlier) {
      const period = quotient.slice(earlier.digitCount);
      for (const cell of period) sheet.mark(cell, 'repeatsAt');
      const digits = period.map((cell) => cell.text).join('');
      sheet.addStep(message('division.repeats', { remainder: sheet.format(value), period: digits }), [
        ...earlier.cells,
        ...cells,
      ]);
      break;
    }
    if (division.column >= places) {
      return concludeTruncated(
        sheet,
        'division',
        readCells(sheet, quotient, sheet.base),
        division.column,
        negative,
        quotient,
      );
    }
    if (division.column >= (stopsEarly ? MAX_PERIOD_DIGITS : MAX_PAPER_DIGITS)) {
      const worked = { places: division.column };
      sheet.addStep(
        stopsEarly
          ? message('division.long-period', { limit: MAX_PERIOD_DIGITS, ...worked })
          : message('division.too-many-places', worked),
        cells,
      );
      return conclude(sheet, 'division', magnitude, negative, quotient);
    }
    earlierRemainders.set(value.toString(), { digitCount: quotient.length, cells });
    division.advance();
  }
  return conclude(sheet, 'division', readCells(sheet, quotient, sheet.base), negative, quotient);
}

/** Divides to a whole quotient and a remainder. The steps show both, and `wanted` chooses the working's result. */
export function divideWithRemainder(
  sheet: Sheet,
  x: BXCNumber,
  y: BXCNumber,
  wanted: 'quotient' | 'remainder' | 'mixed',
): Working {
  const negative = explainSign(sheet, x, y, 'quotient');
  const places = Math.max(digitsOf(x).fraction.length, digitsOf(y).fraction.length);
  const { quotient, remainder: scaledRemainder } = startDivision(sheet, x, y, places, 'both');
  const remainderMagnitude = scaledRemainder.value.shift(-places);
  if (places > 0 && !remainderMagnitude.isZero()) {
    sheet.addStep(
      message('division.move-point-back', {
        scaled: sheet.format(scaledRemainder.value),
        places,
        remainder: sheet.format(remainderMagnitude),
      }),
      scaledRemainder.cells,
    );
  }
  if (x.sign < 0 && !remainderMagnitude.isZero())
    sheet.addStep(message('division.remainder-sign'), scaledRemainder.cells);
  const whole = readCells(sheet, quotient, sheet.base).multiply(negative ? -1 : 1);
  const remainder = remainderMagnitude.multiply(x.sign);
  const cells = [...quotient, ...scaledRemainder.cells];
  sheet.addStep(
    message('division.quotient-and-remainder', { quotient: sheet.format(whole), remainder: sheet.format(remainder) }),
    cells,
  );
  if (wanted !== 'mixed') return sheet.finish('division', wanted === 'quotient' ? whole : remainder);
  const result = whole.add(remainder.divide(y));
  sheet.addStep(
    message('division.as-one-number', {
      quotient: sheet.format(whole),
      remainder: bracket(sheet.format(remainder)),
      divisor: bracket(sheet.format(y)),
      result: sheet.format(result),
    }),
    cells,
  );
  return sheet.finish('division-with-remainder', result);
}
