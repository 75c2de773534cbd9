// Lays out workings and worksheets. Not public.
export { METHOD_TITLES } from '../paper/method-titles.ts';
export { gridHtml } from '../render/grid-html.ts';
export { gridSoFar } from '../render/text.ts';
export { WORKSHEET_STYLE, worksheetBody } from '../worksheet/html.ts';
export { handoutOf } from '../worksheet/worksheet.ts';
