// The x87 stores the bit before the point, which IEEE 754's formats leave to the exponent.

import { BXCError, type BXCNumber, type Rounding } from '@bxc/arithmetic';
import type { SpecialValue } from '../value/special.ts';
import { type FloatLayout, type FloatParts, hex } from './float-layout.ts';

export function withLeadingBit(hidden: FloatLayout): FloatLayout {
  const { fractionBits, fields } = hidden;
  const leadingBit = hex(1).shiftBits(fractionBits);
  const hasExponent = (head: BXCNumber): boolean => !head.asUintN(fields[1].size).isZero();
  const shown = (pattern: BXCNumber): BXCNumber => {
    const head = pattern.shiftBits(-fractionBits);
    return pattern.add(head.add(hasExponent(head) ? 1 : 0).shiftBits(fractionBits));
  };
  return {
    ...hidden,
    fields: [fields[0], fields[1], { name: 'mantissa', size: fractionBits + 1 }],
    bits: hidden.bits + 1,
    encode: (value: BXCNumber, rounding: Rounding): BXCNumber => shown(hidden.encode(value, rounding)),
    encodeSpecial: (special: SpecialValue): BXCNumber => shown(hidden.encodeSpecial?.(special) as BXCNumber),
    beforeInfinity: (pattern: BXCNumber): BXCNumber => pattern.subtract(leadingBit).subtract(1),
    decode(pattern: BXCNumber): FloatParts {
      const head = pattern.shiftBits(-fractionBits - 1);
      const leads = !pattern.and(leadingBit).isZero();
      if (hasExponent(head) && !leads) {
        const message =
          'This pattern is an unnormal, which the x87 refuses: its exponent needs a mantissa that starts with 1.';
        throw new BXCError('INVALID_NUMERAL', message, 0);
      }
      // The x87 reads a pseudo-denormal, a leading 1 with no exponent, as if that were the least.
      const isPseudo = leads && !hasExponent(head);
      const parts = hidden.decode(
        head.add(Number(isPseudo)).shiftBits(fractionBits).add(pattern.asUintN(fractionBits)),
      );
      return isPseudo ? { ...parts, kind: 'unnormalised' } : parts;
    },
  };
}
