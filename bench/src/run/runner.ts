// Measures every cell of a plan, in an order that keeps comparisons fair.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Progress } from '@bxc/benchmark/node';
import type { InstalledEngine } from '../engines/installed.ts';
import { assignmentsFor, runEngine } from '../engines/run-engines.ts';
import { describeCell } from '../report/format.ts';
import { CONTENDERS, contenderNamed } from '../suite/contenders.ts';
import { ENGINE_MATCHES } from '../suite/headline.ts';
import { OPERATIONS, operationNamed } from '../suite/operations.ts';
import type { Plan, PlannedCell } from '../suite/plans.ts';
import { type Cell, type EngineResults, keyOf, type Outcome, type Result, type Run } from '../suite/results.ts';
import type { Timing } from '../worker/protocol.ts';
import { measureCommand } from './command.ts';
import type { Environment } from './environment.ts';
import { describeMachine } from './machine.ts';
import { missingFor } from './natives.ts';
import { Oracle } from './oracle.ts';
import { Series } from './series.ts';
import { measureInTurns, middleOf } from './turns.ts';

/** Contenders take turns at each size, so that the two sides of a ratio are measured moments apart. */
function inRunningOrder(a: Cell, b: Cell): number {
  return (
    a.base - b.base ||
    b.measure.localeCompare(a.measure) ||
    OPERATIONS.indexOf(operationNamed(a.operation)) - OPERATIONS.indexOf(operationNamed(b.operation)) ||
    (a.secondSize ?? 0) - (b.secondSize ?? 0) ||
    a.size - b.size ||
    CONTENDERS.indexOf(contenderNamed(a.contender)) - CONTENDERS.indexOf(contenderNamed(b.contender))
  );
}

/** Groups the adjacent cells that differ only in their contender. */
function rowsOf(cells: readonly PlannedCell[]): PlannedCell[][] {
  const rows: PlannedCell[][] = [];
  for (const cell of cells) {
    const row = rows.at(-1);
    if (row && inRunningOrder(row[0], { ...cell, contender: row[0].contender }) === 0) row.push(cell);
    else rows.push([cell]);
  }
  return rows;
}

async function measureCells(
  cells: readonly PlannedCell[],
  environment: Environment,
  oracle: Oracle,
  progress: Progress,
): Promise<Result[]> {
  const results: Result[] = [];
  const running: Map<string, Series> = new Map();
  const stopAll = (): void => {
    for (const series of running.values()) series.stop();
    running.clear();
  };
  const measureOnce = (cell: PlannedCell): Promise<Outcome> => {
    const series = running.get(cell.contender) ?? new Series(environment, oracle);
    running.set(cell.contender, series);
    progress.starting(results.length, cells.length, describeCell(cell), `${cell.operation} ${cell.base}`);
    return series.measure(cell);
  };
  try {
    for (const row of rowsOf(cells.toSorted(inRunningOrder))) {
      const [{ measure, operation, base, size, secondSize }] = row;
      const last = results.at(-1);
      if (last?.operation !== operation || last.base !== base || last.measure !== measure) stopAll();
      for (const [index, outcome] of (await measureInTurns(row, measureOnce)).entries()) {
        results.push({ measure, operation, base, size, secondSize, contender: row[index].contender, ...outcome });
      }
    }
    return results;
  } finally {
    stopAll();
  }
}

function overRuns(results: readonly Result[]): Result {
  const { measure, operation, base, size, secondSize, contender } = results[0];
  if (results.length === 1) return results[0];
  const middle = middleOf(results);
  const runs = (results as readonly Timing[]).map(({ seconds }: Timing) => seconds);
  return {
    measure,
    operation,
    base,
    size,
    secondSize,
    contender,
    ...(middle.status === 'timed' ? { ...middle, runs } : middle),
  };
}

/** Makes repeated passes over the cells that need more runs, so that a cell's runs are well apart in time. */
async function measureRuns(
  cells: readonly PlannedCell[],
  environment: Environment,
  oracle: Oracle,
  progress: Progress,
): Promise<Result[]> {
  const byCell: Map<string, Result[]> = new Map();
  for (let run = 0; ; run++) {
    const due = cells.filter(({ runs = 1 }: PlannedCell) => run < runs);
    if (due.length === 0) return [...byCell.values()].map(overRuns);
    for (const result of await measureCells(due, environment, oracle, progress)) {
      byCell.set(keyOf(result), [...(byCell.get(keyOf(result)) ?? []), result]);
    }
  }
}

export async function runPlan(
  plan: Plan,
  environment: Environment,
  installed: readonly InstalledEngine[],
  progress: Progress,
): Promise<Run> {
  const { natives } = environment;
  const started = new Date();
  const machine = describeMachine(natives);
  const cells = plan.cells.filter((cell: Cell) => missingFor(cell, natives).length === 0);
  const scratch = mkdtempSync(join(tmpdir(), 'bxc-bench-'));
  const cleanUp = (): void => rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
  process.once('exit', cleanUp);
  const oracle = new Oracle(environment);
  try {
    const results = await measureRuns(cells, environment, oracle, progress);
    if (plan.command) progress.starting(cells.length, cells.length, 'the bxc command');
    const command = plan.command ? measureCommand(scratch) : undefined;
    const assignments = installed.length > 0 ? await assignmentsFor(ENGINE_MATCHES, oracle) : '';
    const engines: EngineResults[] = [];
    for (const engine of installed) {
      progress.starting(engines.length, installed.length, engine.title);
      engines.push(await runEngine(engine, assignments, scratch));
    }
    const seconds = (Date.now() - started.getTime()) / 1000;
    return { plan: plan.name, started: started.toISOString(), seconds, machine, results, command, engines };
  } finally {
    oracle.stop();
    process.off('exit', cleanUp);
    cleanUp();
  }
}
