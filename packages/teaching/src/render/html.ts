// Renders workings as HTML with no script and no inline style. Their style sheet is in worksheet/html.ts.
import type { Cell, Explanation, Grid } from '../paper/explanation.ts';
import { answerOf, headingOf, rowsOf, withoutMargin } from './layout.ts';

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

function cellHtml(cell: Cell | undefined, isRuled: boolean): string {
  const classes = [
    cell?.role,
    isRuled && 'ruled',
    cell?.struckAt !== undefined && 'struck',
    cell?.repeatsAt !== undefined && 'repeating',
    cell?.pointAt !== undefined && 'pointed',
  ];
  const classList = classes.filter(Boolean).join(' ');
  return `<td${classList && ` class="${classList}"`}>${escapeHtml(cell?.text ?? '')}</td>`;
}

function gridHtml(gridWithMargin: Grid): string {
  const { grid, labels } = withoutMargin(gridWithMargin);
  const rows = rowsOf(grid).map(({ cells, rules }, row) => {
    const squares = cells.map((cell, column) =>
      cellHtml(
        cell,
        rules.some(({ from, to }) => from <= column && column <= to),
      ),
    );
    const label = labels.get(row);
    return `<tr>${squares.join('')}${label ? `<td class="label margin">${escapeHtml(label)}</td>` : ''}</tr>`;
  });
  const caption = grid.caption ? `<caption>${escapeHtml(grid.caption)}</caption>` : '';
  const widthClass = grid.columns > 24 ? ' wide' : '';
  return `<table class="${grid.layout}${widthClass}" role="presentation">${caption}${rows.join('')}</table>`;
}

export function renderHtml(explanation: Explanation): string {
  const parts = explanation.workings.map((working, index) => {
    const steps = working.steps.map(({ text }) => `<li>${escapeHtml(text)}</li>`).join('');
    return `<h3>${escapeHtml(headingOf(explanation, working, index))}</h3><div class="working">${working.grids.map(gridHtml).join('')}<ol>${steps}</ol></div>`;
  });
  return `${parts.join('\n')}\n<p><strong>Answer:</strong> ${escapeHtml(answerOf(explanation))}</p>`;
}
