// Prompts for the tables of fractions and of Euclid's algorithm, and for any line that states its own calculation.
import { message } from '../../messages/prompts.generated.ts';
import { workOut } from './conversion-prompts.ts';
import { type Asker, joined } from './square-view.ts';

export const askFractions: Asker = (square) => {
  const { cell, sources, working } = square;
  const { code, values } = working.steps[cell.step];
  const part = square.text(cell.row, cell.column + 1) === '/' ? 'numerator' : 'denominator';
  const fraction = joined(sources, '/');
  switch (code) {
    case 'fractions.improper':
      return { prompt: message('prompt.improper', { fraction }), content: 'fraction' };
    case 'fractions.expand':
    case 'fractions.whole-expanded':
      return { prompt: message('prompt.common-denominator', { fraction, part }) };
    case 'fractions.reciprocal':
      return { prompt: message('prompt.reciprocal', { fraction, part }) };
    case 'fractions.cancel':
      return { prompt: message('prompt.cancel', { fraction, part }) };
    case 'fractions.combine':
      if (part === 'denominator') return { prompt: message('prompt.keep-denominator') };
  }
  return values?.calculation === undefined ? undefined : workOut(`${values.calculation}`);
};

/** The columns of the first table are: dividend, ÷, divisor, =, quotient, remainder. The second has the results. */
export const askEuclid: Asker = (square) => {
  const { row, column, step } = square.cell;
  const calculation = `${square.text(row, 0)} ÷ ${square.text(row, 2)}`;
  if (column === 4) return { prompt: message('prompt.quotient', { calculation, rule: 'plain' }) };
  if (column === 5) return { prompt: message('prompt.remainder', { calculation, quotient: square.text(row, 4) }) };
  const { code, values: { x, y, gcd } = {} } = square.working.steps[step];
  if (x === undefined) return undefined;
  if (code === 'euclid.lcm') return workOut(`${x} × ${y} ÷ ${gcd}`);
  return { prompt: message(code === 'euclid.lcm-with-zero' ? 'prompt.lcm' : 'prompt.gcd', { x, y }) };
};

/** Asks for the end of a line such as `9 × 3 = 27`. */
export const askCalculation: Asker = (square) => {
  const { row, column } = square.cell;
  const calculation = square.text(row, column - 2);
  return calculation && square.text(row, column - 1) === '=' ? workOut(calculation) : undefined;
};
