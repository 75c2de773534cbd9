import { lowestPlace, type Rational, rational } from '@bxc/arithmetic/rational';
import type { GoldenNumber } from './golden.ts';
import type { SpecialValue } from './special.ts';

/** A value that has been read and is ready to be written. */
export interface SourceValue {
  readonly value: Rational;
  /** The number of places that it was written with. It is undefined for repeating digits and for a fraction `a/b`. */
  readonly places: number | undefined;
  /** Set for negative zero, an infinity or a NaN. `value` is then zero. */
  readonly special?: SpecialValue | undefined;
  /** The exact value of an irrational base φ numeral. `value` is then an approximation with the same sign. */
  readonly irrational?: GoldenNumber | undefined;
}

/** Wraps a value that was not read from a numeral. Its `places` are the fewest that write it exactly. */
export function toSourceValue(value: Rational): SourceValue {
  if (!rational.terminates(value)) return { value, places: undefined };
  return { value, places: rational.isInteger(value) ? 0 : -lowestPlace(value) };
}
