// The progress of a practice round. Each round is saved in session storage, so that it survives a reload or Back.

export interface QuestionProgress {
  /**
   * The index of the square being asked. With n squares, n means the final answer and n + 1 means that the question is
   * done. A pupil who is not filling in the working is asked for the final answer at any position up to n.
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

const storageKey = (roundName: string): string => `bxc-round${roundName}`;

/** Earlier versions kept one round under this key, with its link as `name`. */
const LEGACY_STORAGE_KEY = 'bxc-round';

export function saveRound(roundName: string, { finished, progress }: RoundState): void {
  try {
    sessionStorage.setItem(storageKey(roundName), JSON.stringify({ finished, ...progress }));
  } catch {
    // Storage is blocked or full. The round still works, but will not survive a reload.
  }
}

type StoredRound = Record<string, unknown>;

function readStorage(key: string): StoredRound | undefined {
  try {
    return JSON.parse(sessionStorage.getItem(key) ?? 'null') ?? undefined;
  } catch {
    return undefined;
  }
}

function readLegacyRound(roundName: string, squareCounts: readonly number[]): StoredRound | undefined {
  const round = readStorage(LEGACY_STORAGE_KEY);
  if (round?.name === `${roundName}&grid=yes`) return round;
  if (round?.name !== roundName || !Array.isArray(round.finished)) return undefined;
  // Without `grid`, the position did not count the squares, so 1 meant that the question was done.
  return round.position === 1 ? { ...round, position: squareCounts[round.finished.length] + 1 } : round;
}

const isCount = (value: unknown, max: number): value is number =>
  typeof value === 'number' && Number.isInteger(value) && value >= 0 && value <= max;
const isBoolean = (value: unknown): value is boolean => typeof value === 'boolean';
const isText = (value: unknown): value is string => typeof value === 'string';

/**
 * Returns the saved state if it is valid and belongs to this round, or else a new one. `squareCounts` has the number of
 * squares in each question.
 */
export function loadRound(roundName: string, squareCounts: readonly number[]): RoundState {
  const stored = readStorage(storageKey(roundName)) ?? readLegacyRound(roundName, squareCounts) ?? {};
  const { finished, position, wrong, isFlawless, feedback = [], isCorrect = false } = stored;
  const isValid =
    Array.isArray(finished) &&
    finished.length <= squareCounts.length &&
    finished.every(isBoolean) &&
    isCount(position, (squareCounts[finished.length] ?? -1) + 1) &&
    isCount(wrong, Infinity) &&
    isBoolean(isFlawless) &&
    Array.isArray(feedback) &&
    feedback.every(isText) &&
    isBoolean(isCorrect);
  return isValid ? { finished, progress: { position, wrong, isFlawless, feedback, isCorrect } } : NEW_ROUND;
}
