// The messages between a runner and a contender's process, each one line of JSON. Requests go to the process's standard
// input. Replies come on a descriptor of their own, so that nothing which a contender prints can be taken for one.
import { createHash } from 'node:crypto';
import type { ArithmeticJob } from '../job.ts';
import type { Mode } from '../measure.ts';
import type { Problem } from '../oracle.ts';
import type { Counted, Fault, Timing } from '../outcome.ts';

export const REPLY_DESCRIPTOR = 3;

/** `answer` returns the result itself, and `name` the name of a user's module. */
export type RequestMode = Mode | 'answer' | 'name';

export interface Request<Job = ArithmeticJob, M = RequestMode> {
  readonly mode: M;
  readonly job: Job;
  /** A file with one operand a line, set after set. A file adds less to the peak of memory than a message would. */
  readonly operandFile: string;
  readonly operandsPerSet: number;
  /** The digest of the right result, for each set of operands. */
  readonly digests: readonly string[];
  /** Whether upper and lower case are the same digit in the result. */
  readonly ignoreCase: boolean;
  /** About how long to spend on samples. */
  readonly seconds: number;
  /** Whether the process has just timed this very work. */
  readonly warm?: boolean;
}

export interface Answer {
  readonly status: 'answered';
  readonly text: string;
}

export type Reply = Timing | Counted | Fault | Answer;

/** A problem as it is sent to a process, with digests in place of its answers. */
export type HashedProblem<Job> = Omit<Problem<Job>, 'answers'> & Pick<Request, 'digests'>;

export function digestOf(text: string, ignoreCase: boolean): string {
  return createHash('sha256')
    .update(ignoreCase ? text.toUpperCase() : text)
    .digest('hex');
}

export function withDigests<Job>({ answers, ...problem }: Problem<Job>): HashedProblem<Job> {
  return { ...problem, digests: answers.map((answer: string) => digestOf(answer, problem.ignoreCase)) };
}
