export { type Solution, type SolveOptions, solve } from './equations/solve.ts';
export { evaluate } from './evaluation/evaluate.ts';
export type { EvaluateOptions, Evaluation, InexactValue, Variables } from './evaluation/options.ts';
export { type OperationTable, operationTable } from './table.ts';
