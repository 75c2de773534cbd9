// How far bounds are narrowed. Bounds can never show that sqrt(2)² is 2, so every search must stop somewhere. These limits
// bound the time alone: where a search stops with its question open, the result is within a unit, noted or refused.
import { BXCNumber } from '@bxc/arithmetic';
import { containsZero, type Interval } from './interval.ts';
import { leadingPlace, sizeOf } from './size.ts';

/** What hangs on a question: one unit of the result's last place, or any amount. */
export type Impact = 'lastPlace' | 'value';

const MIN_DEPTH = 1000;
const MAX_DEPTH = 50_000;
/** A deep search works every step again, so the steps of a long formula share this many digits. */
const TOTAL_DEPTH = 2_000_000;

/** How far from the point the parts of a formula lie, in digits. Cancellation is sought twice as far out. */
export class Extent {
  /** Of the longest exact operand. */
  private length = 0;
  private wholeDigits = 0;
  private zeros = 0;
  /** Whether a function's result is too small for any search to find beside numbers of everyday size. */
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

  /** For a function's result, worked to that many digits. */
  checkResult({ low, high }: Interval, digits: number): void {
    const end = high.isZero() ? low : high;
    if (!end.isZero() && -leadingPlace(end) > MAX_DEPTH + digits + this.length) this.hasLostPart = true;
  }

  /** How many digits past the last place a question is pursued. `countSteps` takes a pass over the formula. */
  depth(impact: Impact, countSteps: () => number): number {
    const budget = impact === 'lastPlace' ? 0 : Math.min(MAX_DEPTH, TOTAL_DEPTH / countSteps());
    const reach = Math.max(this.length, this.zeros, Math.min(MAX_DEPTH, this.wholeDigits));
    return Math.max(MIN_DEPTH, budget) + 2 * reach;
  }

  /**
   * The guard digits after which bounds that are still wide will stay so, as under many roots of a value near zero.
   * A step loses no more digits than the sizes of its operands and its result account for.
   */
  maxGuard(depth: number, steps: number): number {
    return 4 * depth + 2 * steps * (1 + Math.max(this.length, this.zeros, this.wholeDigits));
  }
}
