import { programNamed } from '../programs/catalogue.ts';
import { isCold } from '../programs/program.ts';
import type { PlannedCell } from '../suite/plans.ts';
import type { Outcome } from '../suite/results.ts';
import type { Mode } from '../worker/protocol.ts';
import { ContenderProcess, type Environment } from './contender-process.ts';
import { forecast, type Observation } from './forecast.ts';
import type { Oracle } from './oracle.ts';
import { type Problem, problemFor } from './problem.ts';

/** Every contender is quick up to this size, so no forecast is needed. */
const MAX_UNFORECAST_SIZE = 1024;
/** A forecast can be wrong, so a process is killed after this many times the expected maximum. */
const TIMEOUT_FACTOR = 10;
const SKIPPED: Outcome = { status: 'skipped' };

/** One contender at one operation in one base, over growing sizes, in a process that does nothing else. */
export class Series {
  private readonly environment: Environment;
  private readonly oracle: Oracle;
  private readonly observations: Observation[] = [];
  private process: ContenderProcess | undefined;
  /** What the process timed last. Another turn at it needs no new operands and no warming up. */
  private lastTimed: { size: number; problem: Problem } | undefined;

  constructor(environment: Environment, oracle: Oracle) {
    this.environment = environment;
    this.oracle = oracle;
  }

  async measure(cell: PlannedCell): Promise<Outcome> {
    const cold = isCold(programNamed(cell.operation));
    const outcome = await this.attempt(cell, cold ? 'check' : cell.measure);
    // Peak memory covers a process's whole life, and a process has only one first call, so the next cell needs a new
    // process.
    if (cold || cell.measure !== 'time') this.stop();
    return outcome;
  }

  stop(): void {
    this.process?.stop();
    this.process = undefined;
    this.lastTimed = undefined;
  }

  private async attempt(cell: PlannedCell, mode: Mode): Promise<Outcome> {
    const { size, limit, seconds } = cell;
    if (mode !== 'memory' && limit < Infinity && size > MAX_UNFORECAST_SIZE) {
      // A forecast is trusted up to ten times the last size, so a smaller size may have to be tried first.
      const tenth = Math.ceil(size / 10);
      if ((this.observations.at(-1)?.size ?? 0) < tenth) {
        const trial = await this.attempt({ ...cell, size: tenth }, 'check');
        if (trial.status !== 'timed') return trial;
      }
      if (forecast(this.observations, size) > limit) return SKIPPED;
    }
    const repeated = this.lastTimed?.size === size ? this.lastTimed.problem : undefined;
    const problem = repeated ?? (await problemFor(cell, this.oracle));
    this.lastTimed = mode === 'time' ? { size, problem } : undefined;
    this.process ??= new ContenderProcess(cell.contender, this.environment);
    const reply = await this.process.ask(
      { ...problem, mode, seconds, warm: repeated !== undefined },
      TIMEOUT_FACTOR * (limit + seconds + 1),
    );
    if (reply?.status === 'answered') throw new Error('An answer came where none was asked for.');
    // A later turn at the same size says nothing about growth.
    if (reply?.status === 'timed' && this.observations.at(-1)?.size !== size) {
      this.observations.push({ size, seconds: reply.seconds });
    }
    if (!reply) this.observations.push({ size, seconds: Infinity });
    if (!reply || reply.status === 'failed') this.stop();
    return reply ?? SKIPPED;
  }
}
