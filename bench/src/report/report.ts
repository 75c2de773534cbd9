import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Fault, isFault } from '@bxc/benchmark';
import { type Chart, drawChart } from '@bxc/benchmark/chart';
import type { Contender } from '../suite/contenders.ts';
import type { EngineResults, Result, Run } from '../suite/results.ts';
import { hasLines, speedUpByOperation, timeChart } from './charts.ts';
import { everydayTable } from './everyday-table.ts';
import { floorTable } from './floor-table.ts';
import { describeCell, paragraphs } from './format.ts';
import { engineTable, headlineTable, programTable } from './headline-tables.ts';
import { nativeTable } from './native-table.ts';
import { machineList } from './origin.ts';
import { commandTable, memoryTable, retentionTable } from './resource-tables.ts';
import { ascending, type Comparison, comparisonsIn, contendersOf, resultsIn } from './selection.ts';
import { bigIntTimes, crossoverTable, timeTable } from './speed-tables.ts';

function describeFault(subject: string, fault: Fault): string {
  return `${subject}: ${fault.status === 'wrong' ? "the result is not the oracle's, so it was not measured." : fault.message}`;
}

/** A line for each wrong result and each failure. */
export function faultsIn({ results, command, engines = [] }: Run): string[] {
  const among = (measured: readonly Result[], place = ''): string[] =>
    measured.flatMap((result: Result) =>
      isFault(result) ? [describeFault(describeCell(result) + place, result)] : [],
    );
  return [
    ...among(results),
    ...(isFault(command) ? [describeFault('the bxc command', command)] : []),
    ...engines.flatMap(({ title, fault, results: own }: EngineResults) =>
      fault ? [describeFault(title, fault)] : among(own, `, in ${title}`),
    ),
  ];
}

/** Every figure of a run, as Markdown. */
export function reportOn(run: Run): string {
  const times = comparisonsIn(run).map((comparison: Comparison) => timeTable(run, comparison));
  const hasBigInt = run.results.some(({ contender }: Result) => contender === 'bigint');
  return paragraphs([
    machineList(run),
    times.length > 0 ? `The median time of one call.${hasBigInt ? ' In brackets: times faster than BigInt.' : ''}` : '',
    ...times,
    memoryTable(run),
    retentionTable(run),
    commandTable(run),
    crossoverTable(run),
    headlineTable(run),
    everydayTable(run),
    programTable(run),
    nativeTable(run),
    engineTable(run),
    floorTable(run),
  ]);
}

/** Writes the report, and a chart of whatever was measured at more than one size. */
export function writeReport(run: Run, folder: string): void {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'report.md'), `${reportOn(run)}\n`);
  const write = (name: string, chart: Chart): void => {
    if (hasLines(chart)) writeFileSync(join(folder, `${name}.svg`), drawChart(chart));
  };
  for (const comparison of comparisonsIn(run)) {
    const name = `${comparison.operation}-${comparison.base}`;
    write(name, timeChart(run, { ...comparison, role: 'rival' }));
    const roles = contendersOf(resultsIn(run, comparison)).map(({ role }: Contender) => role);
    if (roles.includes('algorithm')) write(`${name}-algorithms`, timeChart(run, { ...comparison, role: 'algorithm' }));
    if (roles.includes('textbook')) write(`${name}-textbook`, timeChart(run, { ...comparison, role: 'textbook' }));
  }
  for (const base of ascending(bigIntTimes(run), 'base'))
    write(`against-bigint-${base}`, speedUpByOperation(run, base));
}
