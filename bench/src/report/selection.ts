// Selects from a run the results that one table or chart shows.
import { CONTENDERS, type Contender, contenderNamed, MODULE_PREFIX } from '../suite/contenders.ts';
import { OPERATIONS, type Operation } from '../suite/operations.ts';
import type { Cell, Result, Run } from '../suite/results.ts';

export function select({ results }: Run, wanted: Partial<Cell>): Result[] {
  const fields = Object.keys(wanted) as (keyof Cell)[];
  return results.filter((result: Result) => fields.every((field: keyof Cell) => result[field] === wanted[field]));
}

export function ascending(results: readonly Result[], field: 'base' | 'size'): number[] {
  return [...new Set(results.map((result: Result) => result[field]))].sort((a: number, b: number) => a - b);
}

export function operationsOf(results: readonly Result[]): Operation[] {
  return OPERATIONS.filter(({ name }: Operation) => results.some((result: Result) => result.operation === name));
}

export function contendersOf(results: readonly Result[]): Contender[] {
  const names = new Set(results.map(({ contender }: Result) => contender));
  const modules = [...names].filter((name: string) => name.startsWith(MODULE_PREFIX)).map(contenderNamed);
  return [...CONTENDERS.filter(({ name }: Contender) => names.has(name)), ...modules];
}

/** The times of one operation in one base. */
export interface Comparison {
  readonly operation: string;
  readonly base: number;
  /** The kind of contender to show beside BXC and BigInt. By default all are shown. */
  readonly role?: Contender['role'];
}

export function resultsIn(run: Run, { operation, base, role }: Comparison): Result[] {
  const results = select(run, { measure: 'time', operation, base });
  const shown = contendersOf(results)
    .filter((contender: Contender) => !role || contender.role === role || ['bxc', 'bigint'].includes(contender.name))
    .map(({ name }: Contender) => name);
  return results.filter(({ contender }: Result) => shown.includes(contender));
}

export function comparisonsIn(run: Run): Comparison[] {
  return operationsOf(run.results).flatMap(({ name: operation }: Operation) =>
    ascending(select(run, { measure: 'time', operation }), 'base').map((base: number) => ({ operation, base })),
  );
}
