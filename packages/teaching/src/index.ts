export { type ExplainOptions, explain } from './lesson/explain.ts';
export type { Cell, CellRole, Explanation, Grid, Method, Rule, Step, Working } from './paper/explanation.ts';
export { type Exercise, type ExerciseOptions, exercise, exerciseFrom, exercises } from './practice/exercise.ts';
export { type Marking, mark } from './practice/mark.ts';
export type { Mistake, Slip } from './practice/mistakes.ts';
export { type Topic, topics } from './practice/topics.ts';
export { renderLatex } from './render/latex.ts';
export { renderText } from './render/text.ts';
export { type WorksheetOptions, worksheet } from './worksheet/worksheet.ts';
