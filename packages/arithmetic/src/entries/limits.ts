// The limits on sizes, and the checks of arguments. Not public.
export { checkBudget, QUICK_BUDGET, withBudget } from '../budget.ts';
export {
  checkBase,
  checkLength,
  checkWordSize,
  MAX_BASE,
  MAX_DIGITS,
  MAX_NUMERIC_BASE,
} from '../limits.ts';
export { checkList } from '../lists.ts';
export {
  type CheckedPrecision,
  checkDigitCount,
  checkPrecision,
  checkRounding,
  placesFor,
  ROUNDINGS,
} from '../rational/precision.ts';
