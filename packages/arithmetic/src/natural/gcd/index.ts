// The gcd and the modular inverse, by Euclid's algorithm. The length of the pair decides how many steps are taken at
// once: by the half-gcd, by Lehmer's method, or one division at a time.
import { reaches } from '../../kernel/select.ts';
import { thresholds } from '../../thresholds.ts';
import { subtract } from '../add.ts';
import { remainderByLimb } from '../divide/by-limb.ts';
import { divide } from '../divide/index.ts';
import { approximate, fromSafeInteger, isOne, type Natural, ONE, ZERO } from '../natural.ts';
import type { Radix } from '../radix.ts';
import { gcdOfDoubles } from './euclid.ts';
import { reduceByLeadingLimbs } from './half-gcd.ts';
import { lehmerStep } from './lehmer.ts';
import { euclidStep, longerLength, type Reduction, shorterLength } from './reduction.ts';

/** Two limbs always fit a double. */
const DOUBLE_LIMBS = 2;

/** Reduces the pair by at least one step. Neither value may be zero. */
function advance(radix: Radix, reduction: Reduction): void {
  const length = shorterLength(reduction);
  if (reaches('halfGcd', length)) reduceByLeadingLimbs(radix, reduction, longerLength(reduction) >> 1);
  else if (length >= thresholds.lehmer && lehmerStep(radix, reduction, ZERO)) return;
  euclidStep(radix, reduction, ZERO);
}

export function gcd(radix: Radix, x: Natural, y: Natural): Natural {
  if (isOne(x) || isOne(y)) return ONE;
  if (y.length === 1 || x.length === 1) {
    const [long, short] = y.length === 1 ? [x, y[0]] : [y, x[0]];
    return fromSafeInteger(radix, gcdOfDoubles(short, remainderByLimb(radix, long, short)));
  }
  const reduction: Reduction = { pair: [x, y], rows: [] };
  while (longerLength(reduction) > DOUBLE_LIMBS) {
    if (shorterLength(reduction) === 0) return reduction.pair[reduction.pair[0].length === 0 ? 1 : 0];
    advance(radix, reduction);
  }
  return fromSafeInteger(
    radix,
    gcdOfDoubles(approximate(radix, reduction.pair[0]), approximate(radix, reduction.pair[1])),
  );
}

/** Returns the y below the modulus with x·y ≡ 1, or undefined if x and the modulus have a common factor. */
export function modularInverse(radix: Radix, x: Natural, modulus: Natural): Natural | undefined {
  // Only the modulus's row is tracked. By Cramer's rule, its entries are the cofactors of x, up to sign.
  const reduction: Reduction = { pair: [x, modulus], rows: [[ZERO, ONE]] };
  while (shorterLength(reduction) > 0) advance(radix, reduction);
  const [first, second] = reduction.pair;
  const [[firstCofactor, secondCofactor]] = reduction.rows;
  if (!isOne(first) && !isOne(second)) return undefined;
  return divide(radix, isOne(first) ? secondCofactor : subtract(radix, modulus, firstCofactor), modulus).remainder;
}
