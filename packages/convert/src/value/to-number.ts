import type { BXCNumber } from '@bxc/arithmetic';
import { MAX_BASE } from '@bxc/arithmetic/limits';
import { radixOf } from '@bxc/arithmetic/natural';
import { numberOf, type Rational, rational } from '@bxc/arithmetic/rational';

/** Returns the value as a BXCNumber in its own base if that is at most 62, and otherwise in base 10. */
export function toBXCNumber(value: Rational): BXCNumber {
  return numberOf(value.radix.base <= MAX_BASE ? value : rational.toRadix(value, radixOf(10)));
}
