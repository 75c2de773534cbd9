// The half-gcd, a recursive form of Lehmer's method. The top halves of two numbers determine the quotients that shorten
// them by a quarter. So two recursive calls halve a pair, and fast multiplication applies their matrices.
import { reaches } from '../../kernel/select.ts';
import { type SumEvaluator, withSums } from '../multiply/sums.ts';
import { type Natural, ONE, section, shiftLimbs } from '../natural.ts';
import type { Radix } from '../radix.ts';
import { lehmerStep } from './lehmer.ts';
import { euclidStep, longerLength, type Pair, type Reduction, shorterLength, trackedReduction } from './reduction.ts';

/**
 * Reduces an n-limb pair as long as both values stay longer than ⌊n/2⌋ + 1 limbs (Möller 2008, figure 4). An inner call
 * skips its last few steps, because each is a pass over all the limbs and the next call performs them anyway.
 */
function halfGcd(radix: Radix, x: Natural, y: Natural, isInner: boolean): Reduction {
  const reduction = trackedReduction(x, y);
  const length = longerLength(reduction);
  const floorLimbs = (length >> 1) + 1;
  if (shorterLength(reduction) <= floorLimbs) return reduction;
  const floor = shiftLimbs(ONE, floorLimbs);
  const step = (goal = 0): boolean => lehmerStep(radix, reduction, floor, goal) || euclidStep(radix, reduction, floor);

  if (length >= 4 && reaches('halfGcd', 2 * length)) {
    reduceByLeadingLimbs(radix, reduction, length >> 1, true);
    const threeQuarters = ((3 * length) >> 2) + 1 + (length >> 5);
    while (longerLength(reduction) > threeQuarters) if (!step(threeQuarters)) return reduction;
    reduceByLeadingLimbs(radix, reduction, 2 * floorLimbs - longerLength(reduction) + 1, true);
  }
  const goal = isInner ? floorLimbs + (length >> 5) : 0;
  while (longerLength(reduction) > goal && step());
  return reduction;
}

const maxLengthOf = (values: readonly Natural[]): number =>
  values.reduce((max: number, x: Natural) => Math.max(max, x.length), 0);

/**
 * Halves the part of the pair above its lowest `skipped` limbs, and applies the same quotients to the whole.
 * The cofactors are a limb shorter than what is left of that part, so the low limbs cannot make a value negative.
 */
export function reduceByLeadingLimbs(radix: Radix, reduction: Reduction, skipped: number, isInner = false): void {
  const [x, y] = reduction.pair;
  const { pair, rows } = halfGcd(radix, section(x, skipped), section(y, skipped), isInner);
  const [[m00, m01], [m10, m11]] = rows;
  if (m01.length + m10.length === 0) return;
  const xLow = section(x, 0, skipped);
  const yLow = section(y, 0, skipped);
  const isIdentity = reduction.rows.length === 2 && reduction.rows[0][1].length + reduction.rows[1][0].length === 0;
  const previousRows = isIdentity ? [] : reduction.rows;
  const entries = [m00, m01, m10, m11];
  const multiplicands = [xLow, yLow].concat(...previousRows);
  const factors = [maxLengthOf(entries), maxLengthOf(multiplicands)] as const;
  const maxLength = Math.max(maxLengthOf(pair) + skipped, factors[0] + factors[1]) + 1;
  // Every factor appears in two products, which share its transform.
  withSums(
    radix,
    { factors, maxLength, repeated: entries.concat(multiplicands), isPaired: true },
    (sum: SumEvaluator): void => {
      reduction.pair = [
        sum({
          terms: [
            [1, m11, xLow],
            [-1, m01, yLow],
          ],
          addend: pair[0],
          shift: skipped,
          length: maxLength,
        }),
        sum({
          terms: [
            [1, m00, yLow],
            [-1, m10, xLow],
          ],
          addend: pair[1],
          shift: skipped,
          length: maxLength,
        }),
      ];
      reduction.rows = isIdentity
        ? rows
        : previousRows.map(
            ([left, right]: Pair): Pair => [
              sum({
                terms: [
                  [1, left, m00],
                  [1, right, m10],
                ],
                length: maxLength,
              }),
              sum({
                terms: [
                  [1, left, m01],
                  [1, right, m11],
                ],
                length: maxLength,
              }),
            ],
          );
    },
  );
}
