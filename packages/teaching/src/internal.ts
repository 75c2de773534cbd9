// What the command and the page share with teaching. None of it is public.
export { METHOD_TITLES } from './paper/method-titles.ts';
export { helpAfter, scoreOf } from './practice/help.ts';
export { markSquare, type Square, squaresOf } from './practice/squares.ts';
export { isRewriting } from './render/layout.ts';
export { gridSoFar } from './render/text.ts';
export { WORKSHEET_STYLE, worksheetBody } from './worksheet/html.ts';
export { questionsIn } from './worksheet/question-list.ts';
export { handoutOf } from './worksheet/worksheet.ts';
