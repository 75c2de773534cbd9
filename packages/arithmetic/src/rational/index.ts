export { add, multiply, subtract } from './arithmetic.ts';
export { bitLength, bitwise, shiftBits } from './bits.ts';
export { binaryLogarithm, compare, leadingPlace } from './compare.ts';
export { divide, ratioOf } from './divide.ts';
export { toNumber } from './native.ts';
export { power, powerLength, powerOfTwo } from './power.ts';
export { lowestTerms, toRadix } from './radix-change.ts';
export {
  fromNatural,
  fromSafeInteger,
  isInteger,
  isOdd,
  lowestPlace,
  makeRational,
  negate,
  shift,
  terminates,
  wholeMagnitude,
} from './rational.ts';
export { round, roundHalves, roundToPlaces, scaledFloor } from './round.ts';
export { divideWhole } from './whole-division.ts';
