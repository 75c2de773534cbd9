// The arithmetic of rational/ on doubles. A function returns undefined if any step would exceed 2^53, and the caller
// then repeats the operation on limbs. A product of whole numbers is exact if it is a safe integer, and so is the floor
// of a quotient of safe integers.

import { isSafe, makeSmall, type Small, scaled, smallInteger } from '../forms.ts';
import { type BitOperation, onWords } from '../natural/bits.ts';
import { gcdOfDoubles } from '../natural/gcd/euclid.ts';
import type { Rounding } from '../rational/precision.ts';
import type { Sign } from '../rational/rational.ts';
import { roundsOutward } from '../rational/round.ts';

/** Returns the digits of x, scaled to the greater number of places of x and y. */
function alignedDigits(x: Small, y: Small): number {
  return x.places >= y.places ? x.digits : scaled(x.radix, x.digits, y.places - x.places);
}

function commonFactor(x: number, denominator: number): number {
  return denominator === 1 ? 1 : gcdOfDoubles(Math.abs(x), denominator);
}

/** x + sign × y. */
export function add(x: Small, y: Small, sign: 1 | -1): Small | undefined {
  const shared = commonFactor(x.denominator, y.denominator);
  const a = alignedDigits(x, y) * (y.denominator / shared);
  const b = sign * alignedDigits(y, x) * (x.denominator / shared);
  if (!isSafe(a) || !isSafe(b) || !isSafe(a + b)) return undefined;
  const common = commonFactor(a + b, shared);
  return makeSmall(
    x.radix,
    (a + b) / common,
    Math.max(x.places, y.places),
    (x.denominator / shared) * (y.denominator / common),
  );
}

export function multiply(x: Small, y: Small): Small | undefined {
  const first = commonFactor(x.digits, y.denominator);
  const second = commonFactor(y.digits, x.denominator);
  const denominator = (x.denominator / second) * (y.denominator / first);
  return makeSmall(x.radix, (x.digits / first) * (y.digits / second), x.places + y.places, denominator);
}

export function divide(x: Small, y: Small): Small | undefined {
  if (y.digits === 0) return undefined;
  const { radix } = x;
  const numeratorGcd = commonFactor(x.digits, Math.abs(y.digits));
  const denominatorGcd = commonFactor(x.denominator, y.denominator);
  let digits = Math.sign(y.digits) * (x.digits / numeratorGcd) * (y.denominator / denominatorGcd);
  let divisor = Math.abs(y.digits) / numeratorGcd;
  let places = x.places - y.places;
  // Dividing by a factor of the base is multiplying by the other factor, one place further down.
  for (let factor = commonFactor(radix.base, divisor); factor > 1; factor = gcdOfDoubles(divisor, factor)) {
    divisor /= factor;
    digits *= radix.base / factor;
    places++;
  }
  return makeSmall(radix, digits, places, divisor * (x.denominator / denominatorGcd));
}

export function compare(x: Small, y: Small): Sign | undefined {
  const a = alignedDigits(x, y) * y.denominator;
  const b = alignedDigits(y, x) * x.denominator;
  if (!isSafe(a) || !isSafe(b)) return undefined;
  return a < b ? -1 : a > b ? 1 : 0;
}

/** Returns x ÷ y rounded to that many places. Without y, it rounds x itself. */
export function roundQuotient(x: Small, y: Small | undefined, places: number, rounding: Rounding): Small | undefined {
  const { radix } = x;
  const addedPlaces = places - x.places + (y ? y.places : 0);
  if (!y && addedPlaces >= 0 && x.denominator === 1) return x;
  const signed = y ? x.digits * y.denominator * Math.sign(y.digits) : x.digits;
  const scaledNumerator = scaled(radix, Math.abs(signed), Math.max(0, addedPlaces));
  const scaledDenominator = scaled(
    radix,
    y ? Math.abs(y.digits) * x.denominator : x.denominator,
    Math.max(0, -addedPlaces),
  );
  if (!isSafe(scaledNumerator) || !isSafe(scaledDenominator) || scaledDenominator === 0) return undefined;
  const units = Math.floor(scaledNumerator / scaledDenominator);
  const twiceRemainder = 2 * (scaledNumerator - units * scaledDenominator);
  const excess =
    twiceRemainder === 0
      ? 'none'
      : twiceRemainder < scaledDenominator
        ? 'belowHalf'
        : twiceRemainder > scaledDenominator
          ? 'aboveHalf'
          : 'half';
  const up = roundsOutward(rounding, signed < 0, excess, excess === 'half' && units % 2 === 1);
  return makeSmall(radix, Math.sign(signed) * (up ? units + 1 : units), places, 1);
}

/** Returns the remainder of truncated division. */
export function remainder(x: Small, y: Small): Small | undefined {
  const a = alignedDigits(x, y);
  const b = alignedDigits(y, x);
  if (x.denominator !== 1 || y.denominator !== 1 || b === 0 || !isSafe(a) || !isSafe(b)) return undefined;
  return makeSmall(x.radix, a - Math.trunc(a / b) * b, Math.max(x.places, y.places), 1);
}

/**
 * Applies the operation to two whole numbers. JavaScript's operators take 32 bits, so the two halves are done
 * separately.
 */
export function bitwise(operation: BitOperation, x: Small, y: Small): Small | undefined {
  const high = onWords(operation, Math.floor(x.digits / 2 ** 32), Math.floor(y.digits / 2 ** 32));
  return makeSmall(x.radix, high * 2 ** 32 + (onWords(operation, x.digits, y.digits) >>> 0), 0, 1);
}

export function withDigits(x: Small, digits: number): Small {
  return digits === 0
    ? smallInteger(x.radix, 0)
    : { radix: x.radix, digits, places: x.places, denominator: x.denominator, form: 'doubles' };
}

/** The nearest double. One division of two exact doubles rounds correctly. */
export function toNumber({ radix, digits, places, denominator }: Small): number | undefined {
  const divisor = scaled(radix, denominator, places);
  return isSafe(divisor) ? digits / divisor : undefined;
}

/** The power of the base of the first significant digit, for a terminating x ≠ 0. */
export function leadingPlace({ radix: { safePowers }, digits, places }: Small): number {
  let count = 1;
  while (count < safePowers.length && safePowers[count] <= Math.abs(digits)) count++;
  return count - 1 - places;
}
