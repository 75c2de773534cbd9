// A rational base p/q that is greater than 1. Its digits are the non-negative integers less than p/q.

import { BXCError, BXCNumber } from '@bxc/arithmetic';
import { MAX_NUMERIC_BASE } from '@bxc/arithmetic/limits';
import { allocateDigits, type Digits, radixOf } from '@bxc/arithmetic/natural';
import { numberOf, rational, rationalOf } from '@bxc/arithmetic/rational';
import type { Numeral } from '@bxc/arithmetic/text';
import { type PreparedSystem, systemOfNumber } from '../system/prepared.ts';
import type { SourceValue } from '../value/source-value.ts';
import { log2, RationalBaseConverter } from './rational-base-converter.ts';
import { type Expansion, type GreedyDigits, realBaseSystem } from './real-base.ts';

function expansionOf(magnitude: BXCNumber, ratio: BXCNumber, digitCount: number, name: string): Expansion {
  const { numerator: p, denominator: q } = ratio;
  const { numerator, denominator } = magnitude;
  const converter = new RationalBaseConverter(p, q);
  // The number of digits before the point, with a margin for the rounding error of the logarithms.
  const wholeLength = Math.max(0, Math.ceil((log2(magnitude) + 1e-6) / converter.bitsPerPlace)) + 2;
  const digits = (places: number): Digits => {
    converter.checkPlaces(wholeLength + places);
    const greedyDigits = allocateDigits(digitCount, wholeLength + places);
    const [powerOfP, powerOfQ] = converter.power(wholeLength);
    converter.fill(greedyDigits, [numerator.multiply(powerOfQ), denominator.multiply(powerOfP)]);
    return greedyDigits;
  };
  const compare = (count: number, greedyDigits: Digits, places: number): number =>
    numerator
      .multiply(count)
      .multiply(converter.power(places)[0])
      .multiply(converter.power(wholeLength)[1])
      .compare(denominator.multiply(converter.scaledValue(greedyDigits)));
  const exact = (): GreedyDigits => {
    // If the expansion ends at place k, the value's denominator divides p^k times a power of q. That bounds the places
    // to try.
    let places = denominator.bitLength();
    if (p.multiply(q).modPow(places, denominator).isZero()) {
      const remainingFactor = (count: number): BXCNumber =>
        denominator.quotient(denominator.gcd(p.modPow(count, denominator)));
      const finalFactor = remainingFactor(places);
      while (places > 0 && remainingFactor(places >> 1).equals(finalFactor)) places >>= 1;
      const greedyDigits = digits(places);
      if (compare(1, greedyDigits, places) === 0) return { digits: greedyDigits, places };
    }
    throw new BXCError('INEXACT', `The digits of this value never end in ${name}. Round with places.`);
  };
  return { digits, compare, exact };
}

function valueOfNumeral({ negative, whole, fraction, repeating, denominator }: Numeral, ratio: BXCNumber): BXCNumber {
  const converter = new RationalBaseConverter(ratio.numerator, ratio.denominator);
  converter.checkPlaces(whole.length + fraction.length + repeating.length + (denominator?.length ?? 0));
  const beforePoint = (digits: Digits): BXCNumber =>
    converter.scaledValue(digits).divide(converter.power(digits.length)[1]);
  let tail = converter.scaledValue(fraction);
  const [powerOfP, powerOfQ] = converter.power(fraction.length);
  if (repeating.length > 0) {
    const [periodPowerOfP, periodPowerOfQ] = converter.power(repeating.length);
    tail = tail.add(
      converter.scaledValue(repeating).multiply(powerOfQ).divide(periodPowerOfP.subtract(periodPowerOfQ)),
    );
  }
  const magnitude = beforePoint(whole).add(tail.divide(powerOfP));
  return magnitude.divide(denominator ? beforePoint(denominator) : 1).multiply(negative ? -1 : 1);
}

/** Creates the system for a base that is written as `3/2` or `1.5`. */
export function rationalBaseSystem(text: string): PreparedSystem {
  const ratio = /\/0+$/.test(text) ? undefined : BXCNumber.from(text);
  if (!ratio?.greaterThan(1) || ratio.greaterThan(MAX_NUMERIC_BASE)) {
    throw new BXCError('INVALID_BASE', `A fractional base must be between 1 and ${MAX_NUMERIC_BASE}, not ${text}.`);
  }
  if (ratio.isInteger()) return systemOfNumber(ratio.toNumber());
  const name = `base ${text}`;
  const digitCount = ratio.ceil().toNumber();
  return realBaseSystem({
    name,
    base: ratio.toNumber(),
    digitCount,
    expand: ({ value }: SourceValue): Expansion =>
      expansionOf(numberOf(rational.toRadix(value, radixOf(10))).abs(), ratio, digitCount, name),
    largestFraction(count: number): Digits {
      const digits = allocateDigits(digitCount, count);
      const { numerator: p, denominator: q } = ratio;
      digits[0] = digitCount - 1;
      new RationalBaseConverter(p, q).fill(digits.subarray(1), [p.remainder(q), q]);
      return digits;
    },
    evaluate: (numeral: Numeral, places: number | undefined): SourceValue => ({
      value: rationalOf(valueOfNumeral(numeral, ratio)),
      places,
    }),
  });
}
