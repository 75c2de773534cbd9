// Lays out workings and worksheets. Not public.
export { gridHtml } from '../render/grid-html.ts';
export { METHODS } from '../paper/methods.ts';
export { methodTitle } from '../paper/method-titles.ts';
export { gridSoFar } from '../render/text.ts';
export { WORKSHEET_STYLE, worksheetBody } from '../worksheet/html.ts';
export { handoutOf } from '../worksheet/worksheet.ts';
