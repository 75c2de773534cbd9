import { lowestPlace, type Rational, rational } from '@bxc/arithmetic/rational';
import type { GoldenNumber } from './golden.ts';
import type { SpecialValue } from './special.ts';

/** A value, and how many places it was given with. That is `undefined` for repeating digits or a fraction. */
export interface SourceValue {
  readonly value: Rational;
  readonly places: number | undefined;
  /** What it stands for in a float. Its `value` is then zero. */
  readonly special?: SpecialValue | undefined;
  /** What a numeral in base φ stands for, if no rational does. Its `value` is then only near, with the same sign. */
  readonly irrational?: GoldenNumber | undefined;
}

/** A value that came with no numeral has the places that it needs. */
export function toSourceValue(value: Rational): SourceValue {
  if (!rational.terminates(value)) return { value, places: undefined };
  return { value, places: rational.isInteger(value) ? 0 : -lowestPlace(value) };
}
