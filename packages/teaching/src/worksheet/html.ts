import { escaped, gridHtml, renderHtml } from '../render/html.ts';
import { blankGrids, type Handout } from './handout.ts';

export const WORKSHEET_STYLE = `
.worksheet { max-width: 46rem; margin: auto; background: #fff; color: #000; font: 11pt/1.4 system-ui, sans-serif; overflow-wrap: anywhere; }
h1, h2 { font-size: 1.4em; }
h3 { margin: 0.6em 0 0.3em; font-size: 1em; break-after: avoid; }
p { margin: 0.3em 0; }
.line { display: inline-block; width: 13em; max-width: 70%; margin-right: 1em; border-bottom: 1px solid; }
.questions > li { margin: 1.2em 0; break-inside: avoid; }
.working { display: flex; flex-wrap: wrap; align-items: start; gap: 0.6em 1.5em; margin: 0.5em 0 0.9em; }
.working ol { flex: 1 1 18em; margin: 0; padding-left: 1.6em; font-size: 0.9em; }
table { border-collapse: collapse; font-family: ui-monospace, monospace; break-inside: avoid; overflow-wrap: normal; }
caption, .label { font: 0.85em system-ui, sans-serif; }
.digits td { position: relative; width: 6.5mm; height: 6.5mm; padding: 0; text-align: center; }
.wide td { width: 4mm; font-size: 0.8em; }
.table td { padding: 0 0.35em; text-align: right; }
.questions td { border: 1px solid #aab; }
.questions .table td { width: 14mm; height: 6.5mm; }
.questions .table td:first-child:nth-last-child(2) + td { width: 70mm; }
.ruled { border-bottom: 1.5px solid; }
.result { font-weight: bold; }
.carry, .borrow { font-size: 0.7em; vertical-align: bottom; }
.struck { text-decoration: line-through; }
.repeating { text-decoration: overline; }
.pointed::after { content: "."; position: absolute; right: -0.3em; }
.key { margin-top: 3em; break-before: page; }
.key > ol > li { margin: 0.5em 0; }
`;

export function worksheetBody({ title, exercises, answers }: Handout): string {
  const line = '<span class="line"></span>';
  const questions = exercises.map(
    (exercise) =>
      `<li><p>${escaped(exercise.question)}</p><div class="working">${blankGrids(exercise).map(gridHtml).join('')}</div><p>Answer: ${line}</p></li>`,
  );
  const key = exercises.map(
    ({ question, answer, explanation }) =>
      `<li>${answers === 'working' ? `<p>${escaped(question)}</p>${renderHtml(explanation)}` : escaped(answer)}</li>`,
  );
  return [
    '<div class="worksheet">',
    `<h1>${escaped(title)}</h1>`,
    `<p>Name: ${line} Date: ${line}</p>`,
    '<ol class="questions">',
    ...questions,
    '</ol>',
    ...(answers
      ? ['<section class="key">', `<h2>Answers: ${escaped(title)}</h2>`, '<ol>', ...key, '</ol>', '</section>']
      : []),
    '</div>',
  ].join('\n');
}

export function worksheetHtml(handout: Handout): string {
  const head = `<meta charset="utf-8">\n<meta name="viewport" content="width=device-width, initial-scale=1">\n<title>${escaped(handout.title)}</title>`;
  return `<!doctype html>\n<html lang="en">\n<head>\n${head}\n<style>@page { margin: 18mm; }${WORKSHEET_STYLE}</style>\n</head>\n<body>\n<main>\n${worksheetBody(handout)}\n</main>\n</body>\n</html>\n`;
}
