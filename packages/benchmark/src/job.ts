export type Work = 'add' | 'subtract' | 'multiply' | 'divide' | 'exact-divide' | 'shift' | 'compare' | 'keep';

/** What is timed. The work itself always is. */
export interface Workload {
  readonly work: Work;
  readonly timesReading: boolean;
  readonly timesPrinting: boolean;
}

/** Read the operands in base `from`, do the work, print in base `to`. */
export interface ArithmeticJob extends Workload {
  readonly kind: 'arithmetic';
  readonly from: number;
  readonly to: number;
  /** A shift multiplies by base^places. */
  readonly shift: { readonly base: number; readonly places: number };
}

/** A prime above any limb's count of digits, so that no shift is a mere move of whole limbs. */
const SHIFT_PLACES = 29;

/** `base` is the base that is being measured, in which the operands need not be written. */
export function jobFor(
  { work, timesReading, timesPrinting }: Workload,
  base: number,
  from: number,
  to: number,
): ArithmeticJob {
  return { kind: 'arithmetic', work, from, to, timesReading, timesPrinting, shift: { base, places: SHIFT_PLACES } };
}

/** The base that a change of base goes to, unless another is chosen. */
export function defaultTargetBase(base: number): number {
  return base === 10 ? 36 : 10;
}
