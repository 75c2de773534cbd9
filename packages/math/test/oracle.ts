// decimal.js at a higher precision gives bounds, and BigInt rounds them in the base under test.
import { BXCNumber } from '@bxc/arithmetic';
import Decimal from 'decimal.js';

export const MODES = [
  'ceil',
  'floor',
  'expand',
  'trunc',
  'halfCeil',
  'halfFloor',
  'halfExpand',
  'halfTrunc',
  'halfEven',
];

export function decimals(precision) {
  return Decimal.clone({ precision });
}

export function toDecimal(D, x) {
  return new D(x.numerator.toString(10)).div(x.denominator.toString(10));
}

/** Rounds a value that is not on any rounding boundary, so that the nine modes reduce to floor, ceiling and nearest. */
export function roundIrrational(D, value, base, { places, significantDigits, rounding = 'halfExpand' }) {
  const size = value.abs();
  let leading = Math.floor(((size.e + 0.5) * Math.LN10) / Math.log(base)) + 3;
  while (new D(base).pow(leading).gt(size)) leading--;
  const kept = places ?? significantDigits - 1 - leading;
  const halves = size.times(new D(base).pow(kept)).times(2);
  const gap = D.min(halves.minus(halves.floor()), halves.ceil().minus(halves));
  if (gap.lt(halves.times(`1e${25 - D.precision}`))) throw new Error('The oracle needs more digits.');
  const whole = BigInt(halves.floor().toFixed());
  const isOutward = rounding.startsWith('half')
    ? whole % 2n === 1n
    : rounding === 'expand' || rounding === (value.isNeg() ? 'floor' : 'ceil');
  const units = whole / 2n + (isOutward ? 1n : 0n);
  return BXCNumber.from(value.isNeg() ? -units : units, base).shift(-kept);
}
