// Writes a worksheet as a LaTeX document.
import { latexOf } from '../render/latex.ts';
import { escapeLatex } from '../render/latex-text.ts';
import type { Handout } from './handout.ts';
import {
  type BlankGrid,
  columnWidth,
  GUTTER,
  NUMBER_WIDTH,
  PAGE_WIDTH,
  type PlacedQuestion,
  placeQuestions,
  SQUARE_SIZE,
} from './page-plan.ts';

/** The margins are set by hand, so that the document needs no packages. */
const PREAMBLE = String.raw`\documentclass[11pt,a4paper]{article}
\setlength{\oddsidemargin}{-7.4mm}\setlength{\textwidth}{${PAGE_WIDTH}mm}\setlength{\topmargin}{-2cm}\setlength{\textheight}{25.5cm}
\setlength{\parindent}{0pt}\renewcommand{\labelenumii}{\arabic{enumii}.}\raggedright\raggedbottom`;
const WRITING_LINE = '\\rule{5cm}{0.4pt}';
/** A tabular's vertical rules add to its width, so each column is narrowed by this many millimetres. */
const RULE_WIDTH = 0.1;

function blankTabular({ widths, rows }: BlankGrid): string {
  const columns = widths.map((width) => `p{${(width - RULE_WIDTH).toFixed(1)}mm}|`).join('');
  const lines = rows.map(
    (texts) =>
      `\\rule[-1.8mm]{0pt}{${SQUARE_SIZE}mm}${texts.map((text) => text && `\\rlap{\\,\\footnotesize ${escapeLatex(text)}}`).join('&')}\\\\\\hline`,
  );
  return [
    `{\\setlength{\\tabcolsep}{0pt}\\setlength{\\arrayrulewidth}{0.15pt}\\begin{tabular}[t]{|${columns}}\\hline`,
    ...lines,
    '\\end{tabular}}',
  ].join('\n');
}

/**
 * Puts a question in an unbreakable box. Boxes fill a line like words, so pages break only between rows of questions.
 */
function questionBox(
  { question, grids, across, fitsPage }: PlacedQuestion,
  index: number,
  answerHeading: string,
): string {
  const number = `\\makebox[${NUMBER_WIDTH}mm][l]{\\bfseries ${index + 1}.}`;
  const body = [
    `${escapeLatex(question)}\\strut\\par`,
    `{\\lineskip=2mm ${grids.map(blankTabular).join('\\hskip 3mm\n')}\\par}`,
    `\\vspace{4mm}${escapeLatex(answerHeading)} \\hrulefill\\strut`,
  ].join('\n');
  if (!fitsPage) return `\\par\\bigskip${number}${body}\\par\\bigskip`;
  const minipage = `\\begin{minipage}[t]{${columnWidth(across)}mm}\\raggedright\n${body}\n\\end{minipage}`;
  // Half of the gutter is shrinkable space. Otherwise rounding could push a row's last box on to the next row.
  return `\\mbox{${number}${minipage}\\hspace{${GUTTER / 2}mm}}\\hskip ${GUTTER / 2}mm minus 1mm\\relax`;
}

export function worksheetLatex(handout: Handout): string {
  const { title, exercises, answers, headings, wording } = handout;
  const list = (items: string[]): string[] => [
    '\\begin{enumerate}',
    ...items.map((item) => `\\item ${item}`),
    '\\end{enumerate}',
  ];
  const answerKey = exercises.map(({ question, answer, explanation }) =>
    answers === 'working'
      ? `${escapeLatex(question)}\n${latexOf(explanation, 'subsubsection', wording)}\\bigskip`
      : escapeLatex(answer),
  );
  return [
    PREAMBLE,
    '\\begin{document}',
    `\\section*{${escapeLatex(title)}}`,
    `${escapeLatex(headings.name)} ${WRITING_LINE}\\quad ${escapeLatex(headings.date)} ${WRITING_LINE}`,
    '\\par\\vspace{6mm}{\\lineskip=6mm',
    ...placeQuestions(handout).map((question, index) => questionBox(question, index, headings.answer)),
    '\\par}',
    ...(answers ? ['\\newpage', `\\section*{${escapeLatex(headings.key)}}`, ...list(answerKey)] : []),
    '\\end{document}\n',
  ].join('\n');
}
