import { BXCNumber } from '@bxc/arithmetic';
import { conclude, settleSign, stop } from '../paper/conclusion.ts';
import { cellsOf, digitsOf, type Line, readCells, typedDigits, writeFigure, writeNumber } from '../paper/digits.ts';
import type { Cell, Working } from '../paper/explanation.ts';
import { MAX_PAPER_DIGITS } from '../paper/limits.ts';
import { named, type Paper, type Sheet } from '../paper/sheet.ts';
import { bracket, counted } from '../paper/wording.ts';

const QUOTIENT_ROW = 0;
const DIVIDEND_ROW = 1;

/** A whole number on the paper. */
interface Written {
  value: BXCNumber;
  cells: Cell[];
}

/** Long division by a whole number, one digit of the quotient at a time. The units are in column 0. */
class LongDivision {
  readonly quotient: Cell[] = [];
  /** What is left to divide. */
  rest: Written;
  /** The column of the dividend's last digit. */
  readonly lastGiven: number;
  /** The column of the digit that was brought down last. */
  column: number;
  private row = DIVIDEND_ROW;
  private readonly paper: Paper;
  private readonly dividend: Line;
  private readonly multiples: Written[];
  private readonly bar: { to: number };

  constructor(
    private readonly sheet: Sheet,
    dividend: BXCNumber,
    private readonly divisor: BXCNumber,
  ) {
    const digits = typedDigits(sheet, dividend);
    this.lastGiven = digits.fraction.length;
    this.column = -digits.whole.length;
    this.rest = { value: BXCNumber.from(0, sheet.base), cells: [] };
    this.paper = sheet.paper('digits');
    this.paper.units = 0;
    writeNumber(sheet, this.paper, DIVIDEND_ROW, digitsOf(divisor), { units: this.column - 1 });
    this.paper.write(DIVIDEND_ROW, this.column, ')', 'symbol');
    this.dividend = writeNumber(sheet, this.paper, DIVIDEND_ROW, digits);
    this.bar = this.paper.rule(QUOTIENT_ROW, this.column, this.lastGiven);
    sheet.say(
      `Write ${sheet.spell(dividend)} under the bar and ${sheet.spell(divisor)} beside it, then work from the left.`,
    );
    this.multiples = this.listMultiples();
  }

  /** Brings down one digit and finds the digit of the quotient above it. */
  advance(): void {
    const { sheet, paper, divisor } = this;
    const column = ++this.column;
    if (column === 1) this.placePoint();
    const [opening, source] = this.bringDown();
    const { value, cells } = this.rest;
    const digit = this.multiples.map((multiple) => multiple.value.lessThanOrEqual(value)).lastIndexOf(true);
    const read = [source, ...cells, ...this.multiples[digit].cells];
    if (digit === 0 && this.quotient.length === 0 && column < 0) {
      sheet.say(`${opening}: ${sheet.spell(divisor)} does not go into ${sheet.spell(value)}.`, read);
      return;
    }
    const { cell } = writeFigure(paper, QUOTIENT_ROW, column, digit, 'result');
    this.quotient.push(...named('quotient', [cell]));
    if (digit === 0) {
      sheet.say(
        `${opening}: ${sheet.spell(divisor)} does not go into ${sheet.spell(value)}, so write ${cell.text} above.`,
        read,
      );
      return;
    }
    const product = this.multiples[digit].value;
    const fit = `the largest multiple that fits in ${sheet.spell(value)} is ${sheet.spell(divisor)} × ${cell.text} = ${sheet.spell(product)}`;
    sheet.say(`${opening}: ${fit}, so write ${cell.text} above.`, read);
    this.subtract(product);
  }

  private listMultiples(): Written[] {
    const { sheet, divisor } = this;
    const table = sheet.paper('table', `Multiples of ${sheet.spell(divisor)}`);
    const multiples: Written[] = [{ value: this.rest.value, cells: [] }];
    for (let digit = 1; digit < sheet.base; digit++) {
      const value = multiples[digit - 1].value.add(divisor);
      const label = table.write(digit, 0, `${sheet.spell(divisor)} × ${sheet.spell(digit)}`, 'label');
      multiples.push({
        value,
        cells: [label, table.write(digit, 1, '=', 'symbol'), table.write(digit, 2, sheet.spell(value), 'work')],
      });
    }
    sheet.say(`List the multiples of ${sheet.spell(divisor)}, one for each digit from ${sheet.spell(1)} up.`);
    return multiples;
  }

  private placePoint(): void {
    const { sheet } = this;
    const units = cellsOf(this.dividend).find((cell) => cell.column === 0) as Cell;
    sheet.mark(this.quotient.at(-1) as Cell, 'pointAt');
    if (this.lastGiven > 0) {
      sheet.say('Put a point in the quotient, above the point of the dividend.', [units]);
    } else {
      sheet.mark(units, 'pointAt');
      sheet.say(
        `${sheet.spell(this.rest.value)} is left over, so put a point in both numbers and go on with zeros.`,
        this.rest.cells,
      );
    }
  }

  /** Returns the words for it, and the cell that the digit came from. */
  private bringDown(): [string, Cell] {
    const { paper, column, row } = this;
    const figure = this.dividend.get(column) ?? writeFigure(paper, DIVIDEND_ROW, column, 0, 'padding');
    this.bar.to = Math.max(this.bar.to, column);
    const { text } = figure.cell;
    const cell = row === DIVIDEND_ROW ? figure.cell : named('bring down', [paper.write(row, column, text, 'work')])[0];
    const isFirst = this.rest.cells.length === 0;
    this.rest = { value: this.rest.value.shift(1).add(figure.value), cells: [...this.rest.cells, cell] };
    if (row !== DIVIDEND_ROW) return [`Bring down ${column > this.lastGiven ? 'a' : 'the'} ${text}`, figure.cell];
    return [isFirst ? `Start with ${text}` : `Take in the next digit, ${text}`, figure.cell];
  }

  private subtract(product: BXCNumber): void {
    const { sheet, paper, column, rest } = this;
    const writeNextRow = (value: BXCNumber): Cell[] => {
      const symbols = [...sheet.spell(value)];
      return paper.writeRow(++this.row, column - symbols.length + 1, symbols, 'work');
    };
    const [first] = named('multiple to take away', writeNextRow(product));
    paper.write(this.row, first.column - 1, '−', 'symbol');
    paper.rule(this.row, column - rest.value.toString().length + 1, column);
    const value = rest.value.subtract(product);
    this.rest = { value, cells: named('what is left', writeNextRow(value)) };
    sheet.say(`Subtract: ${sheet.spell(rest.value)} − ${sheet.spell(product)} = ${sheet.spell(value)}.`, rest.cells);
  }
}

/** Moves both points `places` to the right, and divides as far as the dividend's last digit. */
function begin(sheet: Sheet, x: BXCNumber, y: BXCNumber, places: number, aim: string): LongDivision {
  const [dividend, divisor] = [x, y].map((value) => value.abs().shift(places));
  if (places > 0) {
    sheet.say(
      `Move both points ${counted(places, 'place')} to the right, to make ${aim} whole: ${sheet.spell(dividend)} ÷ ${sheet.spell(divisor)}.`,
    );
  }
  const division = new LongDivision(sheet, dividend, divisor);
  while (division.column < division.lastGiven) division.advance();
  return division;
}

/** Long division until nothing is left, a remainder comes back, or it has `places`. */
export function divide(sheet: Sheet, x: BXCNumber, y: BXCNumber, places = Number.POSITIVE_INFINITY): Working {
  const negative = settleSign(sheet, x, y, 'quotient');
  const division = begin(sheet, x, y, digitsOf(y).fraction.length, 'the divisor');
  const { quotient } = division;
  const seen = new Map<string, { digitCount: number; cells: Cell[] }>();
  while (!division.rest.value.isZero()) {
    const { value, cells } = division.rest;
    const earlier = seen.get(value.toString());
    if (earlier) {
      const period = quotient.slice(earlier.digitCount);
      for (const cell of period) sheet.mark(cell, 'repeatsAt');
      const digits = period.map((cell) => cell.text).join('');
      sheet.say(
        `The remainder ${sheet.spell(value)} has come back, so the same steps follow and ${digits} repeats for ever.`,
        [...earlier.cells, ...cells],
      );
      break;
    }
    if (division.column >= places) {
      return stop(sheet, 'division', readCells(sheet, quotient, sheet.base), division.column, negative, quotient);
    }
    if (division.column >= MAX_PAPER_DIGITS) {
      sheet.say(`No remainder has come back in ${MAX_PAPER_DIGITS} places, so the working stops here.`, cells);
      return conclude(sheet, 'division', x.divide(y).abs(), negative, quotient);
    }
    seen.set(value.toString(), { digitCount: quotient.length, cells });
    division.advance();
  }
  return conclude(sheet, 'division', readCells(sheet, quotient, sheet.base), negative, quotient);
}

/** Long division to a whole quotient and a remainder. It finds both, and `wanted` is its result. */
export function divideWithRemainder(
  sheet: Sheet,
  x: BXCNumber,
  y: BXCNumber,
  wanted: 'quotient' | 'remainder' | 'mixed',
): Working {
  const negative = settleSign(sheet, x, y, 'quotient');
  const places = Math.max(digitsOf(x).fraction.length, digitsOf(y).fraction.length);
  const { quotient, rest } = begin(sheet, x, y, places, 'both numbers');
  const size = rest.value.shift(-places);
  if (places > 0 && !size.isZero()) {
    sheet.say(
      `${sheet.spell(rest.value)} is left over, and its point moves back ${counted(places, 'place')}: ${sheet.spell(size)}.`,
      rest.cells,
    );
  }
  if (x.sign < 0 && !size.isZero()) sheet.say('A remainder has the sign of the number that is divided.', rest.cells);
  const whole = readCells(sheet, quotient, sheet.base).multiply(negative ? -1 : 1);
  const remainder = size.multiply(x.sign);
  const cells = [...quotient, ...rest.cells];
  sheet.say(
    `No digit is left to bring down: the quotient is ${sheet.spell(whole)} and the remainder is ${sheet.spell(remainder)}.`,
    cells,
  );
  if (wanted !== 'mixed') return sheet.finish('division', wanted === 'quotient' ? whole : remainder);
  const result = whole.add(remainder.divide(y));
  sheet.say(
    `As one number, that is ${sheet.spell(whole)} + ${bracket(sheet.spell(remainder))} ÷ ${bracket(sheet.spell(y))} = ${sheet.spell(result)}.`,
    cells,
  );
  return sheet.finish('division-with-remainder', result);
}
