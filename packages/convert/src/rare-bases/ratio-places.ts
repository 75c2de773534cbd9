// Digits after the point in a base p/q, to and from whole numbers. Both ways go by halves.

import { BXCNumber } from '@bxc/arithmetic';
import { checkLength } from '@bxc/arithmetic/limits';
import type { Digits } from '@bxc/arithmetic/natural';
import { rational, rationalOf } from '@bxc/arithmetic/rational';

/** A numerator and a denominator, not reduced, since a gcd would cost more than it saves. */
export type Terms = readonly [BXCNumber, BXCNumber];

const LONGEST_STEPPED = 24;
/** Kept beyond those that the places need, so that a shortened fraction seldom has other digits. */
const GUARD_DIGITS = 6;
const BITS_IN_DOUBLE = 45;

export const log2 = (x: BXCNumber): number => (x.isZero() ? -Infinity : rational.binaryLogarithm(rationalOf(x)));

/** One conversion, with the powers that it has needed so far. */
export class RatioPlaces {
  readonly bitsPerPlace: number;
  readonly #powers = new Map<number, Terms>();
  readonly #termBits: number;

  constructor(
    private readonly p: BXCNumber,
    private readonly q: BXCNumber,
  ) {
    this.bitsPerPlace = Math.log1p(p.subtract(q).toNumber() / q.toNumber()) / Math.LN2;
    this.#termBits = log2(p);
  }

  /** Refuses so many places that the powers of p would pass the limit on digits. */
  checkPlaces(count: number): void {
    checkLength(count * Math.max(1, this.#termBits * Math.log10(2)));
  }

  power(exponent: number): Terms {
    const power = this.#powers.get(exponent) ?? [this.p.power(exponent), this.q.power(exponent)];
    this.#powers.set(exponent, power);
    return power;
  }

  /** What n digits after the point are worth, times p^n. */
  weigh(digits: Digits): BXCNumber {
    const { length } = digits;
    if (length === 1) return this.q.multiply(digits[0]);
    if (length * this.#termBits > BITS_IN_DOUBLE) {
      const high = length >> 1;
      return this.#join(this.weigh(digits.subarray(0, high)), this.weigh(digits.subarray(high)), length);
    }
    const [p, q] = [this.p.toNumber(), this.q.toNumber()];
    let [weight, scale] = [0, 1];
    for (const digit of digits) {
      scale *= q;
      weight = weight * p + digit * scale;
    }
    return BXCNumber.from(weight);
  }

  /** Puts the greedy digits of a fraction below 1 in place of zeros, and gives their weight. */
  fill(digits: Digits, fraction: Terms): BXCNumber {
    const [top, bottom] = fraction;
    const [bits, bottomBits] = [digits.length * this.bitsPerPlace, log2(bottom)];
    if (log2(top) + bits < bottomBits - 1e-3) return BXCNumber.from(0);
    const spare = Math.floor((bottomBits - bits) * Math.log10(2)) - GUARD_DIGITS;
    if (spare > GUARD_DIGITS) {
      // The digits of a slightly larger fraction are the right ones, unless they are worth more than this one.
      const above: Terms = [top.shift(-spare).trunc().add(1), bottom.shift(-spare).trunc()];
      const weight = above[0].lessThan(above[1]) ? this.#fillExactly(digits, above) : undefined;
      if (weight && this.#rest(fraction, weight, digits.length).sign >= 0) return weight;
      digits.fill(0);
    }
    return this.#fillExactly(digits, fraction);
  }

  #fillExactly(digits: Digits, fraction: Terms): BXCNumber {
    const { length } = digits;
    if (length <= LONGEST_STEPPED) {
      for (let at = 0, [top, bottom] = fraction; at < length; at++) {
        bottom = bottom.multiply(this.q);
        const [digit, rest] = top.multiply(this.p).divideWithRemainder(bottom);
        [digits[at], top] = [digit.toNumber(), rest];
      }
      return this.weigh(digits);
    }
    const high = length >> 1;
    const weight = this.fill(digits.subarray(0, high), fraction);
    const rest: Terms = [this.#rest(fraction, weight, high), fraction[1].multiply(this.power(high)[1])];
    return this.#join(weight, this.fill(digits.subarray(high), rest), length);
  }

  /** The numerator of what is left after `count` digits of this weight. */
  #rest([top, bottom]: Terms, weight: BXCNumber, count: number): BXCNumber {
    return top.multiply(this.power(count)[0]).subtract(bottom.multiply(weight));
  }

  #join(highWeight: BXCNumber, lowWeight: BXCNumber, length: number): BXCNumber {
    const high = length >> 1;
    return highWeight.multiply(this.power(length - high)[0]).add(lowWeight.multiply(this.power(high)[1]));
  }
}
