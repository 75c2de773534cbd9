// Rewrites the generated parts of the README and the benchmark pages, and their charts.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CALLS, PROGRAMS } from '../programs/catalogue.ts';
import type { Call, Program } from '../programs/program.ts';
import type { Run } from '../suite/results.ts';
import { BYTE_BASE } from '../suite/targets.ts';
import { hasLines, speedUpByBase, speedUpByOperation, timeChart } from './charts.ts';
import { paragraphs } from './format.ts';
import { engineTable, headlineTable, programFindings, programTable } from './headline-tables.ts';
import { type Chart, drawChart } from './log-chart.ts';
import { commandTable, machineList, memoryTable } from './resource-tables.ts';
import { ascending, type Comparison, select } from './selection.ts';
import { bigIntTimes, crossoverTable, speedUpTable, timeTable } from './speed-tables.ts';
import { tally, targetTables } from './target-tables.ts';

const NOT_MEASURED = 'This run did not measure it.';

/** Replaces what stands between `<!-- generated: NAME -->` and the next `<!-- end -->`. */
export function replaceGenerated(page: string, name: string, content: string): string {
  const opening = `<!-- generated: ${name} -->`;
  const start = page.indexOf(opening);
  const end = page.indexOf('<!-- end -->', start);
  const next = page.indexOf('<!-- generated:', start + 1);
  if (start < 0 || end < 0 || (next >= 0 && next < end))
    throw new Error(`The page needs ${opening} and then <!-- end -->.`);
  return `${page.slice(0, start)}${opening}\n\n${content}\n\n${page.slice(end)}`;
}

/** Each page's parts by name. `picture` takes a chart and gives the Markdown that shows it. */
function partsOf(run: Run, picture: (name: string, chart: Chart) => string): Record<string, Record<string, string[]>> {
  const table = (operation: string, base: number): string => timeTable(run, { operation, base, role: 'rival' });
  const charted = (name: string, comparison: Comparison): string[] => [
    picture(name, timeChart(run, comparison)),
    timeTable(run, comparison),
  ];
  const findings = {
    findings: [programFindings(run), tally(run)],
    overview: [
      picture('operations', speedUpByOperation(run, 10)),
      picture('bases', speedUpByBase(run, 'text-multiply')),
    ],
    crossovers: [crossoverTable(run)],
    rivals: ['text-multiply', 'multiply'].map((operation: string) =>
      picture(operation, timeChart(run, { operation, base: 10, role: 'rival' })),
    ),
    engines: [engineTable(run)],
    machine: [machineList(run)],
  };
  const tables = {
    programs: PROGRAMS.map(({ name }: Program) => table(name, 10)),
    calls: CALLS.flatMap(({ name }: Call) =>
      ascending(select(run, { operation: name }), 'base').map((base: number) => table(name, base)),
    ),
    bigint: ascending(bigIntTimes(run), 'base').map((base: number) => speedUpTable(run, base)),
    rivals: [
      table('text-multiply', 10),
      table('text-multiply', 62),
      ...['multiply', 'text-add', 'text-divide', 'rebase', 'divide', 'exact-divide'].map((name: string) =>
        table(name, 10),
      ),
      table('to-factoradic', 10),
      table('from-factoradic', 10),
      table('to-base58', BYTE_BASE),
      table('from-base58', BYTE_BASE),
    ],
    algorithms: [
      ...charted('multiply-algorithms', { operation: 'multiply', base: 10, role: 'algorithm' }),
      ...charted('divide-algorithms', { operation: 'divide', base: 10, role: 'algorithm' }),
    ],
    memory: [memoryTable(run)],
    command: [commandTable(run)],
    targets: [targetTables(run)],
  };
  return {
    'README.md': { headline: [headlineTable(run), programTable(run)] },
    'docs/benchmarks.md': findings,
    'docs/benchmark-tables.md': tables,
  };
}

/** Nothing is written unless every page can be made. */
export function publish(run: Run, root: string): void {
  const images: Map<string, string> = new Map();
  const picture = (name: string, chart: Chart): string => {
    if (!hasLines(chart)) return '';
    const file = `images/benchmark-${name}.svg`;
    images.set(file, drawChart(chart));
    return `![${chart.title}: ${chart.yName} by ${chart.xName}](${file})`;
  };
  const pages = Object.entries(partsOf(run, picture)).map(([file, parts]: [string, Record<string, string[]>]) => {
    let page = readFileSync(join(root, file), 'utf8');
    for (const [name, part] of Object.entries(parts))
      page = replaceGenerated(page, name, paragraphs(part) || NOT_MEASURED);
    return { file, page };
  });
  mkdirSync(join(root, 'docs/images'), { recursive: true });
  for (const [file, svg] of images) writeFileSync(join(root, 'docs', file), svg);
  for (const { file, page } of pages) writeFileSync(join(root, file), page);
}
