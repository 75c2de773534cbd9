// The grammar of numerals, the standard digits, and reading and printing. Not public.
export { fractionNumeral, NO_DIGITS, type Numeral, numeralToRational, rationalToNumeral } from '../rational/numeral.ts';
export { type DigitReader, type DigitRun, MINUS_SIGNS, SIGNS, scanNumeral } from '../text/grammar.ts';
export { readLimbs } from '../text/limbs.ts';
export { readBasePrefix, readSubscript, SUBSCRIPT_DIGITS, scanMarks } from '../text/marks.ts';
export { exponentText, printRational } from '../text/print.ts';
export { readRational, scanExponent } from '../text/read.ts';
export { rewriteShort } from '../text/rewrite.ts';
export { FULL_WIDTH_OFFSET, GROUP_SPACES } from '../text/standard-digits.ts';
export { asciiToString, DIGIT_SYMBOLS, MAX_CASE_INSENSITIVE_BASE } from '../text/symbols.ts';
