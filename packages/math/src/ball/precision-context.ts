import { type Natural, natural, type Radix } from '@bxc/arithmetic/natural';
import type { Ratio, Sign } from '@bxc/arithmetic/rational';
import {
  addErrors,
  aroundZero,
  type Ball,
  ball,
  EXACT,
  LOG_MARGIN,
  negate,
  topExponent,
  UNDERFLOW,
  UNKNOWN,
  widen,
} from './ball.ts';

/** `halve` divides by at most 2 to this power at a time. That divisor fits in one limb in every base up to 62. */
const MAX_HALVINGS_PER_STEP = 20;

/**
 * Ball arithmetic in one base, to about `bits` significant bits. Each result contains the true result for every choice
 * of values in its operands.
 */
export class PrecisionContext {
  readonly limbBits: number;
  /** The limbs to keep. It is one more than `bits` needs, because the top limb may be nearly empty. */
  readonly limbs: number;

  constructor(
    readonly radix: Radix,
    readonly bits: number,
  ) {
    this.limbBits = Math.log2(radix.limb);
    this.limbs = Math.ceil(Math.max(1, bits) / this.limbBits) + 1;
  }

  /** Returns a context with that many more bits. A negative count gives fewer. */
  withExtraBits(bits: number): PrecisionContext {
    return new PrecisionContext(this.radix, this.bits + bits);
  }

  /** Returns an upper bound on log₂|centre|. */
  log2Centre(x: Ball): number {
    return this.logarithm(x, 1) + LOG_MARGIN;
  }

  /** Returns an upper bound on log₂|x| for every value in the ball. */
  log2Upper(x: Ball): number {
    return addErrors(this.log2Centre(x), x.error);
  }

  /**
   * Returns a lower bound on log₂|x| for every value in the ball. If the error is at least half of the centre, it
   * returns −∞, which is also the value of the constant `EXACT`.
   */
  log2Lower(x: Ball): number {
    const log2Centre = this.logarithm(x, 0) - LOG_MARGIN;
    const log2RelativeError = x.error - log2Centre;
    if (!(log2RelativeError < -1)) return Number.NEGATIVE_INFINITY;
    return log2Centre - LOG_MARGIN + (log2RelativeError > -20 ? Math.log2(1 - 2 ** log2RelativeError) : 0);
  }

  /** Whether every value of the ball has the sign of its centre. */
  hasKnownSign(x: Ball): boolean {
    return this.log2Lower(x) > Number.NEGATIVE_INFINITY;
  }

  /** Estimates log₂|centre| from the top two limbs. An `excess` of 0 gives a lower bound, and 1 an upper bound. */
  private logarithm({ magnitude, exponent }: Ball, excess: number): number {
    const { length } = magnitude;
    if (length < 2) return length === 0 ? EXACT : Math.log2(magnitude[0]) + exponent * this.limbBits;
    const leading = magnitude[length - 1] * this.radix.limb + magnitude[length - 2] + excess;
    return Math.log2(leading) + (exponent + length - 2) * this.limbBits;
  }

  /** Drops the limbs below limb^exponent, and adds limb^exponent to the error unless they were all zero. */
  truncateAt(x: Ball, exponent: number): Ball {
    const dropped = exponent - x.exponent;
    if (dropped <= 0 || x.sign === 0) return x;
    const isLossless = natural.lowZeroLimbs(x.magnitude) >= dropped;
    const error = isLossless ? x.error : addErrors(x.error, exponent * this.limbBits);
    return ball(x.sign, natural.section(x.magnitude, dropped), exponent, error);
  }

  truncate(x: Ball): Ball {
    return this.truncateAt(x, topExponent(x) - this.limbs);
  }

  from({ sign, magnitude, exponent, denominator }: Ratio): Ball {
    const numerator = ball(sign, magnitude, exponent, EXACT);
    return natural.isOne(denominator)
      ? this.truncate(numerator)
      : this.divide(numerator, ball(1, denominator, 0, EXACT));
  }

  /** Returns an exact ball for a safe integer. */
  fromInteger(value: number): Ball {
    return ball(value < 0 ? -1 : 1, natural.fromSafeInteger(this.radix, Math.abs(value)), 0, EXACT);
  }

  add(x: Ball, y: Ball): Ball {
    if (x.sign === 0 || y.sign === 0)
      return x.sign === 0 ? widen(this.truncate(y), x.error) : widen(this.truncate(x), y.error);
    const exponent = Math.max(Math.max(topExponent(x), topExponent(y)) - this.limbs, Math.min(x.exponent, y.exponent));
    const a = this.truncateAt(x, exponent);
    const b = this.truncateAt(y, exponent);
    if (a.sign === 0 || b.sign === 0) return this.add(a, b);
    const error = addErrors(a.error, b.error);
    const [first, second] = a.sign === b.sign || isLarger(a, b) ? [a, b] : [b, a];
    const combine = a.sign === b.sign ? natural.add : natural.subtract;
    const sum = combine(
      this.radix,
      first.magnitude,
      second.magnitude,
      first.exponent - exponent,
      second.exponent - exponent,
    );
    return ball(first.sign, sum, exponent, error);
  }

  subtract(x: Ball, y: Ball): Ball {
    return this.add(x, negate(y));
  }

  /** With centres a and b and errors δ and ε, the product is off by at most (|a| + δ)ε + |b|δ. */
  multiply(x: Ball, y: Ball): Ball {
    const a = this.truncate(x);
    const b = x === y ? a : this.truncate(y);
    let error = a.error === EXACT ? EXACT : this.log2Centre(b) + a.error;
    if (b.error !== EXACT) error = addErrors(error, this.log2Upper(a) + b.error);
    const product = natural.multiply(this.radix, a.magnitude, b.magnitude);
    return this.normalise(a.sign * b.sign, product, a.exponent + b.exponent, error);
  }

  /**
   * With centres a and b and errors δ and ε, the quotient is off by at most (δ + |a ÷ b|ε) ÷ |y|, plus one unit for
   * rounding.
   */
  divide(x: Ball, y: Ball): Ball {
    const a = this.truncate(x);
    const b = this.truncate(y);
    const log2Min = this.log2Lower(b);
    if (log2Min === EXACT) return UNKNOWN;
    const shift = this.limbs + b.magnitude.length - a.magnitude.length;
    const exponent = a.exponent - b.exponent - shift;
    const { floor, exact } = natural.floorQuotient(this.radix, natural.shiftLimbs(a.magnitude, shift), b.magnitude);
    const propagated = addErrors(a.error, this.log2Centre(a) - log2Min + b.error) - log2Min;
    return this.normalise(
      a.sign * b.sign,
      floor,
      exponent,
      exact ? propagated : addErrors(propagated, exponent * this.limbBits),
    );
  }

  /** x ÷ 2^count. */
  halve(x: Ball, count = 1): Ball {
    let result = x;
    for (let halvingsLeft = count; halvingsLeft > 0; halvingsLeft -= MAX_HALVINGS_PER_STEP) {
      const bits = Math.min(halvingsLeft, MAX_HALVINGS_PER_STEP);
      // If the divisor divides the limb base, one more limb makes the quotient exact, so a short number stays short.
      const divides = this.radix.limb % (1 << bits) === 0;
      const shift = divides ? 1 : Math.max(1, this.limbs + 1 - result.magnitude.length);
      const { quotient, remainder } = natural.divideByLimb(
        this.radix,
        natural.shiftLimbs(result.magnitude, shift),
        1 << bits,
      );
      const exponent = result.exponent - shift;
      const error = addErrors(result.error - bits, remainder.length === 0 ? EXACT : exponent * this.limbBits);
      result = this.normalise(result.sign, quotient, exponent, error);
    }
    return result;
  }

  /**
   * The true value must not be negative. With centre a and error δ, the root is off by at most δ ÷ (√x + √a), plus one
   * unit for rounding.
   */
  sqrt(x: Ball): Ball {
    const a = this.truncate(x);
    const log2Min = this.log2Lower(a);
    if (log2Min === EXACT || a.sign < 0) return aroundZero(this.log2Upper(a) / 2);
    const exponent = Math.floor(topExponent(a) / 2) - this.limbs;
    const { floor, exact } = natural.sqrt(this.radix, natural.shiftLimbs(a.magnitude, a.exponent - 2 * exponent));
    const propagated = a.error - log2Min / 2 - 1;
    return this.normalise(1, floor, exponent, addErrors(propagated, exact ? EXACT : exponent * this.limbBits));
  }

  private normalise(sign: number, magnitude: Natural, exponent: number, error: number): Ball {
    const x = this.truncate(ball(sign as Sign, magnitude, exponent, error));
    const underflows = x.sign === 0 ? error !== EXACT && error < UNDERFLOW : topExponent(x) * this.limbBits < UNDERFLOW;
    return underflows ? aroundZero(addErrors(error, UNDERFLOW)) : x;
  }
}

/** Whether the centre of x is at least as far from zero as that of y. Neither is zero. */
function isLarger(x: Ball, y: Ball): boolean {
  if (topExponent(x) !== topExponent(y)) return topExponent(x) > topExponent(y);
  for (let i = x.magnitude.length - 1, j = y.magnitude.length - 1; j >= 0; i--, j--) {
    const limb = i < 0 ? 0 : x.magnitude[i];
    if (limb !== y.magnitude[j]) return limb > y.magnitude[j];
  }
  return true;
}
