// The x87 extended format, which stores the significand's leading bit. In IEEE 754's interchange formats it is
// implicit.

import { BXCError, type BXCNumber, type Rounding } from '@bxc/arithmetic';
import type { SpecialValue } from '../value/special.ts';
import { type FloatLayout, type FloatParts, hex } from './float-layout.ts';

export function withExplicitLeadingBit(implicit: FloatLayout): FloatLayout {
  const { fractionBits, fields } = implicit;
  const leadingBit = hex(1).shiftBits(fractionBits);
  const hasExponent = (signAndExponent: BXCNumber): boolean => !signAndExponent.asUintN(fields[1].size).isZero();
  const insertLeadingBit = (pattern: BXCNumber): BXCNumber => {
    const signAndExponent = pattern.shiftBits(-fractionBits);
    return pattern.add(signAndExponent.add(hasExponent(signAndExponent) ? 1 : 0).shiftBits(fractionBits));
  };
  return {
    ...implicit,
    fields: [fields[0], fields[1], { name: 'mantissa', size: fractionBits + 1 }],
    bits: implicit.bits + 1,
    encode: (value: BXCNumber, rounding: Rounding): BXCNumber => insertLeadingBit(implicit.encode(value, rounding)),
    encodeSpecial: (special: SpecialValue): BXCNumber =>
      insertLeadingBit(implicit.encodeSpecial?.(special) as BXCNumber),
    beforeInfinity: (pattern: BXCNumber): BXCNumber => pattern.subtract(leadingBit).subtract(1),
    decode(pattern: BXCNumber): FloatParts {
      const signAndExponent = pattern.shiftBits(-fractionBits - 1);
      const hasLeadingBit = !pattern.and(leadingBit).isZero();
      if (hasExponent(signAndExponent) && !hasLeadingBit) {
        const message =
          'This pattern is an unnormal, which the x87 rejects: with a non-zero exponent, the mantissa must start with 1.';
        throw new BXCError('INVALID_NUMERAL', message, 0);
      }
      // A pseudo-denormal has a leading 1 and an exponent field of 0. The x87 reads it as if that field were 1.
      const isPseudo = hasLeadingBit && !hasExponent(signAndExponent);
      const parts = implicit.decode(
        signAndExponent.add(Number(isPseudo)).shiftBits(fractionBits).add(pattern.asUintN(fractionBits)),
      );
      return isPseudo ? { ...parts, kind: 'unnormalised' } : parts;
    },
  };
}
