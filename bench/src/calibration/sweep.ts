// Times the engine with and without one algorithm over a range of lengths, to find where it starts to win.
import { type Tuning, withTuning } from '@bxc/arithmetic/tuning';
import { secondsOf } from '@bxc/benchmark';
import type { Probe } from './probes.ts';

export interface Trial {
  /** In the threshold's own unit. */
  readonly value: number;
  /** The time without the algorithm over the time with it. */
  readonly gain: number;
}

const REACH = 5;
const STEP = 2 ** (1 / 4);
const OPERAND_SETS = 4;
const WARM_UP_SECONDS = 0.2;
/** Short enough that most batches run without being interrupted. */
const BATCH_SECONDS = 0.0005;

function lengthsAround(limbs: number): number[] {
  const lengths: Set<number> = new Set();
  for (let length = Math.max(2, limbs / REACH); length <= Math.max(4, limbs) * REACH; length *= STEP)
    lengths.add(Math.round(length));
  return [...lengths];
}

/** Seconds for one call of `work`, over about `seconds`. */
function secondsPerCall(tuning: Tuning, work: () => void, seconds: number): number {
  return withTuning(tuning, (): number => {
    let [calls, spent] = [0, 0];
    for (let batch = 1; spent < seconds; batch *= 2) {
      spent += secondsOf(() => {
        for (let i = 0; i < batch; i++) work();
      });
      calls += batch;
    }
    return spent / calls;
  });
}

/**
 * At each length around the present value, times the engine with the threshold at that very length and just past it.
 * The two take turns, and each keeps its best time, since noise only ever adds.
 */
export function sweep(name: string, present: number, probe: Probe, base: number, rounds: number): Trial[] {
  return lengthsAround(present ** (1 / probe.power)).map((limbs: number, index: number): Trial => {
    const value = limbs ** probe.power;
    const sides = [value, value + 1].map((threshold: number): Tuning => ({ ...probe.tuning, [name]: threshold }));
    const calls = Array.from({ length: OPERAND_SETS }, (_: unknown, seed: number) => probe.workload(base, limbs, seed));
    const work = (): unknown[] => calls.map((call: () => unknown) => call());
    const [withIt, without] = sides.map((tuning: Tuning) => withTuning(tuning, work).join());
    if (withIt !== without) throw new Error(`The result at ${limbs} limbs of base ${base} depends on ${name}.`);

    if (index === 0) for (const tuning of sides) secondsPerCall(tuning, work, WARM_UP_SECONDS);
    const best = [Infinity, Infinity];
    for (let round = 0; round < rounds; round++) {
      for (const side of [0, 1]) best[side] = Math.min(best[side], secondsPerCall(sides[side], work, BATCH_SECONDS));
    }
    return { value, gain: best[1] / best[0] };
  });
}

/**
 * Returns the index from which using the algorithm gains most over all the trials, or their count if it never gains.
 * The first win would be a poor guide, because an FFT's time rises in steps.
 */
export function bestCut(trials: readonly Trial[]): number {
  let [cut, most, total] = [trials.length, 0, 0];
  for (let index = trials.length - 1; index >= 0; index--) {
    total += Math.log(trials[index].gain);
    if (total > most) [cut, most] = [index, total];
  }
  return cut;
}
