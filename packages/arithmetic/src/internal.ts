// What the other workspace packages share with the engine. None of it is public.
export { numberOf, rationalOf } from './bxc-number.ts';
export { describe, quote } from './errors.ts';
export { checkBase, checkLength, checkWordSize, MAX_BASE, MAX_DIGITS } from './limits.ts';
export { allocateDigits, type Digits, digitCount, naturalFromDigits, naturalToDigits } from './natural/digits.ts';
export type { Natural } from './natural/natural.ts';
export { type Radix, radixOf } from './natural/radix.ts';
export { rebase } from './natural/rebase.ts';
export * as rational from './rational/index.ts';
export { fractionNumeral, NO_DIGITS, type Numeral, numeralToRational, rationalToNumeral } from './rational/numeral.ts';
export { checkRounding } from './rational/precision.ts';
export { lowestPlace, type Rational } from './rational/rational.ts';
export { type DigitReader, type DigitRun, MINUS_SIGNS, SIGNS, scanNumeral } from './text/grammar.ts';
export { readLimbs } from './text/limbs.ts';
export { SUBSCRIPT_DIGITS, scanMarks } from './text/marks.ts';
export { printRational } from './text/print.ts';
export { readRational, scanExponent } from './text/read.ts';
export { FULL_WIDTH_OFFSET, GROUP_SPACES } from './text/standard-digits.ts';
export { asciiToString, DIGIT_SYMBOLS, LAST_CASELESS_BASE } from './text/symbols.ts';
