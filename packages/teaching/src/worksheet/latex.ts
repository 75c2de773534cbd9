import type { Grid } from '../paper/explanation.ts';
import { latexOf } from '../render/latex.ts';
import { escaped } from '../render/latex-text.ts';
import { rowsOf } from '../render/layout.ts';
import { blankGrids, type Handout } from './handout.ts';

/** It needs no package, so the margins are set by hand. */
const PREAMBLE = String.raw`\documentclass[11pt,a4paper]{article}
\setlength{\oddsidemargin}{0pt}\setlength{\textwidth}{16cm}\setlength{\topmargin}{-1.5cm}\setlength{\textheight}{24.5cm}
\setlength{\parindent}{0pt}\renewcommand{\labelenumii}{\arabic{enumii}.}\raggedright\raggedbottom`;
const LINE = '\\rule{5cm}{0.4pt}';

function blankTabular(grid: Grid): string {
  const widthOf = (column: number): number =>
    grid.layout === 'digits' ? 6 : grid.columns === 2 ? 30 + 40 * column : Math.min(19, 140 / grid.columns);
  const columns = Array.from({ length: grid.columns }, (_, column) => `p{${widthOf(column).toFixed(1)}mm}|`).join('');
  const rows = rowsOf(grid).map(
    ({ cells }) =>
      `\\rule[-1.8mm]{0pt}{6mm}${cells.map((cell) => (cell ? `\\,{\\footnotesize ${escaped(cell.text)}}` : '')).join('&')}\\\\\\hline`,
  );
  return [
    `{\\setlength{\\tabcolsep}{0pt}\\setlength{\\arrayrulewidth}{0.15pt}\\begin{tabular}[t]{|${columns}}\\hline`,
    ...rows,
    '\\end{tabular}}\\hskip 1em\\allowbreak',
  ].join('\n');
}

export function worksheetLatex({ title, exercises, answers }: Handout): string {
  const list = (items: string[]): string[] =>
    items.length === 0 ? [] : ['\\begin{enumerate}', ...items.map((item) => `\\item ${item}`), '\\end{enumerate}'];
  const questions = exercises.map((exercise) =>
    [
      `${escaped(exercise.question)}\\par\\nopagebreak`,
      '{\\lineskip=2ex',
      ...blankGrids(exercise).map(blankTabular),
      '\\par}\\nopagebreak\\bigskip',
      `Answer: ${LINE}\\medskip`,
    ].join('\n'),
  );
  const key = exercises.map(({ question, answer, explanation }) =>
    answers === 'working' ? `${escaped(question)}\n${latexOf(explanation, 'subsubsection')}\\bigskip` : escaped(answer),
  );
  return [
    PREAMBLE,
    '\\begin{document}',
    `\\section*{${escaped(title)}}`,
    `Name: ${LINE}\\quad Date: ${LINE}`,
    ...list(questions),
    ...(answers ? ['\\newpage', `\\section*{Answers: ${escaped(title)}}`, ...list(key)] : []),
    '\\end{document}\n',
  ].join('\n');
}
