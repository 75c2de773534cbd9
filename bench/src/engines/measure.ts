// Times the headline rows inside another JavaScript engine, using only the APIs that browsers, Node and Bun share.

import {
  createSampler,
  failure,
  forecast,
  isBigIntLimit,
  libraryOf,
  type Observation,
  secondsOf,
  summarise,
  type Task,
} from '@bxc/benchmark';
import { bxcArithmetic } from '@bxc/benchmark/contenders/bxc-arithmetic';
import { library as big } from '../contenders/big.ts';
import { library as bigint } from '../contenders/bigint.ts';
import { library as bignumber } from '../contenders/bignumber.ts';
import { library as decimal } from '../contenders/decimal.ts';
import { library as fraction } from '../contenders/fraction.ts';
import type { Library } from '../contenders/library.ts';
import type { Problem } from '../run/problem.ts';
import type { Cell, Outcome, Result } from '../suite/results.ts';
import { createTask } from '../worker/task.ts';

export interface Assignment {
  readonly cell: Cell;
  readonly problem: Problem;
}

/** Times one batch of calls, and gives the time of one. */
type Sampler = () => number;

const RIVALS: Record<string, Library> = {
  bigint,
  'big.js': big,
  'bignumber.js': bignumber,
  'decimal.js': decimal,
  'fraction.js': fraction,
};
const LIMIT_SECONDS = 3;
const TURNS = 5;
/** A contender takes no more turns once it has spent this long on them. */
const ENOUGH_SECONDS = 0.3;

async function isRight(text: string, digest: string, ignoreCase: boolean): Promise<boolean> {
  const hash = await crypto.subtle.digest('SHA-256', new TextEncoder().encode(ignoreCase ? text.toUpperCase() : text));
  return Array.from(new Uint8Array(hash), (byte: number) => byte.toString(16).padStart(2, '0')).join('') === digest;
}

async function checkAndWarm(library: Library, { job, sets, digests, ignoreCase }: Problem): Promise<Sampler | Outcome> {
  const tasks = sets.map((operands: string[]) => createTask(library, job, operands));
  let results: unknown[] = [];
  const seconds = secondsOf(() => {
    results = tasks.map((task: Task) => task.run());
  });
  const checks = tasks.map((task: Task, i: number) => isRight(task.show(results[i]), digests[i], ignoreCase));
  return (await Promise.all(checks)).includes(false) ? { status: 'wrong' } : createSampler(tasks, seconds);
}

function outcomeOf(error: unknown, { contender }: Cell): Outcome {
  return contender === 'bigint' && isBigIntLimit(error) ? { status: 'refused' } : failure(error);
}

function takeTurns(entrants: readonly (Sampler | Outcome)[]): Outcome[] {
  const records = entrants.map(() => ({ samples: [] as number[], spent: 0 }));
  for (let turn = 0; turn < TURNS; turn++) {
    for (const [index, sample] of entrants.entries()) {
      const record = records[index];
      if (typeof sample !== 'function' || record.spent > ENOUGH_SECONDS) continue;
      record.spent += secondsOf(() => record.samples.push(sample()));
    }
  }
  return entrants.map((entrant: Sampler | Outcome, index: number) =>
    typeof entrant === 'function' ? summarise(records[index].samples) : entrant,
  );
}

/** Each row lists the contenders for one piece of work. `bxcUrl` is the URL of the built package's main entry. */
export async function measureRows(rows: readonly Assignment[][], bxcUrl: string): Promise<Result[]> {
  const { Accumulator, BXCNumber }: typeof import('@bxc/arithmetic') = await import(bxcUrl);
  const math = await import(bxcUrl.replace(/index\.js$/, 'math.js'));
  const { convert } = await import(bxcUrl.replace(/index\.js$/, 'convert.js'));
  const imports = { ...math, Accumulator, convert };
  const bxc: Library = { ...libraryOf(bxcArithmetic(BXCNumber)), programs: { as: 'bxc', api: BXCNumber, imports } };
  const results: Result[] = [];
  const timesSoFar = ({ operation, contender }: Cell): Observation[] =>
    results.flatMap((result: Result) =>
      result.operation === operation && result.contender === contender && result.status === 'timed' ? [result] : [],
    );
  for (const row of rows) {
    const entrants: (Sampler | Outcome)[] = [];
    for (const { cell, problem } of row) {
      const library = cell.contender === 'bxc' ? bxc : RIVALS[cell.contender];
      if (forecast(timesSoFar(cell), cell.size) > LIMIT_SECONDS) entrants.push({ status: 'skipped' });
      else entrants.push(await checkAndWarm(library, problem).catch((error: unknown) => outcomeOf(error, cell)));
    }
    results.push(...takeTurns(entrants).map((outcome: Outcome, index: number) => ({ ...row[index].cell, ...outcome })));
  }
  return results;
}
