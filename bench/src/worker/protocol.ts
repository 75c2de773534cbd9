// What the project's benchmarks add to the harness's messages: more kinds of job, and memory. gmp.py uses them too.
import type { ArithmeticJob, Fault, Timing as Samples } from '@bxc/benchmark';
import { type Answer, digestOf, type Request as HarnessRequest, type RequestMode } from '@bxc/benchmark/node';
import type { NotationName } from '../suite/notations.ts';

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

export type Mode = RequestMode | 'memory' | 'retention';

export type Request = HarnessRequest<Job, Mode>;

export interface Timing extends Samples {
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

export type Reply = Timing | Footprint | Retention | Fault | Answer;

/** The reply for a result that another program printed. */
export function replyWith({ mode, digests, ignoreCase }: Request, text: string, timing: () => Timing): Reply {
  if (mode === 'answer') return { status: 'answered', text };
  return digestOf(text, ignoreCase) === digests[0] ? timing() : { status: 'wrong' };
}
