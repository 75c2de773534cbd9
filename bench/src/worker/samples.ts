import type { Timing } from './protocol.ts';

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
