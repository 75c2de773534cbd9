import type { Cell, Grid, Working } from '@bxc/teaching';
import type { JSX } from 'preact';
import { Scroller } from '../controls/scroller.tsx';
import { useNarrow } from '../controls/use-narrow.ts';

/** The paper as it stands after some step. */
interface Moment {
  step: number;
  lit: ReadonlySet<number>;
  /** The cell that a pupil is to fill in. It, and all that is written after it, is withheld. */
  asked: Cell | undefined;
}

interface GridProps {
  grid: Grid;
  moment: Moment;
}

const isWritten = (cell: Cell, { step, asked }: Moment): boolean => (asked ? cell.id <= asked.id : cell.step <= step);
const textOf = (cell: Cell, { asked }: Moment): string => (asked && cell.id >= asked.id ? '?' : cell.text);

function classOf(cell: Cell, moment: Moment): string {
  const { step, lit, asked } = moment;
  const since = (at: number | undefined, name: string): string | false => at !== undefined && at <= step && name;
  return [
    'cell',
    cell.role,
    cell.text === '/' && 'diagonal',
    cell.id === asked?.id && 'asked',
    !isWritten(cell, moment) && 'unwritten',
    lit.has(cell.id) && (cell.step === step ? 'lit fresh' : 'lit'),
    since(cell.struckAt, 'struck'),
    since(cell.pointAt, 'pointed'),
    since(cell.repeatsAt, 'repeating'),
  ]
    .filter(Boolean)
    .join(' ');
}

function DigitGrid({ grid, moment }: GridProps): JSX.Element {
  return (
    <div
      class="digit-grid"
      role="img"
      aria-label="The digits on squared paper. The steps say what is written."
      style={{ '--rows': grid.rows, '--columns': grid.columns }}
    >
      {grid.cells
        .filter((cell) => isWritten(cell, moment))
        .map((cell) => (
          <span key={cell.id} class={classOf(cell, moment)} style={{ '--row': cell.row, '--column': cell.column }}>
            {textOf(cell, moment)}
          </span>
        ))}
      {grid.rules.map(
        ({ row, from, to, step }, index) =>
          step <= moment.step && (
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

function TableGrid({ grid, moment }: GridProps): JSX.Element {
  const rows = Array.from({ length: grid.rows }, (): (Cell | undefined)[] => Array(grid.columns).fill(undefined));
  for (const cell of grid.cells) rows[cell.row][cell.column] = cell;
  const isRuled = (row: number, column: number): boolean =>
    grid.rules.some((rule) => rule.row === row && rule.from <= column && column <= rule.to && rule.step <= moment.step);
  return (
    <table class={grid.cells.some((cell) => cell.step <= moment.step) ? 'table-grid' : 'table-grid unwritten'}>
      {grid.caption && <caption>{grid.caption}</caption>}
      <tbody>
        {rows.map((cells, row) => (
          <tr key={row}>
            {cells.map((cell, column) => (
              <td key={column} class={isRuled(row, column) ? 'ruled' : undefined}>
                {cell && <span class={classOf(cell, moment)}>{textOf(cell, moment)}</span>}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

const CHARACTERS_PER_SQUARE = 2.4;

/** About how many squares wide a grid is. */
function squaresAcross({ layout, columns, cells }: Grid): number {
  if (layout === 'digits') return columns;
  const widths: number[] = Array(columns).fill(0);
  for (const { column, text } of cells) widths[column] = Math.max(widths[column], text.length + 1);
  return Math.ceil(widths.reduce((sum, width) => sum + width, 0) / CHARACTERS_PER_SQUARE);
}

/** The rows of a side table that the step reads. */
function litRows(grid: Grid, { lit }: Moment): Grid | undefined {
  const rows = [...new Set(grid.cells.filter(({ id }) => lit.has(id)).map(({ row }) => row))];
  const cells = grid.cells
    .filter(({ row }) => rows.includes(row))
    .map((cell) => ({ ...cell, row: rows.indexOf(cell.row) }));
  return rows.length === 1 ? { ...grid, rows: rows.length, cells } : undefined;
}

export function Paper({ working, at, asked }: { working: Working; at: number | undefined; asked?: Cell }): JSX.Element {
  const { steps, title } = working;
  // A lit multiple would tell a pupil the digit that is asked for.
  const asides = new Set(
    working.grids.filter(({ caption }) => asked && caption).flatMap(({ cells }) => cells.map(({ id }) => id)),
  );
  const lit = new Set(at === undefined ? [] : steps[at].cells.filter((id) => !asides.has(id)));
  const moment = { step: at ?? steps.length, lit, asked };
  // A phone has no room for a side table beside the sum, so the row in use stays in view by itself.
  const strip =
    useNarrow() && !asked
      ? working.grids.filter(({ caption }) => caption).map((grid) => litRows(grid, moment))[0]
      : undefined;
  const grids = working.grids.filter(({ caption }) => !(strip && caption));
  const squares = grids.reduce((sum, grid) => sum + squaresAcross(grid), 0);
  const widest = Math.max(...grids.map(squaresAcross));
  // All the grids side by side, with their gaps and margins.
  const across = squares + grids.length;
  const down = Math.max(...grids.map(({ rows, caption }) => rows + (caption ? 2 : 1)));
  return (
    <>
      <Scroller
        class="paper"
        label={`${title}, on paper`}
        style={{
          '--squares': squares,
          '--widest': widest,
          '--lines': grids[0].rows,
          '--across': across,
          '--down': down,
        }}
      >
        <div class="squared">
          {grids.map((grid, index) =>
            grid.layout === 'digits' ? (
              <DigitGrid key={index} grid={grid} moment={moment} />
            ) : (
              <TableGrid key={index} grid={grid} moment={moment} />
            ),
          )}
        </div>
      </Scroller>
      {strip && (
        <div class="strip">
          <TableGrid grid={strip} moment={moment} />
        </div>
      )}
    </>
  );
}
