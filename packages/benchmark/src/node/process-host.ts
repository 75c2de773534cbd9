// Runs a race with each contender in a process of its own.
import { resolve } from 'node:path';
import { findContender } from '../contenders/catalogue.ts';
import type { ArithmeticJob } from '../job.ts';
import type { Mode } from '../measure.ts';
import { Oracle, type Problem } from '../oracle.ts';
import type { Fault, Outcome } from '../outcome.ts';
import type { Host, Race } from '../race.ts';
import { ContenderProcess } from './contender-process.ts';
import { type Answer, type Reply, withDigests } from './protocol.ts';

/** A forecast can be wrong, so a process is killed after this many times the expected maximum. */
const TIMEOUT_FACTOR = 5;

/** The command line of a process for a user's module. `worker` is the script that serves the requests. */
export function moduleCommand(worker: string, path: string): string[] {
  return [process.execPath, worker, '--module', resolve(path)];
}

/** A built-in contender that is late is only slow and is skipped, but a user's module may never finish. */
export function noResultIn(seconds: number): Fault {
  return {
    status: 'failed',
    message: `It gave no result in ${Math.round(seconds)} seconds, so it was stopped. A higher --limit waits longer.`,
  };
}

export class ProcessHost implements Host {
  /** The right results are BigInt's. They are worked out in a process too, so that this one can respond to Ctrl-C. */
  readonly oracle: Oracle;
  private readonly worker: string;
  private readonly oracleProcess: ContenderProcess;
  private readonly processes: Map<string, ContenderProcess<Exclude<Reply, Answer>>> = new Map();
  private isStopped = false;

  constructor(worker: string) {
    this.worker = worker;
    this.oracleProcess = new ContenderProcess([process.execPath, worker, 'bigint']);
    this.oracle = new Oracle((job: ArithmeticJob, operands: string[]) => {
      if (this.isStopped) throw new Error('The race was stopped.');
      return this.oracleProcess.answer(job, operands);
    });
  }

  /** Loads a user's module as a contender, and returns its name. */
  async addModule(path: string): Promise<string> {
    const contender = new ContenderProcess<Exclude<Reply, Answer>>(moduleCommand(this.worker, path));
    // Until its name is known it has a key that is no valid name, so that `stop` finds it.
    this.processes.set('', contender);
    const name = await contender.moduleName();
    if (findContender(name) || this.processes.has(name)) {
      throw new Error(`Another contender is named "${name}". Give the module a different name.`);
    }
    this.processes.delete('');
    this.processes.set(name, contender);
    return name;
  }

  async measure(name: string, problem: Problem, mode: Mode, { seconds, limit }: Race): Promise<Outcome | undefined> {
    if (this.isStopped) return undefined;
    const contender = this.processes.get(name) ?? new ContenderProcess([process.execPath, this.worker, name]);
    this.processes.set(name, contender);
    const timeout = Math.ceil(TIMEOUT_FACTOR * (limit + 2 * seconds + 1));
    const reply = await contender.ask({ ...withDigests(problem), mode, seconds }, timeout);
    return reply ?? (findContender(name) ? undefined : noResultIn(timeout));
  }

  hasPrinted(name: string): boolean {
    return this.processes.get(name)?.hasPrinted ?? false;
  }

  /** Ends every process, and starts no more. */
  stop(): void {
    this.isStopped = true;
    for (const running of [this.oracleProcess, ...this.processes.values()]) running.stop();
  }
}
