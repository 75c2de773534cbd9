// Runs a calculation stage by stage. Not public.
export type { Calculation } from '../evaluation/calculation.ts';
export { calculate, runCalculation, startCalculation } from '../evaluation/evaluate.ts';
export { Shapes } from '../evaluation/shapes.ts';
export type { WordArithmetic, WordResult } from '../evaluation/word-arithmetic.ts';
export { SHIFTS, wordInterpreter } from '../evaluation/word-interpreter.ts';
