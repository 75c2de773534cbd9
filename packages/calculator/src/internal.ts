// What teaching, the command and the page share with the calculator. None of it is public.
export { Calculation } from './evaluation/calculation.ts';
export { calculate, workOut } from './evaluation/evaluate.ts';
export { inWord, SHIFTS } from './evaluation/in-word.ts';
export type { Word, WordResult } from './evaluation/word.ts';
export { FUNCTIONS, type FunctionEntry } from './syntax/functions.ts';
export { checkInputSystem, suitsExpressions } from './syntax/numerals.ts';
export { FUNCTION_NAMES, isFunctionName, type Operation } from './syntax/operations.ts';
export type { Interpreter } from './syntax/parser.ts';
export { isBlank, type Token } from './syntax/tokens.ts';
