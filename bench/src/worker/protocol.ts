// The messages between the runner and a contender's process, each one line of JSON. gmp.py uses them too.
import { createHash } from 'node:crypto';
import type { NotationName } from '../suite/notations.ts';

export type Work = 'add' | 'subtract' | 'multiply' | 'divide' | 'exact-divide' | 'shift' | 'compare' | 'keep';

/** Read the operands in base `from`, do the work, print in base `to`. The work is always timed. */
export interface ArithmeticJob {
  readonly kind: 'arithmetic';
  readonly work: Work;
  readonly from: number;
  readonly to: number;
  readonly timesReading: boolean;
  readonly timesPrinting: boolean;
  /** A shift multiplies by base^places. */
  readonly shift: { readonly base: number; readonly places: number };
}

export interface NotationJob {
  readonly kind: 'notation';
  readonly notation: NotationName;
  readonly direction: 'to' | 'from';
}

export interface ProgramJob {
  readonly kind: 'program';
  readonly name: string;
  readonly base: number;
  readonly size: number;
  /** Its entry for native GMP. */
  readonly python?: string;
}

export type Job = ArithmeticJob | NotationJob | ProgramJob;

/** `answer` returns the result itself. The others check it, and all but `check` then measure. */
export type Mode = 'answer' | 'check' | 'time' | 'memory' | 'retention';

export interface Request {
  readonly mode: Mode;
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

export interface Timing {
  readonly status: 'timed';
  /** For one call: the median of the samples. */
  readonly seconds: number;
  readonly fastest: number;
  readonly slowest: number;
  readonly samples: number;
  /** The figure of each run, where there were several. */
  readonly runs?: readonly number[];
  /** The most resident bytes, where the call is a whole process of BXC's. */
  readonly peak?: number;
}

/** Resident bytes of the whole process: with the operands alone, at most, and after the result is dropped. */
export interface Footprint {
  readonly status: 'weighed';
  readonly before: number;
  readonly peak: number;
  readonly after: number;
}

/** Live bytes for each result that is kept: where all are, and where one in a thousand is. */
export interface Retention {
  readonly status: 'retained';
  readonly together: number;
  readonly survivor: number;
}

export type Fault = { readonly status: 'wrong' } | { readonly status: 'failed'; readonly message: string };

export type Reply = Timing | Footprint | Retention | Fault | { readonly status: 'answered'; readonly text: string };

export function digestOf(text: string, ignoreCase: boolean): string {
  return createHash('sha256')
    .update(ignoreCase ? text.toUpperCase() : text)
    .digest('hex');
}

/** The reply for a result that another program printed. */
export function replyWith({ mode, digests, ignoreCase }: Request, text: string, timing: () => Timing): Reply {
  if (mode === 'answer') return { status: 'answered', text };
  return digestOf(text, ignoreCase) === digests[0] ? timing() : { status: 'wrong' };
}
