import { BXCError, BXCNumber, type Precision, type Rounding } from '@bxc/arithmetic';
import { checkPrecision, numberOf, placesFor, radixOf } from '@bxc/arithmetic/internal';
import { e, pi } from '../elementary/constants.ts';
import { roundOutcome } from '../functions/outcome.ts';
import { ballRule } from './ball-rule.ts';
import type { Rule } from './formula.ts';
import * as interval from './interval.ts';
import { Real, type Target, type Value } from './real.ts';
import { leadingPlace } from './size.ts';

const CONSTANTS = { pi: /* @__PURE__ */ ballRule(pi), e: /* @__PURE__ */ ballRule(e) };

const isZero = (x: Value): x is BXCNumber => x instanceof BXCNumber && x.isZero();

function onBoundary(): BXCError {
  const message =
    'This inexact value cannot be told from the point at which it would round the other way. Use round() on it first, as in floor(round(x, 20)).';
  return new BXCError('INEXACT', message);
}

/** Arithmetic on values that may be irrational. A result stays exact wherever it can, and is then held in `base`. */
export class RealArithmetic {
  private readonly constants: { pi?: Real; e?: Real } = {};

  constructor(
    readonly base: number,
    readonly target: Target,
  ) {}

  constant(name: 'pi' | 'e'): Real {
    this.constants[name] ??= this.real(CONSTANTS[name]);
    return this.constants[name];
  }

  negate(x: Value): Value {
    return x instanceof Real ? this.real(interval.negate, x) : x.negate();
  }

  abs(x: Value): Value {
    return x instanceof Real ? this.real(interval.abs, x) : x.abs();
  }

  add(x: Value, y: Value): Value {
    if (x instanceof Real) return this.real(interval.add, x, y);
    return y instanceof Real ? this.real(interval.add, y, x) : x.add(y);
  }

  subtract(x: Value, y: Value): Value {
    if (y instanceof Real) return this.real(interval.subtract, x, y);
    return x instanceof Real ? this.add(x, y.negate()) : x.subtract(y);
  }

  multiply(x: Value, y: Value): Value {
    if (x instanceof BXCNumber && y instanceof BXCNumber) return x.multiply(y);
    return [x, y].find(isZero) ?? this.real(interval.multiply, x, y);
  }

  divide(x: Value, y: Value): Value {
    if (x instanceof BXCNumber && y instanceof BXCNumber) return x.divide(y);
    this.checkDivisor(y);
    return isZero(x) ? x : this.real(interval.divide, x, y);
  }

  quotient(x: Value, y: Value): BXCNumber {
    if (x instanceof BXCNumber && y instanceof BXCNumber) return x.quotient(y);
    return this.round(this.divide(x, y), 0, 'trunc');
  }

  remainder(x: Value, y: Value): Value {
    if (x instanceof BXCNumber && y instanceof BXCNumber) return x.remainder(y);
    return this.subtract(x, this.multiply(y, this.quotient(x, y)));
  }

  modulo(x: Value, y: Value): Value {
    if (x instanceof BXCNumber && y instanceof BXCNumber) return x.modulo(y);
    return this.subtract(x, this.multiply(y, this.round(this.divide(x, y), 0, 'floor')));
  }

  extreme(which: 'min' | 'max', x: Value, y: Value): Value {
    if (x instanceof BXCNumber && y instanceof BXCNumber) return BXCNumber[which](x, y);
    const order = this.sign(this.subtract(x, y));
    if (order === 0) return this.real(which === 'max' ? interval.max : interval.min, x, y);
    return order > 0 === (which === 'max') ? x : y;
  }

  /** Rounds within an expression. The result counts as exact, so a value on a boundary is refused. */
  round(x: Value, places: number, rounding: Rounding): BXCNumber {
    const precision: Precision = { places, rounding };
    if (x instanceof BXCNumber) return x.round(precision);
    // The bounds are in the base of the result, and the places are counted in the base of the expression.
    const scaled = places === 0 ? x : this.real(interval.multiply, x, BXCNumber.from(1, this.base).shift(places));
    return this.stepwise(scaled, (value) => value.round({ places: 0, rounding })).shift(-places);
  }

  /** Rounds for printing, in the base of the result. A value that cannot be told from a boundary is taken to be on it. */
  approximate(x: Real, precision: Precision): BXCNumber {
    return x.settle(this.target, (bounds, final) => {
      const { low, high } = bounds;
      const rounded = low.round(precision);
      if (rounded.equals(high.round(precision))) return rounded;
      const radix = radixOf(low.base);
      const target = checkPrecision(precision);
      const outcome = x.outcomeIn(radix);
      if (outcome) return numberOf(roundOutcome('', radix, outcome, target));
      if (!final) return undefined;
      if (interval.holdsZero(bounds)) return low.multiply(0);
      // In every mode, a boundary is a whole number of half units.
      const places = placesFor(target, Math.min(leadingPlace(low), leadingPlace(high)));
      return low.multiply(2).round({ places }).divide(2).round(precision);
    });
  }

  /**
   * A number near enough to x that `write`, which never goes back to an earlier text, gives both the same. Where x cannot
   * be told from a point at which the text changes, `isStrict` refuses it.
   */
  alikeWithin(x: Real, write: (value: BXCNumber) => string, isStrict = false): BXCNumber {
    return x.settle(this.target, (bounds, final) => {
      if (write(bounds.low) === write(bounds.high)) return bounds.low;
      if (final && isStrict) throw onBoundary();
      return !final ? undefined : interval.holdsZero(bounds) ? bounds.low.multiply(0) : bounds.low;
    });
  }

  /** The result of an exact function that never goes back to an earlier result, as x grows. */
  stepwise(x: Value, step: (value: BXCNumber) => BXCNumber): BXCNumber {
    if (x instanceof BXCNumber) return step(x);
    const result = x.settle(this.target, ({ low, high }, final) => {
      const found = step(low);
      if (found.equals(step(high))) return found;
      if (final) throw onBoundary();
      return undefined;
    });
    return result.toBase(this.base);
  }

  /** 0 for zero, and for what cannot be told from it. */
  sign(x: Value): number {
    if (x instanceof BXCNumber) return x.sign;
    return (
      x.evidentSign ??
      x.settle(this.target, (bounds, final) => {
        if (!interval.holdsZero(bounds)) return bounds.low.sign;
        return final ? 0 : undefined;
      })
    );
  }

  private checkDivisor(divisor: Value): void {
    if (this.sign(divisor) !== 0) return;
    const cause = divisor instanceof Real ? 'The divisor cannot be told from zero' : 'The divisor is zero';
    throw new BXCError('DIVISION_BY_ZERO', `${cause}, and nothing can be divided by zero.`);
  }

  private real(rule: Rule, ...operands: Value[]): Real {
    return new Real(rule, operands, this.target);
  }
}
