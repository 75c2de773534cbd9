// Measures the memory that a few surviving results keep alive, since results may be views on shared storage.

import type { Fault, Task } from '@bxc/benchmark';
import { settledBytes } from './memory.ts';
import type { Retention } from './protocol.ts';

const SURVIVORS = 400;
const MADE_FOR_EACH_SURVIVOR = 1000;
/** Enough that the shortest numbers outweigh the noise in the size of the heap. */
const KEPT_TOGETHER = 20_000;

/** Resident size would not do, since an allocator holds on to what has been freed. */
async function liveBytes(): Promise<number> {
  await settledBytes();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

function keep(task: Task, count: number, oneIn: number): unknown[] {
  return Array.from({ length: count }, () => {
    for (let dropped = 1; dropped < oneIn; dropped++) task.run();
    return task.run();
  });
}

export async function measureRetention(task: Task): Promise<Retention | Fault> {
  const expected = task.show(task.run());
  // What the compiler keeps is made before the first reading.
  keep(task, 20, MADE_FOR_EACH_SURVIVOR);
  const empty = await liveBytes();
  const together = keep(task, KEPT_TOGETHER, 1);
  const withTogether = await liveBytes();
  const survivors = keep(task, SURVIVORS, MADE_FOR_EACH_SURVIVOR);
  const withSurvivors = await liveBytes();
  // Storage that was used again too early would show here.
  if ([...together, ...survivors].some((result: unknown) => task.show(result) !== expected)) return { status: 'wrong' };
  return {
    status: 'retained',
    together: (withTogether - empty) / KEPT_TOGETHER,
    survivor: (withSurvivors - withTogether) / SURVIVORS,
  };
}
