// Runs a calculation stage by stage. Not public.
export type { Calculation } from '../evaluation/calculation.ts';
export { Calculator, calculate, runCalculation, startCalculation } from '../evaluation/evaluate.ts';
export type { Interpreter } from '../evaluation/interpreter.ts';
export type { WordArithmetic, WordResult } from '../evaluation/word-arithmetic.ts';
export { SHIFTS, wordInterpreter } from '../evaluation/word-interpreter.ts';
