// Answers one request in a contender's process: checks the result, then measures its time or memory.
import { readFileSync } from 'node:fs';
import type { Library } from '../contenders/library.ts';
import { peakBytes, settledBytes } from './memory.ts';
import { digestOf, type Reply, type Request } from './protocol.ts';
import { measureRetention } from './retention.ts';
import { secondsOf, summarise } from './samples.ts';
import { createTask, releaseOutputBuffer, type Task } from './task.ts';
import { time } from './timing.ts';

/** Each line is decoded by itself, which makes it a flat string and not a slice of the file. */
function readOperands({ operandFile, operandsPerSet }: Request): string[][] {
  const bytes = readFileSync(operandFile);
  const sets: string[][] = [];
  for (let start = 0, count = 0; start < bytes.length; count++) {
    const end = bytes.indexOf('\n', start);
    if (count % operandsPerSet === 0) sets.push([]);
    sets[sets.length - 1].push(bytes.toString('utf8', start, end));
    start = end + 1;
  }
  return sets;
}

/** Runs each task once and checks it. The peak is read first, since checking takes memory of its own. */
function check(tasks: readonly Task[], request: Request): { right: boolean; seconds: number; peak: number } {
  const outcome = { right: true, seconds: 0, peak: 0 };
  for (const [index, task] of tasks.entries()) {
    let result: unknown;
    outcome.seconds += secondsOf(() => {
      result = task.run();
    });
    outcome.peak = peakBytes();
    outcome.right &&= digestOf(task.show(result), request.ignoreCase) === request.digests[index];
  }
  return outcome;
}

export async function serve(library: Library, request: Request): Promise<Reply> {
  const within = library.within ?? (<T>(work: () => T): T => work());
  const tasks = readOperands(request).map((operands: string[]) => createTask(library, request.job, operands));
  if (request.mode === 'answer') return { status: 'answered', text: tasks[0].show(tasks[0].run()) };

  const before = request.mode === 'memory' ? await settledBytes() : 0;
  const { right, seconds, peak } = within(() => check(tasks, request));
  if (!right) return { status: 'wrong' };
  if (request.mode === 'check') return summarise([seconds / tasks.length]);
  if (request.mode === 'time') return within(() => time(tasks, seconds, request.seconds, request.warm));
  if (request.mode === 'retention') return measureRetention(tasks[0]);
  releaseOutputBuffer();
  const after = await settledBytes();
  // Using the tasks keeps their operands alive until here, as they were for the first reading.
  tasks.length = 0;
  return { status: 'weighed', before, peak, after };
}
