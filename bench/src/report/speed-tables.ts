import { crossover, formatCount, formatSeconds, formatSize, formatTimes, type Ratio, type Size } from '@bxc/benchmark';
import { programNamed } from '../programs/catalogue.ts';
import type { Contender } from '../suite/contenders.ts';
import { LONG_NOTATIONS, NOTATIONS, type NotationName } from '../suite/notations.ts';
import type { Operation } from '../suite/operations.ts';
import {
  type Cell,
  type Result,
  type Run,
  resultOf,
  sizeOf,
  timeCell,
  timesFasterThanBigInt,
} from '../suite/results.ts';
import { describeWork, formatTable, sizeUnit } from './format.ts';
import { ascending, type Comparison, contendersOf, operationsOf, resultsIn, select } from './selection.ts';

function timeEntry(run: Run, cell: Cell): string {
  const result = resultOf(run, cell);
  if (result?.status !== 'timed') return result?.status ?? '';
  const ratio = timesFasterThanBigInt(run, cell);
  const showsRatio = cell.contender !== 'bigint' && !Number.isNaN(ratio);
  return formatSeconds(result.seconds) + (showsRatio ? ` (${formatTimes(ratio)})` : '');
}

/** The time of one call, for each contender and size. In brackets is how many times faster than BigInt it is. */
export function timeTable(run: Run, comparison: Comparison): string {
  const { operation, base } = comparison;
  const results = resultsIn(run, comparison);
  const sizes = [
    ...new Set(
      results.toSorted((a: Cell, b: Cell) => (a.secondSize ?? 0) - (b.secondSize ?? 0) || a.size - b.size).map(sizeOf),
    ),
  ];
  const columns = sizes.map(
    (size: Size, column: number) => formatSize(size) + (column === 0 ? ` ${sizeUnit(operation)}` : ''),
  );
  return formatTable(
    [describeWork(operation, base), ...columns],
    contendersOf(results).map(({ name, title }: Contender) => [
      // A user's module may have any name, which must stay text in Markdown.
      title.replace(/[\\`*_[\]<>|&]/g, '\\$&'),
      ...sizes.map((size: Size) => timeEntry(run, timeCell(operation, base, size, name))),
    ]),
  );
}

export function notationTable(run: Run): string {
  const rows = LONG_NOTATIONS.map((name: NotationName) => [
    NOTATIONS[name].title,
    ...['to', 'from'].map((direction: string) => timeEntry(run, timeCell(`${direction}-${name}`, 10, 1e6, 'bxc'))),
  ]);
  return formatTable(['1,000,000 decimal digits', 'from decimal', 'to decimal'], rows);
}

/** BXC against BigInt, at each size where both were timed. */
export function speedUps(run: Run, operation: string, base: number): Ratio[] {
  return ascending(select(run, { measure: 'time', operation, base }), 'size')
    .map((size: number) => ({ size, ratio: timesFasterThanBigInt(run, timeCell(operation, base, size, 'bxc')) }))
    .filter(({ ratio }: Ratio) => !Number.isNaN(ratio));
}

export function bigIntTimes(run: Run, wanted: Partial<Cell> = {}): Result[] {
  return select(run, { ...wanted, measure: 'time', contender: 'bigint', secondSize: undefined }).filter(
    ({ operation }: Result) => !programNamed(operation),
  );
}

/** Times faster than BigInt, for each operation and size in one base. */
export function speedUpTable(run: Run, base: number): string {
  const results = bigIntTimes(run, { base });
  const sizes = ascending(results, 'size');
  const entry = (cell: Cell): string => {
    const ratio = timesFasterThanBigInt(run, cell);
    if (!Number.isNaN(ratio)) return formatTimes(ratio);
    return resultOf(run, cell) ? 'skipped' : '';
  };
  return formatTable(
    [`times faster than BigInt, base ${base}`, ...sizes.map((size: number) => formatCount(size))],
    operationsOf(results).map(({ name, title }: Operation) => [
      title,
      ...sizes.map((size: number) => entry(timeCell(name, base, size, 'bxc'))),
    ]),
  );
}

function crossoverEntry(points: readonly Ratio[]): string {
  if (points.length < 2) return '';
  const size = crossover(points);
  if (size === 0) return `≤ ${formatCount(points[0].size)}`;
  return size === Infinity ? 'BigInt' : formatCount(size, 1);
}

export function crossoverTable(run: Run): string {
  const results = bigIntTimes(run);
  const bases = ascending(results, 'base');
  const rows = operationsOf(results).map(({ name, title }: Operation) => [
    title,
    ...bases.map((base: number) => crossoverEntry(speedUps(run, name, base))),
  ]);
  return formatTable(
    ['digits from which BXC beats BigInt', ...bases.map((base: number) => `base ${base}`)],
    rows.filter((row: string[]) => row.slice(1).some(Boolean)),
  );
}
