// Warms a call up and samples its time. Short calls are timed in batches by Benchmark.js.
import Benchmark from 'benchmark';
import type { Timing } from './protocol.ts';
import { secondsOf, summarise } from './samples.ts';
import type { Task } from './task.ts';

/** A longer call is a sample by itself. Benchmark.js would make an untimed trial call before each one. */
const MAX_BATCHED_SECONDS = 0.005;
const BATCH_SECONDS = 0.008;
const SAMPLES = 5;
/** Later turns need fewer samples, because the median of the turns is taken too. */
const SAMPLES_IN_A_LATER_TURN = 3;
/** A slow call may overrun its time by this factor to get its samples. */
const OVERRUN = 8;
/** A longer call was warmed up by its check. */
const MAX_WARMED_SECONDS = 0.3;
/** The compiler's own time counts too, so a call of some milliseconds must stay steady for several rounds. */
const STEADY_ROUNDS = 8;
const STEADY_SECONDS = { least: 0.05, most: 0.25 };
const MIN_IMPROVEMENT = 1.05;

function processorSeconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

/**
 * Runs until the compiler has stopped making the call faster, and returns its best time. A fixed warm-up would favour
 * native code. It counts processor time, because a busy machine delays the compiler too.
 */
function warmUp(round: () => void, firstSeconds: number): number {
  let best = firstSeconds;
  const steady = (): number => Math.min(STEADY_SECONDS.most, Math.max(STEADY_SECONDS.least, STEADY_ROUNDS * best));
  for (let improvedAt = processorSeconds(); processorSeconds() - improvedAt < steady(); ) {
    const seconds = secondsOf(round);
    if (seconds * MIN_IMPROVEMENT < best) [best, improvedAt] = [seconds, processorSeconds()];
  }
  return best;
}

function batchedSamples(round: () => void, roundSeconds: number, seconds: number): number[] {
  const benchmark = new Benchmark(round, {
    initCount: Math.ceil(BATCH_SECONDS / roundSeconds),
    minTime: BATCH_SECONDS,
    maxTime: seconds,
    minSamples: SAMPLES,
  }).run();
  if (benchmark.error) throw benchmark.error;
  return benchmark.stats.sample;
}

function singleSamples(round: () => void, seconds: number, wanted: number): number[] {
  const samples: number[] = [];
  for (let spent = 0; spent < seconds * (samples.length < wanted ? OVERRUN : 1); ) {
    samples.push(secondsOf(round));
    spent += samples[samples.length - 1];
  }
  return samples;
}

/** Times tasks that have just run once, in `checkSeconds`, to be checked. An earlier turn may have left them warm. */
export function time(tasks: readonly Task[], checkSeconds: number, seconds: number, warm = false): Timing {
  // Results are stored, so that the compiler cannot drop the work.
  const results: unknown[] = tasks.map(() => undefined);
  const round = (): void => {
    for (let i = 0; i < tasks.length; i++) results[i] = tasks[i].run();
  };
  const roundSeconds = !warm && checkSeconds < MAX_WARMED_SECONDS ? warmUp(round, checkSeconds) : checkSeconds;
  const samples =
    roundSeconds > MAX_BATCHED_SECONDS
      ? singleSamples(round, seconds, warm ? SAMPLES_IN_A_LATER_TURN : SAMPLES)
      : batchedSamples(round, Math.max(roundSeconds, 1e-7), seconds);
  return summarise(samples.map((sample: number) => sample / tasks.length));
}
