import type { Radix } from '@bxc/arithmetic/natural';
import type { Rational } from '@bxc/arithmetic/rational';
import { type Numeral, numeralToRational } from '@bxc/arithmetic/text';
import type { NumeralSystem } from './system.ts';

/** How a system's digits determine a value. Every rule converts to or from the ordinary base in linear time. */
export interface PlaceRule {
  readonly kind: NumeralSystem['kind'];
  readonly lowestDigit: number;
  toValue(radix: Radix, numeral: Numeral): Rational;
  /** Returns the system's numeral for a value. `plain` returns the value's numeral in the ordinary base. */
  toNumeral(value: Rational, toOrdinaryNumeral: (value: Rational) => Numeral): Numeral;
}

export const POSITIONAL: PlaceRule = {
  kind: 'positional',
  lowestDigit: 0,
  toValue: (radix, numeral) => numeralToRational(radix, numeral),
  toNumeral: (value, toOrdinaryNumeral) => toOrdinaryNumeral(value),
};
