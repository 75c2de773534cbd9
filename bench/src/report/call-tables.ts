import { formatTimes } from '@bxc/benchmark';
import { CALLS } from '../programs/catalogue.ts';
import type { Contender } from '../suite/contenders.ts';
import { type Run, secondsIn, timeCell } from '../suite/results.ts';
import { describeWork, formatTable, sizeHeadings } from './format.ts';
import { ascending, contendersOf, select } from './selection.ts';
import { timeOrStatus } from './speed-tables.ts';

/** Makes a row for each rival of a call, or one row if it has none. */
function rowsOf(run: Run, operation: string, base: number, sizes: readonly number[]): string[][] {
  const rivals = contendersOf(select(run, { operation, base })).filter(({ name }: Contender) => name !== 'bxc');
  const row = (rival?: Contender): string[] => [
    describeWork(operation, base),
    rival?.title ?? '',
    ...sizes.map((size: number): string => {
      const ours = timeCell(operation, base, size, 'bxc');
      const ratio = rival ? secondsIn(run, { ...ours, contender: rival.name }) / secondsIn(run, ours) : Number.NaN;
      return timeOrStatus(run, ours) + (Number.isNaN(ratio) ? '' : ` (${formatTimes(ratio)})`);
    }),
  ];
  return rivals.length > 0 ? rivals.map(row) : [row()];
}

/** BXC's time for each call, with the rival's time divided by it. Calls of the same sizes share a table. */
export function callTables(run: Run): string[] {
  const tables: Map<string, { header: string[]; rows: string[][] }> = new Map();
  for (const { name, sizes, unit } of CALLS) {
    const header = ['call', 'against', ...sizeHeadings(sizes, unit)];
    const table = tables.get(header.join()) ?? { header, rows: [] };
    tables.set(header.join(), table);
    for (const base of ascending(select(run, { operation: name }), 'base'))
      table.rows.push(...rowsOf(run, name, base, sizes));
  }
  return [...tables.values()].map(({ header, rows }: { header: string[]; rows: string[][] }) =>
    formatTable(header, rows),
  );
}
