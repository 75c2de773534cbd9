// Simulates common mistakes with words and floats. For a word, each resulting number is a bit pattern.
import { BXCNumber } from '@bxc/arithmetic';
import type { WordArithmetic } from '@bxc/calculator/evaluation';
import { inspectFloat, type System } from '@bxc/convert';
import type { FloatLayout } from '@bxc/convert/floats';
import type { PerformedOperation } from '../../lesson/problem.ts';
import type { WordLayout } from '../../machine/word-layouts.ts';
import { columnSlips, type SlipResult } from './columns.ts';

export function wordSlips({ operation, operands }: PerformedOperation, { bits, signed }: WordArithmetic): SlipResult[] {
  const [x, y] = (operands as BXCNumber[]).map((operand) => operand.asUintN(bits));
  const wrapped = (slips: SlipResult[]): SlipResult[] =>
    slips.map(([mistake, value]) => [mistake, value instanceof BXCNumber ? value.asUintN(bits) : value]);
  const count = Math.min(bits, (operands[1] as BXCNumber | undefined)?.toNumber() ?? 0);
  switch (operation) {
    case '+':
      return [['WRONG_WIDTH', x.add(y)], ...wrapped([['NO_CARRY', x.xor(y)], ...columnSlips('+', [x, y]).slice(0, 2)])];
    case '-':
      return [
        ['WRONG_WIDTH', x.add(y.negate().asUintN(bits))],
        ...wrapped([['MISSED_ADD_ONE', x.add(y.not())], ...columnSlips('-', [x, y])]),
      ];
    case 'negate':
      return wrapped([['MISSED_ADD_ONE', x.not()]]);
    case '&':
    case '|':
    case 'xor':
      return [x.and(y), x.or(y), x.xor(y)].map((value) => ['WRONG_OPERATION', value]);
    case '<<':
    case 'shl':
      return [
        ['WRONG_WIDTH', x.shiftBits(count)],
        ['WRONG_DIRECTION', x.shiftBits(-count)],
      ];
    case '>>':
    case 'shr':
    case '>>>':
      return wrapped([
        ['WRONG_FILL', (signed && operation !== '>>>' ? x : x.asIntN(bits)).shiftBits(-count)],
        ['WRONG_DIRECTION', x.shiftBits(count)],
      ]);
    default:
      return [];
  }
}

/** Returns the slips in encoding a negative value in two's complement. There are none if it needs rounding. */
export function encodingSlips(value: BXCNumber, { bits, fractionBits }: WordLayout): SlipResult[] {
  const magnitude = value.abs().multiply(BXCNumber.from(2).power(fractionBits));
  if (!magnitude.isInteger()) return [];
  return [
    ['MISSED_ADD_ONE', magnitude.not().asUintN(bits)],
    ['SIGN_AND_MAGNITUDE', magnitude.or(BXCNumber.from(1).shiftBits(bits - 1))],
    ['WRONG_SIGN', magnitude],
  ];
}

/** Returns the slips in decoding a two's complement pattern whose top bit is 1. */
export function decodingSlips(pattern: BXCNumber, { bits, fractionBits }: WordLayout): SlipResult[] {
  const scaled = (integer: BXCNumber): BXCNumber => integer.divide(BXCNumber.from(2).power(fractionBits));
  return [
    ['READ_AS_UNSIGNED', scaled(pattern)],
    ['MISSED_ADD_ONE', scaled(pattern.not().asUintN(bits)).negate()],
    ['SIGN_AND_MAGNITUDE', scaled(pattern.asUintN(bits - 1)).negate()],
  ];
}

export function floatSlips(
  answer: string,
  system: System,
  { bias, base, bits, fields: fieldLayouts }: FloatLayout,
): SlipResult[] {
  const { fields, exponent, kind, sign } = inspectFloat(answer, system);
  if (kind !== 'normal') return [];
  const [firstField, exponentField, fraction] = fields.map((part) => part.bits);
  const formatField = (value: BXCNumber, size: number): string => value.asUintN(size).toString(2).padStart(size, '0');
  const formatPattern = (text: string): string =>
    BXCNumber.from(text, 2)
      .toString(base)
      .padStart(Math.ceil(bits / Math.log2(base)), '0');
  if (bias === undefined) {
    const mantissa = BXCNumber.from(firstField, 2);
    const negationSlips: SlipResult[] = [
      ['MISSED_ADD_ONE', formatPattern(formatField(mantissa.subtract(1), firstField.length) + exponentField)],
      [
        'SIGN_AND_MAGNITUDE',
        formatPattern(`1${formatField(mantissa.negate(), firstField.length - 1)}${exponentField}`),
      ],
    ];
    return [
      ['WRONG_DIRECTION', formatPattern(firstField + formatField(BXCNumber.from(-exponent), exponentField.length))],
      ...(sign < 0 ? negationSlips : []),
    ];
  }
  return [
    ['NO_BIAS', formatPattern(firstField + formatField(BXCNumber.from(exponent), fieldLayouts[1].size) + fraction)],
    ['KEPT_HIDDEN_BIT', formatPattern(`${firstField}${exponentField}1${fraction.slice(0, -1)}`)],
    ['WRONG_SIGN', formatPattern(`${1 - Number(firstField)}${exponentField}${fraction}`)],
  ];
}
