// A race measures some contenders at one operation, in one base, at each of a list of sizes.
import { findContender, type Operation } from './contenders/catalogue.ts';
import { defaultTargetBase, type Workload } from './job.ts';
import type { Mode } from './measure.ts';
import type { Oracle, Problem } from './oracle.ts';
import { failure, isBigIntLimit, isFault, type Outcome } from './outcome.ts';
import { Series } from './series.ts';
import type { Size } from './size.ts';

export interface Race {
  readonly operation: Operation;
  readonly base: number;
  /** For `convert`: the base of the result. */
  readonly to?: number;
  readonly contenders: readonly string[];
  /** Plain sizes must be in increasing order. */
  readonly sizes: readonly Size[];
  /** Times reading and printing too. `convert` always does, because a BigInt has no base but that of its text. */
  readonly text?: boolean;
  /** Counts operations in place of timing them. */
  readonly counts?: boolean;
  /** About how long to spend on the samples of each figure. */
  readonly seconds: number;
  /** A call that is forecast to take more seconds than this is skipped. */
  readonly limit: number;
}

export type Row = Outcome & {
  readonly contender: string;
  readonly size: Size;
  /** The size at which a fault appeared. It is smaller than `size` if a trial for the forecast found the fault. */
  readonly faultSize?: Size;
};

/** Where the contenders run: in this thread, or each in a process of its own. */
export interface Host {
  readonly oracle: Oracle;
  measure(contender: string, problem: Problem, mode: Mode, race: Race): Promise<Outcome | undefined>;
}

export function workloadOf({ operation, text = false }: Pick<Race, 'operation' | 'text'>): Workload {
  const timesText = text || operation === 'convert';
  return { work: operation === 'convert' ? 'keep' : operation, timesReading: timesText, timesPrinting: timesText };
}

export function resultBaseOf({ operation, base, to }: Pick<Race, 'operation' | 'base' | 'to'>): number {
  return operation === 'convert' ? (to ?? defaultTargetBase(base)) : base;
}

/**
 * Yields a row for every size and contender. The contenders take turns at each size, so that the two sides of a ratio are
 * measured moments apart. After a wrong result or a failure, that contender's other sizes are skipped.
 */
export async function* runRace(
  race: Race,
  host: Host,
  onStart?: (contender: string, size: Size) => void,
): AsyncGenerator<Row> {
  const question = { ...workloadOf(race), base: race.base, resultBase: resultBaseOf(race) };
  const running = new Map(race.contenders.map((contender: string) => [contender, new Series()]));

  async function measure(contender: string, size: Size, series: Series): Promise<Row> {
    let lastTried = size;
    const attempt = async (tried: Size, isTrial: boolean): Promise<Outcome | undefined> => {
      lastTried = tried;
      const problem = await host.oracle.problemFor({
        ...question,
        size: tried,
        heldBase: findContender(contender)?.heldBase,
      });
      return host.measure(contender, problem, isTrial ? 'check' : race.counts ? 'count' : 'time', race);
    };
    const outcome = await series
      .measure(size, race.limit, attempt)
      .catch((error: unknown): Outcome => (isBigIntLimit(error) ? { status: 'refused' } : failure(error)));
    if (isFault(outcome)) running.delete(contender);
    return { contender, size, ...outcome, ...(isFault(outcome) && { faultSize: lastTried }) };
  }

  for (const size of race.sizes) {
    for (const contender of race.contenders) {
      const series = running.get(contender);
      onStart?.(contender, size);
      yield series ? await measure(contender, size, series) : { contender, size, status: 'skipped' };
    }
  }
}
