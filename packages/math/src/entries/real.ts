// Real numbers that are known exactly or by bounds, for the calculator. Not public.
export type { UnaryFunction } from '../functions/unary.ts';
export * as unary from '../functions/unary.ts';
export { RealArithmetic } from '../real/arithmetic.ts';
export * as realFunctions from '../real/functions.ts';
export { InexactTotal } from '../real/inexact-total.ts';
export * as realPowers from '../real/powers.ts';
export { isExact, Real, resolved, type Target, type Value } from '../real/real.ts';
export { leadingPlace, sizeOf } from '../real/size.ts';
export { permutations } from '../whole/combinatorics.ts';
