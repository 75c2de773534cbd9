// The layout that the text, HTML and LaTeX renderers share.
import type { Cell, Grid } from '../paper/explanation.ts';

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
 * Returns a grid whose numerals have the chosen radix point. A label may hold translated words, so there only a full
 * stop that is followed by a digit or a bracket is replaced.
 */
export function withRadixPoint(grid: Grid, point: string | undefined): Grid {
  if (point === undefined) return grid;
  const textOf = ({ role, text }: Cell): string =>
    text.replace(role === 'label' ? /\.(?=[\dA-Z(])/g : /\./g, () => point);
  return { ...grid, cells: grid.cells.map((cell) => ({ ...cell, text: textOf(cell) })) };
}
