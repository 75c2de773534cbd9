// Renders worked steps as plain text.
import { textOf, type Wording } from '../messages/message.ts';
import { message } from '../messages/render.generated.ts';
import { checkExplanation } from '../paper/check.ts';
import type { Cell, Explanation, Grid, Step, Working } from '../paper/explanation.ts';
import { answerOf, headingOf, type RenderOptions, renderWording } from './headings.ts';
import { type GridRow, rowsOf, withoutMargin, withRadixPoint } from './layout.ts';

const INDENT = '    ';

/** Plain text has no small digits, so a row of carries or borrows is labelled in the margin. */
function marginNote({ cells }: GridRow, wording: Wording): string {
  const role = cells.find((cell) => cell !== undefined)?.role;
  if (role === 'carry') return `  ${textOf(message('render.carry-row'), wording)}`;
  return role === 'borrow' ? `  ${textOf(message('render.borrow-row'), wording)}` : '';
}

/** Returns a cell's text. Plain text cannot strike out, so a struck result digit is left out, and others are kept. */
function cellText(cell: Cell | undefined): string {
  return !cell || (cell.role === 'result' && cell.struckAt !== undefined) ? '' : cell.text;
}

function gridLines({ grid, labels }: ReturnType<typeof withoutMargin>, wording: Wording): string[] {
  const widths: number[] = Array(grid.columns).fill(1);
  for (const { column, text } of grid.cells) widths[column] = Math.max(widths[column], text.length);
  const gap = grid.layout === 'table' ? '  ' : ' ';
  const formatLine = (
    textAt: (column: number) => string,
    separatorAfter: (column: number) => string = () => gap,
  ): string => widths.map((width, column) => textAt(column).padStart(width) + separatorAfter(column)).join('');

  const lines = grid.caption ? [grid.caption] : [];
  for (const [index, row] of rowsOf(grid).entries()) {
    const { cells, rules } = row;
    const repeats = (column: number): boolean => cells[column]?.repeatsAt !== undefined;
    const isRuled = (column: number): boolean => rules.some(({ from, to }) => from <= column && column <= to);
    const drawLine = (symbol: string, covers: (column: number) => boolean): string =>
      formatLine(
        (column) => (covers(column) ? symbol.repeat(widths[column]) : ''),
        (column) => (covers(column) && covers(column + 1) ? symbol.repeat(gap.length) : gap),
      );
    const isTable = grid.layout === 'table';
    const hasPeriod = cells.some((_, column) => repeats(column));
    if (hasPeriod && !isTable) lines.push(drawLine('_', repeats));
    const rowText = formatLine(
      (column) => cellText(cells[column]),
      (column) => (cells[column]?.pointAt === undefined ? gap : (wording.point ?? '.')),
    );
    const note = labels.has(index) ? `  ${labels.get(index)}` : marginNote(row, wording);
    lines.push(rowText + (hasPeriod && isTable ? textOf(message('render.repeating-row'), wording) : note));
    if (rules.length > 0) lines.push(drawLine('─', isRuled));
  }
  return lines.map((text) => (INDENT + text).trimEnd());
}

function stepLines(steps: Step[]): string[] {
  if (steps.length === 1) return [`  ${steps[0].text}`];
  const width = String(steps.length).length;
  return steps.map(({ text }, index) => `  ${String(index + 1).padStart(width)}. ${text}`);
}

/**
 * Returns worked steps as plain text, laid out as on paper for a fixed-width font. There is no final line break.
 *
 * @param explanation The result of `explain`, or an exercise's `explanation`.
 * @throws {BXCError} `INVALID_ARGUMENT` if the explanation is malformed or `translate` is not a function. The message names the field.
 * @example
 * const lines = renderText(explain('34 + 23', { base: 5 })).split('\n');
 * lines[0]; // → 34 + 23 in base 5
 * lines.at(-1); // → Answer: 112 in base 5
 */
export function renderText(explanation: Explanation, options?: RenderOptions): string;
/** This signature lets the function be a callback of `map`, whose index it ignores. */
export function renderText(explanation: Explanation): string;
export function renderText(explanation: Explanation, options?: RenderOptions): string {
  checkExplanation(explanation, 'explanation');
  const wording = renderWording(explanation, options);
  const answer = answerOf(explanation, wording);
  const blocks = explanation.workings.flatMap((working, index) => [
    [headingOf(explanation, working, index, wording)],
    ...working.grids.map((grid) => gridLines(withoutMargin(withRadixPoint(grid, wording.point)), wording)),
    stepLines(working.steps),
  ]);
  return [...blocks, [`${answer.label} ${answer.text}`]].map((lines) => lines.join('\n')).join('\n\n');
}

/** Renders a cell's grid as it is just before that cell is written, with `?` in its square. */
export function gridSoFar({ grids }: Working, askedCell: Cell, wording: Wording = {}): string {
  const gridWithMargin = grids.find(({ cells }) => cells.some(({ id }) => id === askedCell.id)) as Grid;
  const { grid, labels } = withoutMargin(withRadixPoint(gridWithMargin, wording.point));
  const ifAlreadyDone = (markStep: number | undefined): number | undefined =>
    markStep !== undefined && markStep < askedCell.step ? markStep : undefined;
  const cells = grid.cells
    .filter(({ id }) => id <= askedCell.id)
    .map((cell) => ({
      ...cell,
      text: cell.id === askedCell.id ? '?' : cell.text,
      struckAt: ifAlreadyDone(cell.struckAt),
      pointAt: ifAlreadyDone(cell.pointAt),
      repeatsAt: ifAlreadyDone(cell.repeatsAt),
    }));
  const rules = grid.rules.filter(({ step }) => step <= askedCell.step);
  const visibleLabels = [...labels].filter(([row]) => cells.some((cell) => cell.row === row));
  return gridLines({ grid: { ...grid, cells, rules }, labels: new Map(visibleLabels) }, wording)
    .join('\n')
    .trimEnd();
}
