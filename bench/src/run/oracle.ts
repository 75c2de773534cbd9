import { type ArithmeticJob, Oracle as ArithmeticOracle } from '@bxc/benchmark';
import type { ContenderProcess } from '@bxc/benchmark/node';
import { showResult } from '../programs/numerals.ts';
import { type Routine, rivalsOf } from '../programs/program.ts';
import { contenderNamed } from '../suite/contenders.ts';
import type { Job, ProgramJob, Reply } from '../worker/protocol.ts';
import { createTask } from '../worker/task.ts';
import { type Environment, processFor } from './environment.ts';

/** The right answers. Those of arithmetic are GMP's: native where the machine has it, and otherwise in WebAssembly. */
export class Oracle extends ArithmeticOracle {
  private readonly environment: Environment;
  private readonly processes: Map<string, ContenderProcess<Reply>> = new Map();
  private readonly programAnswers: Map<string, string> = new Map();

  constructor(environment: Environment) {
    super((job: ArithmeticJob, operands: string[]) =>
      this.ask(environment.natives.gmp ? 'gmp' : 'gmp-wasm', job, operands),
    );
    this.environment = environment;
  }

  /** A program's right result, which never comes from BXC. */
  async programAnswer(program: Routine, job: ProgramJob, operands: string[]): Promise<string> {
    const key = `${job.name} ${job.base} ${job.size}`;
    const text = this.programAnswers.get(key) ?? (await this.runProgram(program, job, operands));
    this.programAnswers.set(key, text);
    return text;
  }

  private async runProgram(program: Routine, job: ProgramJob, operands: string[]): Promise<string> {
    if (program.reference) return showResult(program.reference({ ...job, operands }), job.base);
    const { name, load } = contenderNamed(rivalsOf(program)[0]);
    if (!load) return this.ask(name, job, operands);
    const task = createTask(await load(), job, operands);
    return task.show(task.run());
  }

  private ask(contender: string, job: Job, operands: string[]): Promise<string> {
    const asked = this.processes.get(contender) ?? processFor(contender, this.environment);
    this.processes.set(contender, asked);
    return asked.answer(job, operands);
  }

  stop(): void {
    for (const running of this.processes.values()) running.stop();
  }
}
