// The sum or product of a range's inexact terms. Millions of formulas would fill the memory, so only bounds on the total
// are kept, and the terms are computed again if more digits are needed.
import { BXCError, BXCNumber } from '@bxc/arithmetic';
import { checkBudget } from '@bxc/arithmetic/limits';
import { defer } from './deferred.ts';
import { applyRule, type IntervalRule } from './formula.ts';
import { type Accuracy, add, around, type Interval, multiply, roundOutwards } from './interval.ts';
import { type Deferred, initialAccuracy, Real, type Target, type Value } from './real.ts';
import { Extent } from './search.ts';

/** This many terms take about 200 MB. */
const MAX_STORED_TERMS = 100_000;

/** Visits the terms again. Exact ones may be among them, and are ignored. */
export type Replay = (visit: (term: Value) => void) => void;

export class InexactTotal {
  private readonly extent = new Extent();
  private readonly stored: Real[] = [];
  private count = 0;
  /** The size of the first term's formula, which the others are taken to share. */
  private stepsPerTerm = 0;
  /** The largest sizes among the terms, as long as every one is a deferred rational. */
  private deferred: Omit<Deferred, 'value'> | undefined = { length: 0, steps: 0 };
  private accuracy: Accuracy;
  private bounds: Interval | undefined;

  /** Without `replay`, the terms are stored. */
  constructor(
    private readonly operator: '+' | '*',
    private readonly target: Target,
    private readonly replay: Replay | undefined,
  ) {
    this.accuracy = initialAccuracy(target);
    this.bounds = this.identity(this.accuracy);
  }

  include(term: Real): void {
    if (this.count++ === 0) this.stepsPerTerm = term.countSteps();
    if (!this.replay && this.stored.push(term) > MAX_STORED_TERMS) {
      const message = 'With randomBelow(), a range can have at most 100,000 inexact terms. Use round() on each term.';
      throw new BXCError('LIMIT_EXCEEDED', message);
    }
    const [sizes, { deferred }] = [this.deferred, term];
    this.deferred = sizes &&
      deferred && { length: Math.max(sizes.length, deferred.length), steps: Math.max(sizes.steps, deferred.steps) };
    this.bounds = this.combine(this.bounds, term, this.accuracy);
  }

  /** Visits the inexact terms again. */
  forEachTerm(visit: (term: Real) => void): void {
    if (!this.replay) for (const term of this.stored) visit(term);
    else this.replay((term: Value) => term instanceof Real && visit(term));
  }

  /** Returns the total. `computeExactly` gives its value if all the terms are rational, and it is needed in full. */
  finish(computeExactly: () => BXCNumber): Real {
    const { deferred, extent } = this;
    return new Real(this.rule, [], this.target, {
      extent,
      innerSteps: this.count * this.stepsPerTerm,
      deferred: deferred && defer(deferred.length, deferred.steps + 1, computeExactly),
    });
  }

  private readonly rule: IntervalRule = (accuracy: Accuracy): Interval | undefined => {
    if (accuracy.base !== this.accuracy.base || accuracy.digits > this.accuracy.digits) {
      checkBudget('work', this.count * accuracy.digits ** 2);
      let bounds: Interval | undefined = this.identity(accuracy);
      this.forEachTerm((term: Real) => {
        bounds = this.combine(bounds, term, accuracy);
      });
      [this.accuracy, this.bounds] = [accuracy, bounds];
    }
    return this.bounds && roundOutwards(accuracy, this.bounds.low, this.bounds.high);
  };

  private identity(accuracy: Accuracy): Interval {
    return around(accuracy, BXCNumber.from(this.operator === '+' ? 0 : 1));
  }

  private combine(total: Interval | undefined, term: Real, accuracy: Accuracy): Interval | undefined {
    const bounds = total && term.boundsAt(accuracy);
    term.addSizesTo(this.extent);
    return bounds && applyRule(this.operator === '+' ? add : multiply, accuracy, [total, bounds]);
  }
}
