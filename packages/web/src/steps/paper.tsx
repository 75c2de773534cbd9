// Draws the grids of a working on squared paper, as they are after a given step.
import type { Cell, Grid, Working } from '@bxc/teaching';
import { gridHtml } from '@bxc/teaching/render';
import type { JSX } from 'preact';
import { Scroller } from '../controls/scroller.tsx';
import { useNarrow } from '../controls/use-narrow.ts';

const DESCRIPTION = 'The digits on squared paper. The steps say what is written.';

const CHARACTERS_PER_SQUARE = 2.4;

/** Estimates the width of a grid in squares. */
function squaresAcross({ layout, columns, cells }: Grid): number {
  if (layout === 'digits') return columns;
  const widths: number[] = Array(columns).fill(0);
  for (const { column, text } of cells) widths[column] = Math.max(widths[column], text.length + 1);
  return Math.ceil(widths.reduce((sum, width) => sum + width, 0) / CHARACTERS_PER_SQUARE);
}

/** Returns the row of a side table that the step highlights, or undefined unless there is exactly one. */
function highlightedRow(grid: Grid, highlighted: ReadonlySet<number>): Grid | undefined {
  const rows = [...new Set(grid.cells.filter(({ id }) => highlighted.has(id)).map(({ row }) => row))];
  const cells = grid.cells
    .filter(({ row }) => rows.includes(row))
    .map((cell) => ({ ...cell, row: rows.indexOf(cell.row) }));
  return rows.length === 1 ? { ...grid, rows: rows.length, cells, rules: [] } : undefined;
}

interface PaperProps {
  working: Working;
  /** The index of the current step, or undefined to show the finished working. */
  at: number | undefined;
  /** In practice, the cell that the pupil must fill in. */
  asked?: Cell;
  point?: string;
}

export function Paper({ working, at, asked, point }: PaperProps): JSX.Element {
  const { method, steps, title } = working;
  // In practice, side tables are not highlighted, because a highlighted multiple would give away the answer.
  const sideTableCells = new Set(
    working.grids.filter(({ caption }) => asked && caption).flatMap(({ cells }) => cells.map(({ id }) => id)),
  );
  const highlighted = new Set(at === undefined ? [] : steps[at].cells.filter((id) => !sideTableCells.has(id)));
  // The library escapes the text of every cell.
  const markupOf = (grids: Grid[]): { __html: string } => ({
    __html: grids
      .map((grid) => gridHtml(grid, { method, description: DESCRIPTION, step: at, highlighted, asked, point }))
      .join(''),
  });
  // A phone has no room for a side table next to the calculation, so only the row in use is shown, pinned below it.
  const pinnedRow =
    useNarrow() && !asked
      ? working.grids.filter(({ caption }) => caption).map((grid) => highlightedRow(grid, highlighted))[0]
      : undefined;
  const grids = working.grids.filter(({ caption }) => !(pinnedRow && caption));
  const totalGridWidth = grids.reduce((sum, grid) => sum + squaresAcross(grid), 0);
  const maxGridWidth = Math.max(...grids.map(squaresAcross));
  // The width of all the grids side by side, including their gaps and margins.
  const totalColumns = totalGridWidth + grids.length;
  const totalRows = Math.max(...grids.map(({ rows, caption }) => rows + (caption ? 2 : 1)));
  return (
    <>
      <Scroller
        class="paper"
        label={`${title}, on paper`}
        style={{
          '--grid-columns': totalGridWidth,
          '--widest-grid-columns': maxGridWidth,
          '--first-grid-rows': grids[0].rows,
          '--total-columns': totalColumns,
          '--total-rows': totalRows,
        }}
      >
        <div class="squared" dangerouslySetInnerHTML={markupOf(grids)} />
      </Scroller>
      {pinnedRow && <div class="pinned-row" dangerouslySetInnerHTML={markupOf([pinnedRow])} />}
    </>
  );
}
