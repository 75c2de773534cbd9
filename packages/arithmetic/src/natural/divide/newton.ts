// Division by multiplying with a reciprocal (Brent and Zimmermann, Modern Computer Arithmetic, §3.4).
// If r is near 1/y, then r + r(1 − yr) has twice as many correct digits, so the reciprocal costs a few products. x × r
// is then within one of the quotient, and one more product corrects it.
// Below, L is the limb size. Guard limbs are used instead of normalising the divisor.
import { reaches } from '../../kernel/select.ts';
import { allocateLimbs } from '../../memory.ts';
import { add, subtract } from '../add.ts';
import { type SumEvaluator, withSums } from '../multiply/sums.ts';
import {
  approximate,
  compare,
  fromSafeInteger,
  type Natural,
  ONE,
  section,
  shiftLimbs,
  trimmed,
  ZERO,
} from '../natural.ts';
import type { Radix } from '../radix.ts';
import { type Division, type Floor, floorOf } from './division.ts';
import { longDivision } from './knuth.ts';

/** A divisor with a reciprocal that is precise enough for `blockLength` quotient limbs at a time. */
export interface PreparedDivisor {
  readonly divisor: Natural;
  readonly blockLength: number;
  readonly reciprocal: Natural;
}

/** A block's estimate has one limb below the point, and is off by less than this many units of that limb. */
const GUARD_ERROR = 8;

/** L^(y.length + precision) ÷ y, with a relative error below 4 ÷ L^precision. y has two limbs or more. */
export function reciprocal(radix: Radix, y: Natural, precision: number): Natural {
  // Three truncations each cost one unit: of y here, and of the residual and the correction below.
  const leadingLimbs = section(y, Math.max(0, y.length - precision - 1));
  if (precision < 3 || !reaches('newton', 2 * precision)) {
    return longDivision(radix, shiftLimbs(ONE, leadingLimbs.length + precision), leadingLimbs).quotient;
  }
  // The step squares the error, and 2 × halfPrecision > precision makes that square negligible.
  const halfPrecision = (precision >> 1) + 1;
  const estimate = reciprocal(radix, leadingLimbs, halfPrecision);
  // The estimate is lowered by more than its error, so that the residual is not negative. Its relative error is then
  // below 13 ÷ L^halfPrecision.
  const underestimate = subtract(
    radix,
    estimate,
    fromSafeInteger(radix, 4 * approximate(radix, estimate, halfPrecision) + 5),
  );
  const dropped = Math.max(0, leadingLimbs.length + halfPrecision - precision - 1);
  const maxLength = Math.max(leadingLimbs.length + 1, underestimate.length + leadingLimbs.length + 1 - dropped);
  const scaled = withSums(
    radix,
    { factors: [leadingLimbs.length, halfPrecision], maxLength, repeated: [underestimate] },
    (sum: SumEvaluator): Natural => {
      const residual = sum({
        terms: [[-1, leadingLimbs, underestimate]],
        addend: ONE,
        shift: leadingLimbs.length + halfPrecision,
        length: leadingLimbs.length + 1,
      });
      return sum({ terms: [[1, section(residual, dropped), underestimate]], length: maxLength });
    },
  );
  return add(
    radix,
    underestimate,
    section(scaled, leadingLimbs.length + 2 * halfPrecision - precision - dropped),
    precision - halfPrecision,
  );
}

/**
 * Computes the reciprocal for dividing in `blocks` steps. Even a quotient no longer than the divisor gets two blocks by
 * default, because halving the reciprocal saves more than the second block costs.
 */
export function prepareDivisor(
  radix: Radix,
  divisor: Natural,
  quotientLength: number,
  blocks: number = 2 * quotientLength < divisor.length ? 1 : Math.max(2, Math.round(quotientLength / divisor.length)),
): PreparedDivisor {
  const blockLength = Math.ceil(quotientLength / blocks);
  return { divisor, blockLength, reciprocal: reciprocal(radix, divisor, blockLength + 1) };
}

/** Turns an estimate with a guard limb into the exact quotient. The remainder is short, so its product may wrap around. */
function correctQuotient(
  radix: Radix,
  x: Natural,
  divisor: Natural,
  guardedEstimate: Natural,
  sum: SumEvaluator,
): Division {
  const estimate = section(guardedEstimate, 1);
  const quotient = guardedEstimate[0] < GUARD_ERROR && estimate.length > 0 ? subtract(radix, estimate, ONE) : estimate;
  const remainder = sum({ terms: [[-1, quotient, divisor]], addend: x, length: divisor.length + 1 });
  if (compare(remainder, divisor) < 0) return { quotient, remainder };
  return { quotient: add(radix, quotient, ONE), remainder: subtract(radix, remainder, divisor) };
}

/**
 * Long division in which each quotient digit is a block of limbs. `finish` turns the last block's estimate into its
 * result.
 */
function divideInBlocks(radix: Radix, x: Natural, inverse: PreparedDivisor, finish: typeof correctQuotient): Division {
  const { divisor, blockLength, reciprocal } = inverse;
  if (x.length < divisor.length) return { quotient: ZERO, remainder: x };
  const quotient = allocateLimbs(x.length - divisor.length + 1);
  const run = (sumForEstimate: SumEvaluator, sumForRemainder: SumEvaluator): Division => {
    let remainder = section(x, quotient.length);
    for (let end = quotient.length; end > 0; end -= blockLength) {
      const start = Math.max(0, end - blockLength);
      const limbs = allocateLimbs(end - start + remainder.length);
      limbs.set(x.subarray(start, end));
      limbs.set(remainder, end - start);
      const partialDividend = trimmed(limbs);
      const leading = section(partialDividend, divisor.length - 2);
      // About L × partialDividend ÷ divisor.
      const guardedEstimate = section(
        sumForEstimate({ terms: [[1, leading, reciprocal]], length: leading.length + reciprocal.length }),
        blockLength + 2,
      );
      const step = (start === 0 ? finish : correctQuotient)(
        radix,
        partialDividend,
        divisor,
        guardedEstimate,
        sumForRemainder,
      );
      quotient.set(step.quotient, start);
      remainder = step.remainder;
    }
    return { quotient: trimmed(quotient), remainder };
  };
  const ifRepeated = (factor: Natural): Natural[] => (quotient.length > blockLength ? [factor] : []);
  const estimates = {
    factors: [blockLength + 2, reciprocal.length],
    maxLength: blockLength + 2 + reciprocal.length,
    repeated: ifRepeated(reciprocal),
  } as const;
  const remainders = {
    factors: [blockLength, divisor.length],
    maxLength: Math.max(blockLength, divisor.length) + 1,
    repeated: ifRepeated(divisor),
  } as const;
  return withSums(radix, estimates, (sumForEstimate: SumEvaluator) =>
    withSums(radix, remainders, (sumForRemainder: SumEvaluator) => run(sumForEstimate, sumForRemainder)),
  );
}

export function newton(radix: Radix, x: Natural, inverse: PreparedDivisor): Division {
  return divideInBlocks(radix, x, inverse, correctQuotient);
}

/** Skips the last product whenever the guard limb shows that the quotient is right and the remainder not zero. */
export function newtonFloor(radix: Radix, x: Natural, inverse: PreparedDivisor): Floor {
  const finish = (
    _: Radix,
    partialDividend: Natural,
    divisor: Natural,
    guardedEstimate: Natural,
    sum: SumEvaluator,
  ): Division => {
    const isCertain = guardedEstimate[0] >= GUARD_ERROR && guardedEstimate[0] < radix.limb - GUARD_ERROR;
    // ONE is a placeholder, because `floorOf` only checks whether the remainder is zero.
    return isCertain
      ? { quotient: section(guardedEstimate, 1), remainder: ONE }
      : correctQuotient(radix, partialDividend, divisor, guardedEstimate, sum);
  };
  return floorOf(divideInBlocks(radix, x, inverse, finish));
}
