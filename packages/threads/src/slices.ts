// The kernel's long routines, each cut into jobs that touch separate memory. Every value goes through the same
// operations in the same order as on one thread, so the FFT's rounding bound still holds.
import type { LongRoutines, SliceRoutines } from '@bxc/arithmetic/kernel';
import type { Job } from './job-queue.ts';

/** With several jobs per thread, a fast core can take over work from a slow one. */
const JOBS_PER_THREAD = 4;
const MIN_JOB_BYTES = 2 ** 15;
const CACHE_LINE = 64;
const RUN_BYTES = 32;

type Slice = readonly [start: number, count: number];

export function slicedRoutines(
  kernel: SliceRoutines,
  threads: number,
  run: (jobs: readonly Job[], threadLimit?: number) => number[],
): LongRoutines {
  const maxJobs = JOBS_PER_THREAD * threads;

  /** Cuts `total` items at multiples of `step`. */
  function slices(total: number, itemBytes: number, step: number, maxSlices: number = maxJobs): Slice[] {
    const sliceLength = step * Math.ceil(Math.max(total / maxSlices, MIN_JOB_BYTES / itemBytes) / step);
    return Array.from({ length: Math.max(1, Math.ceil(total / sliceLength)) }, (_: unknown, i: number) => [
      i * sliceLength,
      Math.min(sliceLength, total - i * sliceLength),
    ]);
  }

  /**
   * Returns the number of blocks at each top level of a transform's recursion. A block of the last level is one job.
   */
  function blockCounts(bytes: number): number[] {
    const counts = [1];
    for (let count = 1; count < maxJobs && bytes / count >= 4 * MIN_JOB_BYTES; count *= 4) counts.push(4 * count);
    return counts;
  }

  const blocksOf = (bytes: number, count: number): [offset: number, node: number][] =>
    Array.from({ length: count }, (_: unknown, i: number) => [(i * bytes) / count, (count - 1) / 3 + i]);

  function runLevel(
    name: 'forwardSlice' | 'inverseSlice',
    arrays: readonly number[],
    bytes: number,
    count: number,
  ): void {
    const quarter = bytes / count / 4;
    const spans = slices(quarter, 4, CACHE_LINE, Math.ceil(maxJobs / count));
    run(
      arrays.flatMap((data: number) =>
        blocksOf(bytes, count).flatMap(([offset, node]) =>
          spans.map(([start, span]): Job => [name, data + offset + start, quarter, node, span]),
        ),
      ),
    );
  }

  return {
    split(limbs, count, root, limbDigits, pointDigits, points, pointCount): void {
      const pointsIn = (limbCount: number): number => (limbCount / pointDigits) * limbDigits;
      run(
        slices(count, 4, 16 * pointDigits).map(([start, length]): Job => {
          const pointsToWrite = start + length < count ? pointsIn(length) : pointCount - pointsIn(start);
          return [
            'split',
            limbs + 4 * start,
            length,
            root,
            limbDigits,
            pointDigits,
            points + 4 * pointsIn(start),
            pointsToWrite,
          ];
        }),
      );
    },
    fold(points, elements, pointSize, data, _start, _count, quarters): number {
      return run(
        slices(elements, 32, 16).map(
          (slice: Slice): Job => ['fold', points, elements, pointSize, data, ...slice, quarters],
        ),
      ).reduce((a: number, b: number) => a + b);
    },
    forward(data, bytes, leafBytes): void {
      const counts = blockCounts(bytes);
      const leafBlockCount = counts.pop() as number;
      for (const count of counts) runLevel('forwardSlice', [data], bytes, count);
      run(
        blocksOf(bytes, leafBlockCount).map(
          ([at, node]): Job => ['forward', data + at, bytes / leafBlockCount, leafBytes, node],
        ),
      );
    },
    convolve(out, x, y, u, v, sign, fresh, bytes, leafBytes): void {
      const counts = blockCounts(bytes);
      const leafBlockCount = counts.pop() as number;
      if (fresh > 0) for (const count of counts) runLevel('forwardSlice', [x, y].slice(0, fresh), bytes, count);
      run(
        blocksOf(bytes, leafBlockCount).map(
          ([at, node]): Job => [
            'convolve',
            out + at,
            x + at,
            y + at,
            u + at,
            v + at,
            sign,
            fresh,
            bytes / leafBlockCount,
            leafBytes,
            node,
          ],
        ),
      );
      for (const count of counts.reverse()) runLevel('inverseSlice', [out], bytes, count);
    },
    unfold(data, elements, scale, sums): void {
      run(slices(elements, 32, 16).map((slice: Slice): Job => ['unfold', data, elements, scale, sums, ...slice]));
    },
    carry(sums, root, limbDigits, pointDigits, limbs, count): void {
      const parts = slices(count, 8, 16 * pointDigits);
      const carries = run(
        parts.map(
          ([start, length]): Job => [
            'carry',
            sums + 8 * (start / pointDigits) * limbDigits,
            root,
            limbDigits,
            pointDigits,
            limbs + 4 * start,
            length,
          ],
        ),
      );
      for (let i = 1; i < parts.length; i++)
        kernel.ripple(carries[i - 1], root ** limbDigits, limbs + 4 * parts[i][0], limbs + 4 * count);
    },
    sumRuns(settings, runs, count, stacks): number {
      const jobs = slices(count, MIN_JOB_BYTES, 1, 16 * threads).map(
        ([start, length]): Job => ['sumRuns', settings, runs + RUN_BYTES * start, length, stacks],
      );
      return Math.max(...run(jobs, stacks));
    },
    addPoints: kernel.addPoints,
    sumLimbs: kernel.sumLimbs,
  };
}
