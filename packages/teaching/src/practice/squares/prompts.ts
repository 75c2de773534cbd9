// Describes a square for a pupil: which number it is part of, its position, and what it is calculated from. Everything
// is derived from the grid, so a new method needs no prompts of its own.
import type { Cell, Grid, Working } from '../../paper/explanation.ts';
import { capitalised } from '../../paper/wording.ts';
import { ordinal, placeName } from './place-names.ts';

const isDigit = ({ role }: Cell): boolean => role !== 'label' && role !== 'symbol';
const startsWithWord = (text: string): boolean => /^[a-z]{2}/i.test(text);

/** Groups cells into numbers: adjacent cells in a row belong to the same one. */
function numbersOf(cells: readonly Cell[]): Cell[][] {
  const numbers: Cell[][] = [];
  for (const [index, cell] of cells.entries()) {
    const previous: Cell | undefined = cells[index - 1];
    if (previous?.row === cell.row && previous.column === cell.column - 1) numbers[numbers.length - 1].push(cell);
    else numbers.push([cell]);
  }
  return numbers;
}

function describeColumn({ cells, units }: Grid, base: number, cell: Cell): string | undefined {
  if (units !== undefined) return `the ${placeName(base, units - cell.column)} column`;
  const heading = cells.find(({ role, row, column }) => role === 'label' && row === 0 && column === cell.column);
  if (!heading || cell.row === 0) return undefined;
  return startsWithWord(heading.text) ? heading.text : `the ${heading.text} column`;
}

/**
 * Describes a digit's position. It counts from the end that is written first, so as not to reveal the number's length.
 */
function describeDigitPosition({ cells }: Grid, cell: Cell): string | undefined {
  const inRow = cells.filter((other) => other.row === cell.row && isDigit(other));
  const number = numbersOf(inRow).find((digits) => digits.includes(cell)) as Cell[];
  if (number.length === 1) return undefined;
  const index = number.indexOf(cell);
  return number[0].id < number[number.length - 1].id
    ? `the ${ordinal(index + 1)} digit from the left`
    : `the ${ordinal(number.length - index)} digit from the right`;
}

function describeSquare(grid: Grid, base: number, cell: Cell): string {
  const column = describeColumn(grid, base, cell);
  const name = cell.name ?? grid.cells.find(({ role, row }) => role === 'label' && row === cell.row)?.text;
  const withName = (place: string): string => (name ? `${name}: ${place}` : place);
  if (cell.role === 'carry') return withName(`the carry into ${column ?? 'the next column'}`);
  if (cell.role === 'borrow') return withName(`${column ?? 'this column'} after borrowing`);
  const place = column ?? (grid.layout === 'digits' ? describeDigitPosition(grid, cell) : undefined);
  if (place) return withName(place);
  if (name) return name;
  if (grid.layout === 'digits') return 'the next digit';
  const isOnlyResult = grid.cells.every((other) => (other.role === 'result') === (other === cell));
  return isOnlyResult ? 'the result' : 'the next number';
}

function describeSources({ layout, cells }: Grid, cell: Cell, sources: readonly Cell[]): string {
  const cellsToLeft = cells.filter(
    ({ row, column, id, role }) => row === cell.row && column < cell.column && id < cell.id && role !== 'label',
  );
  if (layout === 'table' && cellsToLeft.some(isDigit)) {
    const separatorAt = (index: number): string =>
      index > 0 && isDigit(cellsToLeft[index - 1]) && isDigit(cellsToLeft[index]) ? ', ' : ' ';
    return `, after${cellsToLeft.map(({ text }, index) => separatorAt(index) + text).join('')}`;
  }
  // A borrow reads two adjacent digits, which must not be joined into one number.
  const keepsCellsApart = layout === 'table' || cell.role === 'borrow';
  const sourceDigits = sources.filter((source) => isDigit(source) && source.role !== 'carry');
  const terms = [
    ...(keepsCellsApart ? sourceDigits.map((source) => [source]) : numbersOf(sourceDigits)).map((number) =>
      number.map(({ text }) => text).join(''),
    ),
    ...sources.filter(({ role }) => role === 'carry').map(({ text }) => `${text} carried`),
  ];
  const lastTerm = terms.pop();
  return lastTerm === undefined ? '' : `, from ${terms.length > 0 ? `${terms.join(', ')} and ` : ''}${lastTerm}`;
}

/** Returns the question that asks for one square. `sources` are the cells that the square's step reads. */
export function promptOf({ grids, base }: Working, cell: Cell, sources: readonly Cell[]): string {
  const grid = grids.find(({ cells }) => cells.includes(cell)) as Grid;
  const subject = describeSquare(grid, base, cell);
  return (startsWithWord(subject) ? capitalised(subject) : subject) + describeSources(grid, cell, sources);
}
