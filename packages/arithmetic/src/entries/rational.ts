// Signed rationals in any base up to 2^20, and the way to and from `BXCNumber`. Not public.
export { numberOf, rationalOf, wholeNumber } from '../bxc-number.ts';
export { markOriginal, originalOf } from '../original.ts';
export { APPROXIMATION_ERROR, approximateE, approximatePi } from '../rational/constants.ts';
export * as rational from '../rational/index.ts';
export { lowestPlace, type Ratio, type Rational, type Sign } from '../rational/rational.ts';
export { roundsOutward } from '../rational/round.ts';
