// Renders worked steps as LaTeX.
import { checkExplanation } from '../paper/check.ts';
import type { Cell, Explanation, Grid, Step } from '../paper/explanation.ts';
import { answerOf, headingOf, type RenderOptions, renderWording } from './headings.ts';
import { escapeLatex } from './latex-text.ts';
import { type GridRow, rowsOf, withoutMargin, withRadixPoint } from './layout.ts';

const PAGE_COLUMNS = 32;
const PAGE_ROWS = 40;

function cellLatex(cell: Cell | undefined, point: string): string {
  if (!cell) return '';
  let text = escapeLatex(cell.text);
  if (cell.repeatsAt !== undefined) text = `$\\overline{\\mbox{${text}}}$`;
  // Striking out by overlaying a rule needs no package.
  if (cell.struckAt !== undefined) text = `\\sbox0{${text}}\\rlap{\\rule[0.6ex]{\\wd0}{0.6pt}}\\usebox0`;
  if (cell.role === 'carry' || cell.role === 'borrow') text = `\\scriptsize ${text}`;
  if (cell.role === 'result') text = `\\bfseries ${text}`;
  return `{${text}}${cell.pointAt === undefined ? '' : `\\rlap{${escapeLatex(point)}}`}`;
}

function tabular(
  layout: Grid['layout'],
  rows: (GridRow & { label?: string })[],
  left: number,
  width: number,
  point: string,
): string[] {
  const lines = rows.map(({ cells, rules, label }) => {
    const spans = rules.map(({ from, to }) => [Math.max(from - left + 1, 1), Math.min(to - left + 1, width)]);
    const clines = spans.filter(([from, to]) => from <= to).map(([from, to]) => ` \\cline{${from}-${to}}`);
    const margin = label && left + width === cells.length ? `\\rlap{\\quad\\footnotesize ${escapeLatex(label)}}` : '';
    return `${cells
      .slice(left, left + width)
      .map((cell) => cellLatex(cell, point))
      .join(' & ')}${margin} \\\\${clines.join('')}`;
  });
  const column = layout === 'table' ? 'r' : '@{\\hspace{0.4em}}c';
  return [`\\begin{tabular}{*{${width}}{${column}}}`, ...lines, '\\end{tabular}\\par\\medskip'];
}

/** A tabular cannot break, so a grid that is larger than a page is cut into pieces, the left ones first. */
function gridLines(gridWithMargin: Grid, point: string | undefined): string[] {
  const { grid, labels } = withoutMargin(withRadixPoint(gridWithMargin, point));
  const lines = grid.caption ? [`${escapeLatex(grid.caption)}\\\\*[0.5ex]`] : [];
  const allRows = rowsOf(grid).map((row, index) => ({ ...row, label: labels.get(index) }));
  for (let left = 0; left < grid.columns; left += PAGE_COLUMNS) {
    const width = Math.min(PAGE_COLUMNS, grid.columns - left);
    const rows = allRows.filter(({ cells }) => cells.slice(left, left + width).some(Boolean));
    for (let top = 0; top < rows.length; top += PAGE_ROWS) {
      lines.push(...tabular(grid.layout, rows.slice(top, top + PAGE_ROWS), left, width, point ?? '.'));
    }
  }
  return ['\\begin{center}', ...lines, '\\end{center}'];
}

function stepLines(steps: Step[]): string[] {
  if (steps.length === 1) return [escapeLatex(steps[0].text)];
  return ['\\begin{enumerate}', ...steps.map(({ text }) => `\\item ${escapeLatex(text)}`), '\\end{enumerate}'];
}

/**
 * Returns worked steps as LaTeX for the body of a document. The LaTeX needs no packages.
 *
 * @param explanation The result of `explain`, or an exercise's `explanation`.
 * @throws {BXCError} `INVALID_ARGUMENT` if the explanation is malformed or `translate` is not a function. The message names the field.
 * @example
 * const latex = renderLatex(explain('34 + 23', { base: 5 }));
 * latex.split('\n')[0]; // → \subsection*{34 + 23 in base 5}
 */
export function renderLatex(explanation: Explanation, options?: RenderOptions): string;
/** This signature lets the function be a callback of `map`, whose index it ignores. */
export function renderLatex(explanation: Explanation): string;
export function renderLatex(explanation: Explanation, options?: RenderOptions): string {
  checkExplanation(explanation, 'explanation');
  return latexOf(explanation, 'subsection', options);
}

export function latexOf(
  explanation: Explanation,
  level: 'subsection' | 'subsubsection',
  options?: RenderOptions,
): string {
  const wording = renderWording(explanation, options);
  const blocks = explanation.workings.map((working, index) => [
    `\\${level}*{${escapeLatex(headingOf(explanation, working, index, wording))}}`,
    ...working.grids.flatMap((grid) => gridLines(grid, wording.point)),
    ...stepLines(working.steps),
  ]);
  const { label, text } = answerOf(explanation, wording);
  const answer = [`\\noindent\\textbf{${escapeLatex(label)}} ${escapeLatex(text)}`];
  return [...blocks, answer].map((lines) => lines.join('\n')).join('\n\n');
}
