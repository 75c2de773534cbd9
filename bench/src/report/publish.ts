// Rewrites what the README and the benchmark pages show of the parts that a run has measured, and keeps the rest.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Chart, drawChart } from '@bxc/benchmark/chart';
import { BYTE_BASE } from '../suite/notations.ts';
import type { Part } from '../suite/parts.ts';
import { partsMeasuredIn } from '../suite/plans.ts';
import type { Run } from '../suite/results.ts';
import { callTables } from './call-tables.ts';
import { hasLines, speedUpByBase, speedUpByOperation, timeChart } from './charts.ts';
import { everydayTable } from './everyday-table.ts';
import { paragraphs } from './format.ts';
import { readGenerated, replaceGenerated } from './generated.ts';
import { engineTable, headlineTable, nativeHeadline, programHeadline, programTable } from './headline-tables.ts';
import { nativeTable } from './native-table.ts';
import { publishedOrigins } from './origin.ts';
import { commandTable, memoryTable, retentionTable } from './resource-tables.ts';
import { ascending, type Comparison } from './selection.ts';
import { bigIntTimes, crossoverTable, notationTable, relativeTable, speedUpTable } from './speed-tables.ts';

const FINDINGS = 'docs/benchmarks.md';
const TABLES = 'docs/benchmark-tables.md';

/** What one part shows in a block. Where several share a block, each has one paragraph of it, in their order. */
type Block = Partial<Record<Part, () => string[]>>;

/** Each page's blocks by name. `picture` takes a chart and gives the Markdown that shows it. */
function blocksOf(run: Run, picture: (name: string, chart: Chart) => string): Record<string, Record<string, Block>> {
  const table = (operation: string, base: number): string => relativeTable(run, { operation, base, role: 'rival' });
  const charted = (name: string, comparison: Comparison): string[] => [
    picture(name, timeChart(run, comparison)),
    relativeTable(run, comparison),
  ];
  const findings: Record<string, Block> = {
    overview: {
      operations: () => [
        picture('operations', speedUpByOperation(run, 10)),
        picture('bases', speedUpByBase(run, 'text-multiply')),
      ],
    },
    crossovers: { operations: () => [crossoverTable(run)] },
    rivals: {
      operations: () =>
        ['text-multiply', 'multiply'].map((operation: string) =>
          picture(operation, timeChart(run, { operation, base: 10, role: 'rival' })),
        ),
    },
    native: { native: () => [nativeTable(run)] },
    programs: { programs: () => [programTable(run)] },
    everyday: { everyday: () => [everydayTable(run)] },
  };
  const tables: Record<string, Block> = {
    calls: { programs: () => callTables(run) },
    engines: { engines: () => [engineTable(run)] },
    bigint: { operations: () => ascending(bigIntTimes(run), 'base').map((base: number) => speedUpTable(run, base)) },
    rivals: {
      operations: () => [
        table('text-multiply', 10),
        table('text-multiply', 62),
        ...['multiply', 'text-add', 'text-divide', 'rebase', 'divide', 'exact-divide'].map((name: string) =>
          table(name, 10),
        ),
      ],
    },
    notations: {
      notations: () => [
        notationTable(run),
        table('to-factoradic', 10),
        table('from-factoradic', 10),
        table('to-base58', BYTE_BASE),
        table('from-base58', BYTE_BASE),
      ],
    },
    algorithms: {
      operations: () => [
        ...charted('multiply-algorithms', { operation: 'multiply', base: 10, role: 'algorithm' }),
        ...charted('divide-algorithms', { operation: 'divide', base: 10, role: 'algorithm' }),
      ],
    },
    memory: { operations: () => [memoryTable(run), retentionTable(run)] },
    command: { command: () => [commandTable(run)] },
  };
  const headline: Block = {
    operations: () => [headlineTable(run)],
    programs: () => [programHeadline(run)],
    native: () => [nativeHeadline(run)],
  };
  return {
    'README.md': { headline },
    [FINDINGS]: findings,
    [TABLES]: tables,
  };
}

function refreshed(shown: string, block: Block, measured: readonly Part[]): string {
  const sections = Object.entries(block) as [Part, () => string[]][];
  const kept = sections.length > 1 ? shown.split('\n\n') : [shown];
  return paragraphs(
    sections.flatMap(([part, write]: [Part, () => string[]], at: number) =>
      measured.includes(part) ? write() : kept[at],
    ),
  );
}

/** Returns the parts that it published. Nothing is written unless every page can be made. */
export function publish(run: Run, root: string): Part[] {
  const measured = partsMeasuredIn(run);
  if (measured.length === 0) return measured;
  const images: Map<string, string> = new Map();
  const picture = (name: string, chart: Chart): string => {
    if (!hasLines(chart)) return '';
    const file = `images/benchmark-${name}.svg`;
    images.set(file, drawChart(chart));
    return `![${chart.title}: ${chart.yName} by ${chart.xName}](${file})`;
  };
  const pages: Record<string, string> = {};
  for (const [file, blocks] of Object.entries(blocksOf(run, picture))) {
    let page = readFileSync(join(root, file), 'utf8');
    for (const [name, block] of Object.entries(blocks))
      page = replaceGenerated(page, name, refreshed(readGenerated(page, name), block, measured));
    pages[file] = page;
  }
  const origins = publishedOrigins(readGenerated(pages[FINDINGS], 'machine'), run, measured);
  pages[FINDINGS] = replaceGenerated(pages[FINDINGS], 'machine', origins);

  mkdirSync(join(root, 'docs/images'), { recursive: true });
  for (const [file, svg] of images) writeFileSync(join(root, 'docs', file), svg);
  for (const [file, page] of Object.entries(pages)) writeFileSync(join(root, file), page);
  return measured;
}
