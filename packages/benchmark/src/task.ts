// Turns a job and its operands into a function to time.
import { allocateBytes, encodeAscii } from './ascii.ts';
import type { Arithmetic, Library } from './contenders/library.ts';
import type { ArithmeticJob } from './job.ts';

/** A job with one set of operands. */
export interface Task {
  /** The timed work. */
  run(): unknown;
  /** What `run` returned, as text to check. */
  show(result: unknown): string;
}

let outputBuffer: Uint8Array = new Uint8Array(0);

/**
 * Copies every character out, as writing a file would, so that a rope or slice cannot defer its cost past the timing.
 */
export function copyOut(text: string): string {
  if (outputBuffer.length <= text.length) outputBuffer = allocateBytes(text.length + 1);
  encodeAscii(text, outputBuffer);
  return text;
}

/** Releases the copy, which would count as memory that the contender had kept. */
export function releaseOutputBuffer(): void {
  outputBuffer = new Uint8Array(0);
}

function workOf<T>(
  arithmetic: Arithmetic<T>,
  { work, from, to, shift }: ArithmeticJob,
): ((a: T, b: T) => unknown) | undefined {
  if (work === 'keep') return from !== to && arithmetic.converter ? arithmetic.converter(to) : (a: T): T => a;
  if (work === 'shift') return arithmetic.shifter?.(shift.base, shift.places);
  return work === 'exact-divide' ? arithmetic.fractions?.divide : arithmetic[work];
}

export function arithmeticTask(
  { arithmetic, within }: Library,
  job: ArithmeticJob,
  [first, second]: readonly string[],
): Task {
  const work = arithmetic && workOf(arithmetic, job);
  if (!arithmetic || !work) throw new Error(`This contender cannot ${job.work}.`);
  const print = arithmetic.printer(job.to);
  const readFirst = arithmetic.reader(job.from);
  const readSecond = second === undefined ? (): unknown => undefined : arithmetic.reader(job.from);

  let compute = (): unknown => work(readFirst(first), readSecond(second));
  if (!job.timesReading) {
    const read = (): unknown[] => [readFirst(first), readSecond(second)];
    const [a, b] = within ? within(read) : read();
    compute = (): unknown => work(a, b);
  }
  if (job.timesPrinting) return { run: (): string => copyOut(print(compute())), show: String };
  return {
    run: compute,
    show(result: unknown): string {
      if (job.work === 'compare') return String(Math.sign(result as number));
      const terms = job.work === 'exact-divide' ? arithmetic.fractions?.terms(result) : undefined;
      return (terms ?? [result]).map((term: unknown) => print(term)).join('/');
    },
  };
}
