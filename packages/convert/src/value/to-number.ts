import type { BXCNumber } from '@bxc/arithmetic';
import { MAX_BASE } from '@bxc/arithmetic/limits';
import { radixOf } from '@bxc/arithmetic/natural';
import { numberOf, type Rational, rational } from '@bxc/arithmetic/rational';

/** The value in its own base if a number can be held in that, or else in base 10. */
export function toBXCNumber(value: Rational): BXCNumber {
  return numberOf(value.radix.base <= MAX_BASE ? value : rational.toRadix(value, radixOf(10)));
}
