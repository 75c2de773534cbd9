// Labels for the weight of each bit, short enough to fit under it.
import type { FormatOptions } from '@bxc/convert';

const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';
const SIGN = '±';

function powerOfTwoLabel(exponent: number): string {
  if (exponent >= 0 && exponent <= 13) return `${2 ** exponent}`;
  if (exponent < 0 && exponent >= -6) return `1/${2 ** -exponent}`;
  return `2${`${exponent}`.replace(/\d/g, (digit) => SUPERSCRIPTS[Number(digit)]).replace('-', '⁻')}`;
}

/**
 * Returns the weights from left to right. Excess notation has the unsigned weights, since its bias is subtracted
 * afterwards.
 */
export function bitWeights(bitCount: number, fractionBits: number, sign: FormatOptions['sign']): string[] {
  const weights = Array.from({ length: bitCount }, (_, index) => powerOfTwoLabel(bitCount - 1 - index - fractionBits));
  if (sign === 'twos') weights[0] = `−${weights[0]}`;
  if (sign === 'ones') weights[0] = `${powerOfTwoLabel(-fractionBits)}−${weights[0]}`;
  if (sign === 'magnitude') weights[0] = SIGN;
  return weights;
}

/**
 * Returns the weight of each bit within its own field. In a float with no sign bit, the fields are in two's complement.
 */
export function floatWeights(fields: readonly { name: string; bits: string }[]): string[] {
  const sign = fields[0].name === 'sign' ? 'unsigned' : 'twos';
  return fields.flatMap(({ name, bits: { length } }) =>
    name === 'sign'
      ? SIGN
      : bitWeights(length, name === 'exponent' ? 0 : name === 'mantissa' ? length - 1 : length, sign),
  );
}
