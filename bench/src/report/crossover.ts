export interface Point {
  readonly size: number;
  /** Times faster than BigInt. */
  readonly ratio: number;
}

/**
 * The size from which BXC stays ahead, on the log-log line between the two points around it.
 * It is 0 if BXC is ahead at every point, and Infinity if it is behind at the last.
 */
export function crossover(points: readonly Point[]): number {
  const lastBehind = points.findLastIndex(({ ratio }: Point) => ratio < 1);
  if (lastBehind < 0) return 0;
  if (lastBehind === points.length - 1) return Infinity;
  const [behind, ahead] = points.slice(lastBehind);
  const fraction = Math.log(behind.ratio) / Math.log(behind.ratio / ahead.ratio);
  return behind.size * (ahead.size / behind.size) ** fraction;
}
