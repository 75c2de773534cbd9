// What floats and binary codes have in common: a value is encoded as a bit pattern, which is written in base 2 or 16.

import { BXCError } from '@bxc/arithmetic';
import { type Digits, radixOf } from '@bxc/arithmetic/natural';
import { type Rational, rational } from '@bxc/arithmetic/rational';
import type { Numeral } from '@bxc/arithmetic/text';
import { applyByteOrder } from '../fitting/byte-order.ts';
import { type CheckedOptions, DEFAULT_PUNCTUATION } from '../options/checked-options.ts';
import { countLeadingZeros, padDigits } from '../system/numeral.ts';
import { type Codec, codedSystem, type PreparedSystem, systemOfBase } from '../system/prepared.ts';
import type { DigitArray } from '../system/system.ts';
import { listDigits, scanDigitArray } from '../text/digit-array.ts';
import { scanText } from '../text/scan.ts';
import { writeNumeral } from '../text/write.ts';
import type { SourceValue } from '../value/source-value.ts';
import type { SpecialValue } from '../value/special.ts';

/** Converts between values and bit patterns. `patternSystem` adds the reading and writing of text. */
export interface PatternCodec {
  readonly name: string;
  readonly kind: 'float' | 'coded';
  readonly base: 2 | 16;
  readonly rounds?: Codec['rounds'];
  encode(source: SourceValue, options: CheckedOptions): Numeral;
  /** An error's position is the index of a digit, which the caller converts to an index in the text. */
  decode(numeral: Numeral, options: CheckedOptions): Rational | SpecialValue;
  /**
   * Inserts spaces between the fields of a pattern. It is called only when no option affects the layout of the text.
   */
  spaceFields?(digits: string): string;
}

function rejectWordOptions({ name }: PatternCodec, { fractionBits, sign }: CheckedOptions): void {
  if (fractionBits === undefined && (sign === 'twos' || sign === 'unsigned')) return;
  throw new BXCError('INVALID_ARGUMENT', `fractionBits and sign do not apply to ${name}.`);
}

export function checkPatternSize(name: string, size: number, { bits = size }: CheckedOptions): void {
  if (bits === size) return;
  throw new BXCError('INVALID_ARGUMENT', `A pattern of ${name} has ${size} bits, not ${bits}. Leave bits out.`);
}

/** Throws if the numeral has a sign, point or denominator. `subject` starts the message, as in "Gray code takes bits". */
export function requirePlainDigits({ negative, fraction, repeating, denominator }: Numeral, subject: string): void {
  if (!negative && !denominator && fraction.length + repeating.length === 0) return;
  throw new BXCError('INVALID_NUMERAL', `${subject} only, with no sign, point or fraction.`, 0);
}

/** Throws unless the value is a non-negative integer. `holder` is the subject of the message, such as "Gray code". */
export function requireNatural(value: Rational, subject: string): void {
  if (!rational.isInteger(value))
    throw new BXCError('INEXACT', `${subject} holds whole numbers only. To round the value, ask for 0 places.`);
  if (value.sign < 0) throw new BXCError('OUT_OF_RANGE', `${subject} cannot hold a negative number.`);
}

/**
 * Pads a code to the width in the `bits` option, if that is given. `largest` describes the maximum for the error
 * message.
 */
export function fitToBits(
  bits: Digits,
  { bits: width }: CheckedOptions,
  describeMaximum: (width: number) => string,
  position?: number,
): Digits {
  if (width === undefined) return bits;
  const significant = bits.subarray(countLeadingZeros(bits));
  if (significant.length <= width) return padDigits(2, significant, width);
  const message = `The value does not fit in ${width} bits, which hold 0 to ${describeMaximum(width)}. Use more bits.`;
  throw new BXCError('OUT_OF_RANGE', message, position);
}

export function scanPattern(text: string, base: number, options: CheckedOptions): Numeral {
  const digitSystem = systemOfBase(base);
  const { numeral, exponent } = scanText(text, digitSystem, options.punctuation);
  if (exponent !== 0)
    throw new BXCError('INVALID_NUMERAL', 'A bit pattern cannot have an exponent.', text.indexOf('@'));
  return applyByteOrder(numeral, digitSystem, options, 'read');
}

/** Converts the index of a digit to its index in the text, skipping any sign, prefix and separators. */
function positionOfDigit(text: string, index: number): number {
  const start = /^\s*-?(?:0[bx](?=[01])|\d+#)?/i.exec(text)?.[0].length ?? 0;
  let seen = 0;
  for (let at = start; at < text.length; at++) if (/[\da-f]/i.test(text[at]) && seen++ === index) return at;
  return 0;
}

export function patternSystem(pattern: PatternCodec): PreparedSystem {
  const digitSystem = systemOfBase(pattern.base);
  const encode = (source: SourceValue, options: CheckedOptions): Numeral => {
    rejectWordOptions(pattern, options);
    return pattern.encode(source, options);
  };
  const decode = (numeral: Numeral, options: CheckedOptions): Rational | SpecialValue => {
    rejectWordOptions(pattern, options);
    const decoded = pattern.decode(numeral, options);
    return 'kind' in decoded ? decoded : rational.toRadix(decoded, radixOf(10));
  };
  const codec: Codec = {
    rounds: pattern.rounds,
    write(source: SourceValue, options: CheckedOptions): string {
      const text = writeNumeral(encode(source, options), digitSystem, options);
      const hasDefaultLayout =
        options.punctuation === DEFAULT_PUNCTUATION &&
        !options.prefix &&
        !options.suffix &&
        options.width === undefined;
      return hasDefaultLayout && pattern.spaceFields ? pattern.spaceFields(text) : text;
    },
    list(source: SourceValue, options: CheckedOptions): (number | string)[] {
      const numeral = encode(source, options);
      return listDigits(applyByteOrder(numeral, digitSystem, options, 'write'), digitSystem);
    },
    read(text: string, options: CheckedOptions): Rational | SpecialValue {
      const numeral = scanPattern(text, pattern.base, options);
      try {
        return decode(numeral, options);
      } catch (error) {
        if (!(error instanceof BXCError) || !error.position) throw error;
        throw new BXCError(error.code, error.message, positionOfDigit(text, error.position));
      }
    },
    readList(entries: DigitArray, options: CheckedOptions): Rational | SpecialValue {
      const numeral = scanDigitArray(entries, digitSystem);
      return decode(applyByteOrder(numeral, digitSystem, options, 'read'), options);
    },
  };
  return codedSystem(pattern.name, pattern.kind, digitSystem, codec);
}
