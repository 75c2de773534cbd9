import { crossover, formatCount, formatSeconds, formatTimes, type Ratio, type Size } from '@bxc/benchmark';
import { programNamed } from '../programs/catalogue.ts';
import type { Contender } from '../suite/contenders.ts';
import { LONG_NOTATIONS, NOTATIONS, type NotationName } from '../suite/notations.ts';
import type { Operation } from '../suite/operations.ts';
import {
  type Cell,
  type Result,
  type Run,
  resultOf,
  secondsIn,
  sizeOf,
  timeCell,
  timesFasterThanBigInt,
} from '../suite/results.ts';
import { describeWork, formatTable, sizeHeadings, sizeUnit } from './format.ts';
import { ascending, type Comparison, contendersOf, operationsOf, resultsIn, select } from './selection.ts';

/** Formats a cell's time, or says why it has none. */
export function timeOrStatus(run: Run, cell: Cell): string {
  const result = resultOf(run, cell);
  return result?.status === 'timed' ? formatSeconds(result.seconds) : (result?.status ?? '');
}

function timeEntry(run: Run, cell: Cell): string {
  const ratio = timesFasterThanBigInt(run, cell);
  const showsRatio = cell.contender !== 'bigint' && !Number.isNaN(ratio);
  return timeOrStatus(run, cell) + (showsRatio ? ` (${formatTimes(ratio)})` : '');
}

/** Makes a table with a row for each contender and a column for each size. */
function contenderTable(
  { operation, base }: Comparison,
  results: readonly Result[],
  entry: (cell: Cell) => string,
): string {
  const sizes = [
    ...new Set(
      results.toSorted((a: Cell, b: Cell) => (a.secondSize ?? 0) - (b.secondSize ?? 0) || a.size - b.size).map(sizeOf),
    ),
  ];
  return formatTable(
    [describeWork(operation, base), ...sizeHeadings(sizes, sizeUnit(operation))],
    contendersOf(results).map(({ name, title }: Contender) => [
      // A user's module may have any name, which must stay text in Markdown.
      title.replace(/[\\`*_[\]<>|&]/g, '\\$&'),
      ...sizes.map((size: Size) => entry(timeCell(operation, base, size, name))),
    ]),
  );
}

/** The time of one call, for each contender and size. In brackets is how many times faster than BigInt it is. */
export function timeTable(run: Run, comparison: Comparison): string {
  return contenderTable(comparison, resultsIn(run, comparison), (cell: Cell) => timeEntry(run, cell));
}

/** BXC's time, and each other contender's time divided by it. BigInt is left to `speedUpTable`. */
export function relativeTable(run: Run, comparison: Comparison): string {
  const results = resultsIn(run, comparison).filter(({ contender }: Result) => contender !== 'bigint');
  return contenderTable(comparison, results, (cell: Cell): string => {
    const ratio = secondsIn(run, cell) / secondsIn(run, { ...cell, contender: 'bxc' });
    return cell.contender === 'bxc' || Number.isNaN(ratio) ? timeOrStatus(run, cell) : formatTimes(ratio);
  });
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
    [`speed against BigInt, base ${base}`, ...sizeHeadings(sizes, 'digits')],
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
  return size === Infinity ? 'behind' : formatCount(size, 1);
}

export function crossoverTable(run: Run): string {
  const results = bigIntTimes(run);
  const bases = ascending(results, 'base');
  const rows = operationsOf(results).map(({ name, title }: Operation) => [
    title,
    ...bases.map((base: number) => crossoverEntry(speedUps(run, name, base))),
  ]);
  return formatTable(
    ['digits at which BXC overtakes BigInt', ...bases.map((base: number) => `base ${base}`)],
    rows.filter((row: string[]) => row.slice(1).some(Boolean)),
  );
}
