// Unsigned integers as arrays of limbs, in any base up to 2^20. Not public.
export { allocateLimbs } from '../memory.ts';
export { allocateDigits, type Digits, digitCount, naturalFromDigits, naturalToDigits } from '../natural/digits.ts';
export * as natural from '../natural/index.ts';
export type { Natural } from '../natural/natural.ts';
export { type Radix, radixOf } from '../natural/radix.ts';
export { rebase } from '../natural/rebase.ts';
