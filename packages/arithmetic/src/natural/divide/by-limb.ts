// Short division, by a divisor from 1 up to the limb size.
import { MAX_LINEAR_PASS_LIMBS } from '../../kernel/routines.ts';
import { simdWorkspace } from '../../kernel/select.ts';
import { allocateLimbs } from '../../memory.ts';
import { thresholds } from '../../thresholds.ts';
import { fromSafeInteger, type Natural, ZERO } from '../natural.ts';
import type { Radix } from '../radix.ts';
import type { Division } from './division.ts';

export function divideByLimb(radix: Radix, x: Natural, divisor: number): Division {
  if (divisor === 1 || x.length === 0) return { quotient: x, remainder: ZERO };
  const { limb } = radix;
  const workspace = x.length >= thresholds.simdLimb && x.length <= MAX_LINEAR_PASS_LIMBS ? simdWorkspace() : undefined;
  if (workspace) {
    const at = workspace.reserve(4 * x.length);
    const { routines, words } = workspace;
    workspace.put(x, at);
    // To divide by a factor of the limb size, multiply by the other factor and drop a limb. The steps of a
    // multiplication do not depend on each other, so this is faster.
    const isFactor = limb % divisor === 0;
    const quotient = isFactor
      ? workspace.take(at + 4, routines.multiplyByLimb(at, x.length, limb / divisor, limb, at) - 1)
      : workspace.take(at, routines.divideByLimb(at, x.length, divisor, limb));
    return { quotient, remainder: fromSafeInteger(radix, isFactor ? x[0] % divisor : words[(at >> 2) - 1]) };
  }
  const length = x[x.length - 1] < divisor ? x.length - 1 : x.length;
  const quotient = allocateLimbs(length);
  let remaining = length < x.length ? x[length] : 0;
  for (let i = length - 1; i >= 0; i--) {
    const value = remaining * limb + x[i];
    const digit = Math.floor(value / divisor);
    quotient[i] = digit;
    remaining = value - digit * divisor;
  }
  return { quotient, remainder: fromSafeInteger(radix, remaining) };
}

/** While the running value times `limbResidue` is below this, adding another limb is exact in a double. */
const MAX_UNREDUCED_SUM = 2 ** 52;

/**
 * Returns x mod `divisor`. As in the rules of divisibility, the limb size is replaced by its own remainder, which is
 * often 0 or 1.
 */
export function remainderByLimb({ limb }: Radix, x: Natural, divisor: number): number {
  const limbResidue = limb % divisor;
  if (limbResidue === 0) return x.length === 0 ? 0 : x[0] % divisor;
  let remaining = 0;
  if (limbResidue === 1) {
    // The limit on digits keeps the sum of all limbs below 2^53.
    for (let i = 0; i < x.length; i++) remaining += x[i];
  } else {
    const maxUnreduced = MAX_UNREDUCED_SUM / limbResidue;
    for (let i = x.length - 1; i >= 0; i--) {
      if (remaining >= maxUnreduced) remaining -= Math.floor(remaining / divisor) * divisor;
      remaining = remaining * limbResidue + x[i];
    }
  }
  return remaining - Math.floor(remaining / divisor) * divisor;
}
