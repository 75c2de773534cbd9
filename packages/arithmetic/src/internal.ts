// What the other workspace packages share with the engine. None of it is public.
export { checkBudget, QUICK_BUDGET, withBudget } from './budget.ts';
export { numberOf, rationalOf, wholeNumber } from './bxc-number.ts';
export { describe, divisionByZero, quote, withSuggestion } from './errors.ts';
export { type Instance, instantiate } from './kernel/instance.ts';
export { isSimdAllowed } from './kernel/select.ts';
export {
  checkBase,
  checkLength,
  checkWordSize,
  MAX_BASE,
  MAX_DIGITS,
  MAX_NUMERIC_BASE,
} from './limits.ts';
export { checkList } from './lists.ts';
export { allocateLimbs } from './memory.ts';
export { allocateDigits, type Digits, digitCount, naturalFromDigits, naturalToDigits } from './natural/digits.ts';
export * as natural from './natural/index.ts';
export type { Natural } from './natural/natural.ts';
export { type Radix, radixOf } from './natural/radix.ts';
export { rebase } from './natural/rebase.ts';
export { markOriginal, originalOf } from './original.ts';
export { APPROXIMATION_ERROR, approximateE, approximatePi } from './rational/constants.ts';
export * as rational from './rational/index.ts';
export { fractionNumeral, NO_DIGITS, type Numeral, numeralToRational, rationalToNumeral } from './rational/numeral.ts';
export {
  type CheckedPrecision,
  checkDigitCount,
  checkPrecision,
  checkRounding,
  placesFor,
  ROUNDINGS,
} from './rational/precision.ts';
export { lowestPlace, type Ratio, type Rational, type Sign } from './rational/rational.ts';
export { roundsOutward } from './rational/round.ts';
export { type DigitReader, type DigitRun, MINUS_SIGNS, SIGNS, scanNumeral } from './text/grammar.ts';
export { readLimbs } from './text/limbs.ts';
export { SUBSCRIPT_DIGITS, scanMarks } from './text/marks.ts';
export { exponentText, printRational } from './text/print.ts';
export { readRational, scanExponent } from './text/read.ts';
export { rewriteShort } from './text/rewrite.ts';
export { FULL_WIDTH_OFFSET, GROUP_SPACES } from './text/standard-digits.ts';
export { asciiToString, DIGIT_SYMBOLS, MAX_CASE_INSENSITIVE_BASE } from './text/symbols.ts';
