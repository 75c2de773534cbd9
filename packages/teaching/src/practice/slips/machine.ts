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
  const wrapped = (attempts: SlipResult[]): SlipResult[] =>
    attempts.map(([mistake, value]) => [mistake, value instanceof BXCNumber ? value.asUintN(bits) : value]);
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
  const scaled = (units: BXCNumber): BXCNumber => units.divide(BXCNumber.from(2).power(fractionBits));
  return [
    ['READ_AS_UNSIGNED', scaled(pattern)],
    ['MISSED_ADD_ONE', scaled(pattern.not().asUintN(bits)).negate()],
    ['SIGN_AND_MAGNITUDE', scaled(pattern.asUintN(bits - 1)).negate()],
  ];
}

export function floatSlips(
  answer: string,
  system: System,
  { bias, base, bits, fields: sizes }: FloatLayout,
): SlipResult[] {
  const { fields, exponent, kind, sign } = inspectFloat(answer, system);
  if (kind !== 'normal') return [];
  const [first, stored, fraction] = fields.map((part) => part.bits);
  const field = (value: BXCNumber, size: number): string => value.asUintN(size).toString(2).padStart(size, '0');
  const pattern = (text: string): string =>
    BXCNumber.from(text, 2)
      .toString(base)
      .padStart(Math.ceil(bits / Math.log2(base)), '0');
  if (bias === undefined) {
    const mantissa = BXCNumber.from(first, 2);
    const negatives: SlipResult[] = [
      ['MISSED_ADD_ONE', pattern(field(mantissa.subtract(1), first.length) + stored)],
      ['SIGN_AND_MAGNITUDE', pattern(`1${field(mantissa.negate(), first.length - 1)}${stored}`)],
    ];
    return [
      ['WRONG_DIRECTION', pattern(first + field(BXCNumber.from(-exponent), stored.length))],
      ...(sign < 0 ? negatives : []),
    ];
  }
  return [
    ['NO_BIAS', pattern(first + field(BXCNumber.from(exponent), sizes[1].size) + fraction)],
    ['KEPT_HIDDEN_BIT', pattern(`${first}${stored}1${fraction.slice(0, -1)}`)],
    ['WRONG_SIGN', pattern(`${1 - Number(first)}${stored}${fraction}`)],
  ];
}
