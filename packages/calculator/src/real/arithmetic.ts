import { BXCError, BXCNumber, type Precision, type Rounding } from '@bxc/arithmetic';
import type { Rule } from './formula.ts';
import * as interval from './interval.ts';
import { Real, type Target, type Value } from './real.ts';

/** Each digit of an exponent costs a few products and one digit of accuracy. */
const MAX_EXPONENT_BITS = 1000;

const isZero = (x: Value): x is BXCNumber => x instanceof BXCNumber && x.isZero();

/** Arithmetic on values that may be irrational. A result stays exact wherever it can, and is then held in `base`. */
export class RealArithmetic {
  private readonly constants: { pi?: Real; e?: Real } = {};

  constructor(
    readonly base: number,
    private readonly target: Target,
  ) {}

  constant(name: 'pi' | 'e'): Real {
    this.constants[name] ??= this.real(name === 'pi' ? interval.pi : interval.e);
    return this.constants[name];
  }

  negate(x: Value): Value {
    return x instanceof Real ? this.real(interval.negate, x) : x.negate();
  }

  abs(x: Value): Value {
    return x instanceof Real ? this.real(interval.abs, x) : x.abs();
  }

  add(x: Value, y: Value): Value {
    return x instanceof Real || y instanceof Real ? this.real(interval.add, x, y) : x.add(y);
  }

  subtract(x: Value, y: Value): Value {
    return x instanceof Real || y instanceof Real ? this.real(interval.subtract, x, y) : x.subtract(y);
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

  power(x: Value, exponent: BXCNumber): Value {
    if (x instanceof BXCNumber) return x.power(exponent);
    const one = BXCNumber.from(1, this.base);
    if (exponent.isZero()) return one;
    if (exponent.abs().greaterThan(one.add(one).power(MAX_EXPONENT_BITS))) {
      throw new BXCError('LIMIT_EXCEEDED', `The exponent of an inexact value is at most 2^${MAX_EXPONENT_BITS}.`);
    }
    const rule = interval.power.bind(undefined, exponent.abs().toString(2));
    return this.real(rule, exponent.sign < 0 ? this.divide(one, x) : x);
  }

  sqrt(x: Value): Value {
    if (this.sign(x) < 0) throw new BXCError('OUT_OF_RANGE', 'A negative number has no square root.');
    try {
      if (x instanceof BXCNumber) return x.sqrt();
    } catch (error) {
      if (!(error instanceof BXCError && error.code === 'INEXACT')) throw error;
    }
    return this.real(interval.sqrt, x);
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
    const units = scaled.settle(this.target, ({ low, high }, final) => {
      const rounded = low.round({ places: 0, rounding });
      if (rounded.equals(high.round({ places: 0, rounding }))) return rounded;
      if (!final) return undefined;
      const message =
        'This inexact value cannot be told from the point at which it would round the other way. Use round() on it first, as in floor(round(x, 20)).';
      throw new BXCError('INEXACT', message);
    });
    return units.toBase(this.base).shift(-places);
  }

  /** Rounds for printing, in the base of the result. A value that cannot be told from a boundary is taken to be on it. */
  approximate(x: Real, places: number, rounding: Rounding): BXCNumber {
    return x.settle(this.target, ({ low, high }, final) => {
      const rounded = low.round({ places, rounding });
      if (rounded.equals(high.round({ places, rounding }))) return rounded;
      // In every mode, a boundary is a whole number of half units.
      return final ? low.multiply(2).round({ places }).divide(2).round({ places, rounding }) : undefined;
    });
  }

  /** A number near enough to x that `write`, which never goes back to an earlier text, gives both the same. */
  alikeWithin(x: Real, write: (value: BXCNumber) => string): BXCNumber {
    return x.settle(this.target, (bounds, final) => {
      if (write(bounds.low) === write(bounds.high)) return bounds.low;
      return !final ? undefined : interval.holdsZero(bounds) ? bounds.low.multiply(0) : bounds.low;
    });
  }

  /** 0 for zero, and for what cannot be told from it. */
  private sign(x: Value): number {
    if (x instanceof BXCNumber) return x.sign;
    return x.settle(this.target, (bounds, final) => {
      if (!interval.holdsZero(bounds)) return bounds.low.sign;
      return final ? 0 : undefined;
    });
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
