import { BXCError, BXCNumber } from '@bxc/arithmetic';
import { checkLength, type Radix } from '@bxc/arithmetic/internal';
import type { Outcome } from '../functions/outcome.ts';
import { applyRule, enclose, type Formula, formulaOf, type Rule } from './formula.ts';
import { type Accuracy, abs, around, holdsZero, type Interval, outwards } from './interval.ts';
import { leadingPlace, sizeOf } from './size.ts';

/** Digits carried beyond the places asked for, at first. */
const FIRST_GUARD = 32;

/** Refinement gives up this many digits past the last place, plus twice the value's reach. */
const PATIENCE = 1000;

/** A function's result may lie this many places from the point, and still be sought beside values of everyday size. */
const FURTHEST_REACH = 20_000;

const LONG_PLACES = 5000;

export type Value = BXCNumber | Real;

export const isExact = (x: Value): x is BXCNumber => x instanceof BXCNumber;

/** What one calculation needs. Bounds are computed in the base that it prints, so they need no conversion. */
export interface Target {
  readonly to: number;
  /** The places, or with `isSignificant` the digits. */
  readonly places: number;
  readonly isSignificant?: boolean;
  /** Whether the precision is the user's, who then expects a rounded result. */
  readonly isAsked?: boolean;
  /** The values that it has read from variables. */
  readonly stored: Set<Real>;
}

/** What is known of a function's result beyond its rule. */
interface Call {
  /** The exact operands that the rule holds itself. */
  readonly operands: readonly BXCNumber[];
  readonly outcomeIn?: (radix: Radix) => Outcome;
}

/**
 * A value that is known by its formula and by bounds, which can be narrowed at will. An operation works from its
 * operands' bounds, so it takes constant time however long their history is. Only when bounds are too wide is the whole
 * formula worked out again, with twice the guard digits, which later results inherit.
 */
export class Real {
  readonly exact = false;
  readonly #formula: Formula;
  /** The digits of the longest exact operand, or the furthest place from the point of a function's result. */
  #reach = 0;
  /** Whether a function's result lies further out than refinement would look. */
  #isBeyondReach = false;
  #guard = FIRST_GUARD;
  #best: { accuracy: Accuracy; bounds: Interval } | undefined;
  readonly #outcomeIn: Call['outcomeIn'];

  constructor(rule: Rule, operands: Value[], target: Target, call?: Call) {
    this.#formula = formulaOf(
      rule,
      operands.map((x) => (x instanceof Real ? x.#formula : x)),
    );
    this.#outcomeIn = call?.outcomeIn;
    for (const x of call?.outcomeIn ? call.operands : operands) {
      this.#reach = Math.max(this.#reach, x instanceof Real ? x.#reach : sizeOf(x));
      if (x instanceof BXCNumber) continue;
      this.#guard = Math.max(this.#guard, x.#guard);
      this.#isBeyondReach ||= x.#isBeyondReach;
    }

    // Long work on a new formula waits until it is asked for, so that a refusal further on comes at once.
    const full = this.#accuracyFor(target);
    const isNew =
      target.stored.size === 0 &&
      operands.every((x) => x instanceof BXCNumber || (x.#best?.accuracy.digits ?? 0) < full.digits);
    const accuracy = isNew && target.places > LONG_PLACES ? { base: full.base, digits: this.#guard } : full;
    const inputs = operands.map((x) => (x instanceof Real ? x.#boundsAt(accuracy) : around(accuracy, x)));
    const bounds = inputs.every((input) => input !== undefined) ? applyRule(rule, accuracy, inputs) : undefined;
    this.#best = bounds && { accuracy, bounds };
    if (!bounds) this.#guard *= 2;
    else if (call) this.#reachTo(abs(undefined, bounds).high);
  }

  /** The sign, if the bounds at hand show it. */
  get evidentSign(): number | undefined {
    const bounds = this.#best?.bounds;
    return bounds && !holdsZero(bounds) ? bounds.low.sign : undefined;
  }

  /** For a function of exact operands, which needs no patience to be rounded. */
  outcomeIn(radix: Radix): Outcome | undefined {
    return this.#outcomeIn?.(radix);
  }

  /**
   * Narrows the bounds until `decide` gives an answer. `final` tells it that they are as narrow as they will get, and
   * it must then answer or throw.
   */
  settle<T>(target: Target, decide: (bounds: Interval, final: boolean) => T | undefined): T {
    const finalPlace = -(target.places + PATIENCE + 2 * this.#reach);
    for (;;) {
      const bounds = this.#boundsAt(this.#accuracyFor(target));
      let missingDigits = 0;
      if (bounds) {
        const width = bounds.high.subtract(bounds.low);
        const origin = target.isSignificant && !holdsZero(bounds) ? leadingPlace(bounds.low) : 0;
        const doubtfulPlace = width.isZero() ? -Infinity : leadingPlace(width) - origin;
        const final = doubtfulPlace < finalPlace;
        const answer = decide(bounds, final && !this.#isBeyondReach);
        if (answer !== undefined) {
          this.#lendGuard(target.stored);
          return answer;
        }
        if (final) {
          const message = `The answer turns on a part that is over ${FURTHEST_REACH.toLocaleString('en-US')} places smaller than the rest, or too small to hold. Work out that part alone.`;
          throw new BXCError('LIMIT_EXCEEDED', message);
        }
        missingDigits = doubtfulPlace + target.places;
      }
      this.#guard += Math.max(this.#guard, missingDigits + FIRST_GUARD);
    }
  }

  /** exp(−5000) has a short operand, but must not be lost beside 1. */
  #reachTo(size: BXCNumber): void {
    const distance = size.isZero() ? 0 : Math.abs(leadingPlace(size));
    if (distance <= FURTHEST_REACH) this.#reach = Math.max(this.#reach, distance);
    else if (leadingPlace(size) < 0 && distance > this.#reach) this.#isBeyondReach = true;
  }

  /**
   * A variable with too few guard digits for its uses would have its history worked out again on every line.
   * One doubling at a time ends that soon, and keeps a single demanding line from slowing all later ones.
   */
  #lendGuard(stored: Set<Real>): void {
    if (this.#guard === FIRST_GUARD) return;
    for (const value of stored) if (value.#guard < this.#guard) value.#guard *= 2;
  }

  #accuracyFor({ to, places }: Target): Accuracy {
    const digits = places + this.#guard;
    checkLength(digits);
    return { base: to, digits };
  }

  #boundsAt(accuracy: Accuracy): Interval | undefined {
    const best = this.#best;
    if (best?.accuracy.base === accuracy.base && best.accuracy.digits >= accuracy.digits) {
      const { bounds } = best;
      return best.accuracy.digits === accuracy.digits ? bounds : outwards(accuracy, bounds.low, bounds.high);
    }
    const bounds = enclose(this.#formula, accuracy);
    if (bounds) this.#best = { accuracy, bounds };
    return bounds;
  }
}
