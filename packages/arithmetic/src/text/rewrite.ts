// A fast path that converts a short whole numeral, such as an ID, to another base without creating a number.
import { digitCount } from '../natural/digits.ts';
import type { Radix } from '../natural/radix.ts';
import { hornerStep } from '../natural/rebase.ts';
import { thresholds } from '../thresholds.ts';
import { printByCharacter } from './limbs.ts';
import { digitValues } from './symbols.ts';

/** The longest numeral whose result fits `limbs`, which bounds `thresholds.maxRewriteLimbs`. */
const MAX_SOURCE_LIMBS = 8;
const limbs: Int32Array = new Int32Array(2 * MAX_SOURCE_LIMBS);

/**
 * Accepts only a short run of standard digits that are not all zero. It returns undefined for anything else, including
 * invalid text.
 */
export function rewriteShort(text: string, from: Radix, to: Radix): string | undefined {
  const { base, digitsPerLimb, powers } = from;
  const { length } = text;
  if (length > Math.min(thresholds.maxRewriteLimbs, MAX_SOURCE_LIMBS) * digitsPerLimb) return undefined;
  const values = digitValues(base);
  let count = 0;
  for (let start = 0; start < length; start += digitsPerLimb) {
    const end = Math.min(length, start + digitsPerLimb);
    let piece = 0;
    for (let at = start; at < end; at++) {
      const code = text.charCodeAt(at);
      if (code >= values.length || values[code] >= base) return undefined;
      piece = (Math.imul(piece, base) + values[code]) | 0;
    }
    count = hornerStep(to, limbs, count, powers[end - start], piece);
  }
  return count > 0 ? printByCharacter(to, limbs, digitCount(to, limbs, count)) : undefined;
}
