// What teaching, the command and the page share with the calculator. None of it is public.

export { divideOutRoot, multiplyPolynomials, type Polynomial, type Ratio } from './equations/polynomial.ts';
export type { Side } from './equations/sides.ts';
export { type SolvedEquation, solveInDetail, valueOfNumeral } from './equations/solve.ts';
export type { EquationNumeral } from './equations/unknown.ts';
export type { Calculation } from './evaluation/calculation.ts';
export { calculate, runCalculation, startCalculation } from './evaluation/evaluate.ts';
export { SHIFTS, wordInterpreter } from './evaluation/in-word.ts';
export { Shapes } from './evaluation/shapes.ts';
export type { WordArithmetic, WordResult } from './evaluation/word.ts';
export { isEquation, withoutComment } from './syntax/equation-sign.ts';
export { FUNCTION_NAMES, FUNCTIONS, type FunctionEntry, isFunctionName } from './syntax/functions.ts';
export { checkInputSystem, suitsExpressions } from './syntax/numerals.ts';
export type { Operation } from './syntax/operations.ts';
export { setHeapSize } from './syntax/size-limit.ts';
export { isBlank } from './syntax/tokens.ts';
export { type Interpreter, type Node, nodesOf } from './syntax/tree.ts';
