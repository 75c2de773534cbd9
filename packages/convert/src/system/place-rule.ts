import type { Radix } from '@bxc/arithmetic/natural';
import type { Rational } from '@bxc/arithmetic/rational';
import { type Numeral, numeralToRational } from '@bxc/arithmetic/text';
import type { NumeralSystem } from './system.ts';

/** The rule that gives a system's digits their value. Every rule is a linear pass to or from the plain base. */
export interface PlaceRule {
  readonly kind: NumeralSystem['kind'];
  readonly lowestDigit: number;
  toValue(radix: Radix, numeral: Numeral): Rational;
  /** `plain` gives the ordinary numeral of a value. */
  toNumeral(value: Rational, plain: (value: Rational) => Numeral): Numeral;
}

export const POSITIONAL: PlaceRule = {
  kind: 'positional',
  lowestDigit: 0,
  toValue: (radix, numeral) => numeralToRational(radix, numeral),
  toNumeral: (value, plain) => plain(value),
};
