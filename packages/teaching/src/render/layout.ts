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

/** Parts a grid of digits from the labels on its right, which are given by row. */
export function withoutMargin(grid: Grid): { grid: Grid; labels: ReadonlyMap<number, string> } {
  const width = grid.cells.reduce(
    (most, { role, column }) => (role === 'label' ? most : Math.max(most, column + 1)),
    0,
  );
  const beyond = grid.layout === 'digits' ? grid.cells.filter(({ column }) => column >= width) : [];
  if (beyond.length === 0 || beyond.some(({ column }) => column > width)) return { grid, labels: new Map() };
  return {
    grid: { ...grid, columns: width, cells: grid.cells.filter(({ column }) => column < width) },
    labels: new Map(beyond.map(({ row, text }) => [row, text])),
  };
}

/** Whether a working writes a number another way, or solves an equation, so that its title is no sum. */
export function isRewriting({ title }: Pick<Working, 'title'>): boolean {
  return / (?:base|from|as) |(?<![=<>!])[=＝](?!=)/.test(title);
}

/** A working's title, numbered if there are several, with the base of its arithmetic if that is not plain. */
export function headingOf(explanation: Explanation, working: Working, index: number): string {
  const part = explanation.workings.length > 1 ? `Part ${index + 1}: ` : '';
  const name = systemName(working.base, working.digits);
  const base =
    isRewriting(working) || (working.digits && working.title.endsWith(` in ${name}`)) || name === 'base 10'
      ? ''
      : ` in ${name}`;
  return part + working.title + base;
}

export function answerOf({ answer, exact, base, to, system }: Explanation): string {
  return `${exact ? '' : '≈ '}${answer}${base === 10 && to === 10 && !system ? '' : ` in ${system ?? `base ${to}`}`}`;
}
