import type { BXCNumber } from '@bxc/arithmetic';
import { MAX_BASE, numberOf, type Rational, radixOf, rational } from '@bxc/arithmetic/internal';

/** The value in its own base if a number can be held in that, or else in base 10. */
export function toBXCNumber(value: Rational): BXCNumber {
  return numberOf(value.radix.base <= MAX_BASE ? value : rational.toRadix(value, radixOf(10)));
}
