import type { Timing } from './outcome.ts';
import type { Task } from './task.ts';

export function secondsOf(work: () => void): number {
  const start = performance.now();
  work();
  return (performance.now() - start) / 1000;
}

export function summarise(samples: readonly number[]): Timing {
  const sorted = samples.toSorted((a: number, b: number) => a - b);
  return {
    status: 'timed',
    seconds: (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2,
    fastest: sorted[0],
    slowest: sorted[sorted.length - 1],
    samples: sorted.length,
  };
}

/** Long enough for a browser's coarse clock. */
const BATCH_SECONDS = 0.015;
const WARM_UP_SECONDS = 0.08;

/**
 * The timer for hosts where Benchmark.js cannot run. It warms up tasks that have run once, in `firstSeconds`, and returns
 * a function that times one batch of calls and gives the time of one.
 */
export function createSampler(tasks: readonly Task[], firstSeconds: number): () => number {
  // Results are stored, so that the compiler cannot drop the work.
  const results: unknown[] = [];
  const repeat = (rounds: number): number =>
    secondsOf(() => {
      for (let round = 0; round < rounds; round++) for (let i = 0; i < tasks.length; i++) results[i] = tasks[i].run();
    });
  let [rounds, seconds] = [1, firstSeconds];
  for (let spent = seconds; spent < WARM_UP_SECONDS; spent += seconds) {
    if (seconds < BATCH_SECONDS) rounds *= 2;
    seconds = repeat(rounds);
  }
  return () => repeat(rounds) / rounds / tasks.length;
}
