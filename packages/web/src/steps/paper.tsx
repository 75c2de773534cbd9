// Draws the grids of a working on squared paper, as they are after a given step.
import type { Cell, Grid, Working } from '@bxc/teaching';
import type { JSX } from 'preact';
import { Scroller } from '../controls/scroller.tsx';
import { useNarrow } from '../controls/use-narrow.ts';

interface PaperState {
  step: number;
  /** The IDs of the cells that the step reads or writes. */
  highlighted: ReadonlySet<number>;
  /** In practice, the cell that the pupil must fill in. Its text and that of all later cells are hidden. */
  asked: Cell | undefined;
}

interface GridProps {
  grid: Grid;
  state: PaperState;
}

const isWritten = (cell: Cell, { step, asked }: PaperState): boolean =>
  asked ? cell.id <= asked.id : cell.step <= step;
const textOf = (cell: Cell, { asked }: PaperState): string => (asked && cell.id >= asked.id ? '?' : cell.text);

function classOf(cell: Cell, state: PaperState): string {
  const { step, highlighted, asked } = state;
  const classFromStep = (at: number | undefined, name: string): string | false =>
    at !== undefined && at <= step && name;
  return [
    'cell',
    cell.role,
    cell.text === '/' && 'diagonal',
    cell.id === asked?.id && 'asked',
    !isWritten(cell, state) && 'unwritten',
    highlighted.has(cell.id) && (cell.step === step ? 'highlighted just-written' : 'highlighted'),
    classFromStep(cell.struckAt, 'struck-out'),
    classFromStep(cell.pointAt, 'has-point'),
    classFromStep(cell.repeatsAt, 'repeating'),
  ]
    .filter(Boolean)
    .join(' ');
}

function DigitGrid({ grid, state }: GridProps): JSX.Element {
  return (
    <div
      class="digit-grid"
      role="img"
      aria-label="The digits on squared paper. The steps say what is written."
      style={{ '--rows': grid.rows, '--columns': grid.columns }}
    >
      {grid.cells
        .filter((cell) => isWritten(cell, state))
        .map((cell) => (
          <span key={cell.id} class={classOf(cell, state)} style={{ '--row': cell.row, '--column': cell.column }}>
            {textOf(cell, state)}
          </span>
        ))}
      {grid.rules.map(
        ({ row, from, to, step }, index) =>
          step <= state.step && (
            <span
              key={`rule ${index}`}
              class="rule"
              style={{ '--row': row, '--column': from, '--span': to - from + 1 }}
            />
          ),
      )}
    </div>
  );
}

function TableGrid({ grid, state }: GridProps): JSX.Element {
  const rows = Array.from({ length: grid.rows }, (): (Cell | undefined)[] => Array(grid.columns).fill(undefined));
  for (const cell of grid.cells) rows[cell.row][cell.column] = cell;
  const isRuled = (row: number, column: number): boolean =>
    grid.rules.some((rule) => rule.row === row && rule.from <= column && column <= rule.to && rule.step <= state.step);
  return (
    <table class={grid.cells.some((cell) => cell.step <= state.step) ? 'table-grid' : 'table-grid unwritten'}>
      {grid.caption && <caption>{grid.caption}</caption>}
      <tbody>
        {rows.map((cells, row) => (
          <tr key={row}>
            {cells.map((cell, column) => (
              <td key={column} class={isRuled(row, column) ? 'ruled' : undefined}>
                {cell && <span class={classOf(cell, state)}>{textOf(cell, state)}</span>}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

const CHARACTERS_PER_SQUARE = 2.4;

/** Estimates the width of a grid in squares. */
function squaresAcross({ layout, columns, cells }: Grid): number {
  if (layout === 'digits') return columns;
  const widths: number[] = Array(columns).fill(0);
  for (const { column, text } of cells) widths[column] = Math.max(widths[column], text.length + 1);
  return Math.ceil(widths.reduce((sum, width) => sum + width, 0) / CHARACTERS_PER_SQUARE);
}

/** Returns the row of a side table that the step highlights, or undefined unless there is exactly one. */
function highlightedRow(grid: Grid, { highlighted }: PaperState): Grid | undefined {
  const rows = [...new Set(grid.cells.filter(({ id }) => highlighted.has(id)).map(({ row }) => row))];
  const cells = grid.cells
    .filter(({ row }) => rows.includes(row))
    .map((cell) => ({ ...cell, row: rows.indexOf(cell.row) }));
  return rows.length === 1 ? { ...grid, rows: rows.length, cells } : undefined;
}

export function Paper({ working, at, asked }: { working: Working; at: number | undefined; asked?: Cell }): JSX.Element {
  const { steps, title } = working;
  // In practice, side tables are not highlighted, because a highlighted multiple would give away the answer.
  const sideTableCells = new Set(
    working.grids.filter(({ caption }) => asked && caption).flatMap(({ cells }) => cells.map(({ id }) => id)),
  );
  const highlighted = new Set(at === undefined ? [] : steps[at].cells.filter((id) => !sideTableCells.has(id)));
  const state = { step: at ?? steps.length, highlighted, asked };
  // A phone has no room for a side table next to the calculation, so only the row in use is shown, pinned below it.
  const pinnedRow =
    useNarrow() && !asked
      ? working.grids.filter(({ caption }) => caption).map((grid) => highlightedRow(grid, state))[0]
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
        <div class="squared">
          {grids.map((grid, index) =>
            grid.layout === 'digits' ? (
              <DigitGrid key={index} grid={grid} state={state} />
            ) : (
              <TableGrid key={index} grid={grid} state={state} />
            ),
          )}
        </div>
      </Scroller>
      {pinnedRow && (
        <div class="pinned-row">
          <TableGrid grid={pinnedRow} state={state} />
        </div>
      )}
    </>
  );
}
