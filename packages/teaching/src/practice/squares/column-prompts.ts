// Prompts for the squares of a grid of digits: column arithmetic, long division, and operations on words of bits.
import { BXCNumber } from '@bxc/arithmetic';
import { message } from '../../messages/prompts.generated.ts';
import { inAlphabet } from '../../paper/alphabet.ts';
import type { Cell } from '../../paper/explanation.ts';
import { inBase } from '../../paper/wording.ts';
import { type PlaceValues, placeValues } from './place-names.ts';
import { type Asker, joined, type SquareQuestion, type SquareView } from './square-view.ts';

const isCarry = ({ role }: Cell): boolean => role === 'carry';

export const carryOf = ({ sources }: SquareView): string => sources.find(isCarry)?.text ?? 'none';

const digitIn = ({ working }: SquareView, value: number): string =>
  inAlphabet(inBase(value, working.base), working.digits);

/** Returns the values that name a column, or that say "this column" if the columns have no place values. */
function columnOf(
  { grid: { units }, working: { base } }: SquareView,
  column: number,
): Omit<PlaceValues, 'placeForm'> & { placeForm: string } {
  return units === undefined ? { ...placeValues(base, 0), placeForm: 'none' } : placeValues(base, units - column);
}

export const askSum: Asker = (square) => {
  const { cell, sources } = square;
  const column = isCarry(cell) ? cell.column + 1 : cell.column;
  if (sources.length === 0 || sources.some((source) => source.column !== column)) return undefined;
  const place = columnOf(square, column);
  if (sources.length === 1 && !isCarry(cell))
    return { prompt: message('prompt.only-digit', { ...place, digit: sources[0].text }) };
  const terms = sources.filter((source) => !isCarry(source));
  const values = { ...place, sum: joined(terms, ' + '), carry: carryOf(square) };
  return { prompt: message(isCarry(cell) ? 'prompt.sum-carry' : 'prompt.sum-digit', values) };
};

export const askDifference: Asker = (square) => {
  const { cell, sources, written } = square;
  const place = columnOf(square, cell.column);
  const [top, bottom] = sources.filter(({ column }) => column === cell.column).map(({ text }) => text);
  if (cell.role === 'borrow') {
    const lends = written.some(({ column }) => column > cell.column);
    return { prompt: message(lends ? 'prompt.borrow-from' : 'prompt.borrow-to', { ...place, digit: top }) };
  }
  if (bottom === undefined) return { prompt: message('prompt.nothing-to-take', { ...place, digit: top }) };
  return { prompt: message('prompt.difference-digit', { ...place, top, bottom }) };
};

export const askPartialProduct: Asker = (square) => {
  const { cell, sources, grid } = square;
  const operands = sources.filter(({ role }) => role === 'operand');
  const multiplier = operands.pop();
  if (!multiplier || operands.length === 0) return undefined;
  const lastColumn = Math.max(
    ...grid.cells
      .filter(({ row }) => row === multiplier.row)
      .filter(({ role }) => role === 'operand')
      .map(({ column }) => column),
  );
  const multiplied = operands.find(({ column }) => column === cell.column + lastColumn - multiplier.column);
  const values = { product: joined([multiplied ?? operands[0], multiplier], ' × '), carry: carryOf(square) };
  if (isCarry(cell)) return { prompt: message('prompt.product-carry', values) };
  return { prompt: message(multiplied ? 'prompt.product-digit' : 'prompt.product-front', values) };
};

export const askLattice: Asker = ({ cell, sources, written }) => {
  if (cell.role === 'result') return { prompt: message('prompt.lattice-diagonal', { sum: joined(sources, ' + ') }) };
  const half = cell === written[0] ? 'above' : 'below';
  return { prompt: message('prompt.lattice-box', { product: joined(sources, ' × '), half }) };
};

function withoutLeadingZeros(square: SquareView, cells: readonly Cell[]): string {
  const zero = digitIn(square, 0);
  return joined(cells.slice(cells.findIndex(({ text }) => text !== zero)));
}

/** Asks for a square of a long division or a square root. Both have the result in row 0 and the operand in row 1. */
export const askDivision: Asker = (square) => {
  const { cell, grid, working } = square;
  const sign = grid.cells.find(({ row, role }) => row === 1 && role === 'symbol');
  if (!sign) return undefined;
  const isRoot = working.method === 'square-root';
  const divisor = joined(square.numerals(1).filter(({ column }) => column < sign.column));
  const operand = square.numerals(1).filter(({ column }) => column > sign.column);
  const isProduct = square.hasSymbol(cell.row, '−');
  const isDifference = square.written.some(({ row }) => row === cell.row - 1 && square.hasSymbol(row, '−'));
  if (cell.row > 0 && !isProduct && !isDifference) {
    const number = joined(operand.filter(({ role }) => role === 'operand'));
    return { prompt: message('prompt.bring-down', { number }) };
  }
  const resultSoFar = square.numerals(0).filter(({ id }) => id <= cell.id);
  const { id: digitId, column: digitColumn, text: digit } = resultSoFar.pop() as Cell;
  const lastRow = Math.max(1, ...grid.cells.filter(({ id }) => id < digitId).map(({ row }) => row));
  const digits = (lastRow === 1 ? operand : square.numerals(lastRow)).filter(({ column }) => column <= digitColumn);
  const number = withoutLeadingZeros(square, digits);
  const root = withoutLeadingZeros(square, resultSoFar);
  const hasRoot = isRoot && root !== '' && root !== digitIn(square, 0);
  if (cell.row === 0) {
    if (!isRoot) return { prompt: message('prompt.quotient-digit', { divisor, number }) };
    return {
      prompt: hasRoot ? message('prompt.root-next', { root, number }) : message('prompt.root-first', { number }),
    };
  }
  const position = square.position().count > 1 ? square.position().position : 0;
  if (isDifference) {
    const bottom = joined(square.numerals(cell.row - 1));
    return { prompt: message('prompt.difference', { top: number, bottom, position }) };
  }
  if (hasRoot) return { prompt: message('prompt.root-product', { root, digit, position }) };
  return {
    prompt: message('prompt.multiple', { product: `${isRoot ? digit : divisor} × ${digit}`, number, position }),
  };
};

export const askShift: Asker = (square) => {
  const { cell, sources, written } = square;
  if (sources.length === 0) return { prompt: message('prompt.shift-fill') };
  const firstMoved = sources.find(({ struckAt }) => struckAt === undefined) as Cell;
  const offset = firstMoved.column - written[0].column;
  const number = square.numerals(0).map(({ text, pointAt }) => (pointAt === undefined ? text : `${text}.`));
  const values = { number: number.join(''), end: offset > 0 ? 'left' : 'right', places: Math.abs(offset) };
  return { prompt: message('prompt.shift', { ...values, position: written.indexOf(cell) + 1 }) };
};

export const askBitwise: Asker = (square) => {
  const { cell, sources, working } = square;
  const [top, bottom] = sources.filter(({ column }) => column === cell.column).map(({ text }) => text);
  if (bottom === undefined) return { prompt: message('prompt.flip', { ...columnOf(square, cell.column), digit: top }) };
  const operator = /&|\bAND\b/i.test(working.title) ? 'and' : /\||\bOR\b/i.test(working.title) ? 'or' : 'xor';
  return { prompt: message('prompt.bitwise', { top, operator, bottom }) };
};

export const askGray: Asker = ({ sources }) => {
  const [first, second] = [...sources].sort((a, b) => a.column - b.column).map(({ text }) => text);
  return { prompt: second ? message('prompt.gray', { first, second }) : message('prompt.copy', { digit: first }) };
};

export const askRegrouping: Asker = (square) => {
  const { sources, working } = square;
  const { base } = working;
  const { position, end, count } = square.position();
  if (count === 1)
    return {
      prompt: message('prompt.join-group', { group: joined(sources), base: base ** sources.length }),
      content: 'digit',
    };
  return { prompt: message('prompt.split-digit', { digit: joined(sources), count, base, position, end }) };
};

function askFirstWord(square: SquareView): SquareQuestion {
  const bits = square.numerals(0);
  const lastColumn = bits[bits.length - 1].column;
  const places = lastColumn - (square.grid.units ?? lastColumn);
  const number = BXCNumber.from(joined(bits), 2).shift(-places).toString(10);
  const { position, end } = square.position();
  return { prompt: message('prompt.word', { number, bits: bits.length, places, position, end }) };
}

/** Asks for a digit of a row that is written in one step: a word, its complement, or that plus one. */
export const askWholeRow: Asker = (square) => {
  const { cell, working } = square;
  const { row, column } = cell;
  const { position, end, count } = square.position();
  if (row === 0) return working.base === 2 && !working.digits ? askFirstWord(square) : undefined;
  const above = square.numerals(row - 1);
  if (square.hasSymbol(row - 1, '+')) {
    if (above.length !== 1 || above[0].step !== cell.step) return undefined;
    const number = joined(square.numerals(row - 2).filter(({ struckAt }) => struckAt === undefined));
    return { prompt: message('prompt.add-one', { one: above[0].text, number, position, end }) };
  }
  if (above.length !== count) return undefined;
  const values = { ...columnOf(square, column), digit: square.text(row - 1, column) };
  if (working.base > 2)
    return { prompt: message('prompt.complement', { ...values, highest: digitIn(square, working.base - 1) }) };
  if (above.every((bit) => bit.text !== square.text(row, bit.column)))
    return { prompt: message('prompt.flip', values) };
  return { prompt: message('prompt.sign-bit', { number: joined(above), position, end }) };
};
