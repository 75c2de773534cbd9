// Lets contenders take turns. A shared machine has slow periods that outlast all of a quick call's samples, and turns
// spread them evenly.
import type { PlannedCell } from '../suite/plans.ts';
import type { Outcome } from '../suite/results.ts';
import type { Timing } from '../worker/protocol.ts';

/** A call that takes longer than this needs only one turn, because its samples outlast a slow period. */
const QUICK_SECONDS = 0.1;

const isQuick = (outcome: Outcome): outcome is Timing => outcome.status === 'timed' && outcome.seconds < QUICK_SECONDS;

/** Returns the turn with the median time, or the first turn that was not timed. */
export function middleOf(outcomes: readonly Outcome[]): Outcome {
  const fault = outcomes.find(({ status }: Outcome) => status !== 'timed');
  if (fault) return fault;
  const timings = (outcomes as Timing[]).toSorted((a: Timing, b: Timing) => a.seconds - b.seconds);
  return {
    ...timings[timings.length >> 1],
    fastest: Math.min(...timings.map(({ fastest }: Timing) => fastest)),
    slowest: Math.max(...timings.map(({ slowest }: Timing) => slowest)),
    samples: timings.reduce((sum: number, { samples }: Timing) => sum + samples, 0),
  };
}

export async function measureInTurns(
  row: readonly PlannedCell[],
  measure: (cell: PlannedCell) => Promise<Outcome>,
): Promise<Outcome[]> {
  const outcomes: Outcome[][] = row.map(() => []);
  for (let turn = 0; row.some(({ turns }: PlannedCell) => turn < turns); turn++) {
    for (const [index, cell] of row.entries()) {
      if (turn === 0 || (turn < cell.turns && isQuick(outcomes[index][0]))) outcomes[index].push(await measure(cell));
    }
  }
  return outcomes.map(middleOf);
}
