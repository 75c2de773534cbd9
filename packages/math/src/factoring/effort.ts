// Limits the work of factoring.
import { BXCError } from '@bxc/arithmetic';
import { describe } from '@bxc/arithmetic/errors';
import { checkBudget } from '@bxc/arithmetic/limits';

/** The options of a function that factors. */
export interface EffortOptions {
  /** Multiplies the amount of work after which factoring gives up. It must be above 0. The default is 1. */
  readonly effort?: number;
}

/**
 * The unit is one product of two limbs. With this much work, the elliptic curves miss both factors of a number of 36
 * digits with a probability of about e^−30.
 */
const DEFAULT_WORK_LIMIT = 1e10;

/** Work is counted and not timed, so that every machine stops at the same place. */
export class Effort {
  private spent = 0;
  /** The option `effort`. */
  readonly factor: number;

  /** Options that are not an object are ignored, because `map` passes an index to its callback. */
  constructor(options: unknown) {
    const { effort = 1 } = typeof options === 'object' && options !== null ? (options as EffortOptions) : {};
    if (typeof effort !== 'number' || !(effort > 0)) {
      throw new BXCError('INVALID_ARGUMENT', `effort must be a number above 0, not ${describe(effort)}.`);
    }
    this.factor = effort;
  }

  /** Adds that work to the total, and returns whether the total is still within the limit. */
  spend(work: number): boolean {
    this.spent += work;
    checkBudget('work', this.spent);
    return this.spent <= this.factor * DEFAULT_WORK_LIMIT;
  }

  /** Like `spend`, for `count` modular products of numbers with that many bits. */
  spendOnProducts(count: number, bits: number): boolean {
    return this.spend(count * (Math.ceil(bits / 26) + 2) ** 2);
  }
}
