// Long division of short values, in the SIMD kernel.
import { fromLimbs, MAX_SCRATCH_LIMBS, type Short, type Value, writeLimbs } from '../forms.ts';
import { simdWorkspace } from '../kernel/select.ts';
import { type CheckedPrecision, placesFor } from '../rational/precision.ts';
import { signProduct } from '../rational/rational.ts';
import { thresholds } from '../thresholds.ts';
import { compareMagnitudes } from './add.ts';
import { ARRAY_BYTES } from './multiply.ts';
import { roundLimbs } from './round.ts';

/**
 * Returns the whole quotient, its remainder, or the quotient rounded to a precision. Returns undefined if the long form
 * must do the division, as it does for a divisor of 0.
 */
export const divide = (x: Short, y: Short, wanted: 'quotient' | 'remainder' | CheckedPrecision): Value | undefined => {
  const { radix } = x;
  const { limb, digitsPerLimb } = radix;
  const xTop = x.limbs.length + x.exponent;
  const yTop = y.limbs.length + y.exponent;
  const isRounded = typeof wanted === 'object';
  // The exponent of the quotient's lowest limb. A rounded quotient, which is above limb^(xTop − yTop − 1), gets a guard
  // limb below its last place.
  const lowest = isRounded ? Math.floor(-placesFor(wanted, (xTop - yTop - 1) * digitsPerLimb) / digitsPerLimb) - 1 : 0;
  // Both operands are padded with zeros down to this exponent. The kernel needs a divisor of two limbs or more.
  const exponent = Math.min(x.exponent - lowest, y.exponent, yTop - 2);
  const xCount = xTop - lowest - exponent;
  const yCount = yTop - exponent;
  const sign = signProduct(x.signum, y.signum);
  const isBelowDivisor = xCount < yCount || (xCount === yCount && (isRounded || compareMagnitudes(x, y) < 0));
  if (sign === 0 || isBelowDivisor || xCount > MAX_SCRATCH_LIMBS || xCount < thresholds.simdDivide) return undefined;
  const workspace = simdWorkspace();
  if (workspace === undefined) return undefined;

  const xAt = workspace.reserve(4 * ARRAY_BYTES);
  const yAt = xAt + ARRAY_BYTES;
  const quotientAt = yAt + ARRAY_BYTES;
  const { words } = workspace;
  const remainder = xAt >> 2;
  const quotient = quotientAt >> 2;
  writeLimbs(x.limbs, words, remainder, xCount - x.limbs.length);
  writeLimbs(y.limbs, words, yAt >> 2, yCount - y.limbs.length);
  const end =
    quotient + workspace.routines.divide(xAt, xCount, yAt, yCount, limb, quotientAt + ARRAY_BYTES, quotientAt);
  if (wanted === 'remainder')
    return fromLimbs(radix, x.signum, words, remainder, remainder + yCount, exponent - remainder);
  if (!isRounded) return fromLimbs(radix, sign, words, quotient, end, -quotient);
  // In an odd base, one half is an endless run of this limb, so the guard limb does not settle the rounding.
  if (2 * words[quotient] + 1 === limb) return undefined;
  // One more limb records whether anything remains.
  let sticky = 0;
  for (let i = 0; i < yCount; i++) if (words[remainder + i] > 0) sticky = 1;
  words[quotient - 1] = sticky;
  return roundLimbs(radix, sign, words, quotient - 1, end, lowest - quotient, wanted);
};
