export { add, subtract } from './add.ts';
export { digitCount, lowZeroDigits, shiftDigits } from './digits.ts';
export { divideByLimb, remainderByLimb } from './divide/by-limb.ts';
export { divide, floorQuotient, prepareDivision, quotient, remainder } from './divide/index.ts';
export { modularPower } from './modular/power.ts';
export { multiply } from './multiply/index.ts';
export { multiplyByLimb } from './multiply/schoolbook.ts';
export {
  approximate,
  compare,
  fromSafeInteger,
  isOdd,
  isOne,
  logarithm,
  lowZeroLimbs,
  ONE,
  section,
  shiftLimbs,
  trimmed,
  ZERO,
} from './natural.ts';
export { power } from './power.ts';
export { halves, sumParts } from './series/index.ts';
export type { Linear, Range, Scaled } from './series/series.ts';
export { sqrt } from './sqrt.ts';
