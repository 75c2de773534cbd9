// Defers long exact results. 1.00000001^10000000 has eighty million digits. If only a few are printed, that power and
// its sums and products are kept as bounds. They are computed in full only if the bounds cannot decide a query or a
// function needs every digit.
import type { BXCNumber } from '@bxc/arithmetic';
import { MAX_DIGITS } from '@bxc/arithmetic/limits';
import { type Deferred, isExact, resolved, type Target, type Value } from './real.ts';
import { sizeOf } from './size.ts';

/** Computing a shorter power exactly takes about as long as computing bounds on it. */
const MIN_DEFERRED_DIGITS = 20_000;
/** Each deferred step is a level of recursion when the value is needed. */
const MAX_DEFERRED_STEPS = 200;

export function isRational(x: Value): boolean {
  return isExact(x) || x.deferred !== undefined;
}

export function isWorthDeferring(length: number, { defers, places }: Target): boolean {
  return defers === true && length > MIN_DEFERRED_DIGITS + 4 * places && length <= MAX_DIGITS;
}

export function defer(length: number, steps: number, compute: () => BXCNumber): Deferred {
  let cached: BXCNumber | undefined;
  return { length, steps, value: (): BXCNumber => (cached ??= compute()) };
}

/** Defers an exact operation on rational operands, or computes it now if too many steps are already deferred. */
export function deferredOperation(
  exact: (x: BXCNumber, y: BXCNumber) => BXCNumber,
  operands: readonly Value[],
): Deferred | BXCNumber {
  const parts = operands.map((x: Value) => (isExact(x) ? { length: sizeOf(x), steps: 0 } : (x.deferred as Deferred)));
  const steps = 1 + Math.max(...parts.map((part) => part.steps));
  const compute = (): BXCNumber => exact(...(operands.map(resolved) as [BXCNumber, BXCNumber]));
  return steps > MAX_DEFERRED_STEPS ? compute() : defer(Math.max(...parts.map((part) => part.length)), steps, compute);
}
