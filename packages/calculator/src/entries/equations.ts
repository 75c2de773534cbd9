// Solved equations, with the detail that a worked solution needs. Not public.
export { divideOutRoot, multiplyPolynomials, type Polynomial, type Ratio } from '../equations/polynomial.ts';
export type { Side } from '../equations/sides.ts';
export { type SolvedEquation, solveInDetail, valueOfNumeral } from '../equations/solve.ts';
export type { EquationNumeral } from '../equations/unknown.ts';
