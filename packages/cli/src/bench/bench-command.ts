// Runs `bxc bench`.
import { constants } from 'node:os';
import { extname, resolve } from 'node:path';
import { figureOf, formatSize, isFault, type Operation, type Race, type Row, runRace, type Size } from '@bxc/benchmark';
import { ProcessHost, Progress } from '@bxc/benchmark/node';
import { BAD_INPUT, Failure, UsageFailure } from '../errors/failure.ts';
import { isTerminal } from '../os/descriptors.ts';
import { installedPath } from '../os/installation.ts';
import { isStandardOutput } from '../output/destination.ts';
import { type Write, withOutput } from '../output/output.ts';
import { printMessage } from '../output/report.ts';
import { type BenchFlags, raceFrom } from './race-flags.ts';
import { checkChartSizes, formatChart, formatCsv, formatJson } from './results.ts';
import { formatRace } from './table.ts';

interface Results {
  readonly race: Race;
  readonly rows: readonly Row[];
}

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const DEFAULT_WIDTH = 100;

/** Waits for the work or for a signal, whichever is first, and returns the signal. */
async function untilSignal(work: () => Promise<void>): Promise<NodeJS.Signals | undefined> {
  let onSignal = (_signal: NodeJS.Signals): void => undefined;
  const signalled = new Promise<NodeJS.Signals>((resolve) => {
    onSignal = resolve;
  });
  for (const signal of SIGNALS) process.on(signal, onSignal);
  try {
    return await Promise.race([signalled, work().then(() => undefined)]);
  } finally {
    for (const signal of SIGNALS) process.off(signal, onSignal);
  }
}

function reportProblems({ race, rows }: Results, host: ProcessHost): void {
  for (const name of race.contenders.filter((contender) => host.hasPrinted(contender))) {
    printMessage(
      `note: ${name} wrote to standard output, which is discarded and may add to its time. Use console.error to see it.`,
    );
  }
  const faults = rows.filter(isFault);
  const isForecast = (row: Row): boolean =>
    row.status === 'skipped' && !faults.some(({ contender }) => contender === row.contender);
  if (rows.some(isForecast)) {
    printMessage(`note: Calls that would take over ${race.limit} s were skipped. To measure them, raise --limit.`);
  }
  for (const fault of faults) {
    const place = `at ${formatSize(fault.faultSize ?? fault.size)} digits`;
    printMessage(
      fault.status === 'wrong'
        ? `${fault.contender} gave a wrong result ${place}, so its remaining sizes were skipped.`
        : `${fault.contender} failed ${place}: ${fault.message}`,
    );
    process.exitCode = BAD_INPUT;
  }
}

/** Returns the rows that were measured, which are not all of them if a signal ended the race. */
async function measure(builtIn: Race, modules: readonly string[]): Promise<Results> {
  const host = new ProcessHost(installedPath('cli-bench-worker.cjs'));
  const progress = new Progress();
  const contenders = [...builtIn.contenders];
  const race = { ...builtIn, contenders };
  const rows: Row[] = [];
  let isOver = false;
  const showStep = (name: string, size: Size): void =>
    progress.starting(
      rows.length,
      race.sizes.length * contenders.length,
      `${formatSize(size)} digits: ${name}`,
      String(size),
    );

  const signal = await untilSignal(async () => {
    for (const path of modules) {
      const name = await host.addModule(path).catch(({ message }: Error) => {
        throw new Failure(`Cannot use the module ${path}: ${message}`);
      });
      contenders.push(name);
    }
    for await (const row of runRace(race, host, showStep)) {
      if (isOver) break;
      rows.push(row);
    }
  }).finally(() => {
    isOver = true;
    host.stop();
    progress.finish();
  });

  reportProblems({ race, rows }, host);
  if (signal) {
    printMessage('Stopped before the end, so the results are incomplete.');
    process.exitCode = 128 + constants.signals[signal];
  }
  return { race, rows };
}

function formatResults({ race, rows }: Results, { format, output }: BenchFlags): string {
  const chosen =
    format ??
    extname(output ?? '')
      .slice(1)
      .toLowerCase();
  if (chosen === 'json') return formatJson(race, rows);
  if (chosen === 'csv') return formatCsv(race, rows);
  const isForTerminal = isStandardOutput(output) && isTerminal(1);
  return formatRace(race, rows, (isForTerminal && process.stdout.columns) || DEFAULT_WIDTH);
}

function checkPaths({ chart, output, module = [] }: BenchFlags): void {
  if (chart !== undefined && !/\.svg$/i.test(chart)) {
    throw new UsageFailure('The chart is an SVG file. Give --chart a name such as race.svg.');
  }
  if (
    output !== undefined &&
    [chart, ...module].some((path) => path !== undefined && resolve(path) === resolve(output))
  ) {
    throw new UsageFailure(`--output would overwrite ${output}, which another option also names.`);
  }
}

/** Thrown to leave a file unchanged when there is nothing to put in it. */
class NothingMeasured extends Error {}

export async function runBench(operation: Operation, flags: BenchFlags): Promise<void> {
  const { chart, output, module: modules = [] } = flags;
  const race = raceFrom(operation, flags);
  checkPaths(flags);
  const chartNote = chart === undefined ? undefined : checkChartSizes(race);
  if (chartNote) printMessage(`note: ${chartNote}`);

  // Both files are opened before the race, so that a path which cannot be written is reported at once.
  const run = async (writeChart?: Write): Promise<void> => {
    let results: Results = { race, rows: [] };
    await withOutput({ output }, async (write) => {
      results = await measure(race, modules);
      if (results.rows.length === 0) throw new NothingMeasured();
      write(formatResults(results, flags));
    });
    if (!results.rows.some(figureOf)) throw new NothingMeasured();
    writeChart?.(await formatChart(results.race, results.rows));
  };
  try {
    await (chart === undefined ? run() : withOutput({ output: chart }, run));
  } catch (error) {
    if (!(error instanceof NothingMeasured)) throw error;
    if (chart !== undefined) printMessage(`Nothing was measured, so ${chart} was not written.`);
  }
}
