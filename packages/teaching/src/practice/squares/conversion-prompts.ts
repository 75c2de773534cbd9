// Prompts for the tables that convert a number from one system to another, and for those that solve an equation.
import { message } from '../../messages/prompts.generated.ts';
import type { Cell } from '../../paper/explanation.ts';
import { type Asker, calculationOf, joined, type SquareQuestion } from './square-view.ts';

export const workOut = (calculation: string): SquareQuestion => ({
  prompt: message('prompt.work-out', { calculation }),
});

const addUp = (terms: readonly Cell[]): SquareQuestion => ({
  prompt: message('prompt.total', {
    sum: calculationOf(
      terms.map(({ text }) => text),
      '+',
    ),
  }),
});

/** The columns are: digit, value, ×, place, =, product. */
export const askPlaceTable: Asker = (square) => {
  const { row, column, role } = square.cell;
  if (square.text(1, 2) !== '×') return undefined;
  if (role === 'result') return addUp(square.sources);
  const digit = square.text(row, 0);
  if (column === 1) return { prompt: message('prompt.digit-value', { digit }) };
  if (column === 5) return workOut(calculationOf([square.text(row, 1), square.text(row, 3)], '×'));
  if (row === 1) return { prompt: message('prompt.first-place', { digit }) };
  return { prompt: message('prompt.next-place', { digit, previous: square.text(row - 1, 3) }) };
};

/** The columns are: dividend, ÷ divisor, =, quotient, remainder, digit. */
export const askRepeatedDivision: Asker = (square) => {
  const { row, column } = square.cell;
  const { method } = square.working;
  if (!square.text(1, 1).startsWith('÷')) return undefined;
  const [dividend, division, , quotient, remainder] = [0, 1, 2, 3, 4].map((index) => square.text(row, index));
  const calculation = `${dividend} ${division}`;
  if (column === 0) return { prompt: message('prompt.copy-quotient', { number: dividend }) };
  if (division === '') return { prompt: message('prompt.top-place', { number: dividend }) };
  if (column === 4) return { prompt: message('prompt.remainder', { calculation, quotient }) };
  if (column === 5) return { prompt: message('prompt.as-digit', { number: remainder }), content: 'digit' };
  const rule = method === 'negative-base' ? 'negative' : method === 'balanced-base' ? 'balanced' : 'plain';
  return { prompt: message('prompt.quotient', { calculation, rule }) };
};

/** The columns are: fraction, × base, =, product, digit, what is left. */
export const askRepeatedMultiplication: Asker = (square) => {
  const { row, column } = square.cell;
  const [fraction, multiplication, , number] = [0, 1, 2, 3].map((index) => square.text(row, index));
  if (column === 0) return { prompt: message('prompt.copy-fraction', { number: fraction }) };
  if (column === 3) return workOut(`${fraction} ${multiplication}`);
  if (column === 4) return { prompt: message('prompt.whole-part', { number }), content: 'digit' };
  return { prompt: message('prompt.fraction-part', { number }) };
};

export const askDoubling: Asker = (square) =>
  workOut([0, 1, 2].map((column) => square.text(square.cell.row, column)).join(' '));

/** The columns are: what is left, place, digit. */
export const askSubtractingPowers: Asker = (square) => {
  const { row, column } = square.cell;
  if (square.at(1, 1)?.role !== 'operand' || square.at(1, 2)?.role !== 'result') return undefined;
  const [number, place, digit] = [0, 1, 2].map((index) => square.text(column === 0 ? row - 1 : row, index));
  if (column === 0) return workOut(`${number} − ${calculationOf([digit, place], '×')}`);
  const code = place.startsWith('-') ? 'prompt.negative-place' : 'prompt.times-into';
  return { prompt: message(code, { place, number }), content: 'digit' };
};

export const askHeadings: Asker = (square) => {
  const { row, column, role } = square.cell;
  const place = square.text(0, column);
  const bits = square.numerals(1);
  if (bits[0].role === 'operand')
    return role === 'result'
      ? addUp(square.numerals(row).filter((cell) => cell.role === 'work'))
      : { prompt: message('prompt.heading-value', { place }) };
  const laterOnes = bits.filter((bit) => bit.column >= column && bit.text === '1');
  const number = `${laterOnes.reduce((sum, bit) => sum + Number(square.text(0, bit.column)), 0)}`;
  return row === 1
    ? { prompt: message('prompt.fits', { place, number }), content: 'digit' }
    : workOut(`${number} − ${place}`);
};

export const askExpansion: Asker = (square) => {
  const { row, column, role } = square.cell;
  const digit = square.text(row, 0);
  if (role === 'result')
    return { prompt: message('prompt.coefficient', { power: square.text(0, column) }), content: 'digit' };
  return {
    prompt:
      column === 1 ? message('prompt.digit-value', { digit }) : message('prompt.exponent', { digit, position: row }),
  };
};

export const askRoman: Asker = (square) => {
  const number = square.text(square.cell.row, 0);
  if (number === '') return addUp(square.sources);
  if (square.cell.role === 'work') return { prompt: message('prompt.from-roman', { number }) };
  return { prompt: message('prompt.to-roman', { number }), content: 'roman' };
};

/** Each prime has a table: the multiples of each of its powers, a line, their sum, and perhaps that sum divided. */
export const askFactorialZeros: Asker = (square) => {
  const { row } = square.cell;
  const { steps, title } = square.working;
  // The steps of a stored exercise may have no values, but then its title is in English.
  const limit = steps[0].values?.n ?? /\d+(?=!)/.exec(title)?.[0];
  const [prime, power] = [0, row].map((labelRow) => /\d+/.exec(square.text(labelRow, 0))?.[0]);
  if (!limit || !prime || !power) return undefined;
  const sumRow = square.grid.rules[0].row + 1;
  if (row < sumRow) return { prompt: message('prompt.multiples', { power, limit }) };
  if (row === sumRow) return { prompt: message('prompt.prime-total', { prime, sum: joined(square.sources, ' + ') }) };
  return { prompt: message('prompt.prime-groups', { count: square.text(sumRow, 1), prime, power }) };
};

/** The rows are: x, a larger multiple of x, a smaller one, their difference, and x as a fraction. */
export const askRepeatingFraction: Asker = (square) => {
  const { row } = square.cell;
  if (row === 3) return workOut(`${square.text(1, 2)} − ${square.text(2, 2)}`);
  if (row < 3)
    return {
      prompt: message('prompt.repeating-multiple', { number: square.text(0, 2), multiple: square.text(row, 0) }),
    };
  const equation = `${square.text(3, 0)} = ${square.text(3, 2)}`;
  return { prompt: message('prompt.repeating-fraction', { equation }), content: 'fraction' };
};

export const askEquation: Asker = (square) => {
  const { row, role, text } = square.cell;
  const [equation, left] = [`${square.text(row - 1, 0)} = ${square.text(row - 1, 2)}`, square.text(row, 0)];
  if (role === 'result') return { prompt: message('prompt.solve', { equation, name: left }), content: 'roots' };
  return {
    prompt: message('prompt.rearrange', { equation, left }),
    content: /\p{L}/u.test(text) ? 'polynomial' : 'number',
  };
};
