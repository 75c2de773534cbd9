import { showResult } from '../programs/numerals.ts';
import { type Routine, rivalsOf } from '../programs/program.ts';
import { contenderNamed } from '../suite/contenders.ts';
import { ignoresCase } from '../suite/digits.ts';
import { SHIFT_PLACES } from '../suite/operations.ts';
import { type ArithmeticJob, digestOf, type Job, type ProgramJob, type Work } from '../worker/protocol.ts';
import { createTask } from '../worker/task.ts';
import { ContenderProcess, type Environment } from './contender-process.ts';

const MAX_CACHED_CHARACTERS = 4e8;

/** The right answers. Those of arithmetic are GMP's: native where the machine has it, and otherwise in WebAssembly. */
export class Oracle {
  private readonly environment: Environment;
  private readonly processes: Map<string, ContenderProcess> = new Map();
  /** Contenders and operations share answers, and one of ten million digits takes seconds. */
  private readonly answers: Map<string, string> = new Map();
  private cachedCharacters = 0;

  constructor(environment: Environment) {
    this.environment = environment;
  }

  async rewrite(numeral: string, from: number, to: number): Promise<string> {
    return from === to ? numeral : this.answer('keep', [numeral], from, to);
  }

  /** The result of the work on operands in `base`, in standard digits of base `to`. */
  async answer(work: Work, operands: string[], base: number, to: number): Promise<string> {
    const key = `${work} ${base} ${to} ${operands.map((operand: string) => digestOf(operand, false))}`;
    const known = this.answers.get(key);
    if (known !== undefined) return known;

    const shift = { base, places: SHIFT_PLACES };
    const job: ArithmeticJob = {
      kind: 'arithmetic',
      work,
      from: base,
      to,
      timesReading: false,
      timesPrinting: false,
      shift,
    };
    const answer = await this.ask(this.environment.natives.gmp ? 'gmp' : 'gmp-wasm', job, operands);
    const text = ignoresCase(to) ? answer.toUpperCase() : answer;
    this.cachedCharacters += text.length;
    if (this.cachedCharacters > MAX_CACHED_CHARACTERS) {
      this.answers.clear();
      this.cachedCharacters = text.length;
    }
    this.answers.set(key, text);
    return text;
  }

  /** A program's right result, which never comes from BXC. */
  async programAnswer(program: Routine, job: ProgramJob, operands: string[]): Promise<string> {
    const key = `${job.name} ${job.base} ${job.size}`;
    const text = this.answers.get(key) ?? (await this.runProgram(program, job, operands));
    this.answers.set(key, text);
    return text;
  }

  private async runProgram(program: Routine, job: ProgramJob, operands: string[]): Promise<string> {
    if (program.reference) return showResult(program.reference({ ...job, operands }), job.base);
    const { name, load } = contenderNamed(rivalsOf(program)[0]);
    if (!load) return this.ask(name, job, operands);
    const task = createTask(await load(), job, operands);
    return task.show(task.run());
  }

  private async ask(contender: string, job: Job, operands: string[]): Promise<string> {
    const asked = this.processes.get(contender) ?? new ContenderProcess(contender, this.environment);
    this.processes.set(contender, asked);
    const reply = await asked.ask({
      mode: 'answer',
      job,
      sets: [operands],
      digests: [],
      ignoreCase: false,
      seconds: 0,
    });
    if (reply?.status !== 'answered') throw new Error(`The oracle gave no answer: ${JSON.stringify(reply)}`);
    return reply.text;
  }

  stop(): void {
    for (const running of this.processes.values()) running.stop();
  }
}
