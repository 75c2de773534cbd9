import { floatLayoutOf, type SpecialValue } from '@bxc/convert/floats';
import type { PreparedSystem } from '@bxc/convert/systems';
import { directWorking } from '../paper/direct.ts';
import type { Working } from '../paper/explanation.ts';

const SPECIAL_VALUE_PHRASES: Readonly<Record<SpecialValue['kind'], readonly [name: string, fields: string]>> = {
  zero: ['zero', 'an exponent and a fraction of all zeros'],
  infinity: ['infinity', 'an exponent of all ones and a fraction of all zeros'],
  nan: ['NaN', 'an exponent of all ones and a fraction that is not zero'],
};

/** Describes the pattern of a zero, an infinity or a NaN. The format reserves these, so nothing is calculated. */
export function specialFloat({ kind, isNegative }: SpecialValue, system: PreparedSystem, pattern: string): Working {
  const layout = floatLayoutOf(system);
  const [name, ieeeFields] = SPECIAL_VALUE_PHRASES[kind];
  // Only a format with no infinity, such as e4m3, has `largest`. Its NaN is all ones.
  const fields = kind === 'nan' && layout?.largest ? 'and every other bit is 1' : ieeeFields;
  const leadingBitPhrase =
    kind !== 'zero' && layout?.fields[2]?.name === 'mantissa' ? ', after a stored leading 1' : '';
  const title = `${isNegative ? 'Minus ' : ''}${name} in ${system.name}`.replace(/^./, (first) => first.toUpperCase());
  const sentence = layout?.encodeSpecial
    ? `${title} has a sign bit of ${isNegative ? 1 : 0}, ${fields}${leadingBitPhrase}: ${pattern}.`
    : `This form has only one zero, with no sign: ${pattern}.`;
  return directWorking(title, system.base, pattern, true, sentence);
}
