// Writes a worksheet as plain text.
import { renderText } from '../render/text.ts';
import type { Handout } from './handout.ts';
import { type BlankGrid, placeQuestions } from './page-plan.ts';

const WRITING_LINE = '_'.repeat(24);
const INDENT = '    ';

/** Replaces control characters in a teacher's text, which could send commands to a terminal or start a new page. */
const withoutControls = (text: string): string => text.replace(/\p{Cc}/gu, ' ');

function blankLines({ layout, widths, rows }: BlankGrid): string {
  const blank = layout === 'digits' ? '·' : '_'.repeat(Math.max(3, Math.min(14, Math.floor(66 / widths.length) - 2)));
  const lineOf = (texts: readonly string[]): string =>
    texts.map((text) => (withoutControls(text) || blank).padEnd(blank.length)).join('  ');
  return rows.map((texts) => INDENT + lineOf(texts).trimEnd()).join('\n');
}

export function worksheetText(handout: Handout): string {
  const { title, exercises, answers, headings, wording } = handout;
  const questions = placeQuestions(handout).flatMap(({ question, grids }, index) => [
    `${index + 1}. ${withoutControls(question)}`,
    ...grids.map(blankLines),
    `${INDENT}${withoutControls(headings.answer)} ${WRITING_LINE}`,
  ]);
  const answerKey = exercises.map(
    ({ question, answer, explanation }, index) =>
      `${index + 1}. ${answers === 'working' ? `${withoutControls(question)}\n\n${renderText(explanation, wording)}\n` : withoutControls(answer)}`,
  );
  // A form feed starts the key on its own page.
  const keyPage = answers ? [`\f${withoutControls(headings.key)}`, answerKey.join('\n').trimEnd()] : [];
  return `${[withoutControls(title), `${withoutControls(headings.name)} ${WRITING_LINE}  ${withoutControls(headings.date)} ${WRITING_LINE}`, ...questions, ...keyPage].join('\n\n')}\n`;
}
