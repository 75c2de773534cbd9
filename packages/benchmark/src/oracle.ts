// Makes the operands and the right results of a measurement. No result comes from BXC.
import { ignoresCase } from './digits.ts';
import { type ArithmeticJob, jobFor, type Work, type Workload } from './job.ts';
import { operandSets } from './operands.ts';
import type { Size } from './size.ts';

export interface Problem<Job = ArithmeticJob> {
  readonly job: Job;
  readonly sets: readonly string[][];
  /** The right result for each set of operands, in upper case if `ignoreCase` is set. */
  readonly answers: readonly string[];
  /** Whether upper and lower case are the same digit in the result. */
  readonly ignoreCase: boolean;
}

export interface Question extends Workload {
  readonly base: number;
  readonly size: Size;
  /** The base of a result whose printing is timed. */
  readonly resultBase: number;
  /** See `Contender`. */
  readonly heldBase?: number;
}

const MAX_CACHED_CHARACTERS = 4e8;

export class Oracle {
  private readonly compute: (job: ArithmeticJob, operands: string[]) => Promise<string>;
  /** Contenders and operations share answers, and one of ten million digits takes seconds. */
  private readonly answers: Map<string, string> = new Map();
  private cachedCharacters = 0;

  constructor(compute: (job: ArithmeticJob, operands: string[]) => Promise<string>) {
    this.compute = compute;
  }

  async problemFor(question: Question): Promise<Problem> {
    const { work, base, size, resultBase, heldBase = base } = question;
    const from = question.timesReading ? base : heldBase;
    const to = question.timesPrinting ? resultBase : heldBase;
    const sets: string[][] = [];
    const answers: string[] = [];
    for (const operands of operandSets(work, base, size)) {
      const rewritten: string[] = [];
      for (const operand of operands) rewritten.push(await this.rewrite(operand, base, from));
      sets.push(rewritten);
      answers.push(
        await (work === 'keep' ? this.rewrite(operands[0], base, to) : this.answer(work, operands, base, to)),
      );
    }
    return { job: jobFor(question, base, from, to), sets, answers, ignoreCase: ignoresCase(to) };
  }

  async rewrite(numeral: string, from: number, to: number): Promise<string> {
    return from === to ? numeral : this.answer('keep', [numeral], from, to);
  }

  /** The result of the work on operands in `base`, in standard digits of base `to`. */
  private async answer(work: Work, operands: string[], base: number, to: number): Promise<string> {
    const key = `${work} ${base} ${to} ${operands}`;
    const known = this.answers.get(key);
    if (known !== undefined) return known;

    const answer = await this.compute(
      jobFor({ work, timesReading: false, timesPrinting: false }, base, base, to),
      operands,
    );
    const text = ignoresCase(to) ? answer.toUpperCase() : answer;
    if (this.cachedCharacters > MAX_CACHED_CHARACTERS) {
      this.answers.clear();
      this.cachedCharacters = 0;
    }
    this.cachedCharacters += key.length + text.length;
    this.answers.set(key, text);
    return text;
  }
}
