// The reflected binary Gray code.
import { radixOf } from '@bxc/arithmetic/natural';
import { type Rational, rational } from '@bxc/arithmetic/rational';
import { type Numeral, numeralToRational, rationalToNumeral } from '@bxc/arithmetic/text';
import { roundForSystem } from '../fitting/rounding.ts';
import type { CheckedOptions } from '../options/checked-options.ts';
import { wholeNumeral } from '../system/numeral.ts';
import { type PreparedSystem, systemOfBase } from '../system/prepared.ts';
import type { SourceValue } from '../value/source-value.ts';
import { fitToBits, patternSystem, requireNatural, requirePlainDigits } from './pattern.ts';

const largestInBinary = (width: number): string => (width <= 32 ? String(2 ** width - 1) : `2^${width} - 1`);

/** The Gray code of n is n XOR (n >> 1), so the codes of consecutive numbers differ in one bit. */
export function graySystem(): PreparedSystem {
  const radix = radixOf(2);
  return patternSystem({
    name: 'gray',
    kind: 'coded',
    base: 2,
    encode(source: SourceValue, options: CheckedOptions): Numeral {
      const value = roundForSystem(source, systemOfBase(2), options);
      requireNatural(value, 'Gray code');
      return wholeNumeral(
        fitToBits(
          rationalToNumeral(rational.bitwise('xor', value, rational.shiftBits(value, -1))).whole,
          options,
          largestInBinary,
        ),
      );
    },
    decode(numeral: Numeral, options: CheckedOptions): Rational {
      requirePlainDigits(numeral, 'Gray code takes bits');
      const bits = fitToBits(numeral.whole, options, largestInBinary, 0).slice();
      for (let at = 1; at < bits.length; at++) bits[at] ^= bits[at - 1];
      return numeralToRational(radix, wholeNumeral(bits));
    },
  });
}
