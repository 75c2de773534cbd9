import { crossover, type Point, ratiosOf } from './analysis.ts';

export interface Crossover {
  readonly winner: string;
  readonly loser: string;
  readonly size: number;
}

/** Lists each case of one contender overtaking another and staying ahead, in order of size. */
export function crossoversOf(series: ReadonlyMap<string, readonly Point[]>): Crossover[] {
  const found: Crossover[] = [];
  for (const [winner, points] of series) {
    for (const [loser, others] of series) {
      // Drawing level is not overtaking. Recursive algorithms tie with the simple one below their cutoff.
      const ratios = ratiosOf(points, others);
      const lastTie = ratios.findLast(({ ratio }) => ratio === 1);
      const size = crossover(ratios) || (lastTie?.size ?? 0);
      const endsAhead = (ratios.at(-1)?.ratio ?? 0) > 1;
      if (endsAhead && size > 0) found.push({ winner, loser, size });
    }
  }
  return found.sort((a: Crossover, b: Crossover) => a.size - b.size);
}
