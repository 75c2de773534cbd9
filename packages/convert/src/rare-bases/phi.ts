// Base φ, the golden ratio. Numerals are written in the standard (greedy) form, which has no two adjacent 1s.

import { BXCError, BXCNumber } from '@bxc/arithmetic';
import { checkLength } from '@bxc/arithmetic/limits';
import { type Digits, radixOf } from '@bxc/arithmetic/natural';
import { numberOf, type Rational, rational, rationalOf } from '@bxc/arithmetic/rational';
import { type Numeral, printRational } from '@bxc/arithmetic/text';
import { asksForRounding, roundForSystem } from '../fitting/rounding.ts';
import type { CheckedOptions } from '../options/checked-options.ts';
import { type PreparedSystem, systemOfBase } from '../system/prepared.ts';
import {
  compareGolden,
  dividedBy,
  floorOf,
  type GoldenNumber,
  golden,
  goldenOfDigits,
  negated,
  PHI,
  plus,
  powerOfPhi,
  times,
} from '../value/golden.ts';
import { approximateForRounding, irrationalError } from '../value/irrational.ts';
import type { SourceValue } from '../value/source-value.ts';
import { type Expansion, type GreedyDigits, realBaseSystem } from './real-base.ts';
import { valueInBasePhi, zeckendorfDigits } from './zeckendorf.ts';

/**
 * Other bases write a fraction with a long period as `a/b`. Base φ cannot, because its integers have digits after the
 * point, so its limit is higher.
 */
const MAX_PERIOD_DIGITS = 100_000;
const PLACES_PER_BIT = 1 / Math.log2(PHI);

function greedyDigits(magnitude: GoldenNumber, places: number): Digits {
  checkLength(places + floorOf(magnitude).bitLength() * PLACES_PER_BIT);
  const scaled = times(magnitude, powerOfPhi(places));
  // The nth numeral without a point has the Zeckendorf digits of n. There are φ²/√5 such numerals per unit of value,
  // and this estimate of n is off by less than one.
  let count = floorOf(times(scaled, golden(1, 3, 5))).add(1);
  while (compareGolden(valueInBasePhi(count), scaled) > 0) count = count.subtract(1);
  return zeckendorfDigits(count, places + 2);
}

/**
 * Returns the period of a fraction's digits, which is the Pisano period: that of the Fibonacci numbers modulo the
 * denominator.
 */
function periodOf(denominator: BXCNumber): number {
  const isSurelyTooLong = denominator.bitLength() * PLACES_PER_BIT > MAX_PERIOD_DIGITS;
  let [term, next] = [BXCNumber.from(0), BXCNumber.from(1)];
  for (let period = 1; period <= MAX_PERIOD_DIGITS && !isSurelyTooLong; period++) {
    const sum = term.add(next);
    [term, next] = [next, sum.lessThan(denominator) ? sum : sum.subtract(denominator)];
    if (term.isZero() && next.equals(1)) return period;
  }
  throw new BXCError('INEXACT', 'The value has over 100,000 repeating digits in phi. Round with places.');
}

function exactDigits(magnitude: GoldenNumber): GreedyDigits {
  if (!magnitude.b.isZero()) throw irrationalError();
  const period = magnitude.d.equals(1) ? 0 : periodOf(magnitude.d);
  // The digits are periodic once the algebraic conjugate, which shrinks by a factor of φ per place, is well below 1/d².
  let places = Math.ceil((magnitude.a.bitLength() + magnitude.d.bitLength()) * PLACES_PER_BIT) + 8;
  const digits = greedyDigits(magnitude, places + period);
  const point = digits.length - places - period;
  while (period > 0 && places > 0 && digits[point + places - 1] === digits[point + places - 1 + period]) places--;
  const end = point + places;
  return { digits: digits.subarray(0, end), places, repeating: digits.subarray(end, end + period) };
}

function expand({ value, irrational }: SourceValue): Expansion {
  const { numerator, denominator } = numberOf(rational.toRadix(value, radixOf(10)));
  const signed = irrational ?? golden(numerator, 0, denominator);
  const magnitude = value.sign < 0 ? negated(signed) : signed;
  return {
    digits: (places: number): Digits => greedyDigits(magnitude, places),
    compare: (count: number, digits: Digits, places: number): number =>
      compareGolden(times(times(magnitude, golden(count)), powerOfPhi(places)), goldenOfDigits(digits)),
    exact: (): GreedyDigits => exactDigits(magnitude),
  };
}

function evaluate(numeral: Numeral, places: number | undefined, options: CheckedOptions): SourceValue {
  const { negative, whole, fraction, repeating, denominator } = numeral;
  let tail = goldenOfDigits(fraction);
  if (repeating.length > 0) {
    tail = plus(tail, dividedBy(goldenOfDigits(repeating), plus(powerOfPhi(repeating.length), golden(-1))));
  }
  let magnitude = plus(goldenOfDigits(whole), dividedBy(tail, powerOfPhi(fraction.length)));
  if (denominator) magnitude = dividedBy(magnitude, goldenOfDigits(denominator));
  const exact = negative ? negated(magnitude) : magnitude;
  if (exact.b.isZero()) return { value: rationalOf(exact.a.divide(exact.d)), places };
  if (!asksForRounding(places, options))
    return { value: approximateForRounding(exact, (): string => ''), places, irrational: exact };
  const round = (value: Rational): Rational => roundForSystem({ value, places }, systemOfBase(10), options);
  return {
    value: round(approximateForRounding(exact, (near: Rational): string => printRational(round(near)))),
    places,
  };
}

export function phiSystem(): PreparedSystem {
  const largestFraction = (length: number): Digits =>
    Uint8Array.from({ length }, (_: unknown, at: number) => 1 - (at % 2));
  return realBaseSystem({
    name: 'phi',
    base: PHI,
    digitCount: 2,
    takesIrrational: true,
    expand,
    largestFraction,
    evaluate,
  });
}
