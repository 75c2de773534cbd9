// Q formats: a word in hex, with its size and its point in the name.

import { BXCError } from '@bxc/arithmetic';
import { checkWordSize, type Numeral, numeralToRational, type Rational, rational } from '@bxc/arithmetic/internal';
import { numeralOf } from '../fitting/rounding.ts';
import { fromPattern, wordOf } from '../fitting/word.ts';
import type { CheckedOptions } from '../options/checked-options.ts';
import { type PreparedSystem, systemOfBase } from '../system/prepared.ts';
import type { Measured } from '../value/measured.ts';
import { checkDigitsAlone, checkPatternSize, patternSystem } from './pattern.ts';

/** `wholeBits` counts the sign, if there is one. */
export function fixedPointSystem(
  name: string,
  isSigned: boolean,
  wholeBits: number,
  fractionBits: number,
): PreparedSystem {
  if (wholeBits + fractionBits === 0) throw new BXCError('INVALID_BASE', `${name} has no bits. Use one such as Q8.8.`);
  const bits = checkWordSize(wholeBits + fractionBits, 1);
  const hex = systemOfBase(16);
  const inWord = (options: CheckedOptions): CheckedOptions => {
    checkPatternSize(name, bits, options);
    const { rounding = 'halfEven' } = options;
    return { ...options, bits, fractionBits, sign: isSigned ? 'twos' : 'unsigned', rounding };
  };
  return patternSystem({
    name,
    kind: 'coded',
    base: 16,
    rounds: 'always',
    encode: ({ value }: Measured, options: CheckedOptions): Numeral =>
      numeralOf(rational.toRadix(value, hex.radix), hex, inWord(options)),
    decode(numeral: Numeral, options: CheckedOptions): Rational {
      checkDigitsAlone(numeral, `A pattern of ${name} is hex digits`);
      return fromPattern(numeralToRational(hex.radix, numeral), wordOf(hex, bits), inWord(options));
    },
  });
}
