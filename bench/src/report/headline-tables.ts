// The README's tables, and the tables of all programs and of the other engines.

import { formatCount } from '@bxc/benchmark';
import { NATIVE_ROWS, PROGRAMS } from '../programs/catalogue.ts';
import { type Routine, rivalsOf } from '../programs/program.ts';
import { contenderNamed } from '../suite/contenders.ts';
import {
  cellsOf,
  ENGINE_MATCHES,
  HEADLINE_BASE,
  HEADLINE_OPERATIONS,
  HEADLINE_SIZES,
  type Match,
  OPERATION_MATCHES,
  PROGRAM_MATCHES,
} from '../suite/headline.ts';
import { operationNamed } from '../suite/operations.ts';
import { type Cell, type EngineResults, type Result, type Run, resultOf, secondsIn } from '../suite/results.ts';
import { formatTable, sizeHeadings, sizeUnit } from './format.ts';
import { timeOrStatus } from './speed-tables.ts';

/** The README's rows. They are chosen to show where BXC loses as plainly as where it wins. */
const HEADLINE_PROGRAMS: readonly string[] = ['prices', 'fibonacci-in-place', 'fibonacci', 'root-fractions'];
const HEADLINE_NATIVE_ROWS: readonly string[] = ['pi-process', 'factor'];

/** Two significant digits, because runs differ by more than a third digit would show. */
const rounded = (ratio: number): string => formatCount(ratio, ratio < 100 ? 2 : 3);

function titleOf({ operation, size }: Match): string {
  return `${operationNamed(operation).title}, ${formatCount(size)} ${sizeUnit(operation)}`;
}

function rivalTitles({ rivals }: Match): string {
  return rivals.map((rival: string) => contenderNamed(rival).title).join(', ');
}

function speedIn(match: Match, secondsOf: (cell: Cell) => number): number {
  const [ours, ...theirs] = cellsOf(match).map(secondsOf);
  return Math.min(...theirs) / ours;
}

function middleSpeed(run: Run, match: Match): number {
  return speedIn(match, (cell: Cell) => secondsIn(run, cell));
}

/** Formats the ratio of the median times, with the lowest and highest ratio of any one run. */
export function speedWithRange(run: Run, match: Match): string {
  const middle = middleSpeed(run, match);
  if (Number.isNaN(middle)) return '';
  const runsOf = (cell: Cell): readonly number[] => {
    const result = resultOf(run, cell);
    return (result?.status === 'timed' && result.runs) || [];
  };
  const speeds = runsOf(cellsOf(match)[0]).map((_: number, at: number) =>
    speedIn(match, (cell: Cell) => runsOf(cell)[at]),
  );
  if (speeds.length < 2 || speeds.some(Number.isNaN)) return `${rounded(middle)}×`;
  return `${rounded(middle)}× (${rounded(Math.min(...speeds))}–${rounded(Math.max(...speeds))})`;
}

function filled(rows: string[][]): string[][] {
  return rows.filter((row: string[]) => row.slice(1).some((entry: string) => entry.includes('×')));
}

/** Each table names its own version, because its part can be published alone. */
const baseAndNode = ({ machine }: Run): string => `base ${HEADLINE_BASE}, Node ${machine.versions.Node}`;

export function headlineTable(run: Run): string {
  const rows = HEADLINE_OPERATIONS.map((name: string) => [
    operationNamed(name).title,
    ...OPERATION_MATCHES.filter(({ operation }: Match) => operation === name).map((match: Match) =>
      speedWithRange(run, match),
    ),
  ]);
  const sizes = sizeHeadings(HEADLINE_SIZES, 'digits');
  return formatTable([`speed against BigInt, ${baseAndNode(run)}`, ...sizes], filled(rows));
}

function matchTable(run: Run, title: string, matches: readonly Match[]): string {
  const rows = matches.map((match: Match) => [
    titleOf(match),
    timeOrStatus(run, cellsOf(match)[0]),
    rivalTitles(match),
    speedWithRange(run, match),
  ]);
  return formatTable([`${title}, ${baseAndNode(run)}`, "BXC's time", 'against', 'speed'], filled(rows));
}

function atLargestSize(names: readonly string[], routines: readonly Routine[]): Match[] {
  return names.map((name: string): Match => {
    const routine = routines.find((candidate: Routine) => candidate.name === name);
    if (!routine) throw new Error(`The README's headline names ${name}, which is not in the catalogue.`);
    return { operation: name, size: Math.max(...routine.sizes), rivals: rivalsOf(routine) };
  });
}

export function programTable(run: Run): string {
  return matchTable(run, 'whole program', PROGRAM_MATCHES);
}

export function programHeadline(run: Run): string {
  return matchTable(run, 'whole program', atLargestSize(HEADLINE_PROGRAMS, PROGRAMS));
}

/** A table of its own, because its part can be published without the programs. */
export function nativeHeadline(run: Run): string {
  return matchTable(run, 'against native code', atLargestSize(HEADLINE_NATIVE_ROWS, NATIVE_ROWS));
}

export function engineTable(run: Run): string {
  const engines = run.engines ?? [];
  const entry = (match: Match, { results }: EngineResults): string => {
    const own = { ...run, results };
    const untimed = cellsOf(match)
      .map((cell: Cell) => resultOf(own, cell))
      .find((result: Result | undefined) => result?.status !== 'timed');
    return speedWithRange(own, match) || (untimed?.status ?? '');
  };
  return formatTable(
    [`speed against the rival, base ${HEADLINE_BASE}`, ...engines.map(({ title }: EngineResults) => title)],
    filled(
      ENGINE_MATCHES.map((match: Match) => [
        titleOf(match),
        ...engines.map((engine: EngineResults) => entry(match, engine)),
      ]),
    ),
  );
}
