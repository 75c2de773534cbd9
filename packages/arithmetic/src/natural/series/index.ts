// Sums series by binary splitting (Haible and Papanikolaou 1998). If each term is the previous one times a ratio of
// small integers, a run of consecutive terms adds up to one fraction. Joining runs as a balanced tree needs few long
// products.
import { thresholds } from '../../thresholds.ts';
import { add, subtract } from '../add.ts';
import { multiply, multiplyEach } from '../multiply/index.ts';
import { fromSafeInteger, ONE } from '../natural.ts';
import type { Radix } from '../radix.ts';
import { sumInKernel, termLimbs } from './in-kernel.ts';
import { type Polynomial, type Range, type Run, type Scaled, type Series, scaled } from './series.ts';

/**
 * A series is split into about this many runs, so that all threads have work. The next two constants bound a run's
 * length.
 */
const TARGET_RUN_COUNT = 32;
const MIN_RUN_LIMBS = 2 ** 12;
const MAX_RUN_LIMBS = 2 ** 18;

const UNIT: Scaled = { magnitude: ONE, exponent: 0 };
const topExponent = ({ magnitude, exponent }: Scaled): number => magnitude.length + exponent;
const truncateTo = ({ magnitude, exponent }: Scaled, limbs: number): Scaled => scaled(magnitude, exponent, limbs);
const times = (radix: Radix, x: Scaled, y: Scaled): Scaled =>
  scaled(multiply(radix, x.magnitude, y.magnitude), x.exponent + y.exponent);

/** Evaluates the polynomial at k. As many factors as fit are first multiplied in a double. */
function valueAt(radix: Radix, { scale, factors }: Polynomial, k: number): Scaled {
  let [word, used] = [1, 0];
  for (; used < factors.length; used++) {
    const product = word * (factors[used][0] * k + factors[used][1]);
    if (product > Number.MAX_SAFE_INTEGER) break;
    word = product;
  }
  const value = scaled(fromSafeInteger(radix, word));
  const remaining = used < factors.length ? valueAt(radix, { scale, factors: factors.slice(used) }, k) : scale;
  return remaining ? times(radix, remaining, value) : value;
}

function termOf(radix: Radix, series: Series, k: number): Run {
  const p = valueAt(radix, series.p, k);
  return { p, q: valueAt(radix, series.q, k), t: valueAt(radix, { scale: p, factors: series.weight }, k) };
}

function join(radix: Radix, series: Series, [start, end, needsP]: Range, left: Run, right: Run): Run {
  const [q, leftNumerator] = multiplyEach(radix, [left.q.magnitude, left.t.magnitude], right.q.magnitude);
  const rightNumerator = times(radix, left.p, right.t);
  const exponentDifference = left.t.exponent + right.q.exponent - rightNumerator.exponent;
  const combine = series.alternates && ((end - start) >> 1) % 2 === 1 ? subtract : add;
  return {
    p: needsP ? times(radix, left.p, right.p) : UNIT,
    q: scaled(q, left.q.exponent + right.q.exponent),
    t: scaled(
      combine(
        radix,
        leftNumerator,
        rightNumerator.magnitude,
        Math.max(0, exponentDifference),
        Math.max(0, -exponentDifference),
      ),
      rightNumerator.exponent + Math.min(0, exponentDifference),
    ),
  };
}

export function halves([start, end, needsP]: Range): [Range, Range] {
  const middle = (start + end) >> 1;
  return [
    [start, middle, true],
    [middle, end, needsP],
  ];
}

function sumExactly(radix: Radix, series: Series, range: Range): Run {
  if (range[1] - range[0] === 1) return termOf(radix, series, range[0]);
  const [left, right] = halves(range).map((half: Range) => sumExactly(radix, series, half));
  return join(radix, series, range, left, right);
}

/**
 * Halves a range until its parts have about `limbs` limbs, and sums those parts exactly. The returned function hands
 * out each part's sum once, and must be asked from left to right. For a range longer than a part it returns undefined.
 */
export function sumParts(
  radix: Radix,
  series: Series,
  fullRange: Range,
  limbs: number,
): (range: Range) => Run | undefined {
  const limbsPerTerm = termLimbs(radix, series, fullRange[1]);
  const maxTerms = Math.max(1, limbs / limbsPerTerm);
  const useKernel = maxTerms >= 2 && (fullRange[1] - fullRange[0]) * limbsPerTerm >= thresholds.simdSeries;
  const parts = (range: Range): Range[] => (range[1] - range[0] <= maxTerms ? [range] : halves(range).flatMap(parts));
  const ranges = parts(fullRange);
  const runs =
    (useKernel && sumInKernel(radix, series, ranges)) || ranges.map((range: Range) => sumExactly(radix, series, range));
  runs.reverse();
  return ([start, end]: Range): Run | undefined => (end - start <= maxTerms ? runs.pop() : undefined);
}

/**
 * Returns the sum of terms 1 … end − 1 as t/q.
 * The error is below limb^−limbs times the largest tail of the series, where a tail is the sum from some term on,
 * without the ratios before that term. The last run of a range is scaled by p/q of the earlier runs, so it is truncated
 * by that many more limbs. Each of the at most 32 truncations costs under 3 ÷ limb^(limbs + 1).
 */
export function sumSeries(radix: Radix, series: Series, end: number, limbs: number): { q: Scaled; t: Scaled } {
  const fullRange: Range = [1, end, false];
  const runLimbs = ((end - 1) * termLimbs(radix, series, end)) / (TARGET_RUN_COUNT - 1);
  const takePartSum = sumParts(radix, series, fullRange, Math.min(MAX_RUN_LIMBS, Math.max(MIN_RUN_LIMBS, runLimbs)));
  const sum = (range: Range, limbsToKeep: number): Run => {
    let run = takePartSum(range);
    if (!run) {
      const [first, second] = halves(range);
      const left = sum(first, Number.POSITIVE_INFINITY);
      run = join(
        radix,
        series,
        range,
        left,
        sum(second, limbsToKeep - Math.max(0, topExponent(left.q) - topExponent(left.p) - 1)),
      );
    }
    return { p: run.p, q: truncateTo(run.q, Math.max(2, limbsToKeep)), t: truncateTo(run.t, Math.max(2, limbsToKeep)) };
  };
  return sum(fullRange, limbs + 2);
}
