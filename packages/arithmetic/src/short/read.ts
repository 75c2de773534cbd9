// Reads a numeral of a few limbs without allocating a typed array.
import { fromLimbs, MAX_SCRATCH_LIMBS, scratch, type Value } from '../forms.ts';
import type { Radix } from '../natural/radix.ts';
import { fractionLimbs, readByCharacter } from '../text/limbs.ts';
import { digitValues } from '../text/symbols.ts';
import { thresholds } from '../thresholds.ts';

/**
 * A fast path for a `-digits.digits` that is too short to gain from the kernel. It returns undefined for anything else,
 * including invalid text.
 */
export function readShort(radix: Radix, text: string): Value | undefined {
  const { digitsPerLimb } = radix;
  if (text.length >= Math.min(thresholds.simdText, MAX_SCRATCH_LIMBS) * digitsPerLimb) return undefined;
  const start = text[0] === '-' ? 1 : 0;
  const found = text.indexOf('.');
  const point = found < 0 ? text.length : found;
  const fraction = fractionLimbs(radix, text, point);
  const count = Math.ceil((point - start) / digitsPerLimb) + fraction;
  return point > start && readByCharacter(radix, text, start, point, digitValues(radix.base), scratch, count)
    ? fromLimbs(radix, start === 1 ? -1 : 1, scratch, 0, count, 0 - fraction)
    : undefined;
}
