// What the command and the page share with the calculator. None of it is public.
export { calculate } from './evaluation/evaluate.ts';
export { checkInputSystem, suitsExpressions } from './syntax/numerals.ts';
export { FUNCTION_NAMES } from './syntax/operations.ts';
export { isBlank } from './syntax/tokens.ts';
