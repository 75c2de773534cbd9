// How far a round has got. The tab keeps the last one that was worked on, so that a reload loses nothing.

/** How far one question has got. */
export interface Progress {
  /** The square that is asked for. After the last comes the answer, and after that the question is done. */
  position: number;
  wrong: number;
  isFlawless: boolean;
  feedback: string[];
  isRight: boolean;
}

export interface RoundState {
  /** For each question that is left behind, whether it was right first time. */
  finished: boolean[];
  progress: Progress;
}

export const NEW_ROUND: RoundState = {
  finished: [],
  progress: { position: 0, wrong: 0, isFlawless: true, feedback: [], isRight: false },
};

const KEY = 'bxc-round';

export function keepRound(name: string, { finished, progress }: RoundState): void {
  const { position, wrong, isFlawless } = progress;
  try {
    sessionStorage.setItem(KEY, JSON.stringify({ name, finished, position, wrong, isFlawless }));
  } catch {
    // Storage is refused or full. The round goes on, and only a reload loses it.
  }
}

function stored(): Record<string, unknown> {
  try {
    return { ...JSON.parse(sessionStorage.getItem(KEY) ?? '{}') };
  } catch {
    return {};
  }
}

const isCount = (value: unknown, most: number): value is number =>
  typeof value === 'number' && Number.isInteger(value) && value >= 0 && value <= most;
const isBoolean = (value: unknown): value is boolean => typeof value === 'boolean';

/** `lengths` has the number of squares in each question. Whatever does not fit this round starts it afresh. */
export function recallRound(wanted: string, lengths: readonly number[]): RoundState {
  const { name, finished, position, wrong, isFlawless } = stored();
  const fits =
    name === wanted &&
    Array.isArray(finished) &&
    finished.length <= lengths.length &&
    finished.every(isBoolean) &&
    isCount(position, (lengths[finished.length] ?? -1) + 1) &&
    isCount(wrong, Infinity) &&
    isBoolean(isFlawless);
  return fits ? { finished, progress: { ...NEW_ROUND.progress, position, wrong, isFlawless } } : NEW_ROUND;
}
