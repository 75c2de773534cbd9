// Converts between fractions and their digits in a rational base p/q. Both directions use divide and conquer.

import { BXCNumber } from '@bxc/arithmetic';
import { checkLength } from '@bxc/arithmetic/limits';
import type { Digits } from '@bxc/arithmetic/natural';
import { rational, rationalOf } from '@bxc/arithmetic/rational';

/** A numerator and a denominator. They are not reduced, because the gcd would cost more than it saves. */
export type UnreducedFraction = readonly [BXCNumber, BXCNumber];

const MAX_BASECASE_DIGITS = 24;
/** Extra decimal digits that are kept when a fraction is truncated, so that truncation seldom changes its expansion. */
const GUARD_DIGITS = 6;
/** A scaled value of about this many bits is computed in a double, with a margin below its 53 bits. */
const BITS_IN_DOUBLE = 45;

export const log2 = (x: BXCNumber): number => (x.isZero() ? -Infinity : rational.binaryLogarithm(rationalOf(x)));

/** Holds the state of one conversion: the powers of p and q that it has computed so far. */
export class RationalBaseConverter {
  readonly bitsPerPlace: number;
  private readonly powers = new Map<number, UnreducedFraction>();
  private readonly bitsOfP: number;

  constructor(
    private readonly p: BXCNumber,
    private readonly q: BXCNumber,
  ) {
    this.bitsPerPlace = Math.log1p(p.subtract(q).toNumber() / q.toNumber()) / Math.LN2;
    this.bitsOfP = log2(p);
  }

  /** Throws if p^count would exceed the limit on digits. */
  checkPlaces(count: number): void {
    checkLength(count * Math.max(1, this.bitsOfP * Math.log10(2)));
  }

  power(exponent: number): UnreducedFraction {
    const power = this.powers.get(exponent) ?? [this.p.power(exponent), this.q.power(exponent)];
    this.powers.set(exponent, power);
    return power;
  }

  /** Returns the value of n digits after the point, multiplied by p^n so that it is an integer. */
  scaledValue(digits: Digits): BXCNumber {
    const { length } = digits;
    if (length === 1) return this.q.multiply(digits[0]);
    if (length * this.bitsOfP > BITS_IN_DOUBLE) {
      const high = length >> 1;
      return this.join(this.scaledValue(digits.subarray(0, high)), this.scaledValue(digits.subarray(high)), length);
    }
    const [p, q] = [this.p.toNumber(), this.q.toNumber()];
    let [scaled, scale] = [0, 1];
    for (const digit of digits) {
      scale *= q;
      scaled = scaled * p + digit * scale;
    }
    return BXCNumber.from(scaled);
  }

  /** Writes the greedy digits of a fraction below 1 into an array of zeros, and returns their `scaledValue`. */
  fill(digits: Digits, fraction: UnreducedFraction): BXCNumber {
    const [numerator, denominator] = fraction;
    const [bits, denominatorBits] = [digits.length * this.bitsPerPlace, log2(denominator)];
    if (log2(numerator) + bits < denominatorBits - 1e-3) return BXCNumber.from(0);
    const droppedDigits = Math.floor((denominatorBits - bits) * Math.log10(2)) - GUARD_DIGITS;
    if (droppedDigits > GUARD_DIGITS) {
      // Try a shorter and slightly larger fraction first. Its digits are correct unless their value exceeds the exact
      // fraction.
      const upperBound: UnreducedFraction = [
        numerator.shift(-droppedDigits).trunc().add(1),
        denominator.shift(-droppedDigits).trunc(),
      ];
      const scaled = upperBound[0].lessThan(upperBound[1]) ? this.fillExactly(digits, upperBound) : undefined;
      if (scaled && this.remainder(fraction, scaled, digits.length).sign >= 0) return scaled;
      digits.fill(0);
    }
    return this.fillExactly(digits, fraction);
  }

  private fillExactly(digits: Digits, fraction: UnreducedFraction): BXCNumber {
    const { length } = digits;
    if (length <= MAX_BASECASE_DIGITS) {
      for (let at = 0, [numerator, denominator] = fraction; at < length; at++) {
        denominator = denominator.multiply(this.q);
        const [digit, remainder] = numerator.multiply(this.p).divideWithRemainder(denominator);
        [digits[at], numerator] = [digit.toNumber(), remainder];
      }
      return this.scaledValue(digits);
    }
    const high = length >> 1;
    const scaled = this.fill(digits.subarray(0, high), fraction);
    const remainder: UnreducedFraction = [
      this.remainder(fraction, scaled, high),
      fraction[1].multiply(this.power(high)[1]),
    ];
    return this.join(scaled, this.fill(digits.subarray(high), remainder), length);
  }

  /** Returns the numerator of the fraction that remains after `count` digits with this scaled value are subtracted. */
  private remainder([numerator, denominator]: UnreducedFraction, scaled: BXCNumber, count: number): BXCNumber {
    return numerator.multiply(this.power(count)[0]).subtract(denominator.multiply(scaled));
  }

  private join(highScaled: BXCNumber, lowScaled: BXCNumber, length: number): BXCNumber {
    const high = length >> 1;
    return highScaled.multiply(this.power(length - high)[0]).add(lowScaled.multiply(this.power(high)[1]));
  }
}
