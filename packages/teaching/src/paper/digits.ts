// Writes the digits of numbers into a grid, and reads numbers back from its cells.
import { BXCNumber } from '@bxc/arithmetic';
import { rationalOf } from '@bxc/arithmetic/rational';
import { DIGIT_SYMBOLS, rationalToNumeral } from '@bxc/arithmetic/text';
import { type Alphabet, inStandardDigits } from './alphabet.ts';
import type { Cell, CellRole } from './explanation.ts';
import type { GridBuilder, Sheet } from './sheet.ts';

/** The digit values of a terminating number's magnitude, highest first. `whole` has at least one digit. */
export interface Digits {
  whole: number[];
  fraction: number[];
}

export interface RepeatingDigits extends Digits {
  negative: boolean;
  repeating: number[];
}

/** A digit's value, and the cell that shows it. */
export interface DigitCell {
  value: number;
  cell: Cell;
}

/** A row of digits, keyed by column. The units are in column 0, and the fraction is in the positive columns. */
export type Line = Map<number, DigitCell>;

/** Returns a number's digits, or undefined if its repeating block is too long to write out. */
export function repeatingDigitsOf(value: BXCNumber): RepeatingDigits | undefined {
  const { negative, whole, fraction, repeating, denominator } = rationalToNumeral(rationalOf(value));
  if (denominator) return undefined;
  return { negative, whole: [...whole], fraction: [...fraction], repeating: [...repeating] };
}

export function padded(digits: readonly number[], width: number): number[] {
  return [...new Array(Math.max(0, width - digits.length)).fill(0), ...digits];
}

/** Returns a terminating number's digits, padded with leading zeros to `width` whole digits. */
export function digitsOf(terminating: BXCNumber, width = 0): Digits {
  const { whole, fraction } = repeatingDigitsOf(terminating) as Digits;
  return { whole: padded(whole, width), fraction };
}

/** Returns a terminating number's digits, including any leading zeros that it was typed with. */
export function typedDigits(sheet: Sheet, terminating: BXCNumber): Digits {
  return digitsOf(terminating, sheet.widthOf(terminating));
}

export function textOf(digits: readonly number[], alphabet?: Alphabet): string {
  return symbolsOf(digits, alphabet).join('');
}

/** Writes digits that end in column 0. */
export function writeDigits(grid: GridBuilder, row: number, digits: readonly number[], role: CellRole): Line {
  const leftColumn = 1 - digits.length;
  return new Map(
    digits.map((digit, index) => [leftColumn + index, writeDigit(grid, row, leftColumn + index, digit, role)]),
  );
}

/** Returns a line's digit values, from the left. */
export function valuesOf(line: Line): number[] {
  return [...line].sort(([a], [b]) => a - b).map(([, digit]) => digit.value);
}

export function symbolsOf(digits: readonly number[], alphabet?: Alphabet): string[] {
  return digits.map((digit) => (alphabet?.symbols ?? DIGIT_SYMBOLS)[digit]);
}

export function writeDigit(grid: GridBuilder, row: number, column: number, value: number, role: CellRole): DigitCell {
  const { alphabet, operandAlphabet } = grid.sheet;
  const symbol = textOf([value], role === 'operand' || role === 'padding' ? operandAlphabet : alphabet);
  return { value, cell: grid.write(row, column, symbol, role) };
}

/** Writes a number with its units in column `units`, and pads its fraction with zeros to `places`. */
export function writeNumber(
  sheet: Sheet,
  grid: GridBuilder,
  row: number,
  { whole, fraction }: Digits,
  { units = 0, places = fraction.length } = {},
): Line {
  const line: Line = new Map();
  const digits = [...whole, ...fraction];
  for (let index = 0; index < whole.length + places; index++) {
    const column = units - whole.length + 1 + index;
    line.set(column, writeDigit(grid, row, column, digits[index] ?? 0, index < digits.length ? 'operand' : 'padding'));
  }
  if (places > 0) sheet.mark(cellAt(line, units), 'pointAt');
  return line;
}

export function cellAt(line: Line, column: number): Cell {
  return (line.get(column) as DigitCell).cell;
}

export function cellsOf(line: Line): Cell[] {
  return Array.from(line.values(), (digit) => digit.cell);
}

export function firstColumn(...lines: Line[]): number {
  return Math.min(...lines.map((line) => Math.min(...line.keys())));
}

export function lastColumn(...lines: Line[]): number {
  return Math.max(...lines.map((line) => Math.max(...line.keys())));
}

/**
 * Reads a number from cells, including their point and repeating digits. Methods get their results this way, so that a
 * result always matches the grid. `prefix` is text to put before the digits.
 */
export function readCells(sheet: Sheet, cells: Cell[], base: number, prefix = ''): BXCNumber {
  const repeating = cells.filter((cell) => cell.repeatsAt !== undefined);
  const formatCell = (cell: Cell): string =>
    `${inStandardDigits(cell.text, sheet.alphabet)}${cell.pointAt === undefined ? '' : '.'}`;
  const nonRepeating = cells.slice(0, cells.length - repeating.length).map(formatCell);
  const period = repeating.length > 0 ? `(${repeating.map(formatCell).join('')})` : '';
  return BXCNumber.from(prefix + nonRepeating.join('') + period, base);
}

export function readLine(sheet: Sheet, line: Line, base: number): BXCNumber {
  return readCells(
    sheet,
    cellsOf(line).sort((a, b) => a.column - b.column),
    base,
  );
}
