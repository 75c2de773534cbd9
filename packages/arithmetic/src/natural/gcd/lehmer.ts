// Lehmer's gcd. The first quotients of Euclid's algorithm depend only on the leading digits. So about a dozen are
// computed in doubles, collected in a 2 × 2 matrix, and applied to the full numbers in one pass.
import type { SimdRoutines } from '../../kernel/routines.ts';
import { simdWorkspace } from '../../kernel/select.ts';
import { type Workspace, withMargin } from '../../kernel/workspace.ts';
import { allocateLimbs } from '../../memory.ts';
import { thresholds } from '../../thresholds.ts';
import { approximate, type Natural, trimmed } from '../natural.ts';
import type { Radix } from '../radix.ts';
import { longerLength, type Pair, type Reduction, shorterLength } from './reduction.ts';

/**
 * The leading digits are scaled so that the larger value equals this. Each estimate is then off by less than 4:
 * - Horner's rule on six limbs is exact for two, and rounds twice for each of the others. Scaling rounds once more, and
 * the scale's own error is common to both values. Nine roundings of 2^−53 amount to 1.125 at this scale.
 * - The ignored limbs contribute under 2^−15, and taking the floor under 1.
 * - In the kernel, limbs may be negative. But the top two never cancel to less than a limb, so the rounding error at
 * most doubles.
 */
const LEADING_SCALE = 2 ** 50;
/** Stopping at this size keeps the cofactors within 2^23, so the accumulated error stays below the remaining values. */
const MIN_LEADING = 2 ** 27;
/** Enough limbs of the smallest size to fill a double. */
const LEADING_LIMBS = 6;

/**
 * Returns (a·x + b·y, c·x + d·y), neither of which may be negative. One loop computes both, so that their carry chains
 * overlap.
 */
function combine({ limb }: Radix, [x, y]: Pair, a: number, b: number, c: number, d: number, extraLimbs: number): Pair {
  const length = Math.max(x.length, y.length) + extraLimbs;
  const first = allocateLimbs(length);
  const second = allocateLimbs(length);
  const inverse = 1 / limb;
  for (let i = 0, firstCarry = 0, secondCarry = 0; i < length; i++) {
    const xLimb = i < x.length ? x[i] : 0;
    const yLimb = i < y.length ? y[i] : 0;
    // Adding 0.5 makes floor(value × inverse) the exact quotient for any value below 2^51.
    const firstValue = a * xLimb + b * yLimb + 0.5 + firstCarry;
    const secondValue = c * xLimb + d * yLimb + 0.5 + secondCarry;
    firstCarry = Math.floor(firstValue * inverse);
    secondCarry = Math.floor(secondValue * inverse);
    first[i] = firstValue - firstCarry * limb;
    second[i] = secondValue - secondCarry * limb;
  }
  return [trimmed(first), trimmed(second)];
}

/**
 * Takes one Lehmer step or, in the kernel, as many as reduce the pair to about `goal` limbs. Both values stay above
 * `floor`, which is zero or a power of the limb size. Returns whether any step was taken.
 */
export function lehmerStep(radix: Radix, reduction: Reduction, floor: Natural, goal = 0): boolean {
  const workspace = longerLength(reduction) >= thresholds.simdLehmer ? simdWorkspace() : undefined;
  if (workspace) return stepInKernel(workspace, radix, reduction, floor, goal);
  const skipped = Math.max(0, longerLength(reduction) - LEADING_LIMBS);
  const xLeading = approximate(radix, reduction.pair[0], skipped);
  const yLeading = approximate(radix, reduction.pair[1], skipped);
  const scale = LEADING_SCALE / Math.max(xLeading, yLeading);
  const minLeading = MIN_LEADING + Math.ceil(approximate(radix, floor, skipped) * scale);
  let x = Math.floor(xLeading * scale);
  let y = Math.floor(yLeading * scale);
  if (x < minLeading || y < minLeading) return false;

  let [m00, m01, m10, m11] = [1, 0, 0, 1];
  while (Math.abs(x - y) >= minLeading) {
    if (x > y) {
      const quotient = Math.floor((x - minLeading) / y);
      x -= quotient * y;
      m01 += quotient * m00;
      m11 += quotient * m10;
    } else {
      const quotient = Math.floor((y - minLeading) / x);
      y -= quotient * x;
      m00 += quotient * m01;
      m10 += quotient * m11;
    }
  }
  if (m01 + m10 === 0) return false;
  reduction.pair = combine(radix, reduction.pair, m11, -m01, -m10, m00, 0);
  reduction.rows = reduction.rows.map((row: Pair): Pair => combine(radix, row, m00, m10, m01, m11, 2));
  return true;
}

function stepInKernel(
  workspace: Workspace<SimdRoutines>,
  { limb }: Radix,
  reduction: Reduction,
  floor: Natural,
  goal: number,
): boolean {
  const { routines } = workspace;
  const pairs = [reduction.pair, ...reduction.rows];
  const counts = pairs.map(([x, y]: Pair): number => Math.max(x.length, y.length));
  if (counts[0] - shorterLength(reduction) > 1) return false;
  // A row grows by no more than the pair shrinks.
  const stride = withMargin(16 * (counts[0] + Math.max(0, ...counts.slice(1))));
  const limbsAt = workspace.reserve((1 + pairs.length) * stride);
  pairs.forEach(([x, y]: Pair, index: number): void => {
    const count = counts[index];
    workspace.words.fill(0, limbsAt >> 2, (limbsAt >> 2) + 2 * count);
    workspace.put(x, limbsAt);
    workspace.put(y, limbsAt + 4 * count);
    routines.loadPair(limbsAt, limbsAt + 4 * count, count, limbsAt + (1 + index) * stride);
  });
  if (!routines.lehmer(limbsAt + stride, floor.length, goal, reduction.rows.length, stride, limb)) return false;
  const unload = (index: number, lane: number): Natural =>
    workspace.take(limbsAt, routines.unloadLane(limbsAt + (1 + index) * stride, lane, limb, limbsAt));
  [reduction.pair, ...reduction.rows] = pairs.map(
    (_: Pair, index: number): Pair => [unload(index, 0), unload(index, 1)],
  );
  return true;
}
