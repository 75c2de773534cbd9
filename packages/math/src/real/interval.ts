// Interval arithmetic on exact bounds. Operations that need no accuracy still take one, so that each is an
// `IntervalRule`.
import { BXCNumber, type Precision } from '@bxc/arithmetic';
import { leadingPlace } from './size.ts';

/** Inclusive bounds on a value. Every operation rounds them outwards, so they always contain the true value. */
export interface Interval {
  readonly low: BXCNumber;
  readonly high: BXCNumber;
}

/** Bounds are held in `base`, to `digits` significant digits. */
export interface Accuracy {
  readonly base: number;
  readonly digits: number;
}

const down = ({ digits }: Accuracy): Precision => ({ significantDigits: digits, rounding: 'floor' });
const up = ({ digits }: Accuracy): Precision => ({ significantDigits: digits, rounding: 'ceil' });

export function roundOutwards(accuracy: Accuracy, low: BXCNumber, high: BXCNumber): Interval {
  return { low: low.round(down(accuracy)), high: high.round(up(accuracy)) };
}

export function around(accuracy: Accuracy, value: BXCNumber): Interval {
  const converted = value.toBase(accuracy.base);
  return roundOutwards(accuracy, converted, converted);
}

export function containsZero({ low, high }: Interval): boolean {
  return low.sign <= 0 && high.sign >= 0;
}

/**
 * Whether the bounds are large and so far apart that even the value's length is unknown. Further arithmetic on such
 * bounds would make them grow without limit.
 */
export function isTooWide(x: Interval): boolean {
  const { low, high } = abs(undefined, x);
  if (high.isZero() || leadingPlace(high) < 1) return false;
  return low.isZero() || leadingPlace(high) - leadingPlace(low) > 1;
}

export function identity(_: unknown, x: Interval): Interval {
  return x;
}

/** Narrows the bounds of a value that is known to lie from `min` to `max`. */
export function clamp(x: Interval, { min, max }: { readonly min: number; readonly max?: number }): Interval {
  const clampBound = (bound: BXCNumber): BXCNumber =>
    BXCNumber.max(max === undefined ? bound : BXCNumber.min(bound, max), min);
  return { low: clampBound(x.low), high: clampBound(x.high) };
}

export function negate(_: unknown, x: Interval): Interval {
  return { low: x.high.negate(), high: x.low.negate() };
}

export function abs(_: unknown, x: Interval): Interval {
  if (x.low.sign >= 0) return x;
  if (x.high.sign <= 0) return negate(_, x);
  return { low: BXCNumber.from(0, x.low.base), high: BXCNumber.max(x.low.negate(), x.high) };
}

export function max(_: unknown, x: Interval, y: Interval): Interval {
  return { low: BXCNumber.max(x.low, y.low), high: BXCNumber.max(x.high, y.high) };
}

export function min(_: unknown, x: Interval, y: Interval): Interval {
  return { low: BXCNumber.min(x.low, y.low), high: BXCNumber.min(x.high, y.high) };
}

/**
 * Returns a bound on x + y. A term far below the other's last digit matters only by its sign, so it is scaled up to
 * keep the sum short.
 */
function sum(precision: Precision, { digits }: Accuracy, x: BXCNumber, y: BXCNumber): BXCNumber {
  const placeDifference = x.isZero() || y.isZero() ? 0 : leadingPlace(x) - leadingPlace(y);
  const excess = Math.abs(placeDifference) - 2 * digits - 2;
  return (excess <= 0 ? x.add(y) : placeDifference > 0 ? x.add(y.shift(excess)) : y.add(x.shift(excess))).round(
    precision,
  );
}

export function add(accuracy: Accuracy, x: Interval, y: Interval): Interval {
  return { low: sum(down(accuracy), accuracy, x.low, y.low), high: sum(up(accuracy), accuracy, x.high, y.high) };
}

export function subtract(accuracy: Accuracy, x: Interval, y: Interval): Interval {
  return add(accuracy, x, negate(accuracy, y));
}

export function multiply(accuracy: Accuracy, x: Interval, y: Interval): Interval {
  if (x.high.sign < 0) return negate(accuracy, multiply(accuracy, negate(accuracy, x), y));
  if (y.high.sign < 0) return multiply(accuracy, y, x);
  const productOfLows = x.low.multiply(y.low);
  const productOfHighs = x.high.multiply(y.high);
  if (x.low.sign >= 0 && y.low.sign >= 0) return roundOutwards(accuracy, productOfLows, productOfHighs);
  return roundOutwards(
    accuracy,
    BXCNumber.min(x.low.multiply(y.high), x.high.multiply(y.low)),
    BXCNumber.max(productOfLows, productOfHighs),
  );
}

/** Returns undefined if the bounds of x contain zero. */
export function reciprocal(accuracy: Accuracy, x: Interval): Interval | undefined {
  if (containsZero(x)) return undefined;
  const one = BXCNumber.from(1, accuracy.base);
  return { low: one.divide(x.high, down(accuracy)), high: one.divide(x.low, up(accuracy)) };
}

export function divide(accuracy: Accuracy, x: Interval, y: Interval): Interval | undefined {
  const inverse = reciprocal(accuracy, y);
  return inverse && multiply(accuracy, x, inverse);
}

/** Requires an x that is known or assumed not to be negative. */
export function sqrt(accuracy: Accuracy, x: Interval): Interval {
  const { low, high } = clamp(x, { min: 0 });
  return { low: low.sqrt(down(accuracy)), high: high.sqrt(up(accuracy)) };
}

/**
 * Raises x to a positive exponent, given in binary, by repeated squaring. Returns undefined if the bounds get too wide.
 */
export function power(bits: string, accuracy: Accuracy, x: Interval): Interval | undefined {
  let result = x;
  for (const bit of bits.slice(1)) {
    const absolute = abs(accuracy, result);
    result = multiply(accuracy, absolute, absolute);
    if (bit === '1') result = multiply(accuracy, result, x);
    if (isTooWide(result)) return undefined;
  }
  return result;
}
