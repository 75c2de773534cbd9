// Zeckendorf's system, which writes an integer as a sum of non-consecutive Fibonacci numbers. Base φ uses it too,
// because the Zeckendorf digits of n are also the nth numeral without a point in base φ.

import { BXCError, type BXCNumber } from '@bxc/arithmetic';
import { checkLength } from '@bxc/arithmetic/limits';
import { allocateDigits, type Digits } from '@bxc/arithmetic/natural';
import { numberOf, type Rational, rationalOf } from '@bxc/arithmetic/rational';
import type { Numeral } from '@bxc/arithmetic/text';
import { fitToBits, patternSystem, requireNatural, requirePlainDigits } from '../codes/pattern.ts';
import { roundForSystem } from '../fitting/rounding.ts';
import type { CheckedOptions } from '../options/checked-options.ts';
import { wholeNumeral, withoutLeadingZeros } from '../system/numeral.ts';
import { type PreparedSystem, systemOfBase } from '../system/prepared.ts';
import {
  floorOf,
  type GoldenNumber,
  golden,
  goldenOfDigits,
  PHI,
  PLACES_IN_DOUBLE,
  powerOfPhi,
} from '../value/golden.ts';
import type { SourceValue } from '../value/source-value.ts';

const WEIGHTS: number[] = [1, 2];
while (WEIGHTS.length < PLACES_IN_DOUBLE) WEIGHTS.push(WEIGHTS[WEIGHTS.length - 1] + WEIGHTS[WEIGHTS.length - 2]);

/**
 * Returns the value of the Zeckendorf digits of `count` after a shift right by one place, which is ⌊(count + 1) ÷ φ⌋.
 */
function shiftDown(count: BXCNumber): BXCNumber {
  const next = count.add(1);
  return floorOf(golden(next.negate(), next));
}

/** Returns the value of the Zeckendorf digits of `count` when they are read in base φ. */
export function valueInBasePhi(count: BXCNumber): GoldenNumber {
  const lower = shiftDown(count);
  return golden(lower.add(lower).subtract(count), count.subtract(lower));
}

/** Writes the Zeckendorf digits of `count` into an array of zeros, by divide and conquer. */
function fill(digits: Digits, count: BXCNumber, powers: Map<number, GoldenNumber>): void {
  if (digits.length <= PLACES_IN_DOUBLE) {
    for (let at = 0, remainder = count.toNumber(); remainder > 0; at++) {
      const weight = WEIGHTS[digits.length - 1 - at];
      if (remainder >= weight) [digits[at], remainder] = [1, remainder - weight];
    }
    return;
  }
  const lowLength = digits.length >> 1;
  const { a, b } = powerOfPhi(lowLength, powers);
  // The Lucas number 2a + b is very close to φ^low, so the quotient is off by at most 1.
  for (let high = count.quotient(a.add(a).add(b)).add(1); ; high = high.subtract(1)) {
    const remainder = count.subtract(high.multiply(a.add(b))).subtract(shiftDown(high).multiply(b));
    if (remainder.sign < 0) continue;
    fill(digits.subarray(0, -lowLength), high, powers);
    fill(digits.subarray(-lowLength), remainder, powers);
    return;
  }
}

/** Returns at least `minLength` digits, of which the first is always 0. */
export function zeckendorfDigits(count: BXCNumber, minLength = 0): Digits {
  const length = Math.max(minLength, Math.ceil(count.bitLength() / Math.log2(PHI)) + 2);
  checkLength(length);
  const digits = allocateDigits(2, length);
  fill(digits, count, new Map());
  return digits;
}

const largestIn = (width: number): string =>
  width < PLACES_IN_DOUBLE ? `${WEIGHTS[width] - 1}` : `F(${width + 2}) - 1`;

export function zeckendorfSystem(): PreparedSystem {
  return patternSystem({
    name: 'zeckendorf',
    kind: 'coded',
    base: 2,
    encode(source: SourceValue, options: CheckedOptions): Numeral {
      const value = roundForSystem(source, systemOfBase(10), options);
      requireNatural(value, "Zeckendorf's system");
      return wholeNumeral(fitToBits(withoutLeadingZeros(zeckendorfDigits(numberOf(value))), options, largestIn));
    },
    decode(numeral: Numeral, options: CheckedOptions): Rational {
      requirePlainDigits(numeral, 'A Zeckendorf numeral takes bits');
      const { whole } = numeral;
      const adjacentOnesAt = whole.findIndex((digit: number, at: number) => digit === 1 && whole[at - 1] === 1);
      if (adjacentOnesAt >= 0)
        throw new BXCError('INVALID_NUMERAL', 'A Zeckendorf numeral cannot have two 1s in a row.', adjacentOnesAt);
      const { a, b } = goldenOfDigits(fitToBits(whole, options, largestIn, 0));
      return rationalOf(a.add(b).add(b));
    },
  });
}
