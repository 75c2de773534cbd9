// A race's rows as JSON, as CSV and as a chart.
import { axisOf, formatSeconds, formatSize, pointsOf, type Race, type Row, toCsv } from '@bxc/benchmark';
import { UsageFailure } from '../errors/failure.ts';
import { guardFormula, quoteCell } from '../table/index.ts';
import { describeRace } from './table.ts';

/** `rows` has only figures. What was skipped, wrong or failed is listed in `omitted`. */
export function formatJson({ operation, base, to, text, counts }: Race, all: readonly Row[]): string {
  const rows: object[] = [];
  const omitted: Row[] = [];
  for (const row of all) {
    const { status, ...fields } = row;
    if (row.status === 'counted') rows.push({ contender: row.contender, size: row.size, counts: row.counts });
    else if (status === 'timed') rows.push(fields);
    else omitted.push(row);
  }
  const timesText = !counts && (text || operation === 'convert');
  return `${JSON.stringify({ operation, base, to, text: timesText, rows, omitted }, null, 2)}\n`;
}

export function formatCsv({ counts = false }: Race, rows: readonly Row[]): string {
  // Some spreadsheets split a line at a semicolon.
  return toCsv(rows, counts, (name) => (/[",;]/.test(name) ? quoteCell(guardFormula(name)) : guardFormula(name)));
}

/** Returns a note if the chart must leave some sizes out, and throws if it could show none. */
export function checkChartSizes({ sizes }: Race): string | undefined {
  const axis = axisOf(sizes);
  if (axis.size === 0)
    throw new UsageFailure('A chart needs plain sizes, or AxB sizes in which one length or the proportion is fixed.');
  const missing = sizes.filter((size) => !axis.has(size));
  return missing.length > 0
    ? `The chart leaves out ${missing.map(formatSize).join(', ')}, since its axis has only one kind of size.`
    : undefined;
}

export async function formatChart(race: Race, rows: readonly Row[]): Promise<string> {
  const { drawChart, emphasisOf } = await import('@bxc/benchmark/chart');
  return drawChart({
    title: describeRace(race),
    xName: 'digits',
    yName: `${race.counts ? 'operations on single digits' : 'time of one call'} (lower is better)`,
    formatY: race.counts ? (count) => count.toLocaleString('en-US', { notation: 'compact' }) : formatSeconds,
    lines: race.contenders
      .map((name) => ({ name, points: pointsOf(rows, name), emphasis: emphasisOf(name) }))
      .filter(({ points }) => points.length > 0),
  });
}
