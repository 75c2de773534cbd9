// Answers one request in a contender's process. The harness checks and times, and this file adds memory.
import { check, releaseOutputBuffer, type Task } from '@bxc/benchmark';
import { isRightFor, readOperands, serve as serveTimes } from '@bxc/benchmark/worker';
import type { Library } from '../contenders/library.ts';
import { peakBytes, settledBytes } from './memory.ts';
import type { Reply, Request } from './protocol.ts';
import { measureRetention } from './retention.ts';
import { createTask } from './task.ts';

export async function serve(library: Library, request: Request): Promise<Reply> {
  const { mode, job } = request;
  const taskFor = (operands: string[]): Task => createTask(library, job, operands);
  if (mode !== 'memory' && mode !== 'retention') return serveTimes(library, { ...request, mode }, taskFor) as Reply;

  const tasks = readOperands(request).map(taskFor);
  const before = mode === 'memory' ? await settledBytes() : 0;
  let peak = 0;
  // The peak is read before a result is printed, since checking takes memory of its own.
  const watched = ({ run, show }: Task): Task => ({
    run,
    show(result: unknown): string {
      peak = peakBytes();
      return show(result);
    },
  });
  const runChecks = (): number | undefined => check(tasks.map(watched), isRightFor(request));
  if ((library.within ? library.within(runChecks) : runChecks()) === undefined) return { status: 'wrong' };
  if (mode === 'retention') return measureRetention(tasks[0]);
  releaseOutputBuffer();
  const after = await settledBytes();
  // Using the tasks keeps their operands alive until here, as they were for the first reading.
  tasks.length = 0;
  return { status: 'weighed', before, peak, after };
}
