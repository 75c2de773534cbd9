// Draws one grid as an HTML table, for `renderHtml`, the worksheets and the page. Its style sheet is in style.ts.
// It uses no style attributes, because a page's content security policy may forbid them.
import type { Cell, Grid, Method } from '../paper/explanation.ts';
import { escapeHtml } from './escape-html.ts';
import { rowsOf, withRadixPoint } from './layout.ts';

/** How to draw a grid, and at which point of its working. */
export interface GridView {
  /** The working's method. A lattice is drawn with boxes and diagonals. */
  method: Method;
  /** What a screen reader says in place of a grid of digits. Without it, the grid is only decoration. */
  description?: string;
  /** The index of the last step to draw. The default is the finished grid. */
  step?: number | undefined;
  /** The IDs of the cells that the step reads or writes. */
  highlighted?: ReadonlySet<number>;
  /** In practice, the cell that the pupil must fill in. It shows `?`, and all later cells are left out. */
  asked?: Cell | undefined;
  /** The radix point. The default is a full stop. */
  point?: string | undefined;
}

/** A grid with more columns than this gets the class `bxc-wide`, so that a style sheet can shrink its squares. */
const MAX_NARROW_COLUMNS = 24;

const hasHappened = (at: number | undefined, { step = Infinity }: GridView): boolean => at !== undefined && at <= step;

const isWritten = (cell: Cell, view: GridView): boolean =>
  view.asked ? cell.id <= view.asked.id : view.step === undefined || cell.step <= view.step;

const isDiagonal = ({ role, text }: Cell, { method }: GridView): boolean =>
  method === 'lattice' && role === 'symbol' && text === '/';

/** Returns a class attribute with the names that are not false, each with the prefix `bxc-`. */
function classAttribute(names: (string | false | undefined)[]): string {
  const classes = names.filter(Boolean).map((name) => `bxc-${name}`);
  return classes.length > 0 ? ` class="${classes.join(' ')}"` : '';
}

function cellHtml(cell: Cell, view: GridView): string {
  const isAsked = view.asked !== undefined && cell.id === view.asked.id;
  const isHighlighted = view.highlighted?.has(cell.id);
  const hasPoint = hasHappened(cell.pointAt, view);
  const classes = classAttribute([
    'cell',
    cell.role,
    isDiagonal(cell, view) && 'diagonal',
    isAsked && 'asked',
    isHighlighted && 'highlighted',
    isHighlighted && cell.step === view.step && 'just-written',
    hasHappened(cell.struckAt, view) && 'struck-out',
    hasHappened(cell.repeatsAt, view) && 'repeating',
    hasPoint && 'has-point',
  ]);
  const point = hasPoint ? `<span class="bxc-point">${escapeHtml(view.point ?? '.')}</span>` : '';
  return `<span${classes}>${isAsked ? '?' : escapeHtml(cell.text)}</span>${point}`;
}

/**
 * Returns spaces as wide as a cell that is still to be written, so that a table's columns do not move from step to
 * step. In practice the width is not kept, because it would reveal the length of an answer.
 */
function placeholderHtml({ text }: Cell, { asked }: GridView): string {
  return `<span class="bxc-unwritten">${'\u00a0'.repeat(asked ? 1 : text.length)}</span>`;
}

/**
 * Returns a function that names the side of a lattice's box on which a square lies, or false outside the lattice. A
 * box is 2 × 2 squares, and two of them hold its diagonal. The tops and bottoms of the boxes are the grid's rules.
 */
function boxSideFinder({ cells }: Grid, view: GridView): (row: number, column: number) => string | false {
  const diagonals = cells.filter((cell) => isDiagonal(cell, view) && isWritten(cell, view));
  const rows = new Set(diagonals.map(({ row }) => row));
  const columns = new Set(diagonals.map(({ column }) => column));
  const left = Math.min(...columns);
  return (row, column) =>
    rows.has(row) && columns.has(column) && ((column - left) % 2 === 0 ? 'box-left' : 'box-right');
}

const EMPTY_SQUARE = '<td></td>';

/** Merges each run of empty squares into one element. Most of a long division's squares are empty. */
function mergeEmptySquares(row: string): string {
  // HTML allows a colspan of at most 1000.
  return row.replace(/(?:<td><\/td>){2,1000}/g, (run) => `<td colspan="${run.length / EMPTY_SQUARE.length}"></td>`);
}

export function gridHtml(grid: Grid, view: GridView): string {
  const isDigits = grid.layout === 'digits';
  const boxSideOf = boxSideFinder(grid, view);
  const contentOf = (cell: Cell | undefined): string => {
    if (cell && isWritten(cell, view)) return cellHtml(cell, view);
    return cell && !isDigits ? placeholderHtml(cell, view) : '';
  };
  const rows = rowsOf(withRadixPoint(grid, view.point)).map(({ cells, rules }, row) => {
    const drawnRules = rules.filter(({ step }) => view.step === undefined || step <= view.step);
    const squares = cells.map((cell, column) => {
      const isRuled = drawnRules.some(({ from, to }) => from <= column && column <= to);
      return `<td${classAttribute([isRuled && 'ruled', boxSideOf(row, column)])}>${contentOf(cell)}</td>`;
    });
    return `<tr>${isDigits ? mergeEmptySquares(squares.join('')) : squares.join('')}</tr>`;
  });
  const isUnwritten = !isDigits && !grid.cells.some((cell) => isWritten(cell, view));
  const classes = classAttribute([
    'grid',
    grid.layout,
    grid.columns > MAX_NARROW_COLUMNS && 'wide',
    isUnwritten && 'unwritten',
  ]);
  const imageRole = view.description
    ? ` role="img" aria-label="${escapeHtml(view.description)}"`
    : ' role="presentation"';
  const role = isDigits ? imageRole : '';
  const caption = grid.caption ? `<caption>${escapeHtml(grid.caption)}</caption>` : '';
  const columns = isDigits ? `<colgroup>${'<col>'.repeat(grid.columns)}</colgroup>` : '';
  return `<table${classes}${role}>${caption}${columns}<tbody>${rows.join('')}</tbody></table>`;
}
