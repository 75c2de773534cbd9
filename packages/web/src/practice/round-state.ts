// The progress of a practice round. The latest round is saved in session storage, so that it survives a reload.

export interface QuestionProgress {
  /**
   * The index of the square being asked. With n squares, n means the final answer and n + 1 means that the question is
   * done.
   */
  position: number;
  /** The number of wrong entries at this position. */
  wrong: number;
  /** Whether the question has had no wrong entry and no help so far. */
  isFlawless: boolean;
  feedback: string[];
  /** Whether the last entry was correct. */
  isCorrect: boolean;
}

export interface RoundState {
  /** For each finished question, whether it was answered without a mistake or help. */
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
    // Storage is blocked or full. The round still works, but will not survive a reload.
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

/**
 * Returns the saved state if it is valid and belongs to this round, or else a new one. `squareCounts` has the number of
 * squares in each question.
 */
export function loadRound(roundName: string, squareCounts: readonly number[]): RoundState {
  const { name, finished, position, wrong, isFlawless } = readStorage();
  const isValid =
    name === roundName &&
    Array.isArray(finished) &&
    finished.length <= squareCounts.length &&
    finished.every(isBoolean) &&
    isCount(position, (squareCounts[finished.length] ?? -1) + 1) &&
    isCount(wrong, Infinity) &&
    isBoolean(isFlawless);
  return isValid ? { finished, progress: { ...NEW_ROUND.progress, position, wrong, isFlawless } } : NEW_ROUND;
}
