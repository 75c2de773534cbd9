// Addition and subtraction in one pass. Carries use masks, because a branch would be mispredicted half the time.
import { MAX_LINEAR_PASS_LIMBS } from '../kernel/routines.ts';
import { simdWorkspace } from '../kernel/select.ts';
import { withMargin } from '../kernel/workspace.ts';
import { allocateLimbs } from '../memory.ts';
import { thresholds } from '../thresholds.ts';
import { type Natural, paddedCopy, shiftLimbs, trimmed } from './natural.ts';
import type { Radix } from './radix.ts';

/** Returns x × limb^xShift + y × limb^yShift. */
export function add(radix: Radix, x: Natural, y: Natural, xShift = 0, yShift = 0): Natural {
  if (x.length === 0 || y.length === 0) return x.length === 0 ? shiftLimbs(y, yShift) : shiftLimbs(x, xShift);
  if (x.length + xShift < y.length + yShift) return add(radix, y, x, yShift, xShift);
  const length = x.length + xShift;
  const simd = y.length >= thresholds.simdAdd ? inKernel('add', radix, x, y, xShift, yShift) : undefined;
  if (simd) return simd;
  const mayGrow = x[x.length - 1] + (y.length + yShift === length ? y[y.length - 1] : 0) + 1 >= radix.limb;
  const sum = paddedCopy(x, xShift, mayGrow ? length + 1 : length);
  addInPlace(radix, sum, y, yShift);
  return mayGrow ? trimmed(sum) : sum;
}

/** Returns x × limb^xShift − y × limb^yShift, which must not be negative. */
export function subtract(radix: Radix, x: Natural, y: Natural, xShift = 0, yShift = 0): Natural {
  if (y.length === 0) return shiftLimbs(x, xShift);
  const simd = y.length >= thresholds.simdAdd ? inKernel('subtract', radix, x, y, xShift, yShift) : undefined;
  if (simd) return simd;
  const { limb } = radix;
  const difference = paddedCopy(x, xShift, x.length + xShift);
  for (let i = 0, borrow = 0; i < y.length || borrow !== 0; i++) {
    const value = (difference[yShift + i] - (i < y.length ? y[i] : 0) + borrow) | 0;
    borrow = value >> 31;
    difference[yShift + i] = value + (limb & borrow);
  }
  return trimmed(difference);
}

function inKernel(
  routine: 'add' | 'subtract',
  { limb }: Radix,
  x: Natural,
  y: Natural,
  xShift: number,
  yShift: number,
): Natural | undefined {
  const workspace = x.length + xShift <= MAX_LINEAR_PASS_LIMBS ? simdWorkspace() : undefined;
  if (!workspace) return undefined;
  const bytes = withMargin(4 * (x.length + xShift));
  const xAt = workspace.reserve(2 * bytes);
  workspace.put(x, xAt, xShift);
  workspace.put(y, xAt + bytes, yShift);
  const { routines } = workspace;
  return workspace.take(xAt, routines[routine](xAt, x.length + xShift, xAt + bytes, y.length + yShift, limb, xAt));
}

/** Adds y × limb^offset to `target`, which has room for the result. */
function addInPlace({ limb }: Radix, target: Int32Array, y: Natural, offset: number): void {
  let noCarry = -1;
  for (let i = 0; i < y.length || noCarry === 0; i++) {
    const excess = (target[offset + i] + (i < y.length ? y[i] : 0) + 1 - limb + noCarry) | 0;
    noCarry = excess >> 31;
    target[offset + i] = excess + (limb & noCarry);
  }
}

/** The sum of terms[i] × limb^(i × stride), which has at most `length` limbs. */
export function addStaggered(radix: Radix, terms: readonly Natural[], stride: number, length: number): Natural {
  const sum = allocateLimbs(length);
  sum.set(terms[0]);
  for (let i = 1; i < terms.length; i++) addInPlace(radix, sum, terms[i], i * stride);
  return trimmed(sum);
}
