import { formatSeconds, formatTimes, type Ratio } from '@bxc/benchmark';
import { type Chart, emphasisOf, type Line } from '@bxc/benchmark/chart';
import type { Contender } from '../suite/contenders.ts';
import { type Operation, operationNamed } from '../suite/operations.ts';
import { type Run, secondsIn, timeCell } from '../suite/results.ts';
import { describeWork, sizeUnit } from './format.ts';
import { ascending, type Comparison, contendersOf, operationsOf, resultsIn } from './selection.ts';
import { bigIntTimes, speedUps } from './speed-tables.ts';

/** More lines than these could not be told apart. */
const CHARTED_OPERATIONS = [
  'text-add',
  'text-multiply',
  'text-divide',
  'rebase',
  'to-hex',
  'add',
  'multiply',
  'divide',
];

export function hasLines({ lines }: Chart): boolean {
  return lines.some(({ points }: Line) => points.length > 1);
}

export function timeChart(run: Run, comparison: Comparison): Chart {
  const { operation, base } = comparison;
  const results = resultsIn(run, comparison);
  const lines = contendersOf(results).map(({ name, title }: Contender): Line => {
    const points = ascending(results, 'size')
      .map((size: number) => [size, secondsIn(run, timeCell(operation, base, size, name))] as const)
      .filter(([, seconds]: readonly [number, number]) => !Number.isNaN(seconds));
    return { name: title, points, emphasis: emphasisOf(name) };
  });
  const title = describeWork(operation, base);
  return {
    title,
    xName: sizeUnit(operation),
    yName: 'time of one call (lower is better)',
    formatY: formatSeconds,
    lines,
  };
}

function speedUpChart(title: string, named: readonly [name: string, points: Ratio[]][]): Chart {
  const lines = named.map(
    ([name, points]: [string, Ratio[]]): Line => ({
      name,
      points: points.map(({ size, ratio }: Ratio) => [size, ratio]),
    }),
  );
  const sizes = named.flatMap(([, points]: [string, Ratio[]]) => points.map(({ size }: Ratio) => size));
  const level = [...new Set(sizes)].sort((a: number, b: number) => a - b).map((size: number) => [size, 1] as const);
  lines.push({ name: 'level with BigInt', points: level, emphasis: 'reference' });
  return { title, xName: 'digits', yName: 'times faster than BigInt (higher is better)', formatY: formatTimes, lines };
}

export function speedUpByOperation(run: Run, base: number): Chart {
  return speedUpChart(
    `BXC against BigInt, base ${base}`,
    operationsOf(bigIntTimes(run, { base }))
      .filter(({ name }: Operation) => CHARTED_OPERATIONS.includes(name))
      .map(({ name, title }: Operation) => [title, speedUps(run, name, base)]),
  );
}

export function speedUpByBase(run: Run, operation: string): Chart {
  return speedUpChart(
    `BXC against BigInt: ${operationNamed(operation).title}`,
    ascending(bigIntTimes(run, { operation }), 'base').map((base: number) => [
      `base ${base}`,
      speedUps(run, operation, base),
    ]),
  );
}
