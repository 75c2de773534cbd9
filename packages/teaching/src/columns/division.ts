// Long division, with either places after the point or a remainder.
import { BXCNumber } from '@bxc/arithmetic';
import { conclude, concludeTruncated, explainSign } from '../paper/conclusion.ts';
import { cellsOf, digitsOf, type Line, readCells, typedDigits, writeDigit, writeNumber } from '../paper/digits.ts';
import type { Cell, Working } from '../paper/explanation.ts';
import { MAX_PAPER_DIGITS } from '../paper/limits.ts';
import { type GridBuilder, nameCells, type Sheet } from '../paper/sheet.ts';
import { bracket, pluralise } from '../paper/wording.ts';

const QUOTIENT_ROW = 0;
const DIVIDEND_ROW = 1;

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
    sheet.addStep(
      `Write ${sheet.format(dividend)} under the bar and ${sheet.format(divisor)} beside it, then work from the left.`,
    );
    this.multiples = this.listMultiples();
  }

  /** Brings down one digit and finds the digit of the quotient above it. */
  advance(): void {
    const { sheet, grid, divisor } = this;
    const column = ++this.column;
    if (column === 1) this.placePoint();
    const [bringDownPhrase, sourceCell] = this.bringDown();
    const { value, cells } = this.remainder;
    const digit = this.multiples.map((multiple) => multiple.value.lessThanOrEqual(value)).lastIndexOf(true);
    const cellsRead = [sourceCell, ...cells, ...this.multiples[digit].cells];
    if (digit === 0 && this.quotient.length === 0 && column < 0) {
      sheet.addStep(`${bringDownPhrase}: ${sheet.format(divisor)} does not go into ${sheet.format(value)}.`, cellsRead);
      return;
    }
    const { cell } = writeDigit(grid, QUOTIENT_ROW, column, digit, 'result');
    this.quotient.push(...nameCells('quotient', [cell]));
    if (digit === 0) {
      sheet.addStep(
        `${bringDownPhrase}: ${sheet.format(divisor)} does not go into ${sheet.format(value)}, so write ${cell.text} above.`,
        cellsRead,
      );
      return;
    }
    const product = this.multiples[digit].value;
    const multiplePhrase = `the largest multiple that fits in ${sheet.format(value)} is ${sheet.format(divisor)} × ${cell.text} = ${sheet.format(product)}`;
    sheet.addStep(`${bringDownPhrase}: ${multiplePhrase}, so write ${cell.text} above.`, cellsRead);
    this.subtract(product);
  }

  private listMultiples(): NumberOnGrid[] {
    const { sheet, divisor } = this;
    const table = sheet.addGrid('table', `Multiples of ${sheet.format(divisor)}`);
    const multiples: NumberOnGrid[] = [{ value: this.remainder.value, cells: [] }];
    for (let digit = 1; digit < sheet.base; digit++) {
      const value = multiples[digit - 1].value.add(divisor);
      const label = table.write(digit, 0, `${sheet.format(divisor)} × ${sheet.format(digit)}`, 'label');
      multiples.push({
        value,
        cells: [label, table.write(digit, 1, '=', 'symbol'), table.write(digit, 2, sheet.format(value), 'work')],
      });
    }
    sheet.addStep(`List the multiples of ${sheet.format(divisor)}, one for each digit from ${sheet.format(1)} up.`);
    return multiples;
  }

  private placePoint(): void {
    const { sheet } = this;
    const units = cellsOf(this.dividend).find((cell) => cell.column === 0) as Cell;
    sheet.mark(this.quotient.at(-1) as Cell, 'pointAt');
    if (this.lastDividendColumn > 0) {
      sheet.addStep('Put a point in the quotient, above the point of the dividend.', [units]);
    } else {
      sheet.mark(units, 'pointAt');
      sheet.addStep(
        `${sheet.format(this.remainder.value)} is left over, so put a point in both numbers and go on with zeros.`,
        this.remainder.cells,
      );
    }
  }

  /** Brings down the next digit. Returns the phrase that describes this, and the cell that the digit came from. */
  private bringDown(): [string, Cell] {
    const { grid, column, row } = this;
    const digitCell = this.dividend.get(column) ?? writeDigit(grid, DIVIDEND_ROW, column, 0, 'padding');
    this.bar.to = Math.max(this.bar.to, column);
    const { text } = digitCell.cell;
    const cell =
      row === DIVIDEND_ROW ? digitCell.cell : nameCells('bring down', [grid.write(row, column, text, 'work')])[0];
    const isFirst = this.remainder.cells.length === 0;
    this.remainder = {
      value: this.remainder.value.shift(1).add(digitCell.value),
      cells: [...this.remainder.cells, cell],
    };
    if (row !== DIVIDEND_ROW)
      return [`Bring down ${column > this.lastDividendColumn ? 'a' : 'the'} ${text}`, digitCell.cell];
    return [isFirst ? `Start with ${text}` : `Take in the next digit, ${text}`, digitCell.cell];
  }

  private subtract(product: BXCNumber): void {
    const { sheet, grid, column, remainder } = this;
    const writeNextRow = (value: BXCNumber): Cell[] => {
      const symbols = [...sheet.format(value)];
      return grid.writeRow(++this.row, column - symbols.length + 1, symbols, 'work');
    };
    const [firstCell] = nameCells('multiple to take away', writeNextRow(product));
    grid.write(this.row, firstCell.column - 1, '−', 'symbol');
    grid.rule(this.row, column - remainder.value.toString().length + 1, column);
    const value = remainder.value.subtract(product);
    this.remainder = { value, cells: nameCells('what is left', writeNextRow(value)) };
    sheet.addStep(
      `Subtract: ${sheet.format(remainder.value)} − ${sheet.format(product)} = ${sheet.format(value)}.`,
      remainder.cells,
    );
  }
}

/** Moves both points `places` to the right, and divides as far as the dividend's last digit. */
function startDivision(sheet: Sheet, x: BXCNumber, y: BXCNumber, places: number, operandsPhrase: string): LongDivision {
  const [dividend, divisor] = [x, y].map((value) => value.abs().shift(places));
  if (places > 0) {
    sheet.addStep(
      `Move both points ${pluralise(places, 'place')} to the right, to make ${operandsPhrase} whole: ${sheet.format(dividend)} ÷ ${sheet.format(divisor)}.`,
    );
  }
  const division = new LongDivision(sheet, dividend, divisor);
  while (division.column < division.lastDividendColumn) division.advance();
  return division;
}

/** Divides until the remainder is zero, a remainder repeats, or the quotient has `places` places. */
export function divide(sheet: Sheet, x: BXCNumber, y: BXCNumber, places = Number.POSITIVE_INFINITY): Working {
  const negative = explainSign(sheet, x, y, 'quotient');
  const division = startDivision(sheet, x, y, digitsOf(y).fraction.length, 'the divisor');
  const { quotient } = division;
  const earlierRemainders = new Map<string, { digitCount: number; cells: Cell[] }>();
  while (!division.remainder.value.isZero()) {
    const { value, cells } = division.remainder;
    const earlier = earlierRemainders.get(value.toString());
    if (earlier) {
      const period = quotient.slice(earlier.digitCount);
      for (const cell of period) sheet.mark(cell, 'repeatsAt');
      const digits = period.map((cell) => cell.text).join('');
      sheet.addStep(
        `The remainder ${sheet.format(value)} has come back, so the same steps follow and ${digits} repeats for ever.`,
        [...earlier.cells, ...cells],
      );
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
    if (division.column >= MAX_PAPER_DIGITS) {
      sheet.addStep(`No remainder has come back in ${MAX_PAPER_DIGITS} places, so the working stops here.`, cells);
      return conclude(sheet, 'division', x.divide(y).abs(), negative, quotient);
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
  const { quotient, remainder: scaledRemainder } = startDivision(sheet, x, y, places, 'both numbers');
  const remainderMagnitude = scaledRemainder.value.shift(-places);
  if (places > 0 && !remainderMagnitude.isZero()) {
    sheet.addStep(
      `${sheet.format(scaledRemainder.value)} is left over, and its point moves back ${pluralise(places, 'place')}: ${sheet.format(remainderMagnitude)}.`,
      scaledRemainder.cells,
    );
  }
  if (x.sign < 0 && !remainderMagnitude.isZero())
    sheet.addStep('A remainder has the sign of the number that is divided.', scaledRemainder.cells);
  const whole = readCells(sheet, quotient, sheet.base).multiply(negative ? -1 : 1);
  const remainder = remainderMagnitude.multiply(x.sign);
  const cells = [...quotient, ...scaledRemainder.cells];
  sheet.addStep(
    `No digit is left to bring down: the quotient is ${sheet.format(whole)} and the remainder is ${sheet.format(remainder)}.`,
    cells,
  );
  if (wanted !== 'mixed') return sheet.finish('division', wanted === 'quotient' ? whole : remainder);
  const result = whole.add(remainder.divide(y));
  sheet.addStep(
    `As one number, that is ${sheet.format(whole)} + ${bracket(sheet.format(remainder))} ÷ ${bracket(sheet.format(y))} = ${sheet.format(result)}.`,
    cells,
  );
  return sheet.finish('division-with-remainder', result);
}
