import { BXCError, BXCNumber } from '@bxc/arithmetic';
import { checkLength } from '@bxc/arithmetic/limits';
import type { Radix } from '@bxc/arithmetic/natural';
import { markOriginal, originalOf } from '@bxc/arithmetic/rational';
import type { Outcome } from '../functions/outcome.ts';
import { applyRule, countSteps, enclose, type Formula, formulaOf, type IntervalRule } from './formula.ts';
import { type Accuracy, around, containsZero, type Interval, roundOutwards } from './interval.ts';
import { Extent, type Impact } from './search.ts';
import { leadingPlace } from './size.ts';

/** Digits carried beyond the places asked for, at first. */
const INITIAL_GUARD_DIGITS = 32;

const LONG_PLACES = 5000;

export type Value = BXCNumber | Real;

export const isExact = (x: Value): x is BXCNumber => x instanceof BXCNumber;

/** What one calculation needs. Bounds are computed in the base that it prints, so they need no conversion. */
export interface Target {
  readonly to: number;
  /** The places or significant digits. */
  readonly places: number;
  /** Whether the precision is the user's, who then expects a rounded result. */
  readonly isAsked?: boolean;
  /** Whether a long exact power may wait between bounds until its digits are needed. */
  readonly defers?: boolean;
  /** The values that it has read from variables. */
  readonly stored: Set<Real>;
}

/** A rational number that is too long to work out unless its digits are needed. */
export interface Deferred {
  /** About how many digits it has. */
  readonly length: number;
  /** How many deferred operations lie behind it. */
  readonly steps: number;
  value(): BXCNumber;
}

/** What is known of a value beyond its rule. */
interface Origin {
  /** Set for a function's result: the exact operands that the rule holds itself. */
  readonly exactOperands?: readonly BXCNumber[];
  readonly outcomeIn?: (radix: Radix) => Outcome;
  readonly deferred?: Deferred | undefined;
  readonly assumptions?: readonly string[];
}

export interface Query<T> {
  readonly impact: Impact;
  /** Whether places are counted from the first significant digit. */
  readonly isRelative?: boolean | undefined;
  /** The answer, if it is the same for every value between the bounds. */
  decide(bounds: Interval): T | undefined;
  /** Answers or throws where the search has ended. The bounds are then far closer than a unit of the last place. */
  fallback(bounds: Interval): T;
}

/**
 * A value that is known by its formula and by bounds, which can be narrowed at will. An operation works from its
 * operands' bounds, so it takes constant time however long their history is. Only when bounds are too wide is the whole
 * formula worked out again, with twice the guard digits, which later results inherit.
 */
export class Real {
  readonly exact = false;
  readonly #formula: Formula;
  readonly #extent = new Extent();
  readonly #origin: Origin | undefined;
  #guard = INITIAL_GUARD_DIGITS;
  #best: { accuracy: Accuracy; bounds: Interval } | undefined;

  constructor(rule: IntervalRule, operands: Value[], target: Target, origin?: Origin) {
    markOriginal(this);
    this.#formula = formulaOf(
      rule,
      operands.map((x) => (x instanceof Real ? x.#formula : x)),
    );
    this.#origin = origin;
    const extent = this.#extent;
    extent.includeLength(origin?.deferred?.length ?? 0);
    for (const x of origin?.exactOperands ?? []) extent.include(x);
    for (const x of operands) {
      if (x instanceof BXCNumber) extent.include(x);
      else {
        extent.join(x.#extent);
        this.#guard = Math.max(this.#guard, x.#guard);
      }
    }

    // Long work on a new formula waits until it is asked for, so that a refusal further on comes at once.
    const full = this.accuracyFor(target);
    const isNew =
      target.stored.size === 0 &&
      operands.every((x) => x instanceof BXCNumber || (x.#best?.accuracy.digits ?? 0) < full.digits);
    const accuracy = isNew && target.places > LONG_PLACES ? { base: full.base, digits: this.#guard } : full;
    const inputs = operands.map((x) => (x instanceof Real ? x.boundsAt(accuracy) : around(accuracy, x)));
    const bounds = inputs.every((input) => input !== undefined) ? applyRule(rule, accuracy, inputs) : undefined;
    this.#best = bounds && { accuracy, bounds };
    if (bounds) extent.include(bounds);
    else this.#guard += Math.min(this.#guard, LONG_PLACES);
    if (bounds && origin?.exactOperands) extent.checkResult(bounds, accuracy.digits);
  }

  /** The value without any Proxy around it. Only that has the private fields. */
  static unwrap(x: Real): Real {
    return #formula in (x as object) ? x : originalOf(x);
  }

  /** The sign, if the bounds at hand show it. */
  get knownSign(): number | undefined {
    const bounds = Real.unwrap(this).#best?.bounds;
    return bounds && !containsZero(bounds) ? bounds.low.sign : undefined;
  }

  get deferred(): Deferred | undefined {
    return Real.unwrap(this).#origin?.deferred;
  }

  /** For a variable's value: what was assumed in making it. */
  get assumptions(): readonly string[] {
    return Real.unwrap(this).#origin?.assumptions ?? [];
  }

  get hasLostPart(): boolean {
    return Real.unwrap(this).#extent.hasLostPart;
  }

  /** For a function of exact operands, which can always be rounded correctly. */
  outcomeIn(radix: Radix): Outcome | undefined {
    return this.#origin?.outcomeIn?.(radix);
  }

  /** Narrows the bounds until they decide the question, or the search ends. */
  refineUntilDecided<T>(target: Target, { impact, isRelative, decide, fallback }: Query<T>): T {
    const extent = this.#extent;
    let steps: number | undefined;
    const stepCount = (): number => (steps ??= countSteps(this.#formula));
    let guardToKeep: number | undefined;
    for (;;) {
      const bounds = this.boundsAt(this.accuracyFor(target));
      const answer = bounds && decide(bounds);
      if (answer !== undefined) return this.propagateGuard(target.stored, answer);
      if (this.deferred) {
        const value = this.deferred.value().toBase(target.to);
        return decide({ low: value, high: value }) as T;
      }
      // How far past the last place the bounds agree.
      const reached = bounds ? -(firstUncertainPlace(bounds, isRelative) + target.places) : Number.NEGATIVE_INFINITY;
      const shallow = extent.depth('lastPlace', stepCount);
      if (reached > shallow) guardToKeep ??= this.#guard;
      const depth = this.#guard > shallow ? extent.depth(impact, stepCount) : shallow;
      if (reached > depth || (this.#guard > 4 * depth && this.#guard > extent.maxGuard(depth, stepCount()))) {
        // Later results should not inherit the digits of a deep search that found nothing.
        this.#guard = guardToKeep ?? INITIAL_GUARD_DIGITS;
        if (bounds && reached > 1) return this.propagateGuard(target.stored, fallback(bounds));
        throw new BXCError(
          'INEXACT',
          'This result cannot be told to its last place: it hangs on a part that cannot be told from zero. Use round() on that part, as in round(x, 20).',
        );
      }
      this.#guard += Math.max(this.#guard, bounds ? INITIAL_GUARD_DIGITS - reached : 0);
    }
  }

  /**
   * A variable with too few guard digits for its uses would have its history worked out again on every line.
   * One doubling at a time ends that soon, and keeps a single demanding line from slowing all later ones.
   */
  private propagateGuard<T>(stored: Set<Real>, answer: T): T {
    if (this.#guard > INITIAL_GUARD_DIGITS)
      for (const value of stored) if (value.#guard < this.#guard) value.#guard *= 2;
    return answer;
  }

  private accuracyFor({ to, places }: Target): Accuracy {
    const digits = places + this.#guard;
    checkLength(digits);
    return { base: to, digits };
  }

  private boundsAt(accuracy: Accuracy): Interval | undefined {
    const best = this.#best;
    if (best?.accuracy.base === accuracy.base && best.accuracy.digits >= accuracy.digits) {
      const { bounds } = best;
      return best.accuracy.digits === accuracy.digits ? bounds : roundOutwards(accuracy, bounds.low, bounds.high);
    }
    const bounds = enclose(this.#formula, accuracy, this.#extent);
    if (bounds) this.#best = { accuracy, bounds };
    return bounds;
  }
}

/** The highest place at which the bounds may differ. */
function firstUncertainPlace(bounds: Interval, isRelative: boolean | undefined): number {
  const width = bounds.high.subtract(bounds.low);
  if (width.isZero()) return Number.NEGATIVE_INFINITY;
  const first = containsZero(bounds) ? 0 : leadingPlace(bounds.low);
  return leadingPlace(width) - (isRelative ? first : Math.min(0, first));
}

/** The value itself, where it is rational and was only deferred. */
export function resolved(x: Value): Value {
  return x instanceof Real && x.deferred ? x.deferred.value() : x;
}
