import { formatCount, formatSeconds, formatTimes } from '@bxc/benchmark';
import { NATIVE_ROWS } from '../programs/catalogue.ts';
import { type NativeRow, rivalsOf } from '../programs/program.ts';
import { contenderNamed } from '../suite/contenders.ts';
import { type Run, resultOf, timeCell } from '../suite/results.ts';
import { formatBytes, formatTable } from './format.ts';

function linesOf(run: Run, row: NativeRow): string[][] {
  const [rival] = rivalsOf(row);
  return row.sizes.flatMap((size: number): string[][] => {
    const [ours, theirs] = ['bxc', rival].map((name: string) =>
      resultOf(run, timeCell(row.name, row.base, size, name)),
    );
    if (ours?.status !== 'timed' || theirs?.status !== 'timed') return [];
    return [
      [
        `${row.title}, ${formatCount(size)} ${row.unit}`,
        formatSeconds(ours.seconds),
        contenderNamed(rival).title,
        formatTimes(theirs.seconds / ours.seconds),
        ours.peak ? formatBytes(ours.peak) : '',
      ],
    ];
  });
}

/** The rivals use one thread, so rows that use more go in a second table. */
export function nativeTable(run: Run): string {
  const table = (title: string, isThreaded: boolean): string =>
    formatTable(
      [title, "BXC's time", 'against', 'speed', "BXC's peak memory"],
      NATIVE_ROWS.filter((row: NativeRow) => 'threads' in row === isThreaded).flatMap((row: NativeRow) =>
        linesOf(run, row),
      ),
    );
  return [table('one thread, base 10', false), table('with threads, base 10', true)].filter(Boolean).join('\n\n');
}
