// How far a round has got. The tab keeps the last one that was worked on, so that a reload loses nothing.

/** How far one question has got. */
export interface QuestionProgress {
  /** The square that is asked for. After the last comes the answer, and after that the question is done. */
  position: number;
  wrong: number;
  isFlawless: boolean;
  feedback: string[];
  isCorrect: boolean;
}

export interface RoundState {
  /** For each question that is left behind, whether it was right first time. */
  finished: boolean[];
  progress: QuestionProgress;
}

export const NEW_ROUND: RoundState = {
  finished: [],
  progress: { position: 0, wrong: 0, isFlawless: true, feedback: [], isCorrect: false },
};

const STORAGE_KEY = 'bxc-round';

export function saveRound(name: string, { finished, progress }: RoundState): void {
  const { position, wrong, isFlawless } = progress;
  try {
    sessionStorage.setItem(STORAGE_KEY, JSON.stringify({ name, finished, position, wrong, isFlawless }));
  } catch {
    // Storage is refused or full. The round goes on, and only a reload loses it.
  }
}

function readStorage(): Record<string, unknown> {
  try {
    return { ...JSON.parse(sessionStorage.getItem(STORAGE_KEY) ?? '{}') };
  } catch {
    return {};
  }
}

const isCount = (value: unknown, max: number): value is number =>
  typeof value === 'number' && Number.isInteger(value) && value >= 0 && value <= max;
const isBoolean = (value: unknown): value is boolean => typeof value === 'boolean';

/** `lengths` has the number of squares in each question. Whatever does not fit this round starts it afresh. */
export function loadRound(wanted: string, squareCounts: readonly number[]): RoundState {
  const { name, finished, position, wrong, isFlawless } = readStorage();
  const isValid =
    name === wanted &&
    Array.isArray(finished) &&
    finished.length <= squareCounts.length &&
    finished.every(isBoolean) &&
    isCount(position, (squareCounts[finished.length] ?? -1) + 1) &&
    isCount(wrong, Infinity) &&
    isBoolean(isFlawless);
  return isValid ? { finished, progress: { ...NEW_ROUND.progress, position, wrong, isFlawless } } : NEW_ROUND;
}
