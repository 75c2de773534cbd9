// Describes a square for a pupil: which number it is part of, its position, and what it is calculated from. Everything
// is derived from the grid, so a new method needs no prompts of its own.
import type { Cell, Grid, Working } from '../../paper/explanation.ts';
import { capitalised } from '../../paper/wording.ts';
import { ordinal, placeName } from './place-names.ts';

const isDigit = ({ role }: Cell): boolean => role !== 'label' && role !== 'symbol';
const isWording = (text: string): boolean => /^[a-z]{2}/i.test(text);

/** Groups cells into numbers: adjacent cells in a row belong to the same one. */
function numbersOf(cells: readonly Cell[]): Cell[][] {
  const numbers: Cell[][] = [];
  for (const [index, cell] of cells.entries()) {
    const last: Cell | undefined = cells[index - 1];
    if (last?.row === cell.row && last.column === cell.column - 1) numbers[numbers.length - 1].push(cell);
    else numbers.push([cell]);
  }
  return numbers;
}

function columnOf({ cells, units }: Grid, base: number, cell: Cell): string | undefined {
  if (units !== undefined) return `the ${placeName(base, units - cell.column)} column`;
  const heading = cells.find(({ role, row, column }) => role === 'label' && row === 0 && column === cell.column);
  if (!heading || cell.row === 0) return undefined;
  return isWording(heading.text) ? heading.text : `the ${heading.text} column`;
}

/**
 * Describes a digit's position. It counts from the end that is written first, so as not to reveal the number's length.
 */
function digitOf({ cells }: Grid, cell: Cell): string | undefined {
  const inRow = cells.filter((other) => other.row === cell.row && isDigit(other));
  const number = numbersOf(inRow).find((digits) => digits.includes(cell)) as Cell[];
  if (number.length === 1) return undefined;
  const index = number.indexOf(cell);
  return number[0].id < number[number.length - 1].id
    ? `the ${ordinal(index + 1)} digit from the left`
    : `the ${ordinal(number.length - index)} digit from the right`;
}

function subjectOf(grid: Grid, base: number, cell: Cell): string {
  const column = columnOf(grid, base, cell);
  const name = cell.name ?? grid.cells.find(({ role, row }) => role === 'label' && row === cell.row)?.text;
  const named = (place: string): string => (name ? `${name}: ${place}` : place);
  if (cell.role === 'carry') return named(`the carry into ${column ?? 'the next column'}`);
  if (cell.role === 'borrow') return named(`${column ?? 'this column'} after borrowing`);
  const place = column ?? (grid.layout === 'digits' ? digitOf(grid, cell) : undefined);
  if (place) return named(place);
  if (name) return name;
  if (grid.layout === 'digits') return 'the next digit';
  const isOnlyResult = grid.cells.every((other) => (other.role === 'result') === (other === cell));
  return isOnlyResult ? 'the result' : 'the next number';
}

function originOf({ layout, cells }: Grid, cell: Cell, sources: readonly Cell[]): string {
  const before = cells.filter(
    ({ row, column, id, role }) => row === cell.row && column < cell.column && id < cell.id && role !== 'label',
  );
  if (layout === 'table' && before.some(isDigit)) {
    const gapAt = (index: number): string =>
      index > 0 && isDigit(before[index - 1]) && isDigit(before[index]) ? ', ' : ' ';
    return `, after${before.map(({ text }, index) => gapAt(index) + text).join('')}`;
  }
  // A borrow reads two adjacent digits, which must not be joined into one number.
  const standAlone = layout === 'table' || cell.role === 'borrow';
  const given = sources.filter((source) => isDigit(source) && source.role !== 'carry');
  const terms = [
    ...(standAlone ? given.map((source) => [source]) : numbersOf(given)).map((number) =>
      number.map(({ text }) => text).join(''),
    ),
    ...sources.filter(({ role }) => role === 'carry').map(({ text }) => `${text} carried`),
  ];
  const last = terms.pop();
  return last === undefined ? '' : `, from ${terms.length > 0 ? `${terms.join(', ')} and ` : ''}${last}`;
}

/** `sources` are the cells that the square's step reads. */
export function promptOf({ grids, base }: Working, cell: Cell, sources: readonly Cell[]): string {
  const grid = grids.find(({ cells }) => cells.includes(cell)) as Grid;
  const subject = subjectOf(grid, base, cell);
  return (isWording(subject) ? capitalised(subject) : subject) + originOf(grid, cell, sources);
}
