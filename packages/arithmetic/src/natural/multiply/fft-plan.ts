// Chooses a transform whose rounding cannot change a digit. docs/algorithms.md has the proof.
import { MAX_LEAF_LENGTH } from '../../kernel/routines.ts';
import { TWIDDLE_ERROR } from '../../kernel/twiddles.ts';
import { thresholds } from '../../thresholds.ts';
import type { Radix } from '../radix.ts';

export interface Plan {
  /** How many digits of `radix.root` each point holds. */
  readonly pointDigits: number;
  /** The number of radix-4 levels. */
  readonly levels: number;
  /** Coefficients in each leaf polynomial, 2 to MAX_LEAF_LENGTH. */
  readonly leafLength: number;
  /** leafLength × 4^levels. The product has room for four times as many points. */
  readonly elements: number;
}

/** The mean square of balanced points, as a fraction of the largest possible square. */
export const WORST_CASE = 1;
/** Uniformly random digits give 1/3. The margin makes it unlikely that random operands fail the plan's check. */
export const TYPICAL = 0.36;

const UNIT_ROUNDOFF = 2 ** -53;
/** Brent, Percival and Zimmermann 2007, "Error bounds on complex floating-point multiplication". */
const PRODUCT_ERROR = Math.sqrt(5);
/** Covers the second-order terms, and the rounding in the norms and in this formula. */
const SLACK = 1.0001;

/**
 * Returns a bound on the error of any column sum before rounding. `norms` is ‖x‖₂ × ‖y‖₂ over the points, or the sum of
 * that for two products.
 */
export function errorBound({ levels, leafLength }: Plan, norms: number): number {
  const errorPerLevel = 2 + PRODUCT_ERROR + TWIDDLE_ERROR;
  const leafError = TWIDDLE_ERROR + 2 * PRODUCT_ERROR + leafLength;
  const foldsAndUnfold = 3 + 3 + 4;
  return norms * (3 * levels * errorPerLevel + leafError + foldsAndUnfold) * UNIT_ROUNDOFF * SLACK;
}

export function isExact(plan: Plan, norms: number): boolean {
  return errorBound(plan, norms) < 0.5;
}

/** Returns the points needed for that many limbs. One is added, because balancing can carry out of the top point. */
export function pointCount({ rootPowers }: Radix, limbs: number, pointDigits: number): number {
  return Math.ceil((limbs * (rootPowers.length - 1)) / pointDigits) + 1;
}

function smallestTransform(points: number, pointDigits: number): Plan {
  let levels = 1;
  let leaves = 4;
  for (; 4 * MAX_LEAF_LENGTH * leaves < points; leaves *= 4) levels++;
  const leafLength = Math.max(2, Math.ceil(points / (4 * leaves)));
  return { pointDigits, levels, leafLength, elements: leafLength * leaves };
}

/**
 * Returns the plan with the most digits per point that is exact for points of that mean square, or undefined if none
 * fits in memory. If `wrappedLimbs` is given, the transform holds only that many limbs, and a longer product wraps
 * around.
 */
export function planProduct(
  radix: Radix,
  xLimbs: number,
  yLimbs: number,
  meanSquare: number,
  wrappedLimbs = 0,
): Plan | undefined {
  for (let pointDigits = radix.rootPowers.length - 1; pointDigits > 0; pointDigits--) {
    const maxPoint = Math.ceil(radix.rootPowers[pointDigits] / 2);
    const xPoints = pointCount(radix, xLimbs, pointDigits);
    const yPoints = pointCount(radix, yLimbs, pointDigits);
    const norms = Math.sqrt(xPoints * yPoints) * maxPoint * maxPoint * meanSquare;
    // No transform is exact for such norms. Skipping them early saves most of the time spent planning a short product.
    if (norms > 2 ** 47) continue;
    const points = wrappedLimbs > 0 ? pointCount(radix, wrappedLimbs, pointDigits) : xPoints + yPoints - 1;
    const plan = smallestTransform(points, pointDigits);
    if (plan.elements > thresholds.maxTransformElements && plan.levels > 1) return undefined;
    if (isExact(plan, norms)) return plan;
  }
  return undefined;
}
