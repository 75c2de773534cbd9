import { forecast, type Observation } from './forecast.ts';
import type { Skipped } from './outcome.ts';
import { lengthsOf, type Size, sizeFrom } from './size.ts';

/** Every contender is quick up to this size, so no forecast is needed. */
const MAX_UNFORECAST_SIZE = 1024;
const SKIPPED: Skipped = { status: 'skipped' };

interface Attempted {
  readonly status: string;
  readonly seconds?: number;
}

/** Measures at a size, or runs once if it is only a trial for the forecast. Undefined means that it ran out of time. */
type Attempt<T> = (size: Size, isTrial: boolean) => Promise<T | undefined>;

async function forecastAndRun<T extends Attempted>(
  size: Size,
  limit: number,
  attempt: Attempt<T>,
  observations: Observation[],
  isTrial: boolean,
): Promise<T | Skipped> {
  const lengths = lengthsOf(size);
  const longest = Math.max(...lengths);
  if (limit < Infinity && longest > MAX_UNFORECAST_SIZE) {
    // A forecast is trusted up to ten times the last size, so a smaller size may have to be tried first.
    if ((observations.at(-1)?.size ?? 0) < Math.ceil(longest / 10)) {
      const tenth = sizeFrom(lengths.map((length: number) => Math.ceil(length / 10)));
      const trial = await forecastAndRun(tenth, limit, attempt, observations, true);
      if (trial.status !== 'timed') return trial;
    }
    if (forecast(observations, longest) > limit) return SKIPPED;
  }
  const outcome = await attempt(size, isTrial);
  const seconds = outcome ? outcome.seconds : Infinity;
  // A later turn at the same size says nothing about growth.
  if (seconds !== undefined && observations.at(-1)?.size !== longest) observations.push({ size: longest, seconds });
  return outcome ?? SKIPPED;
}

/** One contender at one operation, over growing sizes. It skips a call that is forecast to take too long. */
export class Series {
  /** Plain sizes share their observations. Each `AxB` has its own, from smaller operands in the same proportion. */
  private readonly observations: Map<string, Observation[]> = new Map();

  measure<T extends Attempted>(size: Size, limit: number, attempt: Attempt<T>): Promise<T | Skipped> {
    const key = typeof size === 'number' ? 'plain' : size;
    const observations = this.observations.get(key) ?? [];
    this.observations.set(key, observations);
    return forecastAndRun(size, limit, attempt, observations, false);
  }
}
