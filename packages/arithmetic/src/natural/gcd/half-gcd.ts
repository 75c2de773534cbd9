// Lehmer's idea, made recursive. The top half of two numbers decides the quotients that take a quarter off them, so two
// recursive calls halve a pair, and their matrices are applied by fast multiplication.
import { reaches } from '../../kernel/select.ts';
import { add, subtract } from '../add.ts';
import { multiply } from '../multiply/index.ts';
import { type Natural, ONE, section, shiftLimbs } from '../natural.ts';
import type { Radix } from '../radix.ts';
import { lehmerStep } from './lehmer.ts';
import { euclidStep, longerLength, type Pair, type Reduction, shorterLength, trackedReduction } from './reduction.ts';

/** Reduces an n-limb pair as far as keeps both values longer than ⌊n/2⌋ + 1 limbs (Möller 2008, figure 4). */
function halfGcd(radix: Radix, x: Natural, y: Natural): Reduction {
  const reduction = trackedReduction(x, y);
  const length = longerLength(reduction);
  const floorLimbs = (length >> 1) + 1;
  if (shorterLength(reduction) <= floorLimbs) return reduction;
  const floor = shiftLimbs(ONE, floorLimbs);
  const step = (goal = 0): boolean => lehmerStep(radix, reduction, floor, goal) || euclidStep(radix, reduction, floor);

  if (length >= 4 && reaches('halfGcd', 2 * length)) {
    reduceByLeadingLimbs(radix, reduction, length >> 1);
    const threeQuarters = ((3 * length) >> 2) + 1;
    while (longerLength(reduction) > threeQuarters) if (!step(threeQuarters)) return reduction;
    reduceByLeadingLimbs(radix, reduction, 2 * floorLimbs - longerLength(reduction) + 1);
  }
  while (step());
  return reduction;
}

/**
 * Halves the part of the pair above its lowest `skipped` limbs, and applies the same quotients to the whole.
 * The cofactors are a limb shorter than what is left of that part, so the low limbs cannot make a value negative.
 */
export function reduceByLeadingLimbs(radix: Radix, reduction: Reduction, skipped: number): void {
  const [x, y] = reduction.pair;
  const { pair, rows } = halfGcd(radix, section(x, skipped), section(y, skipped));
  const [[m00, m01], [m10, m11]] = rows;
  if (m01.length + m10.length === 0) return;
  const xLow = section(x, 0, skipped);
  const yLow = section(y, 0, skipped);
  const times = (a: Natural, b: Natural): Natural => multiply(radix, a, b);
  reduction.pair = [
    subtract(radix, add(radix, shiftLimbs(pair[0], skipped), times(m11, xLow)), times(m01, yLow)),
    subtract(radix, add(radix, shiftLimbs(pair[1], skipped), times(m00, yLow)), times(m10, xLow)),
  ];
  reduction.rows = reduction.rows.map(
    ([left, right]: Pair): Pair => [
      add(radix, times(left, m00), times(right, m10)),
      add(radix, times(left, m01), times(right, m11)),
    ],
  );
}
