// Short division: from the top, each limb joins the remainder so far. Every divisor here is from 1 to the limb.
import { LONGEST_LINEAR_PASS } from '../../kernel/routines.ts';
import { simdWorkspace } from '../../kernel/select.ts';
import { allocateLimbs } from '../../memory.ts';
import { thresholds } from '../../thresholds.ts';
import { fromSafeInteger, type Natural, ZERO } from '../natural.ts';
import type { Radix } from '../radix.ts';
import type { Division } from './division.ts';

export function divideByLimb(radix: Radix, x: Natural, divisor: number): Division {
  if (divisor === 1 || x.length === 0) return { quotient: x, remainder: ZERO };
  const { limb } = radix;
  const workspace = x.length >= thresholds.simdLimb && x.length <= LONGEST_LINEAR_PASS ? simdWorkspace() : undefined;
  if (workspace) {
    const at = workspace.reserve(4 * x.length);
    const { routines, words } = workspace;
    workspace.put(x, at);
    // To divide by a factor of the limb, multiply by the other factor and drop a limb. No step then waits for another.
    const isFactor = limb % divisor === 0;
    const quotient = isFactor
      ? workspace.take(at + 4, routines.multiplyByLimb(at, x.length, limb / divisor, limb, at) - 1)
      : workspace.take(at, routines.divideByLimb(at, x.length, divisor, limb));
    return { quotient, remainder: fromSafeInteger(radix, isFactor ? x[0] % divisor : words[(at >> 2) - 1]) };
  }
  const length = x[x.length - 1] < divisor ? x.length - 1 : x.length;
  const quotient = allocateLimbs(length);
  let rest = length < x.length ? x[length] : 0;
  for (let i = length - 1; i >= 0; i--) {
    const value = rest * limb + x[i];
    const digit = Math.floor(value / divisor);
    quotient[i] = digit;
    rest = value - digit * divisor;
  }
  return { quotient, remainder: fromSafeInteger(radix, rest) };
}

/** A sum below this can take one more limb and one more product with what the limb leaves over, and stay exact. */
const REDUCED_FROM = 2 ** 52;

/** The rules of divisibility: a limb's place counts only for what it leaves over, which is often 0 or 1. */
export function remainderByLimb({ limb }: Radix, x: Natural, divisor: number): number {
  const leftOver = limb % divisor;
  if (leftOver === 0) return x.length === 0 ? 0 : x[0] % divisor;
  let rest = 0;
  if (leftOver === 1) {
    // No number has so many limbs that their sum passes 2^53.
    for (let i = 0; i < x.length; i++) rest += x[i];
  } else {
    const largest = REDUCED_FROM / leftOver;
    for (let i = x.length - 1; i >= 0; i--) {
      if (rest >= largest) rest -= Math.floor(rest / divisor) * divisor;
      rest = rest * leftOver + x[i];
    }
  }
  return rest - Math.floor(rest / divisor) * divisor;
}
