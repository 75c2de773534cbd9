import { formatCount, formatSeconds } from '@bxc/benchmark';
import type { Contender } from '../suite/contenders.ts';
import type { Operation } from '../suite/operations.ts';
import { type Cell, type Conversion, type Race, type Result, type Run, resultOf } from '../suite/results.ts';
import { describeWork, formatBytes, formatTable } from './format.ts';
import { ascending, contendersOf, operationsOf, select } from './selection.ts';

function memoryEntry(run: Run, cell: Cell): string {
  const result = resultOf(run, cell);
  if (result?.status !== 'weighed') return result?.status ?? '';
  return `${formatBytes(result.peak)} (${formatBytes(result.before)}, ${formatBytes(result.after)})`;
}

export function memoryTable(run: Run): string {
  const results = select(run, { measure: 'memory' });
  const contenders = contendersOf(results);
  const rows = operationsOf(results).flatMap(({ name: operation }: Operation) => {
    const own = select(run, { measure: 'memory', operation });
    return ascending(own, 'base').flatMap((base: number) =>
      ascending(
        own.filter((result: Result) => result.base === base),
        'size',
      ).map((size: number) => [
        `${describeWork(operation, base)}, ${formatCount(size)} digits`,
        ...contenders.map(({ name }: Contender) =>
          memoryEntry(run, { measure: 'memory', operation, base, size, contender: name }),
        ),
      ]),
    );
  });
  return formatTable(['peak memory (before, after)', ...contenders.map(({ title }: Contender) => title)], rows);
}

export function commandTable({ command }: Run): string {
  if (command?.status !== 'measured') return '';
  const conversion = (system: string, { lines, seconds, peak }: Conversion): string[] => [
    `\`bxc convert --from 10 --to ${system}\`, ${formatCount(lines)} lines`,
    formatSeconds(seconds),
    formatBytes(peak),
  ];
  const raced = (own: string, rival: string, race: Race | undefined, unit = 'lines'): string[][] => {
    if (!race) return [];
    const row = (name: string, seconds: number): string[] => [
      `${name}, ${formatCount(race.lines)} ${unit}`,
      formatSeconds(seconds),
      '',
    ];
    return [row(own, race.seconds), ...(race.rivalSeconds ? [row(rival, race.rivalSeconds)] : [])];
  };
  return formatTable(
    ['command', 'time', 'peak memory'],
    [
      ['an empty Node script', formatSeconds(command.emptyScript.seconds), ''],
      ['`bxc 1+1`', formatSeconds(command.startUp.seconds), ''],
      conversion('16', command.shortFile),
      conversion('16', command.longFile),
      conversion('float32', command.floatFile),
      ...raced('`bxc` on `a * 3 + 1`', 'bc on the same', command.expressions),
      ...raced('`bxc convert --column value --to 16`', "Python's csv module on the same", command.column),
      ...raced('`bxc` on the sum of k', "bc's loop on the same", command.wholeSum, 'terms'),
      ...raced('`bxc` on the sum of k²', "bc's loop on the same", command.squareSum, 'terms'),
      ...raced('`bxc` on the exact sum of 1/k²', 'PARI/GP on the same', command.fractionSum, 'terms'),
    ],
  );
}

export function retentionTable(run: Run): string {
  const rows = select(run, { measure: 'retention', operation: 'add' }).flatMap((result: Result) =>
    result.status === 'retained'
      ? [
          [
            `${formatCount(result.size)} digits`,
            ...[result.together, result.survivor].map((bytes: number) => formatCount(bytes, 2)),
          ],
        ]
      : [],
  );
  return formatTable(['bytes held by each sum', 'if all are kept', 'if one in 1,000 is kept'], rows);
}
