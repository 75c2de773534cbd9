import { formatCount, formatSeconds, formatTimes } from '@bxc/benchmark';
import type { Run } from '../suite/results.ts';
import { type Goal, meets, type Reading, SHOWN_BASES, type Target, type Unit } from '../suite/targets.ts';
import { formatBytes, formatTable, paragraphs } from './format.ts';

/** A target is met only if every one of its figures was measured and is within the goal. */
export type Verdict = 'met' | 'missed' | 'met where measured' | 'not measured';

const FORMATS: Record<Unit, (figure: number) => string> = {
  times: formatTimes,
  bytes: formatBytes,
  seconds: formatSeconds,
  count: (figure: number) => formatCount(figure, 3),
};

export function verdictOn({ goal, readings }: Target, run: Run): Verdict {
  const figures = readings
    .map((reading: Reading) => reading.figure(run))
    .filter((figure: number) => !Number.isNaN(figure));
  if (figures.length === 0) return 'not measured';
  if (figures.some((figure: number) => !meets(goal, figure))) return 'missed';
  return figures.length === readings.length ? 'met' : 'met where measured';
}

const goalEntry = ({ side, bound, unit }: Goal): string => `${side === 'at least' ? '≥' : '≤'} ${FORMATS[unit](bound)}`;

function row(target: Target, run: Run, bases: readonly (number | undefined)[]): string[] {
  const { title, goal, readings } = target;
  const format = FORMATS[goal.unit];
  const entries = bases.map((base: number | undefined): string => {
    const figure = readings.find((reading: Reading) => reading.base === base)?.figure(run) ?? Number.NaN;
    if (Number.isNaN(figure)) return '';
    return meets(goal, figure) ? format(figure) : `**${format(figure)}**`;
  });
  return [title, goalEntry(goal), ...entries, verdictOn(target, run)];
}

/** Reads back what `row` wrote. A row that was held to another goal does not count. */
export function verdictsShownIn(page: string, targets: readonly Target[]): Verdict[] {
  const rows = page.split('\n').map((line: string) => line.split(/ *\| */).slice(1, -1));
  return targets.map(({ title, goal }: Target): Verdict => {
    const shown = rows.find((entries: string[]) => entries[0] === title && entries[1] === goalEntry(goal));
    return (shown?.at(-1) as Verdict | undefined) ?? 'not measured';
  });
}

export function tally(verdicts: readonly Verdict[]): string {
  const counts: Record<Verdict, number> = { met: 0, 'met where measured': 0, missed: 0, 'not measured': 0 };
  for (const verdict of verdicts) counts[verdict]++;
  const parts = Object.entries(counts).flatMap(([verdict, count]: [string, number]) =>
    count > 0 ? [`${count} ${verdict}`] : [],
  );
  return `Of ${verdicts.length} targets: ${parts.join(', ')}.`;
}

/** The targets that the run has a figure for. A figure that misses is in bold. */
export function targetTables(run: Run, targets: readonly Target[]): string {
  const measured = targets.filter((target: Target) => verdictOn(target, run) !== 'not measured');
  const isByBase = ({ readings }: Target): boolean => readings[0].base !== undefined;
  return paragraphs([
    formatTable(
      ['target', 'goal', ...SHOWN_BASES.map((base: number) => `base ${base}`), 'verdict'],
      measured.filter(isByBase).map((target: Target) => row(target, run, SHOWN_BASES)),
    ),
    formatTable(
      ['target', 'goal', 'measured', 'verdict'],
      measured.filter((target: Target) => !isByBase(target)).map((target: Target) => row(target, run, [undefined])),
    ),
  ]);
}
