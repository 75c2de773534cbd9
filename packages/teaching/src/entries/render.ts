// Lays out workings and worksheets. Not public.

export { methodTitle } from '../paper/method-titles.ts';
export { METHODS } from '../paper/methods.ts';
export { gridHtml } from '../render/grid-html.ts';
export { gridSoFar } from '../render/text.ts';
export { WORKSHEET_STYLE, worksheetBody } from '../worksheet/html.ts';
export { handoutOf } from '../worksheet/worksheet.ts';
