// The layout that the text, HTML and LaTeX renderers share.
import { migrateWorking } from '../migration.ts';
import { systemName } from '../paper/alphabet.ts';
import type { Cell, Explanation, Grid, Working } from '../paper/explanation.ts';

/** A row of the finished grid, with a slot for each column. */
export interface GridRow {
  cells: (Cell | undefined)[];
  rules: Grid['rules'];
}

export function rowsOf(grid: Grid): GridRow[] {
  const rows = Array.from(
    { length: grid.rows },
    (): GridRow => ({ cells: Array(grid.columns).fill(undefined), rules: [] }),
  );
  for (const cell of grid.cells) rows[cell.row].cells[cell.column] = cell;
  for (const rule of grid.rules) rows[rule.row].rules.push(rule);
  return rows;
}

/** Splits a grid of digits from the labels in its right margin. The labels are keyed by row. */
export function withoutMargin(grid: Grid): { grid: Grid; labels: ReadonlyMap<number, string> } {
  const width = grid.cells.reduce((max, { role, column }) => (role === 'label' ? max : Math.max(max, column + 1)), 0);
  const marginCells = grid.layout === 'digits' ? grid.cells.filter(({ column }) => column >= width) : [];
  if (marginCells.length === 0 || marginCells.some(({ column }) => column > width)) return { grid, labels: new Map() };
  return {
    grid: { ...grid, columns: width, cells: grid.cells.filter(({ column }) => column < width) },
    labels: new Map(marginCells.map(({ row, text }) => [row, text])),
  };
}

/**
 * Returns a working's heading: its title, a number if there are several, and the base of a calculation that is not
 * decimal.
 */
export function headingOf(explanation: Explanation, working: Working, index: number): string {
  const part = explanation.workings.length > 1 ? `Part ${index + 1}: ` : '';
  const { title, base, digits, isCalculation } = migrateWorking(working);
  const needsBase = isCalculation && (base !== 10 || digits !== undefined);
  return part + title + (needsBase ? ` in ${systemName(base, digits)}` : '');
}

export function answerOf({ answer, exact, base, to, system }: Explanation): string {
  return `${exact ? '' : '≈ '}${answer}${base === 10 && to === 10 && !system ? '' : ` in ${system ?? `base ${to}`}`}`;
}
