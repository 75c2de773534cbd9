import { type EngineResults, keyOf, type Result, type Run } from './results.ts';

function latest<T>(items: readonly T[], key: (item: T) => string): T[] {
  return [...new Map(items.map((item: T) => [key(item), item])).values()];
}

/** Runs that were measured in parts, as one. A later cell, engine or command replaces an earlier one. */
export function mergeRuns(runs: readonly Run[]): Run {
  return runs.reduce((earlier: Run, later: Run) => ({
    plan: earlier.plan === later.plan ? later.plan : 'merged',
    started: earlier.started,
    seconds: earlier.seconds + later.seconds,
    machine: { ...earlier.machine, versions: { ...earlier.machine.versions, ...later.machine.versions } },
    results: latest<Result>([...earlier.results, ...later.results], keyOf),
    command: later.command ?? earlier.command,
    engines: latest([...(earlier.engines ?? []), ...(later.engines ?? [])], ({ name }: EngineResults) => name),
  }));
}
