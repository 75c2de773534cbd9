// Splits a word or a float into bit fields for display, and turns edited bits back into a numeral.
import { BXCNumber } from '@bxc/arithmetic';
import { type FormatOptions, format, inspectFloat, parse } from '@bxc/convert';
import { reportFloat } from '@bxc/convert/floats';
import type { ConvertSettings } from '../link/settings.ts';
import { bitWeights, floatWeights } from './bit-weights.ts';
import { formatFor, isFloat, notationFor, systemFor, wordFor } from './convert-fields.ts';
import { honoursBaseMarks, readSource } from './source-numeral.ts';
import { minusZeroBits, writeMinusZero } from './special-values.ts';

export interface BitPattern {
  /**
   * The fields from left to right. A plain word, which is an integer in two's complement, has one field with no name.
   */
  fields: readonly { name: string; bits: string; meaning?: string }[];
  /** The weight of each bit. A plain word has the unsigned weights. */
  weights: readonly string[];
  /** Pairs of a heading and its text, such as "Signed" and "-30". Numbers are in decimal. */
  facts: readonly (readonly [string, string])[];
  /** Whether the user's number is the signed interpretation of the bits. */
  isSigned: boolean;
  isFloat?: boolean;
}

const MAX_DRAWN_BITS = 256;

const wordOptions = ({ bits, fractionBits, sign }: FormatOptions): FormatOptions => ({ bits, fractionBits, sign });
const isPlainWord = ({ fractionBits, sign = 'twos' }: FormatOptions): boolean =>
  fractionBits === undefined && sign === 'twos';

export function wordPattern(value: BXCNumber, options: FormatOptions, isMinusZero = false): BitPattern | null {
  const { bits: bitCount, fractionBits = 0, sign } = options;
  if (bitCount === undefined || bitCount > MAX_DRAWN_BITS) return null;
  const minusZero = isMinusZero ? minusZeroBits(options) : undefined;
  const bits = minusZero ?? format(value, 2, wordOptions(options));
  const signed = parse(bits, 2, wordOptions(options));
  const unsigned = ['Unsigned', parse(bits, 2).toString(10)] as const;
  if (isPlainWord(options)) {
    return {
      fields: [{ name: '', bits }],
      weights: bitWeights(bitCount, 0, 'unsigned'),
      facts: [['Signed', signed.toString(10)], unsigned],
      isSigned: signed.equals(value),
    };
  }
  const signBitCount = sign === 'unsigned' || sign === 'excess' ? 0 : 1;
  const pointIndex = Math.max(signBitCount, bitCount - fractionBits);
  const parts = {
    sign: bits.slice(0, signBitCount),
    whole: bits.slice(signBitCount, pointIndex),
    fraction: bits.slice(pointIndex),
  };
  const fields = Object.entries(parts)
    .filter(([, part]) => part !== '')
    .map(([name, part]) => ({ name, bits: part }));
  const weights = bitWeights(bitCount, fractionBits, sign ?? 'twos');
  return { fields, weights, facts: [['Value', minusZero ? '-0' : signed.toString(10)], unsigned], isSigned: true };
}

/** Returns the bits of the result if it is a float, or else those of the source if that is one. */
export function floatPattern(fields: ConvertSettings): BitPattern | null {
  const isPattern = !isFloat(fields, 'to');
  if (isPattern && !isFloat(fields, 'from')) return null;
  const from = systemFor(fields, 'from');
  const report = reportFloat(fields.numeral, {
    format: isPattern ? from : systemFor(fields, 'to'),
    isPattern,
    from: from === 10 ? undefined : from,
    source: notationFor(fields, 'from'),
    rounding: formatFor(fields).rounding,
  });
  if (report.fields.reduce((count, { bits }) => count + bits.length, 0) > MAX_DRAWN_BITS) return null;
  const facts = [['kind', report.kind] as const, ...report.facts].map(
    ([name, text]) => [name[0].toUpperCase() + name.slice(1), text] as const,
  );
  return { fields: report.fields, weights: floatWeights(report.fields), facts, isSigned: true, isFloat: true };
}

/** The job that runs when a bit is flipped. It yields the changes to the settings that produce these bits. */
export function* numeralOfBits(input: {
  fields: ConvertSettings;
  bits: string;
  signed: boolean;
}): Generator<{ changes?: Partial<ConvertSettings> }> {
  const { fields, bits, signed } = input;
  const from = systemFor(fields, 'from');
  const source = notationFor(fields, 'from');
  let value: BXCNumber;
  let isMinusZero = false;
  if (isFloat(fields, 'to') || isFloat(fields, 'from')) {
    const side = isFloat(fields, 'to') ? 'to' : 'from';
    const float = inspectFloat(bits, systemFor(fields, side));
    // No number converts to a NaN or to an unnormalised pattern, so such a pattern itself becomes the input.
    const hasNumeral =
      side === 'to' && float.value !== undefined && format(float.value, systemFor(fields, side)) === float.pattern;
    if (!hasNumeral) {
      const swappedSystems = side === 'to' ? { from: fields.to, to: '10', byteOrder: 'big' } : {};
      yield { changes: { ...swappedSystems, numeral: float.pattern, fromByteOrder: 'big' } };
      return;
    }
    value =
      from === 10 && fields.floatRounding === 'halfEven' ? BXCNumber.from(float.shortest) : (float.value as BXCNumber);
  } else {
    const [sourceWord, targetWord] = [wordFor(fields, 'from'), wordFor(fields, 'to')];
    const word = targetWord.bits === undefined ? sourceWord : targetWord;
    value = parse(bits, 2, signed || sourceWord.bits !== undefined || !isPlainWord(word) ? word : undefined);
    isMinusZero = bits === minusZeroBits(word);
  }
  const base = honoursBaseMarks(from) ? readSource(fields).value.radix.base : undefined;
  const [system, options] = [base ?? from, { ...source, prefix: base !== undefined && base !== 10 }];
  const minusZero = isMinusZero ? writeMinusZero(system, options) : undefined;
  yield { changes: { numeral: minusZero ?? format(value, system, options) } };
}
