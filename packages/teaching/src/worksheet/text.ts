import type { Grid } from '../paper/explanation.ts';
import { rowsOf } from '../render/layout.ts';
import { renderText } from '../render/text.ts';
import { blankGrids, type Handout } from './handout.ts';

const LINE = '_'.repeat(24);
const INDENT = '    ';

/** A control character in a teacher's text could drive a terminal, or start a page. */
const plain = (text: string): string => text.replace(/\p{Cc}/gu, ' ');

function blankLines(grid: Grid): string {
  const blank =
    grid.layout === 'digits' ? '·' : '_'.repeat(Math.max(3, Math.min(14, Math.floor(66 / grid.columns) - 2)));
  return rowsOf(grid)
    .map(
      ({ cells }) =>
        INDENT +
        cells
          .map((cell) => cell?.text.padEnd(blank.length) ?? blank)
          .join('  ')
          .trimEnd(),
    )
    .join('\n');
}

export function worksheetText({ title, exercises, answers }: Handout): string {
  const questions = exercises.flatMap((exercise, index) => [
    `${index + 1}. ${plain(exercise.question)}`,
    ...blankGrids(exercise).map(blankLines),
    `${INDENT}Answer: ${LINE}`,
  ]);
  const key = exercises.map(
    ({ question, answer, explanation }, index) =>
      `${index + 1}. ${answers === 'working' ? `${plain(question)}\n\n${renderText(explanation)}\n` : answer}`,
  );
  // A form feed starts the key on its own page.
  const ending = answers ? [`\fAnswers: ${plain(title)}`, key.join('\n').trimEnd()] : [];
  return `${[plain(title), `Name: ${LINE}  Date: ${LINE}`, ...questions, ...ending].join('\n\n')}\n`;
}
