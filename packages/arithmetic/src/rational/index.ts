export { add, multiply, subtract } from './arithmetic.ts';
export { bitLength, bitwise, shiftBits } from './bits.ts';
export { binaryLogarithm, compare, leadingPlace } from './compare.ts';
export { divide, ratioOf } from './divide.ts';
export { power, powerOfTwo } from './power.ts';
export { toRadix } from './radix-change.ts';
export { fromNatural, fromSafeInteger, isInteger, negate, shift, terminates, wholeMagnitude } from './rational.ts';
export { roundToPlaces } from './round.ts';
export { divideWhole } from './whole-division.ts';
