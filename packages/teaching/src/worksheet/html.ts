// Writes a worksheet as HTML.
import { escapeHtml } from '../render/escape-html.ts';
import { gridHtml } from '../render/grid-html.ts';
import { renderHtml } from '../render/html.ts';
import { TEACHING_STYLE } from '../render/style.ts';
import type { Handout } from './handout.ts';
import {
  type BlankGrid,
  GUTTER,
  MAX_CELL_WIDTH,
  NUMBER_WIDTH,
  PAGE_WIDTH,
  placeQuestions,
  printedWidth,
  SQUARE_SIZE,
} from './page-plan.ts';

/** Column widths are CSS classes, because a page's content security policy may forbid inline styles. */
const WIDTH_CLASSES = Array.from(
  { length: MAX_CELL_WIDTH },
  (_, index) => `.mm${index + 1} { width: ${index + 1}mm; }`,
).join(' ');
/** An answer key is set in columns if no answer has more characters than this. */
const MAX_SHORT_ANSWER_LENGTH = 20;

// A question is an inline block, which no browser breaks across pages. A narrow screen gets fewer columns.
export const WORKSHEET_STYLE = `${TEACHING_STYLE}
.worksheet { --bxc-square: 22px; --bxc-result-color: #000; --bxc-carry-color: #000; --bxc-muted-color: #000; }
.worksheet { max-width: ${PAGE_WIDTH}mm; margin: auto; background: #fff; color: #000; font: 11pt/1.4 system-ui, sans-serif; overflow-wrap: anywhere; }
h1, h2 { font-size: 1.4em; }
h3 { margin: 0.6em 0 0.3em; font-size: 1em; break-after: avoid; }
p { margin: 0.3em 0; }
.line { display: inline-block; width: 13em; max-width: 70%; margin-right: 1em; border-bottom: 1px solid; }
.pupil { display: flex; flex-wrap: wrap; gap: 0.6em 0; white-space: nowrap; }
.questions { margin: 4mm 0 0; padding: 0; counter-reset: question; orphans: 1; widows: 1; }
.questions > li { display: inline-block; position: relative; box-sizing: border-box; width: 100%; padding: 0 ${GUTTER}mm 4mm ${NUMBER_WIDTH}mm; vertical-align: top; break-inside: avoid; counter-increment: question; }
.questions > li::before { content: counter(question) "."; position: absolute; top: 0.3em; left: 0; font-weight: bold; }
.questions > .across2 { width: 50%; min-width: min(100%, 80mm); }
.questions > .across3 { width: 33.33%; min-width: min(100%, 54mm); }
.questions > .overlong { display: block; break-inside: auto; }
.questions .bxc-working { gap: 2mm 3mm; margin: 1mm 0 3mm; }
.answer { display: flex; flex-wrap: wrap; gap: 0.4em; }
.answer .line { flex: 1 1 20mm; min-height: 1.4em; max-width: 70mm; margin: 0; }
.blank { max-width: 100%; border-collapse: collapse; overflow-wrap: normal; }
.blank td { box-sizing: border-box; height: ${SQUARE_SIZE}mm; padding: 0; border: 1px solid #aab; font: 8pt/1 system-ui, sans-serif; text-align: center; }
${WIDTH_CLASSES}
.bxc-steps, .bxc-table { font-size: 0.9em; }
.bxc-wide { --bxc-square: 15px; }
.key { margin-top: 3em; break-before: page; }
.key > ol > li { padding: 0.25em 0; break-inside: avoid; }
.key > .short { columns: 3 11em; column-gap: 3em; }
`;

function blankTable({ widths, rows, lattice }: BlankGrid): string {
  if (lattice) return gridHtml(lattice, { method: 'lattice' });
  const columns = widths.map((width) => `<col class="mm${width}">`).join('');
  const lines = rows.map((texts) => `<tr>${texts.map((text) => `<td>${escapeHtml(text)}</td>`).join('')}</tr>`);
  return `<table class="blank" role="presentation"><colgroup>${columns}</colgroup>${lines.join('')}</table>`;
}

export function worksheetBody(handout: Handout): string {
  const { title, exercises, answers, headings, wording } = handout;
  const writingLine = '<span class="line"></span>';
  const questions = placeQuestions(handout).map(
    ({ question, grids, across, fitsPage }) =>
      `<li class="${fitsPage ? `across${across}` : 'overlong'}"><p>${escapeHtml(question)}</p><div class="bxc-working">${grids.map(blankTable).join('')}</div><p class="answer">${escapeHtml(headings.answer)} ${writingLine}</p></li>`,
  );
  const hasShortAnswers =
    answers === true && exercises.every(({ answer }) => printedWidth(answer) <= MAX_SHORT_ANSWER_LENGTH);
  const answerKey = exercises.map(
    ({ question, answer, explanation }) =>
      `<li>${answers === 'working' ? `<p>${escapeHtml(question)}</p>${renderHtml(explanation, wording)}` : escapeHtml(answer)}</li>`,
  );
  return [
    '<div class="worksheet">',
    `<h1>${escapeHtml(title)}</h1>`,
    `<p class="pupil"><span>${escapeHtml(headings.name)} ${writingLine}</span> <span>${escapeHtml(headings.date)} ${writingLine}</span></p>`,
    '<ol class="questions">',
    // A space between two questions would push the last of a row on to the next.
    questions.join(''),
    '</ol>',
    ...(answers
      ? [
          '<section class="key">',
          `<h2>${escapeHtml(headings.key)}</h2>`,
          hasShortAnswers ? '<ol class="short">' : '<ol>',
          ...answerKey,
          '</ol>',
          '</section>',
        ]
      : []),
    '</div>',
  ].join('\n');
}

export function worksheetHtml(handout: Handout): string {
  const head = `<meta charset="utf-8">\n<meta name="viewport" content="width=device-width, initial-scale=1">\n<title>${escapeHtml(handout.title)}</title>`;
  return `<!doctype html>\n<html lang="${escapeHtml(handout.language)}">\n<head>\n${head}\n<style>@page { margin: 18mm; }${WORKSHEET_STYLE}</style>\n</head>\n<body>\n<main>\n${worksheetBody(handout)}\n</main>\n</body>\n</html>\n`;
}
