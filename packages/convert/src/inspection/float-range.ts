// Warns when a value overflows or underflows a floating-point format.
import type { Rounding } from '@bxc/arithmetic';
import { rational } from '@bxc/arithmetic/rational';
import { encodeFloat, tryEncode } from '../floats/float-layout.ts';
import { floatLayoutOf } from '../floats/float-system.ts';
import type { Note } from '../reading/note.ts';
import type { PreparedSystem } from '../system/prepared.ts';
import type { SourceValue } from '../value/source-value.ts';
import { toBXCNumber } from '../value/to-number.ts';

/**
 * Returns a note if the value overflows or becomes zero. The exam form needs no note, since it throws an error instead.
 */
export function floatRangeNote(source: SourceValue, system: PreparedSystem, rounding?: Rounding): Note | undefined {
  const layout = floatLayoutOf(system);
  if (layout?.bias === undefined || source.value.sign === 0) return undefined;
  const { bias, fractionBits, largest } = layout;
  const log2Magnitude = rational.binaryLogarithm(source.value);
  if (Math.abs(log2Magnitude) < bias - 1) return undefined;
  const kindWhenRounded = (mode?: Rounding): string => layout.decode(encodeFloat(layout, source, mode)).kind;
  const kind = kindWhenRounded(rounding);
  const sign = source.value.sign < 0 ? 'minus ' : '';
  if (kind === 'zero') {
    const message = `The value is too small for ${system.name}, whose smallest positive value is 2^${1 - bias - fractionBits}, and becomes ${sign}zero.`;
    return { code: 'FLOAT_UNDERFLOW', message };
  }
  const overflows = largest
    ? !tryEncode(layout, toBXCNumber(source.value), 'halfEven')
    : kind === 'infinity' || kindWhenRounded('halfEven') === 'infinity';
  if (!overflows) return undefined;
  const end = largest ? `at ${largest}` : `before 2^${bias + 1}`;
  const outcome = kind === 'infinity' ? `${sign}infinity` : 'the last finite value';
  const message = `The value is too large for ${system.name}, whose range ends ${end}, and becomes ${outcome}.`;
  return { code: 'FLOAT_OVERFLOW', message };
}
