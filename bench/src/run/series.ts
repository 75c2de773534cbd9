import { Series as ForecastSeries, type Size } from '@bxc/benchmark';
import { type ContenderProcess, noResultIn } from '@bxc/benchmark/node';
import { programNamed } from '../programs/catalogue.ts';
import { isCold } from '../programs/program.ts';
import type { PlannedCell } from '../suite/plans.ts';
import { type Outcome, sizeFields, sizeOf } from '../suite/results.ts';
import type { Mode, Reply } from '../worker/protocol.ts';
import { type Environment, processFor } from './environment.ts';
import type { Oracle } from './oracle.ts';
import { type Problem, problemFor } from './problem.ts';

/** A forecast can be wrong, so a process is killed after this many times the expected maximum. */
const TIMEOUT_FACTOR = 10;

/** One contender at one operation in one base, over growing sizes, in a process that does nothing else. */
export class Series {
  private readonly environment: Environment;
  private readonly oracle: Oracle;
  private readonly series: ForecastSeries = new ForecastSeries();
  private process: ContenderProcess<Reply> | undefined;
  /** What the process timed last. Another turn at it needs no new operands and no warming up. */
  private lastTimed: { size: Size; problem: Problem } | undefined;

  constructor(environment: Environment, oracle: Oracle) {
    this.environment = environment;
    this.oracle = oracle;
  }

  async measure(cell: PlannedCell): Promise<Outcome> {
    const cold = isCold(programNamed(cell.operation));
    const limit = cell.measure === 'memory' ? Infinity : cell.limit;
    const outcome = await this.series.measure(sizeOf(cell), limit, (size: Size, isTrial: boolean) =>
      this.attempt({ ...cell, ...sizeFields(size) }, cold || isTrial ? 'check' : cell.measure),
    );
    // Peak memory covers a process's whole life, and a process has only one first call, so the next cell needs a new
    // process.
    if (cold || cell.measure !== 'time') this.stop();
    return outcome;
  }

  stop(): void {
    this.process?.stop();
    this.lastTimed = undefined;
  }

  private async attempt(cell: PlannedCell, mode: Mode): Promise<Outcome | undefined> {
    const { contender, limit, seconds } = cell;
    const repeated = this.lastTimed?.size === sizeOf(cell) ? this.lastTimed.problem : undefined;
    const problem = repeated ?? (await problemFor(cell, this.oracle));
    this.process ??= processFor(contender, this.environment);
    const timeout = TIMEOUT_FACTOR * (limit + seconds + 1);
    const reply = await this.process.ask({ ...problem, mode, seconds, warm: repeated !== undefined }, timeout);
    if (reply?.status === 'answered') throw new Error('An answer came where none was asked for.');
    this.lastTimed = mode === 'time' && reply?.status === 'timed' ? { size: sizeOf(cell), problem } : undefined;
    return reply ?? (this.environment.modules?.has(contender) ? noResultIn(timeout) : undefined);
  }
}
