// `Real`, the calculator's inexact number.
import { BXCError, BXCNumber } from '@bxc/arithmetic';
import { checkLength } from '@bxc/arithmetic/limits';
import type { Radix } from '@bxc/arithmetic/natural';
import { markOriginal, originalOf } from '@bxc/arithmetic/rational';
import type { Outcome } from '../functions/outcome.ts';
import { applyRule, countSteps, enclose, type Formula, formulaOf, type IntervalRule } from './formula.ts';
import { type Accuracy, around, containsZero, type Interval, roundOutwards } from './interval.ts';
import { Extent, type Impact } from './search.ts';
import { leadingPlace } from './size.ts';

/** The digits that are computed beyond the requested places in a first attempt. */
const INITIAL_GUARD_DIGITS = 32;

/** Above this many places, a new value gets only rough bounds until its digits are requested. */
const LONG_PLACES = 5000;

export type Value = BXCNumber | Real;

export const isExact = (x: Value): x is BXCNumber => x instanceof BXCNumber;

/** The precision that one calculation needs. */
export interface Target {
  /** The base of the printed result. Bounds are computed in it, so that they need no conversion. */
  readonly to: number;
  /** The number of places or significant digits to print. */
  readonly places: number;
  /** Whether the user chose the precision, and so expects a rounded result. */
  readonly isAsked?: boolean;
  /** Whether a long exact power may be kept as bounds until its digits are needed. */
  readonly defers?: boolean;
  /** The inexact values that the calculation has read from variables. */
  readonly stored: Set<Real>;
}

/** The accuracy of the first attempt at a result. */
export function initialAccuracy({ to, places }: Target): Accuracy {
  return { base: to, digits: places + INITIAL_GUARD_DIGITS };
}

/** A rational number that is too long to work out unless its digits are needed. */
export interface Deferred {
  /** About how many digits it has. */
  readonly length: number;
  /** The length of the chain of deferred operations that leads to it. */
  readonly steps: number;
  value(): BXCNumber;
}

/** What is known about a value besides its rule and operands. */
interface Origin {
  /** Present for a function's result. These are the exact operands that its rule has captured. */
  readonly exactOperands?: readonly BXCNumber[];
  readonly outcomeIn?: (radix: Radix) => Outcome;
  readonly deferred?: Deferred | undefined;
  readonly assumptions?: readonly string[];
  /** The sizes of the values that the rule computes within itself, and the number of its steps. */
  readonly extent?: Extent;
  readonly innerSteps?: number;
}

/** Something to find out about a value from its bounds, such as its sign or its rounded digits. */
export interface Query<T> {
  readonly impact: Impact;
  /** Whether places are counted from the first significant digit. */
  readonly isRelative?: boolean | undefined;
  /** Returns the answer if it is the same for every value between the bounds, and otherwise undefined. */
  decide(bounds: Interval): T | undefined;
  /**
   * Answers or throws if the search ends undecided. The bounds are then far closer together than a unit of the last
   * place.
   */
  fallback(bounds: Interval): T;
}

/**
 * A value that is known by its formula and by bounds, which can be narrowed on demand. An operation starts from its
 * operands' bounds, so its time does not depend on the size of their formulas. Only when the bounds are too wide is the
 * whole formula evaluated again, with twice the guard digits, which later results inherit.
 */
export class Real {
  readonly exact = false;
  // These fields are hidden at run time because users get a Real as the value of a variable. As properties, they would
  // expose a formula of up to 500,000 steps to JSON.stringify, to consoles and to reactive proxies.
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
      origin?.innerSteps,
    );
    this.#origin = origin;
    const extent = this.#extent;
    extent.includeLength(origin?.deferred?.length ?? 0);
    if (origin?.extent) extent.join(origin.extent);
    for (const x of origin?.exactOperands ?? []) extent.include(x);
    for (const x of operands) {
      if (x instanceof BXCNumber) extent.include(x);
      else {
        extent.join(x.#extent);
        this.#guard = Math.max(this.#guard, x.#guard);
      }
    }

    // A new formula gets only rough bounds until its digits are requested, so that a later error is reported at once.
    const fullAccuracy = this.accuracyFor(target);
    const isNew =
      target.stored.size === 0 &&
      operands.every((x) => x instanceof BXCNumber || (x.#best?.accuracy.digits ?? 0) < fullAccuracy.digits);
    const accuracy =
      isNew && target.places > LONG_PLACES ? { base: fullAccuracy.base, digits: this.#guard } : fullAccuracy;
    const inputs = operands.map((x) => (x instanceof Real ? x.boundsAt(accuracy) : around(accuracy, x)));
    const bounds = inputs.every((input) => input !== undefined) ? applyRule(rule, accuracy, inputs) : undefined;
    this.#best = bounds && { accuracy, bounds };
    if (bounds) extent.include(bounds);
    else this.#guard += Math.min(this.#guard, LONG_PLACES);
    if (bounds && origin?.exactOperands) extent.checkResult(bounds, accuracy.digits);
  }

  /** Returns the value without any Proxy around it, because a Proxy has no `#` fields. */
  static unwrap(x: Real): Real {
    return #formula in (x as object) ? x : originalOf(x);
  }

  /** The sign, if the current bounds show it. */
  get knownSign(): number | undefined {
    const bounds = Real.unwrap(this).#best?.bounds;
    return bounds && !containsZero(bounds) ? bounds.low.sign : undefined;
  }

  get deferred(): Deferred | undefined {
    return Real.unwrap(this).#origin?.deferred;
  }

  /** The assumptions under which a variable's value was computed. */
  get assumptions(): readonly string[] {
    return Real.unwrap(this).#origin?.assumptions ?? [];
  }

  get hasLostPart(): boolean {
    return Real.unwrap(this).#extent.hasLostPart;
  }

  /** Returns the unrounded result if this is a function of exact operands, which can always be rounded correctly. */
  outcomeIn(radix: Radix): Outcome | undefined {
    return this.#origin?.outcomeIn?.(radix);
  }

  countSteps(): number {
    return countSteps(this.#formula);
  }

  addSizesTo(extent: Extent): void {
    extent.join(this.#extent);
  }

  /** Narrows the bounds until they decide the query, or the search reaches its limit. */
  refineUntilDecided<T>(target: Target, { impact, isRelative, decide, fallback }: Query<T>): T {
    const extent = this.#extent;
    let steps: number | undefined;
    const stepCount = (): number => (steps ??= this.countSteps());
    let guardToKeep: number | undefined;
    for (;;) {
      const bounds = this.boundsAt(this.accuracyFor(target));
      const answer = bounds && decide(bounds);
      if (answer !== undefined) return this.propagateGuard(target.stored, answer);
      if (this.deferred) {
        const value = this.deferred.value().toBase(target.to);
        return decide({ low: value, high: value }) as T;
      }
      // The number of digits past the last place to which the bounds agree.
      const agreedDigits = bounds
        ? -(firstUncertainPlace(bounds, isRelative) + target.places)
        : Number.NEGATIVE_INFINITY;
      const lastPlaceDepth = extent.depth('lastPlace', stepCount);
      if (agreedDigits > lastPlaceDepth) guardToKeep ??= this.#guard;
      const depth = this.#guard > lastPlaceDepth ? extent.depth(impact, stepCount) : lastPlaceDepth;
      if (agreedDigits > depth || (this.#guard > 4 * depth && this.#guard > extent.maxGuard(depth, stepCount()))) {
        // Later results should not inherit the digits of a deep search that found nothing.
        this.#guard = guardToKeep ?? INITIAL_GUARD_DIGITS;
        if (bounds && agreedDigits > 1) return this.propagateGuard(target.stored, fallback(bounds));
        throw new BXCError(
          'INEXACT',
          'The last digits of this result cannot be determined, because it depends on a part that is indistinguishable from zero. Use round() on that part, as in round(x, 20).',
        );
      }
      this.#guard += Math.max(this.#guard, bounds ? INITIAL_GUARD_DIGITS - agreedDigits : 0);
    }
  }

  /**
   * Raises the guard digits of the variables that were read. With too few, a variable's formula would be evaluated
   * again on every line. Doubling them once per query ends that soon, and keeps a single demanding line from slowing
   * all later ones.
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

  /** Returns undefined if this accuracy is too low to give useful bounds. */
  boundsAt(accuracy: Accuracy): Interval | undefined {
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

/** Computes the exact value of a deferred rational. Any other value is returned unchanged. */
export function resolved(x: Value): Value {
  return x instanceof Real && x.deferred ? x.deferred.value() : x;
}
