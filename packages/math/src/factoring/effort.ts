import { BXCError } from '@bxc/arithmetic';
import { describe } from '@bxc/arithmetic/errors';
import { checkBudget } from '@bxc/arithmetic/limits';

/** The options of a function that factors. */
export interface EffortOptions {
  /** Multiplies the work after which factoring stops: 1 by default. */
  readonly effort?: number;
}

/**
 * In products of two limbs. The curves that this pays for miss both factors of a number of 36 digits with a chance of
 * about e^−30.
 */
const DEFAULT_WORK_LIMIT = 1e10;

/** Work is counted and not timed, so that every machine stops at the same place. */
export class Effort {
  private spent = 0;
  /** The option `effort`. */
  readonly factor: number;

  /** As a callback of map, a function is passed an index, which is no options. */
  constructor(options: unknown) {
    const { effort = 1 } = typeof options === 'object' && options !== null ? (options as EffortOptions) : {};
    if (typeof effort !== 'number' || !(effort > 0)) {
      throw new BXCError('INVALID_ARGUMENT', `effort must be a number above 0, not ${describe(effort)}.`);
    }
    this.factor = effort;
  }

  /** Whether it can pay for that work, which it then has. */
  spend(work: number): boolean {
    this.spent += work;
    checkBudget('work', this.spent);
    return this.spent <= this.factor * DEFAULT_WORK_LIMIT;
  }

  spendOnProducts(count: number, bits: number): boolean {
    return this.spend(count * (Math.ceil(bits / 26) + 2) ** 2);
  }
}
