// Limits how far bounds are narrowed. Bounds can never prove that sqrt(2)² is 2, so every search must stop somewhere.
// These limits affect only the time taken: if a search stops undecided, the result is within one unit of its last
// place, or comes with a note, or is an error.
import { BXCNumber } from '@bxc/arithmetic';
import { containsZero, type Interval } from './interval.ts';
import { leadingPlace, sizeOf } from './size.ts';

/** How much a wrong answer to a query could change the result: by one unit of its last place, or by any amount. */
export type Impact = 'lastPlace' | 'value';

const MIN_DEPTH = 1000;
const MAX_DEPTH = 50_000;
/** A deep search evaluates every step again, so this many digits are divided among the steps of a long formula. */
const TOTAL_DEPTH = 2_000_000;

/**
 * Tracks the sizes of the values in a formula. Terms can cancel over as many digits as they span, so a search goes
 * deeper by twice the largest of these sizes.
 */
export class Extent {
  /** The digits of the longest exact operand. */
  private length = 0;
  /** The most digits before the point in any inexact value. */
  private wholeDigits = 0;
  /** The most leading zeros after the point in any inexact value. */
  private zeros = 0;
  /**
   * Whether some function's result is so small that no search could detect it in a sum with numbers of ordinary size.
   */
  hasLostPart = false;

  join(other: Extent): void {
    this.includeLength(other.length);
    this.wholeDigits = Math.max(this.wholeDigits, other.wholeDigits);
    this.zeros = Math.max(this.zeros, other.zeros);
    this.hasLostPart ||= other.hasLostPart;
  }

  includeLength(digits: number): void {
    this.length = Math.max(this.length, digits);
  }

  include(part: BXCNumber | Interval): void {
    if (part instanceof BXCNumber) this.includeLength(sizeOf(part));
    else if (!containsZero(part)) {
      const place = leadingPlace(part.low);
      this.wholeDigits = Math.max(this.wholeDigits, place);
      if (-place <= MAX_DEPTH) this.zeros = Math.max(this.zeros, -place);
    }
  }

  /** Updates `hasLostPart` for a function's result that was computed to that many digits. */
  checkResult({ low, high }: Interval, digits: number): void {
    const end = high.isZero() ? low : high;
    if (!end.isZero() && -leadingPlace(end) > MAX_DEPTH + digits + this.length) this.hasLostPart = true;
  }

  /**
   * Returns how many digits past the last place a search may go. `countSteps` is lazy because it walks the whole
   * formula.
   */
  depth(impact: Impact, countSteps: () => number): number {
    const budget = impact === 'lastPlace' ? 0 : Math.min(MAX_DEPTH, TOTAL_DEPTH / countSteps());
    const cancellableDigits = Math.max(this.length, this.zeros, Math.min(MAX_DEPTH, this.wholeDigits));
    return Math.max(MIN_DEPTH, budget) + 2 * cancellableDigits;
  }

  /**
   * Returns the guard digits beyond which wide bounds will stay wide, as they do under repeated roots of a value near
   * zero. A step loses no more digits than the sizes of its operands and its result account for.
   */
  maxGuard(depth: number, steps: number): number {
    return 4 * depth + 2 * steps * (1 + Math.max(this.length, this.zeros, this.wholeDigits));
  }
}
