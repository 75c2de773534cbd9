// A base φ numeral may have an irrational value. It can then only be written with rounding, and is rounded just once.

import { BXCError, BXCNumber } from '@bxc/arithmetic';
import { type Rational, rationalOf } from '@bxc/arithmetic/rational';
import { floorOf, type GoldenNumber, golden, times } from './golden.ts';

const INITIAL_PLACES = 40;

export function irrationalError(): BXCError {
  return new BXCError('INEXACT', 'The value is irrational, so it has no exact form. Give places to round it.', 0);
}

/**
 * Returns a rational for which `write` gives the same text as it would for the exact value. It narrows an interval
 * until both ends give the same text. To guarantee that, `write` must round, with rational rounding boundaries.
 */
export function approximateForRounding(value: GoldenNumber, write: (approximation: Rational) => string): Rational {
  const outcome = (approximation: Rational): string => {
    try {
      return write(approximation);
    } catch (error) {
      // An overflow counts as an outcome, since only one end of the interval may be out of range.
      if (error instanceof BXCError && error.code === 'OUT_OF_RANGE') return error.message + approximation.sign;
      throw error;
    }
  };
  for (let places = INITIAL_PLACES; ; places *= 2) {
    const units = floorOf(times(value, golden(BXCNumber.from(1).shift(places))));
    const [low, high] = [units, units.add(1)].map((end: BXCNumber) => rationalOf(end.shift(-places)));
    if (low.sign === high.sign && outcome(low) === outcome(high)) return low;
  }
}
