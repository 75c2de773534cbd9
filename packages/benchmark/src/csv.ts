import type { Row } from './race.ts';

/**
 * The rows that have a figure, as CSV. `escapeName` must make a safe cell of any contender's name that a user chose. The
 * built-in names need no escaping.
 */
export function toCsv(rows: readonly Row[], counts: boolean, escapeName = (name: string): string => name): string {
  const header = counts ? 'additions,multiplications,divisions' : 'seconds';
  const lines = rows.flatMap((row: Row): string[] => {
    const start = `${escapeName(row.contender)},${row.size}`;
    if (row.status === 'timed') return [`${start},${row.seconds}`];
    if (row.status !== 'counted') return [];
    return [`${start},${row.counts.additions},${row.counts.multiplications},${row.counts.divisions}`];
  });
  return `${[`contender,size,${header}`, ...lines].join('\n')}\n`;
}
