import { floatLayoutOf, type SpecialValue } from '@bxc/convert/floats';
import type { PreparedSystem } from '@bxc/convert/systems';
import { message } from '../messages/lesson.generated.ts';
import type { Wording } from '../messages/message.ts';
import { directWorking } from '../paper/direct.ts';
import type { Working } from '../paper/explanation.ts';

const NEGATIVE_KINDS = { zero: 'minusZero', infinity: 'minusInfinity', nan: 'minusNan' };

/** Describes the pattern of a zero, an infinity or a NaN. The format reserves these, so nothing is calculated. */
export function specialFloat(
  { kind, isNegative }: SpecialValue,
  system: PreparedSystem,
  pattern: string,
  wording: Wording,
): Working {
  const layout = floatLayoutOf(system);
  const name = { kind: isNegative ? NEGATIVE_KINDS[kind] : kind, system: system.name };
  const leading = layout?.fields[2]?.name === 'mantissa' ? 'stored' : 'implied';
  const values = { ...name, sign: isNegative ? '1' : '0', leading, pattern };
  // Only a format with no infinity, such as e4m3, has `largest`. Its NaN is all ones.
  const fields = kind === 'nan' && layout?.largest ? 'all-ones' : kind;
  const sentence = layout?.encodeSpecial
    ? message(`special-float.${fields}`, values)
    : message('special-float.unsigned-zero', { pattern });
  return directWorking(message('special-float.title', name), system.base, pattern, true, sentence, wording);
}
