import { BXCError, BXCNumber, type Precision, type Rounding } from '@bxc/arithmetic';
import { checkPrecision, placesFor } from '@bxc/arithmetic/limits';
import { radixOf } from '@bxc/arithmetic/natural';
import { numberOf } from '@bxc/arithmetic/rational';
import { e, pi } from '../elementary/constants.ts';
import { roundOutcome } from '../functions/outcome.ts';
import { ballRule } from './ball-rule.ts';
import { deferredOperation, isRational } from './deferred.ts';
import type { IntervalRule } from './formula.ts';
import * as interval from './interval.ts';
import { isExact, type Query, Real, resolved, type Target, type Value } from './real.ts';
import type { Impact } from './search.ts';
import { leadingPlace, sizeOf } from './size.ts';

const CONSTANTS = { pi: /* @__PURE__ */ ballRule(pi), e: /* @__PURE__ */ ballRule(e) };

const isZero = (x: Value): x is BXCNumber => x instanceof BXCNumber && x.isZero();

function throwBoundaryError(): never {
  const message =
    'This inexact value is too close to a rounding boundary to tell which way it rounds. Use round() on it first, as in floor(round(x, 20)).';
  throw new BXCError('INEXACT', message);
}

/**
 * Arithmetic on values that may be irrational. A result stays exact wherever it can, and is then held in `base`. A
 * printed result is within one unit of its last place. Where that cannot be guaranteed, the operation either throws or
 * reports its assumption through `assume`.
 */
export class RealArithmetic {
  private readonly constants: { pi?: Real; e?: Real } = {};

  constructor(
    readonly base: number,
    readonly target: Target,
    readonly assume: (assumption: string) => void,
  ) {}

  constant(name: 'pi' | 'e'): Real {
    this.constants[name] ??= new Real(CONSTANTS[name], [], this.target);
    return this.constants[name];
  }

  negate(x: Value): Value {
    return isExact(x) ? x.negate() : this.operate(interval.negate, (a) => a.negate(), x);
  }

  abs(x: Value): Value {
    return isExact(x) ? x.abs() : this.operate(interval.abs, (a) => a.abs(), x);
  }

  add(x: Value, y: Value): Value {
    if (isExact(x)) return isExact(y) ? x.add(y) : this.add(y, x);
    return this.operate(interval.add, (a, b) => a.add(b), x, y);
  }

  subtract(x: Value, y: Value): Value {
    if (isExact(y)) return isExact(x) ? x.subtract(y) : this.add(x, y.negate());
    return this.operate(interval.subtract, (a, b) => a.subtract(b), x, y);
  }

  multiply(x: Value, y: Value): Value {
    if (isExact(x) && isExact(y)) return x.multiply(y);
    return [x, y].find(isZero) ?? this.operate(interval.multiply, (a, b) => a.multiply(b), x, y);
  }

  divide(x: Value, y: Value): Value {
    if (isExact(x) && isExact(y)) return x.divide(y);
    this.checkDivisor(y);
    return isZero(x) ? x : this.operate(interval.divide, (a, b) => a.divide(b), x, y);
  }

  quotient(dividend: Value, divisor: Value): BXCNumber {
    const [x, y] = [resolved(dividend), resolved(divisor)];
    return isExact(x) && isExact(y) ? x.quotient(y) : this.round(this.divide(x, y), 0, 'trunc');
  }

  remainder(dividend: Value, divisor: Value): Value {
    const [x, y] = [resolved(dividend), resolved(divisor)];
    return isExact(x) && isExact(y) ? x.remainder(y) : this.subtract(x, this.multiply(y, this.quotient(x, y)));
  }

  modulo(dividend: Value, divisor: Value): Value {
    const [x, y] = [resolved(dividend), resolved(divisor)];
    if (isExact(x) && isExact(y)) return x.modulo(y);
    return this.subtract(x, this.multiply(y, this.round(this.divide(x, y), 0, 'floor')));
  }

  extreme(which: 'min' | 'max', x: Value, y: Value): Value {
    if (isExact(x) && isExact(y)) return BXCNumber[which](x, y);
    // If the order is unknown, the interval minimum or maximum is still correct, so a deep search is not worthwhile.
    const order = this.sign(this.subtract(x, y), 'lastPlace');
    const rule = which === 'max' ? interval.max : interval.min;
    if (order === 0) return this.operate(rule, (a, b) => BXCNumber[which](a, b), x, y);
    return order > 0 === (which === 'max') ? x : y;
  }

  /**
   * Rounds within an expression. The result counts as exact, so this throws if x is indistinguishable from a rounding
   * boundary.
   */
  round(x: Value, places: number, rounding: Rounding): BXCNumber {
    if (isExact(x)) return x.round({ places, rounding });
    // The bounds are in the base of the result, and the places are counted in the base of the expression.
    const scaled = places === 0 ? x : this.multiply(x, BXCNumber.from(1, this.base).shift(places));
    return this.applyMonotonic(scaled, (value) => value.round({ places: 0, rounding })).shift(-places);
  }

  /** Rounds for printing, in the base of the result. */
  approximate(x: Real, precision: Precision): BXCNumber {
    const radix = radixOf(this.target.to);
    const target = checkPrecision(precision);
    // Significant digits start at the first that is not zero, so it must be found however far out it lies.
    if (target.significant && !x.outcomeIn(radix) && this.signOrZero(x) === 0) return BXCNumber.from(0, radix.base);
    return this.query(x, {
      impact: 'lastPlace',
      isRelative: target.significant,
      decide: ({ low, high }) => {
        const rounded = low.round(precision);
        if (rounded.equals(high.round(precision))) return rounded;
        const outcome = x.outcomeIn(radix);
        return outcome && numberOf(roundOutcome('', radix, outcome, target));
      },
      fallback: (bounds) => {
        if (x.hasLostPart)
          this.assume('One term is too small to compute next to the others, so it is assumed to be 0.');
        const { low, high } = bounds;
        if (interval.containsZero(bounds)) return low.multiply(0);
        // The value is taken to be on the boundary, which in every mode is a whole number of half units.
        const places = placesFor(target, Math.min(leadingPlace(low), leadingPlace(high)));
        return low.multiply(2).round({ places }).divide(2).round(precision);
      },
    });
  }

  /**
   * Returns an exact number so near to x that `write` gives the same text for both. `write` must be monotonic: as its
   * argument grows, it never returns to an earlier text. With `isStrict`, this throws if x is indistinguishable from a
   * point at which the text changes.
   */
  representative(x: Real, write: (value: BXCNumber) => string, isStrict = false): BXCNumber {
    return this.query(x, {
      impact: 'value',
      decide: ({ low, high }) => (write(low) === write(high) ? low : undefined),
      fallback: (bounds) => {
        if (isStrict) throwBoundaryError();
        return interval.containsZero(bounds) ? bounds.low.multiply(this.signOrZero(x)) : bounds.low;
      },
    });
  }

  /** Applies a monotonic step function, such as floor, and returns its exact result. */
  applyMonotonic(x: Value, step: (value: BXCNumber) => BXCNumber): BXCNumber {
    if (isExact(x)) return step(x);
    return step(this.representative(x, (nearbyValue: BXCNumber) => step(nearbyValue).toJSON(), true)).toBase(this.base);
  }

  /** Returns the sign of x, or 0 if x is indistinguishable from zero. */
  sign(x: Value, impact: Impact = 'value'): number {
    if (isExact(x)) return x.sign;
    const decide = ({ low, high }: interval.Interval): number | undefined =>
      low.sign === high.sign ? low.sign : undefined;
    return x.knownSign ?? this.query(x, { impact, decide, fallback: () => 0 });
  }

  /** Returns whether x ≥ 0, or undefined if the bounds cannot decide it. A lower bound of exactly zero is enough. */
  isAtLeastZero(x: Value): boolean | undefined {
    if (isExact(x)) return x.sign >= 0;
    const decide = ({ low, high }: interval.Interval): boolean | undefined =>
      low.sign >= 0 ? true : high.sign < 0 ? false : undefined;
    return this.query<boolean | null>(x, { impact: 'value', decide, fallback: () => null }) ?? undefined;
  }

  /**
   * Returns the sign of x. If x is indistinguishable from 0, it reports the assumption that it is 0, and calls it
   * `what`.
   */
  signOrZero(x: Value, what = 'The result'): number {
    const sign = this.sign(x);
    if (sign === 0 && !isRational(x)) this.assume(`${what} is indistinguishable from 0, so it is assumed to be 0.`);
    return sign;
  }

  /** Attaches the assumptions under which a variable was computed, so that each later use can report them again. */
  withAssumptions(x: Value, assumptions: readonly string[]): Real {
    const deferred = isExact(x) ? { length: sizeOf(x), steps: 0, value: (): BXCNumber => x } : x.deferred;
    return new Real(interval.identity, [x], this.target, { deferred, assumptions });
  }

  /** Applies an operation: `rule` computes its bounds, and `exact` its value if all the operands are rational. */
  operate(rule: IntervalRule, exact: (x: BXCNumber, y: BXCNumber) => BXCNumber, ...operands: Value[]): Value {
    if (!operands.every(isRational)) return new Real(rule, operands, this.target);
    const deferred = deferredOperation(exact, operands);
    return deferred instanceof BXCNumber ? deferred : new Real(rule, operands, this.target, { deferred });
  }

  private query<T>(x: Real, query: Query<T>): T {
    if (!x.hasLostPart || query.impact === 'lastPlace') return x.refineUntilDecided(this.target, query);
    const fallback = (): never => {
      const message =
        'The answer depends on a part that is far smaller than the other parts, or too small to store. Calculate that part separately.';
      throw new BXCError('LIMIT_EXCEEDED', message);
    };
    return x.refineUntilDecided(this.target, { ...query, fallback });
  }

  checkDivisor(divisor: Value): void {
    if (this.sign(divisor) !== 0) return;
    const cause = isRational(divisor) ? 'The divisor is zero' : 'The divisor is indistinguishable from zero';
    throw new BXCError('DIVISION_BY_ZERO', `${cause}, and nothing can be divided by zero.`);
  }
}
