// A base p/q above 1, whose digits are the whole numbers below it.

import { BXCError, BXCNumber } from '@bxc/arithmetic';
import { MAX_NUMERIC_BASE } from '@bxc/arithmetic/limits';
import { allocateDigits, type Digits, radixOf } from '@bxc/arithmetic/natural';
import { numberOf, rational, rationalOf } from '@bxc/arithmetic/rational';
import type { Numeral } from '@bxc/arithmetic/text';
import { type PreparedSystem, systemOfNumber } from '../system/prepared.ts';
import type { Measured } from '../value/measured.ts';
import { log2, RatioPlaces } from './ratio-places.ts';
import { type Expansion, type Run, realBaseSystem } from './real-base.ts';

function expansionOf(size: BXCNumber, ratio: BXCNumber, digitCount: number, name: string): Expansion {
  const { numerator: p, denominator: q } = ratio;
  const { numerator, denominator } = size;
  const work = new RatioPlaces(p, q);
  // The margin covers the error of the logarithms.
  const whole = Math.max(0, Math.ceil((log2(size) + 1e-6) / work.bitsPerPlace)) + 2;
  const digits = (places: number): Digits => {
    work.checkPlaces(whole + places);
    const found = allocateDigits(digitCount, whole + places);
    const [up, down] = work.power(whole);
    work.fill(found, [numerator.multiply(down), denominator.multiply(up)]);
    return found;
  };
  const compare = (count: number, found: Digits, places: number): number =>
    numerator
      .multiply(count)
      .multiply(work.power(places)[0])
      .multiply(work.power(whole)[1])
      .compare(denominator.multiply(work.weigh(found)));
  const exact = (): Run => {
    // Digits that end at the kth place leave a denominator that needs k factors of p to clear it, and some of q.
    let places = denominator.bitLength();
    if (p.multiply(q).modPow(places, denominator).isZero()) {
      const left = (count: number): BXCNumber => denominator.quotient(denominator.gcd(p.modPow(count, denominator)));
      const least = left(places);
      while (places > 0 && left(places >> 1).equals(least)) places >>= 1;
      const found = digits(places);
      if (compare(1, found, places) === 0) return { digits: found, places };
    }
    throw new BXCError('INEXACT', `The digits of this value never end in ${name}. Round with places.`);
  };
  return { digits, compare, exact };
}

function worthOf({ negative, whole, fraction, repeating, denominator }: Numeral, ratio: BXCNumber): BXCNumber {
  const work = new RatioPlaces(ratio.numerator, ratio.denominator);
  work.checkPlaces(whole.length + fraction.length + repeating.length + (denominator?.length ?? 0));
  const beforePoint = (digits: Digits): BXCNumber => work.weigh(digits).divide(work.power(digits.length)[1]);
  let tail = work.weigh(fraction);
  const [up, down] = work.power(fraction.length);
  if (repeating.length > 0) {
    const [periodUp, periodDown] = work.power(repeating.length);
    tail = tail.add(work.weigh(repeating).multiply(down).divide(periodUp.subtract(periodDown)));
  }
  const size = beforePoint(whole).add(tail.divide(up));
  return size.divide(denominator ? beforePoint(denominator) : 1).multiply(negative ? -1 : 1);
}

/** For text such as 3/2 or 1.5. */
export function ratioSystem(text: string): PreparedSystem {
  const ratio = /\/0+$/.test(text) ? undefined : BXCNumber.from(text);
  if (!ratio?.greaterThan(1) || ratio.greaterThan(MAX_NUMERIC_BASE)) {
    throw new BXCError('INVALID_BASE', `A fractional base lies above 1 and below ${MAX_NUMERIC_BASE}, unlike ${text}.`);
  }
  if (ratio.isInteger()) return systemOfNumber(ratio.toNumber());
  const name = `base ${text}`;
  const digitCount = ratio.ceil().toNumber();
  return realBaseSystem({
    name,
    base: ratio.toNumber(),
    digitCount,
    expand: ({ value }: Measured): Expansion =>
      expansionOf(numberOf(rational.toRadix(value, radixOf(10))).abs(), ratio, digitCount, name),
    nines(count: number): Digits {
      const digits = allocateDigits(digitCount, count);
      const { numerator: p, denominator: q } = ratio;
      digits[0] = digitCount - 1;
      new RatioPlaces(p, q).fill(digits.subarray(1), [p.remainder(q), q]);
      return digits;
    },
    evaluate: (numeral: Numeral, places: number | undefined): Measured => ({
      value: rationalOf(worthOf(numeral, ratio)),
      places,
    }),
  });
}
