// Internal entry: writes values as numerals.
export { numeralWriter } from '../convert.ts';
export { checkMagnitudeOptions } from '../fitting/rounding.ts';
export { clampForWord } from '../fitting/word.ts';
export { digitOf } from '../symbols/digit-set.ts';
export { isHardToRead, READABLE_PRECISION, writeReadable } from '../text/readable.ts';
export { toBXCNumber } from '../value/to-number.ts';
