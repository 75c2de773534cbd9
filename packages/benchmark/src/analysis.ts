// Reads growth and crossovers from a race's rows.
import type { Counts } from './outcome.ts';
import type { Row } from './race.ts';
import { lengthsOf, type Size } from './size.ts';

/** A size, and the seconds or the count of operations at it. */
export type Point = readonly [size: number, figure: number];

export interface Ratio {
  readonly size: number;
  /** Times faster than the other contender. */
  readonly ratio: number;
}

/** The fit uses only the largest sizes, because fixed costs and cutoffs hide the growth at small ones. */
const FITTED_RANGE = 100;

export function totalOf({ additions, multiplications, divisions }: Counts): number {
  return additions + multiplications + divisions;
}

/** A row's seconds, or its total count of operations. Undefined if it has neither. */
export function figureOf(row: Row | undefined): number | undefined {
  if (row?.status === 'timed') return row.seconds;
  return row?.status === 'counted' ? totalOf(row.counts) : undefined;
}

/**
 * Places sizes on one axis. Plain sizes and `AxB` cannot share one, so the plain ones are taken if there are several.
 * `AxB` sizes lie on an axis only if one length is fixed, or if the two grow in proportion.
 */
export function axisOf(sizes: readonly Size[]): Map<Size, number> {
  const plain = [...new Set(sizes)].filter((size: Size) => typeof size === 'number');
  const pairs = [...new Set(sizes)].filter((size: Size) => typeof size !== 'number');
  const isConstant = (measure: (lengths: number[]) => number): boolean =>
    new Set(pairs.map(lengthsOf).map(measure)).size === 1;
  const along = (chosen: readonly Size[], index: number): Map<Size, number> =>
    new Map(chosen.map((size: Size) => [size, lengthsOf(size)[index]]));
  if (plain.length >= Math.min(2, Math.max(1, pairs.length))) return along(plain, 0);
  if (isConstant(([, b]: number[]) => b) || isConstant(([a, b]: number[]) => a / b)) return along(pairs, 0);
  return isConstant(([a]: number[]) => a) ? along(pairs, 1) : along(plain, 0);
}

/** One contender's figures, in order of size. */
export function pointsOf(rows: readonly Row[], contender: string): Point[] {
  const axis = axisOf(rows.map(({ size }: Row) => size));
  return rows
    .flatMap((row: Row): Point[] => {
      const [size, figure] = [axis.get(row.size), figureOf(row)];
      return row.contender === contender && size && figure ? [[size, figure]] : [];
    })
    .sort((a: Point, b: Point) => a[0] - b[0]);
}

/** The slope of the least-squares line on a log-log chart, over the largest sizes. It needs two points. */
export function fitExponent(points: readonly Point[]): number | undefined {
  if (points.length < 2) return undefined;
  const smallest = Math.min(points[points.length - 2][0], points[points.length - 1][0] / FITTED_RANGE);
  const logs = points.filter(([size]: Point) => size >= smallest).map((point: Point) => point.map(Math.log));
  const mean = (term: (point: number[]) => number): number =>
    logs.reduce((sum: number, point: number[]) => sum + term(point), 0) / logs.length;
  const meanX = mean(([x]: number[]) => x);
  return mean(([x, y]: number[]) => (x - meanX) * y) / mean(([x]: number[]) => (x - meanX) ** 2);
}

/** How many times faster the first contender is than the second, at each size that both have. */
export function ratiosOf(points: readonly Point[], others: readonly Point[]): Ratio[] {
  const figures = new Map(others);
  return points.flatMap(([size, figure]: Point) => {
    const other = figures.get(size);
    return other ? [{ size, ratio: other / figure }] : [];
  });
}

/**
 * The size from which a contender stays ahead, on the log-log line between the two points around it.
 * It is 0 if the contender is ahead at every point, and Infinity if it is behind at the last.
 */
export function crossover(ratios: readonly Ratio[]): number {
  const lastBehind = ratios.findLastIndex(({ ratio }: Ratio) => ratio < 1);
  if (lastBehind < 0) return 0;
  if (lastBehind === ratios.length - 1) return Infinity;
  const [behind, ahead] = ratios.slice(lastBehind);
  const fraction = Math.log(behind.ratio) / Math.log(behind.ratio / ahead.ratio);
  return behind.size * (ahead.size / behind.size) ** fraction;
}
