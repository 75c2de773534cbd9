export interface Observation {
  readonly size: number;
  readonly seconds: number;
}

/**
 * Forecasts the time of one call at `size`, from the growth between the last two sizes. The exponent is clamped between
 * 1 and 2, because noise can suggest any other.
 */
export function forecast(observations: readonly Observation[], size: number): number {
  const last = observations.at(-1);
  if (!last) return 0;
  const before = observations.at(-2);
  const slope = before ? Math.log(last.seconds / before.seconds) / Math.log(last.size / before.size) : 1;
  return last.seconds * (size / last.size) ** Math.min(2, Math.max(1, slope));
}
