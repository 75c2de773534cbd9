// Fixed-point Q formats such as Q8.8. The name gives the integer and fraction bits, and values are written in hex.

import { BXCError } from '@bxc/arithmetic';
import { checkWordSize } from '@bxc/arithmetic/limits';
import { type Rational, rational } from '@bxc/arithmetic/rational';
import { type Numeral, numeralToRational } from '@bxc/arithmetic/text';
import { numeralOf } from '../fitting/rounding.ts';
import { clampForWord, fromPattern, wordOf } from '../fitting/word.ts';
import type { CheckedOptions } from '../options/checked-options.ts';
import { type PreparedSystem, systemOfBase } from '../system/prepared.ts';
import type { SourceValue } from '../value/source-value.ts';
import { checkPatternSize, patternSystem, requirePlainDigits } from './pattern.ts';

const TI_WORD_SIZES = [16, 32, 64];

/**
 * Returns a note if the name probably follows Texas Instruments' convention instead of ours. TI does not count the sign
 * bit in the m of Qm.n, and its Qn is a whole machine word with n fraction bits.
 */
function tiNote(name: string, bits: number, fractionBits: number, isShortName: boolean): PreparedSystem['note'] {
  const tiBits = isShortName ? TI_WORD_SIZES.find((size: number) => size >= bits) : bits + 1;
  if (bits % 8 === 0 || tiBits === undefined || tiBits % 8 !== 0) return undefined;
  const message = `${name} has ${bits} bits here, including the sign. For the ${tiBits}-bit format that TI calls ${name}, write Q${tiBits - fractionBits}.${fractionBits}.`;
  return { code: 'Q_FORMAT', message };
}

/**
 * `namedWholeBits` is the m of Qm.n, or undefined for the short name Qn. In a signed format it includes the sign bit.
 */
export function fixedPointSystem(
  name: string,
  isSigned: boolean,
  namedWholeBits: number | undefined,
  fractionBits: number,
): PreparedSystem {
  const wholeBits = namedWholeBits ?? (isSigned ? 1 : 0);
  if (wholeBits + fractionBits === 0) throw new BXCError('INVALID_BASE', `${name} has no bits. Use one such as Q8.8.`);
  const bits = checkWordSize(wholeBits + fractionBits, 1);
  const word = { bits, fractionBits, sign: isSigned ? 'twos' : 'unsigned' } as const;
  const hex = systemOfBase(16);
  const wordOptions = (options: CheckedOptions): CheckedOptions => {
    checkPatternSize(name, bits, options);
    const { rounding = 'halfEven' } = options;
    return { ...options, ...word, rounding };
  };
  const note = isSigned ? tiNote(name, bits, fractionBits, namedWholeBits === undefined) : undefined;
  // A value that is out of range may have been meant for TI's wider format, so the error includes the note.
  const withNote = <T>(work: () => T): T => {
    try {
      return work();
    } catch (error) {
      if (!note || !(error instanceof BXCError) || error.code !== 'OUT_OF_RANGE') throw error;
      throw new BXCError(error.code, `${error.message} ${note.message}`, error.position);
    }
  };
  const system = patternSystem({
    name,
    kind: 'coded',
    base: 16,
    rounds: 'always',
    encode: ({ value }: SourceValue, options: CheckedOptions): Numeral =>
      withNote(() =>
        numeralOf(rational.toRadix(clampForWord(value, { bits, fractionBits }), hex.radix), hex, wordOptions(options)),
      ),
    decode(numeral: Numeral, options: CheckedOptions): Rational {
      requirePlainDigits(numeral, `A ${name} pattern takes hex digits`);
      return withNote(() =>
        fromPattern(numeralToRational(hex.radix, numeral), wordOf(hex, bits), wordOptions(options)),
      );
    },
  });
  return { ...system, note, word };
}
