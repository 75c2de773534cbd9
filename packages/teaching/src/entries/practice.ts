// Scoring, hints and question lists, for interactive practice. Not public.
export { helpAfter, scoreOf } from '../practice/help.ts';
export { repeatNotice } from '../practice/question-set.ts';
export { questionsIn } from '../worksheet/question-list.ts';
