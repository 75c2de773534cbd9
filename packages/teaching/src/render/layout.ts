import type { Cell, Explanation, Grid, Working } from '../paper/explanation.ts';

/** A row of the finished grid, with a slot for each column. */
export interface Row {
  cells: (Cell | undefined)[];
  rules: Grid['rules'];
}

export function rowsOf(grid: Grid): Row[] {
  const rows = Array.from(
    { length: grid.rows },
    (): Row => ({ cells: Array(grid.columns).fill(undefined), rules: [] }),
  );
  for (const cell of grid.cells) rows[cell.row].cells[cell.column] = cell;
  for (const rule of grid.rules) rows[rule.row].rules.push(rule);
  return rows;
}

/** Whether a working writes a number another way, so that its title names the systems and is no sum. */
export function isRewriting({ title }: Pick<Working, 'title'>): boolean {
  return / (?:base|from|as) /.test(title);
}

/** A working's title, numbered if there are several, with the base of its arithmetic if that is not plain. */
export function headingOf(explanation: Explanation, working: Working, index: number): string {
  const part = explanation.workings.length > 1 ? `Part ${index + 1}: ` : '';
  const base = isRewriting(working) || working.base === 10 ? '' : ` in base ${working.base}`;
  return part + working.title + base;
}

export function answerOf({ answer, exact, base, to, system }: Explanation): string {
  return `${exact ? '' : '≈ '}${answer}${base === 10 && to === 10 && !system ? '' : ` in ${system ?? `base ${to}`}`}`;
}
